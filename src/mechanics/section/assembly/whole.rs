//! A section whose parts are known to fit together, and what the kinds ask of it.

use std::sync::{Arc, Mutex, PoisonError};

use super::central::CentralFigures;
use super::composition::Composition;
use super::shown::{ShownAxes, written_if};
use crate::draw::{Point, point};
use crate::fault::{Fault, Outcome};
use crate::mechanics::section::geometry::{Flaw, Region, SlantedLayer};
use crate::mechanics::section::property::{About, Property, section_unit};
use crate::notation::sym;
use crate::quantity::{Unit, Units, unit};
use crate::trace::{Expr, Sheet, larger};

/// Lengths that differ by less than this share of the section's extent are equal.
const EQUAL: f64 = 1e-9;

#[derive(Clone, Debug)]
pub struct Assembly(Arc<AssemblyData>);

#[derive(Debug)]
struct AssemblyData {
    composition: Composition,
    units: Units,
    /// Worked out aside, for their values.
    figures: CentralFigures,
    region: Region,
    /// What a page has of them. They are long, so they are written once and cited afterward.
    written: Mutex<Vec<ShownAxes>>,
}

pub enum AssemblyFault {
    Flawed(Flaw),
    /// A figure is beyond all sense.
    Faulty(Fault),
}

/// From the centroid to the extreme fibres.
pub struct FibreDistances {
    /// The bottom one, or for bending about y the left one.
    pub back: Expr,
    pub forth: Expr,
}

impl Composition {
    fn write_figures(&self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<CentralFigures> {
        let own = self.write_parts(sheet, shown)?;
        // Nothing depends on where a lone part stands.
        let centroid = written_if(sheet, !self.is_single(), |sheet| {
            self.write_centroid(sheet, own, shown)
        })?;
        centroid.write_moments(sheet, shown)
    }

    fn region(&self, sheet: &mut Sheet) -> Result<Region, AssemblyFault> {
        let own = self.write_parts(sheet, ShownAxes::Both);
        let own = own.map_err(AssemblyFault::Faulty)?;
        let centres = self.write_centres(sheet, &own, ShownAxes::Both);
        let centres = centres.map_err(AssemblyFault::Faulty)?;

        let solid = |part: usize| {
            let back = |along| own[part].reach[along].back.value();
            let to_corner = point(back(About::X), back(About::Y));
            self.solid(part, centres[part].point() - to_corner)
        };
        Region::new((0..own.len()).map(solid).collect()).map_err(AssemblyFault::Flawed)
    }
}

impl Assembly {
    /// Every part must be in the composition's `placing_order`.
    pub fn new(composition: Composition, units: Units) -> Result<Assembly, AssemblyFault> {
        let sheet = Sheet::new(units, Vec::new());
        let region = sheet.aside(|scratch| composition.region(scratch))?;

        // A hole in a rolled part may take more than the part's table gives it.
        let no_material = AssemblyFault::Flawed(Flaw::NoMaterial);
        if composition.area().value() <= 0.0 {
            return Err(no_material);
        }
        let figures = sheet.aside(|scratch| composition.write_figures(scratch, ShownAxes::Both));
        let figures = figures.map_err(AssemblyFault::Faulty)?;
        if figures.least_inertia().value() <= 0.0 {
            return Err(no_material);
        }

        Ok(Assembly(Arc::new(AssemblyData {
            composition,
            units,
            figures,
            region,
            written: Mutex::default(),
        })))
    }

    pub fn composition(&self) -> &Composition {
        &self.0.composition
    }

    /// The figures with nothing written.
    pub fn figures(&self) -> &CentralFigures {
        &self.0.figures
    }

    pub fn region(&self) -> &Region {
        &self.0.region
    }

    pub fn centroid(&self) -> Point {
        self.figures().centroid.at.point()
    }

    /// `None` with arcs, and with rolled parts, whose outlines do not have their tables' areas.
    pub fn slanted_layers(&self) -> Option<Vec<SlantedLayer>> {
        let mut parts = self.composition().parts.iter();
        let is_exact = parts.all(|part| part.element.profile().is_none());
        self.region().slanted_layers().filter(|_| is_exact)
    }

    /// The unit of a drawing's dimensions.
    pub fn drawing_unit(&self) -> Unit {
        let usual = if self.0.units.us { unit::IN } else { unit::MM };
        self.composition().typed_unit().unwrap_or(usual)
    }

    /// Whether the page has the figures about this axis, or with none any figures at all.
    fn is_written(&self, axis: Option<About>) -> bool {
        let written = self.0.written.lock();
        let written = written.unwrap_or_else(PoisonError::into_inner);
        let mut all = written.iter();
        all.any(|shown| axis.is_none_or(|axis| shown.has(axis)))
    }

