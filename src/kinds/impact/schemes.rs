//! The striker with its target, and the target's displacements.

use super::blow::{Approach, Blow};
use crate::draw::{
    Axis, DOWN, Drawing, Figure, Fill, Mode, Pen, Point, RIGHT, Role, Scene, Side, UP, point,
};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::mechanics::weighted::{BentBeam, ElasticBody, LoadedBody};
use crate::notation::Math;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: from the striker to its target, and the striker's size.
const GAP: f64 = 13.0;
const HALF_WIDTH: f64 = 4.5;
const STRIKER_LENGTH: f64 = 7.0;
/// The thickness of a platform or a collar, and half of a bar's.
const PLATE: f64 = 2.0;
const HALF_BAR: f64 = 1.5;
/// The static displacement and the greatest, which are drawn out of scale.
const SHIFTS: [f64; 2] = [6.5, 12.0];
/// How far under a beam its springs stand, so that they outlast the greater of those.
const SPRING_FOOT: f64 = 20.0;

/// Where the striker meets its target, and which way it moves.
#[derive(Clone, Copy)]
struct Contact {
    spot: Point,
    heading: Point,
}

impl Contact {
    fn of(blow: &Blow) -> Contact {
        Contact {
            spot: point(55.0, 0.0),
            heading: if blow.is_vertical() { DOWN } else { RIGHT },
        }
    }

    fn side(self) -> Point {
        self.heading.across()
    }

    fn moved(self, by: Point) -> Contact {
        Contact {
            spot: self.spot + by,
            ..self
        }
    }

    /// The fixed end of a spring or a bar.
    fn anchor(self, target: &ElasticBody) -> Point {
        let length = match target {
            ElasticBody::Bar(bar) if bar.is_hanging => -32.0,
            _ if self.heading == DOWN => 28.0,
            _ => 45.0,
        };
        self.spot + self.heading * length
    }
}

/// `striker` is its mass or its weight.
pub fn given_scheme(
    striker: &Expr,
    blow: &Blow,
    target: &ElasticBody,
    mass: Option<&Expr>,
) -> Figure {
    let striker = striker.clone();
    let blow = blow.clone();
    let target = target.clone();
    let mass = mass.cloned();

    Figure::new(Role::Scheme, "impact.figure-scheme", move |mode| {
        let mut scene = Scene::default();
        let mut contact = Contact::of(&blow);
        let mut section_at = point(140.0, -4.0);
        if let ElasticBody::Beam(struck) = &target {
            // A beam that is struck horizontally is seen from above.
            (scene, contact.spot) = struck.drawn(mode);
            contact.heading = DOWN;
        } else {
            draw_target(&mut scene, &target, contact, contact.anchor(&target));
            name_target(&mut scene, &target, contact, mass.as_ref());
            let middle = contact.spot.between(contact.anchor(&target), 0.5);
            section_at = middle + RIGHT * 55.0;
        }

        draw_approach(&mut scene, &target, contact, &striker, &blow);
        if let Some(section) = target.section() {
            section.draw(&mut scene, section_at, 16.0);
        }
        scene
    })
}

/// A spring with its platform, or a bar, from the contact to its fixed end.
fn draw_target(scene: &mut Scene, target: &ElasticBody, contact: Contact, anchor: Point) {
    let Contact { spot, heading } = contact;
    let side = contact.side();
    let underside = spot + heading * PLATE;
    let plate = |scene: &mut Scene| {
        scene.rectangle(
            spot + side * 7.0,
            underside - side * 7.0,
            Pen::THICK,
            Fill::White,
        );
    };

    let half = side * HALF_BAR;
    match target {
        ElasticBody::Bar(bar) => {
            scene.rectangle(spot + half, anchor - half, Pen::THICK, Fill::White);
            if bar.is_hanging {
                plate(scene);
            }
        }
        _ => {
            scene.spring(underside, anchor);
            plate(scene);
        }
    }
    scene.ground(anchor, (anchor - spot).unit(), 7.0);
}

fn name_target(scene: &mut Scene, target: &ElasticBody, contact: Contact, mass: Option<&Expr>) {
    let spot = contact.spot;
    let side = contact.side();
    let anchor = contact.anchor(target);
    let mut mass_at = spot.between(anchor, 0.8) + side * HALF_BAR;
    let mut mass_side = side;

    match target {
        ElasticBody::Bar(bar) => {
            let edge = side * if bar.is_hanging { 7.0 } else { HALF_BAR };
            let length = bar.length.as_typed().statement();
            scene.dimension_off(spot - edge, anchor - edge, -side * 8.0, length);
        }
        ElasticBody::Spring { stiffness } => {
            let beside = spot.between(anchor, 0.6) - side * 2.5;
            scene.label(
                stiffness.as_typed().statement(),
                beside,
                &Side::facing(-side),
            );
            mass_at = spot + contact.heading * PLATE + side * 7.0;
            mass_side = side + contact.heading;
        }
        ElasticBody::Beam(_) => {}
    }
    if let Some(mass) = mass {
        scene.label(mass.statement(), mass_at, &Side::facing(mass_side));
    }
}

fn is_hanging(target: &ElasticBody) -> bool {
    matches!(target, ElasticBody::Bar(bar) if bar.is_hanging)
}

