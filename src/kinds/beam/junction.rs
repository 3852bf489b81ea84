//! The equivalent stress of an I-section where its web meets a flange, in the worst section of the
//! beam. There both σ and τ are near their greatest.

use super::depth_figure::{DepthStresses, over_depth};
use crate::fault::{Fault, Outcome};
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::mechanics::beam::deflection::roots;
use crate::mechanics::beam::segment::{InternalForce, Segment};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::condition::{Condition, Criterion, Limit, STRENGTH};
use crate::mechanics::section::{About, Flanged, Property, Section};
use crate::mechanics::statics::greatest;
use crate::mechanics::theories::Theory;
use crate::notation::{phrase, roman};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::keywords;
use crate::trace::{Expr, Sheet, sqrt};

const JUNCTION_STRENGTH: Criterion = Criterion {
    name: "beam.junction-condition",
    index: "equivalent",
    ..STRENGTH
};

keywords! {
    /// The theories for a ductile material.
    pub enum JunctionTheory {
        "3" => ShearStress,
        "4" => Energy,
    }
}

impl JunctionTheory {
    pub fn general(self) -> Theory {
        match self {
            JunctionTheory::ShearStress => Theory::ShearStress,
            JunctionTheory::Energy => Theory::Energy,
        }
    }

    /// The factor of τ² beside σ².
    fn shear_weight(self) -> f64 {
        match self {
            JunctionTheory::ShearStress => 4.0,
            JunctionTheory::Energy => 3.0,
        }
    }
}

pub struct Junction<'a> {
    solved: &'a SolvedBeam,
    theory: JunctionTheory,
    limit: Option<Limit>,
}

/// What the stresses at the junction take of a section.
struct JunctionFigures {
    sizes: Flanged,
    inertia: Expr,
    /// Only a normal force needs it.
    area: Option<Expr>,
    /// From the neutral axis.
    level: Expr,
    /// The flange's first moment.
    first_moment: Expr,
}

struct StressedSection {
    /// The index of its segment, which tells the two sides of a jump apart.
    segment: usize,
    z: f64,
    stress: f64,
}

struct ForcesAtPlace {
    normal: Expr,
    moment: Expr,
    shear: Expr,
}

struct JunctionStresses {
    forces: ForcesAtPlace,
    normal: Expr,
    shear: Expr,
    equivalent: Expr,
}

fn cite_sizes(sheet: &mut Sheet, section: &Section) -> Outcome<Flanged> {
    let sizes = section.i_section_sizes(sheet);
    sizes.ok_or_else(|| Fault::defect(sheet.own("S_@flange").into()))
}

impl JunctionFigures {
    fn write(
        sheet: &mut Sheet,
        section: &Section,
        sizes: Flanged,
        has_normal: bool,
    ) -> Outcome<JunctionFigures> {
        let Flanged {
            width,
            height,
            flange,
            ..
        } = &sizes;

        let inertia = section.property(sheet, Property::Inertia(About::X))?;
        let area = has_normal.then(|| section.property(sheet, Property::Area));
        let level = sheet.define("y_@junction", height / 2.0 - flange, Measure::Size)?;
        let formula = width * flange * (height - flange) / 2.0;
        Ok(JunctionFigures {
            first_moment: sheet.define("S_@flange", formula, Measure::SectionModulus)?,
            area: area.transpose()?,
            inertia,
            level,
            sizes,
        })
    }

    /// The magnitude at this distance from the neutral axis, on the more stressed side.
    fn normal_stress(&self, forces: &ForcesAtPlace, level: &Expr) -> Expr {
        let bending = forces.moment.abs() * level / &self.inertia;
        match self.area.as_ref().filter(|_| forces.normal.value() != 0.0) {
            Some(area) => forces.normal.abs() / area + bending,
            None => bending,
        }
    }

    fn shear_stress(&self, forces: &ForcesAtPlace, first_moment: &Expr) -> Expr {
        forces.shear.abs() * first_moment / (&self.inertia * &self.sizes.web)
    }
}

