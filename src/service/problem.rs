//! A task file together with its kind: what solves it, variant by variant.

use crate::fault::{Fault, Faults, Outcome};
use crate::kinds::{KINDS, Kind};
use crate::task::{Draw, DrawOutcome, KindKeys, TableSource, TaskFile, Variant};
use crate::trace::Derivation;

/// A fault of a random task is the file's own if this many draws in a row have it.
const SAMPLE_DRAWS: u64 = 8;

pub struct Problem {
    pub kind: &'static Kind,
    pub file: TaskFile,
}

impl Problem {
    /// `text` is as `task::file::prepare` gives it, and the places of faults refer to it.
    pub fn read(text: &str, tables: TableSource) -> Result<Problem, Faults> {
        let kinds: Vec<KindKeys> = KINDS.iter().map(|kind| kind.keys).collect();
        let mut faults = Faults::default();
        let parsed = TaskFile::parse(text, tables, &kinds, &mut faults);
        let Some(file) = faults.keep(parsed) else {
            return Err(faults);
        };

        let problem = Problem {
            kind: &KINDS[file.kind],
            file,
        };
        // No variant of a faulty file will be solved, so the faults of its values are sought now.
        if !faults.is_empty() && problem.file.variants.is_readable {
            for sample in problem.file.variants.samples() {
                faults.append(problem.faults_of_values(sample));
            }
        }
        faults.or(problem)
    }

    fn faults_of_values(&self, mut sample: Variant) -> Faults {
        let Some(random) = self.file.variants.random() else {
            return self.kind.faults_in(&self.file, &sample);
        };

        let mut of_draws = Vec::new();
        for attempt in 0..SAMPLE_DRAWS {
            sample.draw = random.draw(0, attempt);
            of_draws.push(self.kind.faults_in(&self.file, &sample));
        }
        let is_in_all = |fault: &&Fault| {
            let has_it = |others: &Faults| others.iter().any(|other| other.place == fault.place);
            of_draws.iter().all(has_it)
        };
        of_draws[0].iter().filter(is_in_all).cloned().collect()
    }

    pub fn solve(&self, variant: &Variant) -> Result<Derivation, Faults> {
        let mut solution = self.kind.solve(&self.file, &self.drawn(variant)?)?;
        solution
            .input_warnings
            .extend(self.file.warnings.iter().cloned());
        Ok(solution)
    }

    /// With its random values, if it has any.
    pub fn drawn(&self, variant: &Variant) -> Outcome<Variant> {
        let mut variant = variant.clone();
        if let Some(row) = variant.row {
            variant.draw = self.settled_draw(row)?;
        }
        Ok(variant)
    }

    /// Empty unless the rows are random.
    fn settled_draw(&self, row: usize) -> Outcome<Draw> {
        match self.file.variants.random() {
            Some(random) => random.settle(row, |row, draw| self.try_draw(row, draw)),
            None => Ok(Draw::new()),
        }
    }

    fn try_draw(&self, row: usize, draw: &Draw) -> DrawOutcome {
        let mut trial = self.file.variants.pair(row, None);
        trial.draw.clone_from(draw);

        match self.kind.solve(&self.file, &trial) {
            Ok(solution) if solution.was_unsolvable => DrawOutcome::LastResort,
            Ok(_) => DrawOutcome::Taken,
            // A fault that is no reason to draw again comes up once more, for the variant itself.
            Err(faults) => match faults.iter().find(|own| own.calls_for_another_draw()) {
                Some(fault) => DrawOutcome::Refused(fault.clone()),
                None => DrawOutcome::Taken,
            },
        }
    }
}