/// The striker with its face at the contact. On a hanging bar it is a ring, seen in section.
fn draw_striker(scene: &mut Scene, target: &ElasticBody, contact: Contact) {
    let face = contact.spot;
    let back = face - contact.heading * STRIKER_LENGTH;
    let side = contact.side();
    if !is_hanging(target) {
        let half = side * HALF_WIDTH;
        scene.rectangle(face + half, back - half, Pen::THICK, Fill::White);
        return;
    }

    for outward in [side, -side] {
        let hole = outward * (HALF_BAR + 0.7);
        scene.rectangle(face + hole, back + outward * 6.0, Pen::THICK, Fill::White);
    }
}

/// The striker on its way, with its height or its speed.
fn draw_approach(
    scene: &mut Scene,
    target: &ElasticBody,
    contact: Contact,
    size: &Expr,
    blow: &Blow,
) {
    let Contact { spot, heading } = contact;
    let side = contact.side();
    let gap = if blow.is_sudden() { 0.0 } else { GAP };
    let face = spot - heading * gap;
    draw_striker(scene, target, contact.moved(-heading * gap));

    // A hanging bar has its length on the other side.
    let (half, named_side) = if is_hanging(target) {
        (side * 6.0, side)
    } else {
        (side * HALF_WIDTH, -side)
    };
    let beside = face - heading * (STRIKER_LENGTH * 0.6) + named_side * half.length();
    scene.label(
        size.as_typed().statement(),
        beside,
        &Side::facing(named_side),
    );

    match &blow.approach {
        _ if blow.is_sudden() => {}
        Approach::Fall { height } => {
            let text = if height.is_open() {
                height.letters()
            } else {
                height.as_typed().statement()
            };
            scene.dimension_off(face + half, spot + half, side * 6.0, text);
        }
        Approach::Flight { speed, .. } => {
            let start = face + half - side * 1.5;
            scene.arrow(start + heading, start + heading * 10.0, Pen::MEDIUM);
            let beside = face + half + heading * 5.0;
            scene.label(speed.statement(), beside, &Side::facing(side));
        }
    }
}

/// The target under the weight at rest, and at the moment when the blow has moved it furthest.
pub fn displacements(
    sheet: &Sheet,
    blow: &Blow,
    target: &ElasticBody,
    loaded: &LoadedBody,
) -> Figure {
    let names = ["Δ_@static", "Δ_@dynamic"].map(|spec| Math::from(sheet.own(spec)));
    let caption = "impact.figure-displacements";
    if let LoadedBody::Beam(bent) = loaded {
        let bent = bent.as_ref().clone();
        return Figure::new(Role::Scheme, caption, move |mode| {
            bent_twice(&bent, &names, mode)
        });
    }

    let target = target.clone();
    let first = Contact::of(blow);
    Figure::new(Role::Scheme, caption, move |_| {
        let pitch = if first.heading == DOWN {
            RIGHT * 40.0
        } else {
            DOWN * 27.0
        };
        let mut scene = Scene::default();
        let mut at_rest = first;
        for (name, shift) in names.iter().zip(SHIFTS) {
            let moved = at_rest.moved(at_rest.heading * shift);
            draw_target(&mut scene, &target, moved, at_rest.anchor(&target));
            draw_striker(&mut scene, &target, moved);

            let edge = at_rest.side() * HALF_WIDTH;
            let offset = at_rest.side() * 6.0;
            scene.dimension_off(at_rest.spot + edge, moved.spot + edge, offset, name.clone());
            at_rest = at_rest.moved(pitch);
        }
        scene
    })
}

/// The two bent axes, one under the other.
fn bent_twice(bent: &BentBeam, names: &[Math; 2], mode: Mode) -> Drawing {
    let beam = bent.solved.beam();
    let axis = Axis::new(beam.length().z, mode);
    let deflections = bent.shape.extreme_places().into_iter();
    let deflections = deflections.map(|z| bent.shape.scaled_deflection(z).abs());
    let greatest = deflections.fold(0.0, f64::max);

    let view = |(name, shift): (&Math, f64)| {
        let bent_at =
            |z| axis.at(z, 0.0) + UP * (shift * bent.shape.scaled_deflection(z) / greatest);
        let mut scheme = BeamScheme::over(Scene::default(), axis, 0.0);
        let mut rigid = beam.supports.clone();
        rigid.retain(|support| beam.is_held_at(support.at.z));
        scheme.supports(&rigid);
        for spring in &beam.yielding {
            let foot = axis.at(spring.z, SPRING_FOOT);
            scheme.scene.spring(bent_at(spring.z), foot);
            scheme.scene.ground(foot, DOWN, 4.0);
            scheme.name(&spring.name, spring.z);
        }
        let mut scene = scheme.scene;
        scene.line(axis.at(0.0, 0.0), axis.at(axis.length, 0.0), Pen::CENTRE);
        let places = (0..=96).map(|step| axis.length * f64::from(step) / 96.0);
        scene.path(places.map(bent_at).collect(), Pen::THICK);

        let z = bent.at.z;
        scene.dimension(axis.at(z, 0.0), bent_at(z), name.clone());
        scene
    };
    names
        .iter()
        .zip(SHIFTS)
        .map(view)
        .map(Drawing::from)
        .collect()
}