impl<'a> Junction<'a> {
    pub fn new(
        sheet: &Sheet,
        solved: &'a SolvedBeam,
        theory: JunctionTheory,
        allowable: Option<&Allowable>,
        conventions: &Conventions,
    ) -> Junction<'a> {
        // The two junctions have stresses of both signs, so the lower limit holds.
        let limit = |allowable: &Allowable| {
            let [tension, compression] = StressSign::BOTH.map(|sign| allowable.of(sign));
            let is_tension_lower = tension.value() <= compression.value();
            let bound = if is_tension_lower {
                tension
            } else {
                compression
            };
            let symbol = sheet.own(theory.general().symbol());
            Limit::stress(
                JUNCTION_STRENGTH,
                symbol,
                bound,
                conventions.overstress.get(),
            )
        };
        Junction {
            solved,
            theory,
            limit: allowable.map(limit),
        }
    }

    pub fn condition(&self) -> Option<Condition<'_>> {
        Some(self.limit.as_ref()?.on(|sheet, section| {
            let sizes = cite_sizes(sheet, section)?;
            sheet.say("beam.junction-figures");
            let figures = JunctionFigures::write(sheet, section, sizes, self.has_normal_force())?;
            Ok(self.write_stresses(sheet, &figures)?.equivalent)
        }))
    }

    fn has_normal_force(&self) -> bool {
        !self.solved.normals.is_empty()
    }

    /// The step of the junction. Returns the equivalent stress.
    pub fn check(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        // They join the table's values in the step of the stresses.
        let sizes = cite_sizes(sheet, section)?;
        sheet.step("beam.step-junction");
        sheet.say("beam.junction-why");
        let figures = JunctionFigures::write(sheet, section, sizes, self.has_normal_force())?;
        let stresses = self.write_stresses(sheet, &figures)?;
        if let Some(limit) = &self.limit {
            limit.check(sheet, &stresses.equivalent)?;
        }
        if stresses.equivalent.value() > 0.0 {
            draw(sheet, section, &figures, &stresses)?;
        }
        Ok(stresses.equivalent)
    }

    fn write_stresses(
        &self,
        sheet: &mut Sheet,
        figures: &JunctionFigures,
    ) -> Outcome<JunctionStresses> {
        let forces = self.write_worst_forces(sheet, figures)?;
        let normal = figures.normal_stress(&forces, &figures.level);
        let normal = sheet.define("σ_@junction", normal, Measure::Stress)?;
        let shear = figures.shear_stress(&forces, &figures.first_moment);
        let shear = sheet.define("τ_@junction", shear, Measure::Stress)?;

        let theory = self.theory.general();
        sheet.say(phrase("beam.junction-theory").with("theory", theory.name()));
        let formula = sqrt(normal.pow(2) + self.theory.shear_weight() * shear.pow(2));
        Ok(JunctionStresses {
            equivalent: sheet.define(theory.symbol(), formula, Measure::Stress)?,
            forces,
            normal,
            shear,
        })
    }

    fn write_worst_forces(
        &self,
        sheet: &mut Sheet,
        figures: &JunctionFigures,
    ) -> Outcome<ForcesAtPlace> {
        let worst = self.worst_section(figures);
        let segment = &self.solved.segments[worst.segment];
        let place = self.solved.place(worst.z);
        let finding = phrase("beam.junction-place").with("place", place.quantity());
        sheet.conclude(finding.with("number", roman(worst.segment + 1)));

        let write = |sheet: &mut Sheet, force: InternalForce, symbol: &str, measure: Measure| {
            let ordinates = force.ordinates(std::slice::from_ref(segment));
            match ordinates.into_iter().find(|own| own.z == worst.z) {
                Some(known) => Ok(sheet.take(symbol, known.value)),
                None => sheet.substitute(symbol, force.of(segment).formula(worst.z), measure),
            }
        };
        let moment = write(sheet, InternalForce::Moment, "M_@bend", Measure::Moment)?;
        let shear = write(sheet.beside(), InternalForce::Shear, "Q", Measure::Force)?;

        let normal = match self.solved.normals.get(worst.segment) {
            Some(force) if force.value() != 0.0 => sheet.beside().take("N", force.clone()),
            _ => 0.0.into(),
        };
        Ok(ForcesAtPlace {
            normal,
            moment,
            shear,
        })
    }

    /// Of equal ones, the leftmost.
    fn worst_section(&self, figures: &JunctionFigures) -> StressedSection {
        let per_moment = figures.level.value() / figures.inertia.value();
        let web = figures.inertia.value() * figures.sizes.web.value();
        let per_shear = self.theory.shear_weight().sqrt() * figures.first_moment.value() / web;
        let area = figures.area.as_ref().map_or(f64::INFINITY, Expr::value);

        let mut candidates = Vec::new();
        for (at, segment) in self.solved.segments.iter().enumerate() {
            let axial = self.solved.normals.get(at).map_or(0.0, Expr::value).abs() / area;
            let stress = |z: f64| {
                let normal = axial + per_moment * segment.moment.at(z).abs();
                normal.hypot(per_shear * segment.shear.at(z))
            };
            let places = peak_places(segment, stress);
            candidates.extend(places.into_iter().map(|z| StressedSection {
                segment: at,
                z,
                stress: stress(z),
            }));
        }

        candidates.swap_remove(greatest(candidates.iter().map(|own| own.stress)))
    }
}

