//! Load cases, each as its scheme over its diagram of moments.

use super::case::LoadCase;
use super::grid::DiagramGrid;
use crate::draw::{Axis, Diagram, Figure, Mode, Role, Scene, Stack};
use crate::mechanics::beam::figures::mark_points;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::Stations;
use crate::mechanics::beam::scheme::{BeamScheme, LoadLabels};
use crate::mechanics::multiplication::{Bulge, MomentDiagram};
use crate::notation::Phrase;

/// In millimetres.
const LOAD_HEIGHT: f64 = 20.0;
const UNIT_HEIGHT: f64 = 11.0;

pub struct CaseFigure {
    pub caption: Phrase,
    pub role: Role,
    pub grid: DiagramGrid,
    /// Positive moments are drawn downward.
    pub is_flipped: bool,
}

impl CaseFigure {
    /// The first case is under the task's loads if `starts_loaded`.
    pub fn of(self, cases: Vec<LoadCase>, starts_loaded: bool) -> Figure {
        Figure::new(self.role, self.caption.clone(), move |mode| {
            let places = &self.grid.places;
            let axis = Axis::new(places.end().z, mode);
            let mut stack = Stack::new(axis, mode).crowded();
            for (at, case) in cases.iter().enumerate() {
                let is_loaded = starts_loaded && at == 0;
                let dimensioned = (at == 0).then_some(places);
                // A point that has no line of its own here would only be in the way.
                let mut beam = case.drawn.clone();
                beam.points.retain(|own| places.near(own.at.z).is_some());
                stack.scheme(|| scheme(axis, mode, &beam, is_loaded, dimensioned));

                let height = if is_loaded { LOAD_HEIGHT } else { UNIT_HEIGHT };
                stack.diagram(&self.diagram(&case.diagram), height);
            }
            stack.finish(&places.places())
        })
    }

    /// With the ordinates at the middles of its parabolas.
    fn diagram(&self, moments: &MomentDiagram) -> Diagram {
        let mut diagram = Diagram::new(moments.name.clone(), moments.unit);
        diagram.flipped = self.is_flipped;
        diagram.main = false;

        let places = self.grid.places.places();
        for (piece, ends) in moments.pieces.iter().zip(places.windows(2)) {
            let length = ends[1] - ends[0];
            diagram.piece(ends[0], ends[1], |z| {
                piece.at((z - ends[0]) / length, length)
            });
            if let Bulge::Parabola { middle } = piece.bulge {
                diagram.mark(ends[0] + length / 2.0, middle);
            }
        }
        diagram
    }
}

fn scheme(
    axis: Axis,
    mode: Mode,
    beam: &Beam,
    is_loaded: bool,
    dimensioned: Option<&Stations>,
) -> Scene {
    let labels = if is_loaded && mode == Mode::Blank {
        LoadLabels::NamesOnly
    } else {
        LoadLabels::WithValues
    };
    let mut scheme = BeamScheme::loaded(axis, beam, labels);
    scheme.supports(&beam.supports);
    mark_points(&mut scheme, axis, beam);
    if let Some(places) = dimensioned {
        scheme.dimensions(places);
    }
    scheme.scene
}