    /// Writes the central figures, unless the page has them already.
    pub fn write_figures(&self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<CentralFigures> {
        let mut wanted = About::BOTH.into_iter().filter(|axis| shown.has(*axis));
        let is_new = !sheet.is_scratch() && wanted.any(|axis| !self.is_written(Some(axis)));
        if is_new {
            let written = self.0.written.lock();
            written.unwrap_or_else(PoisonError::into_inner).push(shown);
        }
        written_if(sheet, is_new, |sheet| {
            self.composition().write_figures(sheet, shown)
        })
    }

    /// The area through the sizes, and any other property as its value. None is polar.
    pub fn formula(&self, property: Property) -> Expr {
        let figures = self.figures();
        match property {
            Property::Inertia(axis) => figures.inertia[axis].clone(),
            Property::LeastInertia => figures.least_inertia(),
            Property::Modulus(axis) => {
                let FibreDistances { back, forth } = self.fibres(figures, axis);
                &figures.inertia[axis] / larger(vec![back, forth])
            }
            _ => self.composition().area(),
        }
    }

    /// Writes a property after all that it takes, or restates it.
    pub fn property(&self, sheet: &mut Sheet, property: Property) -> Outcome<Expr> {
        let formula = match property {
            Property::Inertia(axis) => {
                let is_written = self.is_written(Some(axis));
                let inertia =
                    self.write_figures(sheet, ShownAxes::One(axis))?.inertia[axis].clone();
                return Ok(restated(sheet, is_written, property, inertia));
            }
            Property::LeastInertia => self.write_figures(sheet, ShownAxes::Both)?.least_inertia(),
            Property::Modulus(axis) => {
                let inertia =
                    self.write_figures(sheet, ShownAxes::One(axis))?.inertia[axis].clone();
                let FibreDistances { back, forth } = self.write_fibres(sheet, axis)?;
                if self.has_unequal_fibres(axis) {
                    inertia / larger(vec![back, forth])
                } else {
                    inertia / forth
                }
            }
            _ if self.is_written(None) => {
                let area = self.figures().centroid.area.clone();
                return Ok(restated(sheet, true, property, area));
            }
            _ => self.composition().area(),
        };
        sheet.define(property.spec(), formula, property.measure())
    }
}

/// The extreme fibres.
impl Assembly {
    pub fn has_unequal_fibres(&self, axis: About) -> bool {
        let along = axis.other();
        let frame = self.region().frame;
        along.of(frame.middle() - self.centroid()).abs() > EQUAL * frame.extent()
    }

    /// Each is reckoned from a part that reaches it, or else from its coordinate.
    fn fibres(&self, figures: &CentralFigures, axis: About) -> FibreDistances {
        let along = axis.other();
        let frame = self.region().frame;
        let centroid = &figures.centroid;

        let distance = |level: f64, sense: f64| {
            let wanted = sense * (level - centroid.at[along].value());
            let mut by_parts = centroid.parts.iter().map(|part| {
                let reach = &part.own.reach[along];
                let own = if sense > 0.0 {
                    &reach.forth
                } else {
                    &reach.back
                };
                (own + sense * &part.distance[along]).without_zeros()
            });
            let reaches = |own: &Expr| (own.value() - wanted).abs() <= EQUAL * frame.extent();
            by_parts.find(reaches).unwrap_or_else(|| {
                let level = Expr::stated(level, section_unit(self.0.units));
                (sense * (level - &centroid.at[along])).without_zeros()
            })
        };
        FibreDistances {
            back: distance(along.of(frame.low), -1.0),
            forth: distance(along.of(frame.high), 1.0),
        }
    }

    /// Equal distances are written once.
    pub fn write_fibres(&self, sheet: &mut Sheet, axis: About) -> Outcome<FibreDistances> {
        let figures = self.write_figures(sheet, ShownAxes::One(axis))?;
        let FibreDistances { back, forth } = self.fibres(&figures, axis);
        let unit = section_unit(sheet.units);
        let letter = sym(axis.other().letter());

        if !self.has_unequal_fibres(axis) {
            let both = sheet.define(letter.sub("max"), forth, unit)?;
            return Ok(FibreDistances {
                back: both.clone(),
                forth: both,
            });
        }
        let [back_name, forth_name] = match axis {
            About::X => ["y_@bottom", "y_@top"],
            About::Y => ["x_@left", "x_@right"],
        };
        Ok(FibreDistances {
            back: sheet.define(back_name, back, unit)?,
            forth: sheet.beside().define(forth_name, forth, unit)?,
        })
    }
}

fn restated(sheet: &mut Sheet, is_wanted: bool, property: Property, value: Expr) -> Expr {
    written_if(sheet, is_wanted, |sheet| sheet.take(property.spec(), value))
}