/// Where `stress` may be greatest, from left to right. Only a load that varies can put its peak
/// away from the ends and from the extrema of the forces.
fn peak_places(segment: &Segment, stress: impl Fn(f64) -> f64) -> Vec<f64> {
    let from = segment.from.z;
    let to = segment.to.z;
    let mut places = vec![from, to];
    places.extend(segment.moment.extrema.iter().map(|own| own.z));

    if segment.has_varying_load() {
        let step = 1e-5 * (to - from);
        let mut peaks = roots(from, to, |z| stress(z + step) - stress(z - step));
        peaks.retain(|z| places.iter().all(|known| (z - known).abs() > step));
        places.extend(peaks);
    }
    places.sort_by(f64::total_cmp);
    places
}

/// Writes the stresses at the edge and on the neutral axis, and draws both diagrams.
fn draw(
    sheet: &mut Sheet,
    section: &Section,
    figures: &JunctionFigures,
    stresses: &JunctionStresses,
) -> Outcome<()> {
    let forces = &stresses.forces;
    sheet.say(phrase("beam.depth-diagrams").with("figure", sheet.next_figure()));
    let half_depth = &figures.sizes.height / 2.0;
    let at_edge = figures.normal_stress(forces, &half_depth);
    let at_edge = sheet.define("σ_@edge", at_edge, Measure::Stress)?;

    let half_web = &figures.sizes.web * figures.level.pow(2) / 2.0;
    // The greatest shear stress has had it on the page.
    let first_moment = sheet.aside(|scratch| match section.profile() {
        Some(profile) => Ok(profile.cite_first_moment(scratch)),
        None => scratch.define(
            "S_x",
            &figures.first_moment + half_web,
            Measure::SectionModulus,
        ),
    })?;
    let on_axis = figures.shear_stress(forces, &first_moment);
    let on_axis = sheet.define("τ_0", on_axis, Measure::Stress)?;

    let sense = forces.moment.value().signum();
    let area = figures.area.as_ref().map_or(f64::INFINITY, Expr::value);
    let depth = DepthStresses {
        junction_share: figures.level.value() / half_depth.value(),
        axial: forces.normal.value() / area,
        bending_sense: sense,
        normal_at_edge: at_edge,
        normal_at_junction: stresses.normal.clone(),
        shear_at_junction: stresses.shear.clone(),
        shear_on_axis: on_axis,
    };
    sheet.figure(over_depth(section, depth));
    Ok(())
}
