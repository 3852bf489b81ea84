//! From the parts' own figures to the centroid, and by parallel axes to the central moments.

use super::composition::Composition;
use super::own::{OwnFigures, OwnWriter};
use super::shown::{ShownAxes, written_if};
use crate::fault::Outcome;
use crate::mechanics::section::property::{About, PerAxis, Property, section_unit};
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet, sum};

/// A product of inertia under this share of the polar moment is the noise of binary arithmetic.
const NO_PRODUCT: f64 = 1e-9;

#[derive(Clone, Debug)]
pub struct CentroidFigures {
    pub area: Expr,
    /// In the axes x′, y′ in which the task places its parts.
    pub at: PerAxis<Expr>,
    pub parts: Vec<PlacedFigures>,
}

#[derive(Clone, Debug)]
pub struct PlacedFigures {
    pub own: OwnFigures,
    /// Its centroid in the axes x′, y′.
    pub centre: PerAxis<Expr>,
    /// The same in the central axes: c along x, and a along y.
    pub distance: PerAxis<Expr>,
}

#[derive(Clone, Debug)]
pub struct CentralFigures {
    pub centroid: CentroidFigures,
    pub inertia: PerAxis<Expr>,
    /// ∫x·y·dA.
    pub product: Expr,
}

fn distance_symbol(along: About) -> Symbol {
    sym(match along {
        About::X => "c",
        About::Y => "a",
    })
}

