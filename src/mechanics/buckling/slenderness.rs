//! A bar's length and ends, and the slenderness that a section gives it.

use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, larger, sqrt};

/// Second moments that differ by less than this share are equal.
const EQUAL: f64 = 1e-12;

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

/// The slenderness about each axis, and the greater of the two.
pub struct BothAxes {
    pub x: Expr,
    pub y: Expr,
    pub greater: Slenderness,
}

/// A radius of gyration, with the properties that were written for it.
#[derive(Clone)]
struct Gyration {
    radius: Expr,
    axis: About,
    area: Expr,
    inertia: Option<Expr>,
}

impl Gyration {
    fn write(
        sheet: &mut Sheet,
        symbol: Symbol,
        section: &Section,
        area: &Expr,
        axis: About,
    ) -> Outcome<Gyration> {
        let (formula, inertia) = match section.gyration(axis) {
            Some(formula) => (formula, None),
            None => {
                let inertia = section.property(sheet, section.buckling_inertia(axis))?;
                (sqrt(&inertia / area), Some(inertia))
            }
        };
        Ok(Gyration {
            radius: sheet.define(symbol, formula, Measure::Size)?,
            axis,
            area: area.clone(),
            inertia,
        })
    }
}

/// Whether the second moments are equal, as a circle's or a square's are.
fn has_equal_axes(section: &Section) -> Outcome<bool> {
    let inertia = |axis| section.formula(Property::Inertia(axis));
    let ratio = inertia(About::X)?.value() / inertia(About::Y)?.value();
    Ok((ratio - 1.0).abs() < EQUAL)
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

    pub fn is_held_alike(&self) -> bool {
        self.factor_x.value() == self.factor_y.value()
    }

    /// μl.
    pub fn effective_length(&self, axis: About) -> Expr {
        match axis {
            About::X => &self.factor_x * &self.length,
            About::Y => &self.factor_y * &self.length,
        }
    }

    fn write(&self, sheet: &mut Sheet, symbol: Symbol, gyration: Gyration) -> Outcome<Slenderness> {
        let formula = self.effective_length(gyration.axis) / gyration.radius;
        Ok(Slenderness {
            value: sheet.beside().define(symbol, formula, Measure::Pure)?,
            axis: gyration.axis,
            area: gyration.area,
            inertia: gyration.inertia,
        })
    }

    /// Writes the radius of gyration and the slenderness about one axis.
    pub fn slenderness_about(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
        axis: About,
    ) -> Outcome<Slenderness> {
        let gyration = Gyration::write(sheet, sym("i").sub(axis.letter()), section, area, axis)?;
        self.write(sheet, sym("λ").sub(axis.letter()), gyration)
    }

    /// Writes the slenderness about both axes. What they have in common is written once.
    pub fn about_both_axes(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
    ) -> Outcome<BothAxes> {
        if section.is_skew() {
            return self.about_weakest_axis(sheet, section, area);
        }
        if !has_equal_axes(section)? {
            let x = self.slenderness_about(sheet, section, area, About::X)?;
            let y = self.slenderness_about(sheet, section, area, About::Y)?;
            return BothAxes::compare(sheet, x, y);
        }

        let about_y = Gyration::write(sheet, sym("i"), section, area, About::Y)?;
        if self.is_held_alike() {
            let only = self.write(sheet, sym("λ"), about_y)?;
            return Ok(BothAxes {
                x: only.value.clone(),
                y: only.value.clone(),
                greater: only,
            });
        }

        let about_x = Gyration {
            axis: About::X,
            ..about_y.clone()
        };
        let x = self.write(sheet, sym("λ_x"), about_x)?;
        let y = self.write(sheet, sym("λ_y"), about_y)?;
        BothAxes::compare(sheet, x, y)
    }

    /// A skew section buckles about its weaker principal axis. That lies between x and y, so it
    /// takes the freer ends.
    fn about_weakest_axis(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
    ) -> Outcome<BothAxes> {
        let is_x_freer = self.factor_x.value() > self.factor_y.value();
        let freer = if is_x_freer { About::X } else { About::Y };
        let gyration = Gyration::write(sheet, sym("i_min"), section, area, freer)?;

        let about = |axis: About| -> Outcome<Expr> {
            let radius = sqrt(section.formula(Property::Inertia(axis))? / area);
            let slenderness = self.effective_length(axis) / radius;
            sheet.aside(|scratch| {
                scratch.define(sym("λ").sub(axis.letter()), slenderness, Measure::Pure)
            })
        };
        let x = about(About::X)?;
        let y = about(About::Y)?;
        let greater = self.write(sheet, sym("λ"), gyration)?;
        Ok(BothAxes { x, y, greater })
    }

    /// The axis about which the bar buckles first; y where the two are alike.
    pub fn weaker_axis(&self, sheet: &Sheet, section: &Section) -> Outcome<About> {
        sheet.aside(|scratch| {
            let area = section.property(scratch, Property::Area)?;
            Ok(self.about_both_axes(scratch, section, &area)?.greater.axis)
        })
    }

    /// Writes the greater slenderness. Where the ends are held alike, the lesser radius of gyration
    /// gives it, and the other axis is left out.
    pub fn greater_slenderness(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
    ) -> Outcome<Slenderness> {
        if self.is_held_alike() && !section.is_skew() && !has_equal_axes(section)? {
            let axis = self.weaker_axis(sheet, section)?;
            return self.slenderness_about(sheet, section, area, axis);
        }
        Ok(self.about_both_axes(sheet, section, area)?.greater)
    }

    /// Writes the area and the greater slenderness.
    pub fn slenderness(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Slenderness> {
        let area = section.property(sheet, Property::Area)?;
        self.greater_slenderness(sheet, section, &area)
    }
}

impl BothAxes {
    fn compare(sheet: &mut Sheet, x: Slenderness, y: Slenderness) -> Outcome<BothAxes> {
        let is_y_weaker = sheet.aside(|scratch| scratch.at_most(&x.value, &y.value));
        let mut greater = if is_y_weaker { y.clone() } else { x.clone() };
        let both = vec![x.value.clone(), y.value.clone()];
        greater.value = sheet.define("λ", larger(both), Measure::Pure)?;
        Ok(BothAxes {
            x: x.value,
            y: y.value,
            greater,
        })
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
