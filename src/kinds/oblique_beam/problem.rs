//! The task with its data on the sheet, and its statement.

use super::input::ObliqueTask;
use super::law::{is_row, is_similar};
use super::loads::{LoadPlane, enter_planes, moment_symbol};
use crate::mechanics::allowable::Allowable;
use crate::mechanics::beam::model::{Beam, HingeSide, Load};
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sentences, sym};
use crate::quantity::{Units, unit};
use crate::reference::{Family, Profile};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{CaptionedTable, Expr, Sheet, Statement, Table};

/// The names that the section's points may take.
const LETTERS: [&str; 8] = ["K", "L", "N", "P", "T", "U", "X", "Z"];

pub struct ObliqueProblem {
    /// With every load as if it were in one plane.
    pub beam: Beam,
    pub planes: Vec<LoadPlane>,
    pub section: Section,
    pub allowable: Option<Allowable>,
    pub modulus: Option<Expr>,
    pub allowable_deflection: Option<Expr>,
}

impl ObliqueProblem {
    pub fn enter(sheet: &mut Sheet, task: &ObliqueTask, conventions: &Conventions) -> Self {
        let beam = task.keys().enter(sheet);
        ObliqueProblem {
            planes: enter_planes(sheet, task, &beam.loads),
            section: task.section.enter(sheet, conventions),
            allowable: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
            modulus: task.modulus.enter(sheet, "E"),
            allowable_deflection: task.allowable_deflection.enter(sheet, "[f]"),
            beam,
        }
    }

    /// Letters for the section's points that name no place of the beam and no given.
    pub fn free_letters(&self, sheet: &Sheet) -> Vec<&'static str> {
        let beam = &self.beam;
        let supports = beam.supports.iter().map(|own| &own.name);
        let places = beam.hinges.iter().chain(&beam.points).map(|own| &own.name);
        let taken: Vec<&str> = supports.chain(places).map(|own| &*own.printed).collect();

