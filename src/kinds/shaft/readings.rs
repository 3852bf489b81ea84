//! What is read from tables 12.1 to 12.4, set out with the place of each value.

use crate::fault::Outcome;
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// In the order of the solution's table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Coefficient {
    Endurance,
    Psi,
    Concentration,
    Size,
    Surface,
}

impl Coefficient {
    fn name(self) -> Phrase {
        phrase(match self {
            Coefficient::Endurance => "shaft.of-endurance",
            Coefficient::Psi => "shaft.of-psi",
            Coefficient::Concentration => "shaft.of-concentration",
            Coefficient::Size => "shaft.of-size",
            Coefficient::Surface => "shaft.of-surface",
        })
    }

    pub fn table_number(self) -> &'static str {
        match self {
            Coefficient::Endurance | Coefficient::Psi => "12.1",
            Coefficient::Concentration => "12.2",
            Coefficient::Size => "12.3",
            Coefficient::Surface => "12.4",
        }
    }

    pub fn table(self) -> Phrase {
        phrase("shaft.table").with("number", self.table_number())
    }
}

/// One value from a table, before it is written.
pub struct TableReading {
    pub coefficient: Coefficient,
    /// With its symbol.
    pub value: Expr,
    pub row: Arg,
    pub column: Arg,
    /// The formula of a value that lies between two rows.
    pub interpolation: Option<Expr>,
    /// The cells that it comes from and that may be misprints.
    pub doubtful: Vec<f64>,
}

impl TableReading {
    /// As a line of its own, for a value that is in one cell.
    pub fn cite(self, sheet: &mut Sheet) -> Expr {
        sheet.show(self.value.finding());
        let source = phrase("doc.from-row")
            .with("table", self.coefficient.table())
            .with("row", self.row.clone())
            .with("column", self.column.clone());
        sheet.remark(source);
        self.warn_of_misprints(sheet);
        self.value
    }

    /// Whether the two stand side by side in their table, as the factors of σ and τ do.
    fn is_beside(&self, other: &TableReading) -> bool {
        self.coefficient == other.coefficient && self.column == other.column
    }

    fn warn_of_misprints(&self, sheet: &mut Sheet) {
        for cell in &self.doubtful {
            let warning = phrase("shaft.doubtful").with("value", Math::number(*cell));
            sheet.warn(warning.with("table", self.coefficient.table()));
        }
    }
}

#[derive(Default)]
pub struct TableReadings(Vec<TableReading>);

impl TableReadings {
    /// Returns its value.
    pub fn add(&mut self, reading: TableReading) -> Expr {
        let value = reading.value.clone();
        self.0.push(reading);
        value
    }

    /// The table of them all, and under it each interpolation.
    pub fn write(mut self, sheet: &mut Sheet) -> Outcome<()> {
        if self.0.is_empty() {
            return Ok(());
        }
        self.0.sort_by_key(|reading| reading.coefficient);

        let head = [
            "shaft.head-quantity",
            "shaft.head-value",
            "shaft.head-table",
            "shaft.head-row",
            "shaft.head-column",
        ];
        sheet.say("shaft.coefficients-why");
        sheet.table(head.map(|key| phrase(key).into()).into(), self.rows());

        self.write_interpolations(sheet)?;
        for reading in &self.0 {
            reading.warn_of_misprints(sheet);
        }
        Ok(())
    }

    /// A row for each place that is read.
    fn rows(&self) -> Vec<Vec<Arg>> {
        let mut rows = Vec::new();
        for (at, reading) in self.0.iter().enumerate() {
            if self.0[..at].iter().any(|own| own.is_beside(reading)) {
                continue;
            }
            let together = self.0.iter().filter(|own| own.is_beside(reading));
            let values: Vec<Math> = together.map(|own| own.value.finding()).collect();
            rows.push(vec![
                reading.coefficient.name().into(),
                values.into(),
                reading.coefficient.table_number().into(),
                reading.row.clone(),
                reading.column.clone(),
            ]);
        }
        rows
    }

    fn write_interpolations(&self, sheet: &mut Sheet) -> Outcome<()> {
        if self.0.iter().any(|own| own.interpolation.is_some()) {
            sheet.say("shaft.interpolation-why");
        }
        for reading in &self.0 {
            if let (Some(symbol), Some(formula)) = (reading.value.symbol(), &reading.interpolation)
            {
                sheet.substitute(symbol.clone(), formula.clone(), Measure::Pure)?;
            }
        }
        Ok(())
    }
}