/// The three stages. A kind may open a step before each.
impl Composition {
    pub fn write_parts(&self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<Vec<OwnFigures>> {
        if self.parts.iter().any(|part| part.is_hole) {
            sheet.say("shape.holes-negative");
        }

        let mut figures = Vec::new();
        for (at, part) in self.parts.iter().enumerate() {
            if !self.is_single() {
                sheet.subheading(part.heading(at));
            }
            let writer = OwnWriter {
                index: &self.index(at),
                pose: self.pose_of(at),
                is_hole: part.is_hole,
                shown,
            };
            figures.push(writer.write(sheet, &part.element)?);
        }
        Ok(figures)
    }

    pub fn write_centroid(
        &self,
        sheet: &mut Sheet,
        own: Vec<OwnFigures>,
        shown: ShownAxes,
    ) -> Outcome<CentroidFigures> {
        let centres = self.write_centres(sheet, &own, shown)?;
        if let ([only], [centre]) = (&own[..], &centres[..]) {
            return Ok(CentroidFigures {
                area: only.area.clone(),
                at: centre.clone(),
                parts: vec![PlacedFigures {
                    own: only.clone(),
                    centre: centre.clone(),
                    distance: PerAxis::new(|_| 0.0.into()),
                }],
            });
        }

        sheet.say("shape.centroid-why");
        let area = sum(own.iter().map(|part| part.area.clone()));
        let area = sheet.define("A", area, Measure::Area)?;
        let at = PerAxis::try_new(|along| {
            let parts = own.iter().zip(&centres);
            let moment = sum(parts.map(|(part, centre)| &part.area * &centre[along]));
            write_length(
                sheet,
                shown,
                along,
                sym(along.letter()).sub("c"),
                moment / &area,
            )
        })?;

        sheet.say("shape.distances-why");
        let mut parts = Vec::new();
        for (number, (own, centre)) in (1..).zip(own.into_iter().zip(centres)) {
            let mut write = |along: About| {
                let symbol = distance_symbol(along).sub(number);
                write_beside(sheet, shown, along, symbol, &centre[along] - &at[along])
            };
            let y = write(About::Y)?;
            let x = write(About::X)?;
            parts.push(PlacedFigures {
                own,
                centre,
                distance: PerAxis { x, y },
            });
        }

        let centroid = CentroidFigures { area, at, parts };
        centroid.verify(sheet, shown)?;
        Ok(centroid)
    }

    pub(super) fn write_centres(
        &self,
        sheet: &mut Sheet,
        own: &[OwnFigures],
        shown: ShownAxes,
    ) -> Outcome<Vec<PerAxis<Expr>>> {
        sheet.say(if self.is_single() {
            "shape.centre-why"
        } else {
            "shape.centres-why"
        });

        let mut centres = vec![PerAxis::new(|_| Expr::from(0.0)); own.len()];
        for part in self.placing_order() {
            let mut index = self.index(part);
            if self.is_single() {
                index = "c".into();
            }
            centres[part] = PerAxis::try_new(|along| {
                let formula = self.coordinate(part, along, own, &centres);
                write_beside(
                    sheet,
                    shown,
                    along,
                    sym(along.letter()).sub(&index),
                    formula,
                )
            })?;
        }
        Ok(centres)
    }
}

fn write_length(
    sheet: &mut Sheet,
    shown: ShownAxes,
    along: About,
    symbol: Symbol,
    formula: Expr,
) -> Outcome<Expr> {
    written_if(sheet, shown.has_along(along), |sheet| {
        sheet.define(symbol, formula, section_unit(sheet.units))
    })
}

fn write_beside(
    sheet: &mut Sheet,
    shown: ShownAxes,
    along: About,
    symbol: Symbol,
    formula: Expr,
) -> Outcome<Expr> {
    if shown.has_along(along) {
        sheet.beside();
    }
    write_length(sheet, shown, along, symbol, formula)
}

/// One column of the table of parallel axes.
struct TransferColumn {
    name: Math,
    unit: Unit,
    cells: Vec<Expr>,
    has_total: bool,
}

impl CentroidFigures {
    /// The first moments about the central axes are zero.
    fn verify(&self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<()> {
        sheet.say("shape.centroid-check");
        for along in [About::Y, About::X] {
            let name = letter("ΣA_i") * Expr::open(distance_symbol(along).sub("i"), unit::PURE);
            let parts = self.parts.iter();
            let moment = sum(parts.map(|part| &part.own.area * &part.distance[along]));
            let scale = self.area.value() * self.at[along].value().abs();
            written_if(sheet, shown.has_along(along), |sheet| {
                sheet.verify_beside(name.letters(), &moment, scale, Measure::SectionModulus)
            })?;
        }
        Ok(())
    }

    pub fn write_moments(self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<CentralFigures> {
        if let [only] = &self.parts[..] {
            return Ok(CentralFigures {
                inertia: only.own.inertia.clone(),
                product: only.own.product.clone(),
                centroid: self,
            });
        }

        sheet.say("shape.parallel-why");
        self.tabulate(sheet, shown);
        let inertia = PerAxis::try_new(|axis| {
            let parts = self.parts.iter();
            let terms = parts.map(|part| &part.own.inertia[axis] + part.transfer(axis));
            written_if(sheet, shown.has(axis), |sheet| {
                let spec = Property::Inertia(axis).spec();
                sheet.define(spec, sum(terms).without_zeros(), Measure::SecondMoment)
            })
        })?;

        let parts = self.parts.iter();
        let terms = parts.map(|part| &part.own.product + part.mixed_transfer());
        let product = written_if(sheet, shown == ShownAxes::Both, |sheet| {
            sheet.define("I_xy", sum(terms).without_zeros(), Measure::SecondMoment)
        })?;
        Ok(CentralFigures {
            centroid: self,
            inertia,
            product,
        })
    }

    fn columns(&self, length: Unit, shown: ShownAxes) -> Vec<TransferColumn> {
        let column = |name: Expr, power: i8, of: &dyn Fn(&PlacedFigures) -> Expr| TransferColumn {
            name: name.letters(),
            unit: length.pow(power),
            cells: self.parts.iter().map(of).collect(),
            has_total: power > 1,
        };
        let distance = |along| Expr::open(distance_symbol(along).sub("i"), unit::PURE);
        let area = letter("A_i");

        let mut columns = vec![column(area.clone(), 2, &|part| part.own.area.clone())];
        for axis in About::BOTH.into_iter().filter(|own| shown.has(*own)) {
            let across = axis.other();
            let own = Expr::open(sym(Property::Inertia(axis).spec()).sub("i"), unit::PURE);
            columns.extend([
                column(distance(across), 1, &|part| part.distance[across].clone()),
                column(own, 4, &|part| part.own.inertia[axis].clone()),
                column(distance(across).pow(2) * &area, 4, &|part| {
                    part.transfer(axis)
                }),
            ]);
        }
        if shown == ShownAxes::Both {
            let transfer = distance(About::Y) * distance(About::X) * area;
            columns.extend([
                column(letter("I_xy i"), 4, &|part| part.own.product.clone()),
                column(transfer, 4, &PlacedFigures::mixed_transfer),
            ]);
        }
        columns
    }

    /// A few parts stand side by side, with a row for each quantity. Many take a row each, in as
    /// many tables as keep them on the page.
    fn tabulate(&self, sheet: &mut Sheet, shown: ShownAxes) {
        const MOST_ABREAST: usize = 4;
        const COLUMNS_IN_A_TABLE: usize = 5;

        let columns = self.columns(section_unit(sheet.units), shown);
        let mut numbers = vec![Arg::from(phrase("shape.part-heading"))];
        numbers.extend((1..=self.parts.len()).map(Arg::from));
        numbers.push("Σ".into());

        if self.parts.len() <= MOST_ABREAST && shown == ShownAxes::Both {
            return sheet.table(numbers, columns.iter().map(TransferColumn::texts).collect());
        }
        for group in columns.chunks(COLUMNS_IN_A_TABLE) {
            let mut texts = vec![numbers.clone()];
            texts.extend(group.iter().map(TransferColumn::texts));
            let row = |at: usize| -> Vec<Arg> { texts.iter().map(|own| own[at].clone()).collect() };
            sheet.table(row(0), (1..numbers.len()).map(row).collect());
        }
    }
}

/// A letter of a formula that holds for any part.
fn letter(spec: &str) -> Expr {
    Expr::open(sym(spec), unit::PURE)
}

impl TransferColumn {
    /// Its name, its cells and its total.
    fn texts(&self) -> Vec<Arg> {
        let cell = |value: &Expr| -> Arg {
            let number = value.shown_in(self.unit).number();
            Math::Number(number).answer().into()
        };
        let mut texts = vec![self.name.clone().titled(self.unit).into()];
        texts.extend(self.cells.iter().map(cell));
        texts.push(if self.has_total {
            cell(&sum(self.cells.iter().cloned()))
        } else {
            "—".into()
        });
        texts
    }
}

impl PlacedFigures {
    /// What the part's moment about this axis gains from its own axis to the central one.
    fn transfer(&self, axis: About) -> Expr {
        self.distance[axis.other()].pow(2) * &self.own.area
    }

    fn mixed_transfer(&self) -> Expr {
        &self.distance.y * &self.distance.x * &self.own.area
    }
}

impl CentralFigures {
    /// Whether x and y are not its principal axes.
    pub fn is_skew(&self) -> bool {
        let polar = self.inertia.x.value() + self.inertia.y.value();
        self.product.value().abs() > NO_PRODUCT * polar
    }
}
