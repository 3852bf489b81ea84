//! A solution's steps in chunks, between which a page may end.

use minijinja::{Value, context};

use super::blocks::{Block, Blocks, SetFigure};
use super::marks;
use super::markup::expression;
use super::pagination::{Chunk, Lead, Setting};
use crate::trace::Derivation;

pub struct Working {
    chunks: Vec<Vec<Block>>,
}

impl Working {
    pub fn new(blocks: Blocks, solution: &Derivation) -> Working {
        let mut chunks: Vec<Vec<Block>> = Vec::new();
        for block in blocks.steps(solution) {
            match chunks.last_mut() {
                Some(open) if open.last().is_some_and(|last| last.leads_on) => open.push(block),
                _ => chunks.push(vec![block]),
            }
        }
        Working { chunks }
    }

    /// Every chunk as it comes.
    pub fn natural(&self) -> Vec<Setting> {
        (0..self.chunks.len()).map(Setting::natural).collect()
    }

    /// Whether each chunk stays on one page, so that its height can be measured.
    pub fn is_measurable(&self) -> bool {
        !self.chunks.iter().flatten().any(|block| block.is_breakable)
    }

    pub fn measured(&self, heights: Vec<f64>) -> Vec<Chunk> {
        let chunk = |(blocks, height): (&Vec<Block>, f64)| {
            let figures = blocks.iter().filter_map(|block| block.figure.as_ref());
            // The templates have already scaled a drawing that is taller than its chunk.
            let drawing = figures.map(SetFigure::height).find(|own| *own < height);
            Chunk {
                lead: blocks[0].lead,
                height,
                drawing: drawing.unwrap_or(0.0),
            }
        };
        self.chunks.iter().zip(heights).map(chunk).collect()
    }

    /// The variable `steps`.
    pub fn steps(&self, settings: &[Setting]) -> Vec<Value> {
        let mut values = Vec::new();
        for setting in settings {
            let mut joint = Some(expression(marks::joint(*setting)));
            for block in &self.chunks[setting.chunk] {
                let value = match &block.figure {
                    Some(figure) => figure.scaled(setting.scale),
                    None => block.value.clone(),
                };
                let is_heading = matches!(block.lead, Lead::Step | Lead::Conclusion);
                values.push((is_heading, context! { joint => joint.take(), ..value }));
            }
        }

        let mut steps = Vec::new();
        for step in values.chunk_by(|_, (is_heading, _)| !is_heading) {
            let items: Vec<&Value> = step[1..].iter().map(|(_, item)| item).collect();
            let end = expression(marks::edge());
            steps.push(context! { items, end, ..step[0].1.clone() });
        }
        steps
    }
}