        let is_free = |letter: &&str| !taken.contains(letter) && sheet.is_free(&sym(letter));
        let free = LETTERS.into_iter().filter(is_free);
        free.chain(["K′", "L′", "N′", "P′"]).collect()
    }

    /// A custom section may lack the second moments, on which the neutral axis depends.
    pub fn has_inertia(&self) -> bool {
        let mut both = About::BOTH.into_iter().map(Property::Inertia);
        both.all(|own| self.section.has(own))
    }

    pub fn has_slanting_loads(&self) -> bool {
        self.planes.iter().any(LoadPlane::is_slanting)
    }

    /// The one of the planes yz and xz that has all the loads, by the axis that it holds.
    pub fn lone_plane(&self) -> Option<About> {
        let is_idle = |along: About| {
            self.planes
                .iter()
                .all(|own| own.share(along).value() == 0.0)
        };
        [About::Y, About::X]
            .into_iter()
            .find(|along| is_idle(along.other()))
    }

    /// Whether the design starts from the dangerous section, since no size changes its place.
    pub fn finds_danger_first(&self) -> bool {
        !self.section.is_sized() && is_similar(&self.section) && self.allowable.is_some()
    }

    pub fn statement(&self, units: Units, conventions: &Conventions) -> Statement {
        let mut statement = Statement::new(
            &["beam.given", "oblique.given"],
            &[],
            &["oblique.question-what", "oblique.question-neutral"],
        );
        statement.text.extend(self.of_planes());
        statement.text.extend(self.couples_on_hinges());
        let section = phrase("beam.section").with("section", self.section.name());
        statement.text.push(section);
        if is_row(&self.section, units) {
            statement.text.push(phrase("biaxial.joined"));
        }

        self.ask(&mut statement);
        statement.references.extend(profile_table(&self.section));
        statement.sign_rule = Some(sentences(vec![
            phrase("oblique.signs").with("side", moment_side(conventions)),
            phrase("beam.danger-rule"),
        ]));
        statement
    }

    fn ask(&self, statement: &mut Statement) {
        statement.ask(match self.lone_plane() {
            Some(along) => phrase("oblique.find-diagram").with("moment", moment_symbol(along)),
            None if self.has_slanting_loads() => phrase("oblique.find-diagrams"),
            None => phrase("oblique.find-both-diagrams"),
        });
        if self.finds_danger_first() {
            statement.ask("oblique.find-danger");
        }
        if !self.section.is_sized() {
            statement.ask(self.section.aim(None));
        }
        if !self.finds_danger_first() {
            statement.ask("oblique.find-danger");
        }
        if self.has_inertia() {
            statement.ask("oblique.find-neutral");
        }
        let mut aim = vec![phrase("oblique.find-stresses")];
        if self.allowable.is_some() {
            aim.push(phrase("beam.check-strength"));
        }
        statement.ask(sentences(aim));

        if self.modulus.is_none() {
            return;
        }
        let mut aim = vec![phrase("oblique.find-deflection")];
        if self.allowable_deflection.is_some() {
            aim.push(phrase("beam.check-stiffness"));
        }
        let points = self.beam.points.iter().map(|own| own.name.symbol());
        let points: Vec<Symbol> = points.collect();
        match &points[..] {
            [] => {}
            [only] => aim.push(phrase("oblique.find-at-point").with("point", only.clone())),
            _ => aim.push(phrase("oblique.find-at-points").with("points", points)),
        }
        statement.ask(sentences(aim));
        statement
            .questions
            .push(phrase("oblique.question-deflection"));
    }

    fn of_planes(&self) -> Vec<Phrase> {
        match &self.planes[..] {
            [only] if only.tilt.vanishes() => vec![phrase("oblique.all-upright")],
            [only] => vec![phrase("oblique.all-tilted").with("tilt", only.tilt.letters())],
            several => {
                let each = several.iter().map(|own| self.describe(own));
                [phrase("oblique.own-planes")]
                    .into_iter()
                    .chain(each)
                    .collect()
            }
        }
    }

    fn describe(&self, plane: &LoadPlane) -> Phrase {
        let loads = self.load_names(plane);
        if plane.tilt.vanishes() {
            return phrase("oblique.upright-loads").with("loads", loads);
        }
        let sentence = phrase("oblique.plane-of-loads").with("loads", loads);
        sentence.with("tilt", plane.tilt.letters())
    }

    /// A load whose letter stands in another plane too is told by its place.
    fn load_names(&self, plane: &LoadPlane) -> Vec<Arg> {
        let all: Vec<Math> = self.planes.iter().flat_map(LoadPlane::names).collect();
        let mut names = Vec::new();
        for name in plane.names() {
            if all.iter().filter(|own| **own == name).count() == 1 {
                names.push(name.into());
                continue;
            }
            for place in plane.places_of(&name) {
                let placed = phrase("oblique.load-at").with("load", name.clone());
                names.push(placed.with("place", place.quantity()).into());
            }
        }
        names
    }

    /// The reactions depend on which part such a couple turns.
    fn couples_on_hinges(&self) -> Vec<Phrase> {
        let mut text = Vec::new();
        for load in &self.beam.loads {
            if let Load::Couple { at, size, side, .. } = load
                && let Some(hinge) = self.beam.hinge_at(at.z)
            {
                let sentence = match side {
                    HingeSide::Left => phrase("beam.couple-left-of-hinge"),
                    HingeSide::Right => phrase("beam.couple-right-of-hinge"),
                };
                let sentence = sentence.with("couple", size.letters());
                text.push(sentence.with("hinge", hinge.name.symbol()));
            }
        }
        text
    }
}

/// An I-beam's or a channel's figures about both axes: its own row, or all if it is to be chosen.
fn profile_table(section: &Section) -> Option<CaptionedTable> {
    let Shape::Rolled(family @ (Family::IBeam | Family::Channel), profile) = section.shape else {
        return section.profile_table();
    };
    let mut columns = vec![
        ("h", "h_mm", unit::MM),
        ("b", "b_mm", unit::MM),
        ("A", "A_cm2", unit::CM.pow(2)),
        ("I_x", "Ix_cm4", unit::CM.pow(4)),
        ("W_x", "Wx_cm3", unit::CM.pow(3)),
        ("I_y", "Iy_cm4", unit::CM.pow(4)),
        ("W_y", "Wy_cm3", unit::CM.pow(3)),
    ];
    if family == Family::Channel {
        columns.push(("x_0", "z0_cm", unit::CM));
    }

    let mut head = vec![Arg::from(phrase("section.table-number"))];
    for (symbol, _, unit) in &columns {
        head.push(Math::from(sym(symbol)).titled(*unit).into());
    }
    let row = |own: &Profile| {
        let values = columns.iter().map(|(_, source, _)| own.row.number(source));
        let cells = values.map(|value| Arg::from(Math::number(value)));
        [Arg::from(own.number())].into_iter().chain(cells).collect()
    };
    let profiles = profile.map_or_else(|| family.profiles(), |own| vec![own]);
    Some(CaptionedTable {
        caption: family.caption(),
        table: Table {
            head,
            rows: profiles.iter().map(row).collect(),
        },
        note: None,
    })
}
