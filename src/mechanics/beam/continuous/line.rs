//! The elastic line span by span, each with initial parameters of its own.

use super::forces::{SolvedSpans, define_any};
use crate::fault::Outcome;
use crate::mechanics::beam::elastic::{ElasticLine, ElasticTerm, LinePiece, Motion};
use crate::mechanics::beam::model::Beam;
use crate::notation::{Math, Symbol, phrase, sentences, sym};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// EI times the deflection and the slope at a node.
struct SpanStart {
    deflection: Expr,
    slope: Expr,
}

fn introduce(sheet: &mut Sheet, beam: &Beam) {
    sheet.say("beam.line-by-spans");
    let at_start = |symbol: Symbol| Expr::open(symbol.sub("i"), unit::PURE);
    let t = sheet.unknown("t", unit::PURE);
    let line = at_start(Motion::Deflection.scaled())
        + at_start(Motion::Slope.scaled()) * &t
        + at_start(sym("M")) * t.pow(2) / 2.0
        + at_start(sym("Q")) * t.pow(3) / 6.0;
    let head = Math::from(Motion::Deflection.scaled().at(t.letters()));
    sheet.show(head.equals(line.letters()));

    let mut text = vec![phrase("beam.line-span-loads")];
    if !beam.steps.is_empty() {
        text.push(phrase("beam.universal-ratios"));
    }
    text.push(phrase("beam.line-span-slopes"));
    sheet.say(sentences(text));
}

impl SolvedSpans {
    /// Writes the initial parameters of the spans, and then those of the overhangs.
    pub fn write_line(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<ElasticLine> {
        let layout = &self.layout;
        introduce(sheet, beam);

        let mut starts = Vec::new();
        for span in layout.inner.clone() {
            starts.push(self.write_start(sheet, span)?);
        }
        if layout.inner.len() < layout.spans.len() {
            sheet.say("beam.line-of-overhangs");
        }
        let mut pieces = self.write_left_overhang(sheet, beam, starts.first())?;
        for (span, start) in layout.inner.clone().zip(&starts) {
            pieces.push(self.piece(beam, span, start));
        }
        for span in layout.inner.end..layout.spans.len() {
            let start = self.write_continuation(sheet, span, pieces.last())?;
            pieces.push(self.piece(beam, span, &start));
        }

        sheet.aside(|scratch| self.verify_deflections(scratch, &pieces))?;
        if layout.inner.end == layout.spans.len() {
            let last = &layout.nodes[layout.inner.end];
            pieces.push(LinePiece::at_end(&last.at, &last.deflection));
        }
        Ok(ElasticLine { pieces })
    }

    fn piece(&self, beam: &Beam, span: usize, start: &SpanStart) -> LinePiece {
        let from = &self.layout.nodes[span].at;
        let mut terms = vec![
            ElasticTerm::new(from, start.deflection.clone(), 0),
            ElasticTerm::new(from, start.slope.clone(), 1),
        ];
        let ratio = &self.layout.spans[span].ratio;
        terms.extend(ElasticTerm::of_loads(&self.loads_of(span), ratio));
        LinePiece::new(beam, from.z, self.layout.nodes[span + 1].at.z, terms)
    }

    fn write_motion(
        &self,
        sheet: &mut Sheet,
        node: usize,
        motion: Motion,
        formula: Expr,
    ) -> Outcome<Expr> {
        let node = &self.layout.nodes[node];
        let mut symbol = node.motion_symbol(motion);
        if node.is_hinge && motion != Motion::Deflection {
            symbol = symbol.word("right");
        }
        let unit = motion.scaled_unit(sheet);
        define_any(sheet, symbol, formula, unit)
    }

    /// The slope of a simple beam under its loads and moments, with the tilt of its chord.
    fn write_start(&self, sheet: &mut Sheet, span: usize) -> Outcome<SpanStart> {
        let left = &self.layout.nodes[span];
        let right = &self.layout.nodes[span + 1];
        let own = &self.layout.spans[span];

        let mut slope = Expr::from(0.0);
        if !left.is_wall {
            let moments = 2.0 * &left.moment_right + &right.moment_left;
            let tilt = (&right.deflection - &left.deflection) / &own.length;
            let formula = -&own.angle_start - moments * &own.length / (6.0 * &own.ratio) + tilt;
            slope = self.write_motion(sheet, span, Motion::Slope, formula)?;
        }
        Ok(SpanStart {
            deflection: left.deflection.clone(),
            slope,
        })
    }

    /// Works back from the first support, where the first span starts, to the free end.
    fn write_left_overhang(
        &self,
        sheet: &mut Sheet,
        beam: &Beam,
        first: Option<&SpanStart>,
    ) -> Outcome<Vec<LinePiece>> {
        let layout = &self.layout;
        let at_rest = SpanStart {
            deflection: 0.0.into(),
            slope: 0.0.into(),
        };
        let mut end = SpanStart {
            deflection: layout.nodes[layout.inner.start].deflection.clone(),
            slope: first.unwrap_or(&at_rest).slope.clone(),
        };

        let mut pieces = Vec::new();
        for span in (0..layout.inner.start).rev() {
            let bent = self.piece(beam, span, &at_rest);
            let to = &layout.nodes[span + 1].at;
            let slope = end.slope + -bent.at(Motion::Slope, to);
            let slope = self.write_motion(sheet, span, Motion::Slope, slope)?;

            let chord = &slope * &layout.spans[span].length;
            let deflection = end.deflection - chord + -bent.at(Motion::Deflection, to);
            let deflection = self.write_motion(sheet, span, Motion::Deflection, deflection)?;
            end = SpanStart { deflection, slope };
            pieces.push(self.piece(beam, span, &end));
        }
        pieces.reverse();
        Ok(pieces)
    }

    /// A part of the right overhang starts as the piece `before` it ends.
    fn write_continuation(
        &self,
        sheet: &mut Sheet,
        span: usize,
        before: Option<&LinePiece>,
    ) -> Outcome<SpanStart> {
        let node = &self.layout.nodes[span];
        let mut start = SpanStart {
            deflection: node.deflection.clone(),
            slope: 0.0.into(),
        };
        let Some(before) = before else {
            return Ok(start);
        };

        if !node.is_wall {
            let slope = before.at(Motion::Slope, &node.at);
            start.slope = self.write_motion(sheet, span, Motion::Slope, slope)?;
        }
        if !node.is_supported {
            let deflection = before.at(Motion::Deflection, &node.at);
            start.deflection = self.write_motion(sheet, span, Motion::Deflection, deflection)?;
        }
        Ok(start)
    }

    /// Each span's line must end at its right node.
    fn verify_deflections(&self, sheet: &mut Sheet, pieces: &[LinePiece]) -> Outcome<()> {
        let motion = Motion::Deflection;
        let gap = |span: usize| {
            let node = &self.layout.nodes[span + 1];
            (node, pieces[span].at(motion, &node.at) - &node.deflection)
        };
        let gaps: Vec<_> = self.layout.inner.clone().map(gap).collect();
        let terms = gaps.iter().map(|(_, gap)| gap.largest_term());
        let scale = terms.fold(0.0, f64::max);

        let unit = motion.scaled_unit(sheet);
        for (node, gap) in gaps {
            sheet.verify_beside(node.motion_symbol(motion), &gap, scale, unit)?;
        }
        Ok(())
    }
}
