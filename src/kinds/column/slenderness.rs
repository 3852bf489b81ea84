//! A column's length and ends, and the slenderness that a section gives it.

use crate::fault::Outcome;
use crate::kinds::legacy::datum;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::sym;
use crate::quantity::{Measure, unit};
use crate::task::shape::{keyword, unknown_word};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet, larger, sqrt};

const ENDS: [(&str, f64); 4] = [
    ("pinned-pinned", 1.0),
    ("fixed-free", 2.0),
    ("fixed-pinned", 0.7),
    ("fixed-fixed", 0.5),
];
const AXES: &[Key] = &[
    ("x", Shape::Text, "The ends for buckling about x"),
    ("y", Shape::Text, "The ends for buckling about y"),
];
pub const SHAPE: Shape = Shape::Either(&Shape::Text, &Shape::Map(AXES));

#[derive(Clone)]
pub struct Strut {
    pub length: Expr,
    /// μ for buckling about x and about y.
    pub factors: [Expr; 2],
}

fn length_factor(field: Field, symbol: &str, sheet: &mut Sheet) -> Outcome<Expr> {
    let names = ENDS.iter().map(|ends| ends.0);
    let named = keyword(field.label(), names.clone())
        .and_then(|name| ENDS.iter().find(|ends| ends.0 == name));
    let value = match named {
        Some((_, factor)) => Expr::stated(*factor, unit::PURE),
        None if field.dim().is_err() && field.text().starts_with(char::is_alphabetic) => {
            return Err(unknown_word(field.text(), names).at(field.span()));
        }
        None => field.positive(Measure::Pure)?,
    };
    sheet.datum(symbol, value)
}

impl Strut {
    pub fn read(task: Field, sheet: &mut Sheet) -> Outcome<Strut> {
        let (length, ends) = (
            datum(sheet, task.need("length")?, "l", Measure::Length)?,
            task.need("ends")?,
        );
        let factors = match ends.is_map() {
            true => [
                length_factor(ends.need("x")?, "μ_x", sheet)?,
                length_factor(ends.need("y")?, "μ_y", sheet)?,
            ],
            false => length_factor(ends, "μ", sheet).map(|factor| [factor.clone(), factor])?,
        };
        Ok(Strut { length, factors })
    }

    pub fn effective_length(&self, about: About) -> Expr {
        &self.factors[about as usize] * &self.length
    }

    /// The slenderness without writing it.
    fn slenderness(&self, section: &Section, about: About) -> f64 {
        self.effective_length(about).value()
            / (section.value(Property::Inertia(about)) / section.value(Property::Area)).sqrt()
    }

    /// The axis about which the column buckles first.
    pub fn weaker(&self, section: &Section) -> About {
        if self.slenderness(section, About::X) > self.slenderness(section, About::Y) * (1.0 + 1e-9)
        {
            About::X
        } else {
            About::Y
        }
    }

    /// The slenderness about the weaker axis, without writing it.
    pub fn greatest(&self, section: &Section) -> f64 {
        self.slenderness(section, self.weaker(section))
    }

    /// Writes the radius of gyration and the slenderness about one axis.
    pub fn about(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
        about: About,
    ) -> Outcome<Expr> {
        let formula = match section.gyration(about) {
            Some(formula) => formula,
            None => sqrt(section.property(sheet, Property::Inertia(about))? / area),
        };
        let radius = sheet.define(sym("i").sub(about.letter()), formula, Measure::Size)?;
        sheet.beside().define(
            sym("λ").sub(about.letter()),
            self.effective_length(about) / radius,
            Measure::Pure,
        )
    }

    /// Writes the area and the slenderness about both axes. Returns the area and the greater slenderness.
    pub fn both(&self, sheet: &mut Sheet, section: &Section) -> Outcome<(Expr, Expr)> {
        let area = section.property(sheet, Property::Area)?;
        let (x, y) = (
            self.about(sheet, section, &area, About::X)?,
            self.about(sheet, section, &area, About::Y)?,
        );
        sheet.result("slenderness.x", &x);
        sheet.result("slenderness.y", &y);
        let slenderness = sheet.define("λ", larger(vec![x, y]), Measure::Pure)?;
        sheet.answer("slenderness.max", &slenderness);
        Ok((area, slenderness))
    }
}
