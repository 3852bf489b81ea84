//! A task file together with its kind: what solves it, variant by variant.

use crate::fault::Faults;
use crate::kinds::{KINDS, Kind, declarations};
use crate::task::{TableSource, TaskFile, Variant};
use crate::trace::Solution;

pub struct Problem {
    pub kind: &'static Kind,
    pub file: TaskFile,
}

impl Problem {
    /// `text` is as `task::file::prepare` gives it, and the places of faults refer to it.
    pub fn read(text: &str, tables: TableSource) -> Result<Problem, Faults> {
        let file = TaskFile::parse(text, tables, &declarations())?;
        let kind = &KINDS[file.kind];
        Ok(Problem { kind, file })
    }

    pub fn solve(&self, variant: &Variant) -> Result<Solution, Faults> {
        let solve = |variant: &Variant| {
            self.file
                .with_variant(variant, |task| self.kind.solve(task))
        };
        let variants = &self.file.variants;
        let (Some(random), Some(row)) = (variants.random(), variant.row) else {
            return Ok(solve(variant)?);
        };
        let draw = random.settle(row, |row, draw| {
            let trial = Variant {
                draw: draw.into(),
                ..variants.pair(row, None)
            };
            solve(&trial).map(drop)
        })?;
        Ok(solve(&Variant {
            draw,
            ..variant.clone()
        })?)
    }
}
