//! A bar's length and ends, and the slenderness that a section gives it.

use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::sym;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

#[derive(Clone)]
pub struct CompressedBar {
    pub length: Expr,
    /// The length factor μ for buckling about x.
    pub factor_x: Expr,
    pub factor_y: Expr,
}

/// The slenderness about one axis, with the properties that were written for it.
#[derive(Clone)]
pub struct Slenderness {
    pub value: Expr,
    pub axis: About,
    pub area: Expr,
    /// A simple shape has its radius of gyration without it.
    inertia: Option<Expr>,
}

impl CompressedBar {
    /// A bar whose ends are held alike about both axes.
    pub fn new(length: Expr, factor: Expr) -> CompressedBar {
        CompressedBar {
            length,
            factor_x: factor.clone(),
            factor_y: factor,
        }
    }

    /// μl.
    pub fn effective_length(&self, axis: About) -> Expr {
        match axis {
            About::X => &self.factor_x * &self.length,
            About::Y => &self.factor_y * &self.length,
        }
    }

    /// Writes the radius of gyration and the slenderness about one axis.
    pub fn slenderness_about(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
        axis: About,
    ) -> Outcome<Slenderness> {
        let (formula, inertia) = match section.gyration(axis) {
            Some(formula) => (formula, None),
            None => {
                let inertia = section.property(sheet, Property::Inertia(axis))?;
                (sqrt(&inertia / area), Some(inertia))
            }
        };
        let radius = sheet.define(sym("i").sub(axis.letter()), formula, Measure::Size)?;

        let symbol = sym("λ").sub(axis.letter());
        let formula = self.effective_length(axis) / radius;
        Ok(Slenderness {
            value: sheet.beside().define(symbol, formula, Measure::Pure)?,
            axis,
            area: area.clone(),
            inertia,
        })
    }

    /// The axis about which the bar buckles first; y where the two are alike.
    pub fn weaker_axis(&self, sheet: &Sheet, section: &Section) -> Outcome<About> {
        sheet.aside(|scratch| {
            let area = section.property(scratch, Property::Area)?;
            let x = self.slenderness_about(scratch, section, &area, About::X)?;
            let y = self.slenderness_about(scratch, section, &area, About::Y)?;
            let is_y_weaker = scratch.at_most(&x.value, &y.value);
            Ok(if is_y_weaker { About::Y } else { About::X })
        })
    }

    /// Writes the area, and the slenderness about the weaker axis alone.
    pub fn slenderness(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Slenderness> {
        let area = section.property(sheet, Property::Area)?;
        let axis = self.weaker_axis(sheet, section)?;
        self.slenderness_about(sheet, section, &area, axis)
    }
}

impl Slenderness {
    /// The second moment about the same axis, which is written unless it has been.
    pub fn inertia(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        match &self.inertia {
            Some(inertia) => Ok(inertia.clone()),
            None => section.property(sheet, Property::Inertia(self.axis)),
        }
    }
}
