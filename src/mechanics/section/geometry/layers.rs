//! A section in level layers, for Zhuravsky's formula τ = Q·S/(I·b).

use super::contour::SAME_POINT;
use super::edge::{OutlineEdge, Sweep};
use super::region::Region;

/// A band whose width varies is tried at this many levels, and again around the best of them.
const TRIALS: u32 = 16;
const REFINEMENTS: usize = 10;
/// A layer that is narrower than this share of the extent joins nothing.
const NARROWEST: f64 = 1e-6;

/// The layer in which S/b is greatest.
pub struct CutLayer {
    pub level: f64,
    pub width: f64,
    /// What lies beyond it, away from the neutral axis.
    pub area: f64,
    pub first_moment: f64,
    /// The same as rectangles, where it consists of such.
    pub strips: Option<Vec<Strip>>,
}

/// All the material between two levels, where its width is constant.
#[derive(Clone, Copy)]
pub struct Strip {
    pub low: f64,
    pub high: f64,
    pub width: f64,
}

/// A trapezoid between two levels, which count from the bottom of the section.
pub struct SlantedLayer {
    pub levels: [f64; 2],
    pub widths: [f64; 2],
}

/// The edges between two neighbouring levels at which the outline has corners.
struct LevelBand {
    low: f64,
    high: f64,
    edges: Vec<OutlineEdge>,
}

impl LevelBand {
    fn width(&self, level: f64) -> f64 {
        let middle = (self.low + self.high) / 2.0;
        let edges = self.edges.iter();
        edges.map(|own| own.passes(middle) * own.x_at(level)).sum()
    }

    fn as_strip(&self) -> Option<Strip> {
        let width = self.width((self.low + self.high) / 2.0);
        let is_alike = |level| (self.width(level) - width).abs() <= SAME_POINT * width;
        (is_alike(self.low) && is_alike(self.high)).then_some(Strip {
            low: self.low,
            high: self.high,
            width,
        })
    }
}

/// A region that is bent about the level `neutral`.
struct Layers {
    /// Those of holes run backward.
    edges: Vec<OutlineEdge>,
    bands: Vec<LevelBand>,
    neutral: f64,
}

impl Region {
    /// The material from the bottom up; `None` if the outline has arcs.
    pub fn slanted_layers(&self) -> Option<Vec<SlantedLayer>> {
        if self.outline.iter().any(|edge| edge.centre.is_some()) {
            return None;
        }
        let bottom = self.frame.low.y;
        let noise = SAME_POINT * self.frame.extent();
        let tidy = |length: f64| if length < noise { 0.0 } else { length };

        let layer = |band: &LevelBand| SlantedLayer {
            levels: [band.low, band.high].map(|level| tidy(level - bottom)),
            widths: match band.as_strip() {
                Some(strip) => [tidy(strip.width); 2],
                None => [band.low, band.high].map(|level| tidy(band.width(level))),
            },
        };
        Some(Layers::new(self, bottom).bands.iter().map(layer).collect())
    }

    /// `None` where some level between the top and the bottom has no material to carry the shear.
    pub fn most_sheared_layer(&self, neutral: f64) -> Option<CutLayer> {
        let layers = Layers::new(self, neutral);
        let narrowest = NARROWEST * self.frame.extent();
        let is_joined = |[lower, upper]: &[LevelBand; 2]| {
            lower.width(lower.high).min(upper.width(upper.low)) > narrowest
        };
        if !layers.bands.array_windows().all(is_joined) {
            return None;
        }

        let bands = layers.bands.iter();
        let peaks = bands.map(|band| (band, layers.peak(band, narrowest)));
        let ratio = |(band, level): &(&LevelBand, f64)| layers.ratio(band, *level, narrowest);
        let (band, level) = peaks.max_by(|one, other| ratio(one).total_cmp(&ratio(other)))?;
        Some(layers.cut(level, band.width(level)))
    }
}

impl Layers {
    fn new(region: &Region, neutral: f64) -> Layers {
        let mut edges = Vec::new();
        for solid in &region.solids {
            let own = solid.contours.iter().flat_map(|contour| &contour.edges);
            edges.extend(own.map(|edge| {
                if solid.is_hole {
                    edge.reversed()
                } else {
                    *edge
                }
            }));
        }

        let mut levels: Vec<f64> = region.corners().map(|at| at.y).collect();
        levels.push(neutral);
        levels.sort_by(f64::total_cmp);
        levels.dedup_by(|next, last| *next - *last < NARROWEST * region.frame.extent());

        let band = |&[low, high]: &[f64; 2]| {
            let mut edges = edges.clone();
            edges.retain(|edge| edge.passes((low + high) / 2.0) != 0.0);
            LevelBand { low, high, edges }
        };
        Layers {
            bands: levels.array_windows().map(band).collect(),
            edges,
            neutral,
        }
    }

    /// The area above or below a level, with the magnitude of its moment about the neutral axis.
    fn beyond(&self, level: f64, is_above: bool) -> Sweep {
        let mut total = Sweep::default();
        for edge in &self.edges {
            let own = if is_above {
                edge.sweep(level, f64::MAX)
            } else {
                edge.sweep(f64::MIN, level)
            };
            total.area += own.area;
            total.moment += own.moment;
        }
        total.moment = (total.moment - self.neutral * total.area).abs();
        total
    }

    /// S/b; zero at a pointed tip.
    fn ratio(&self, band: &LevelBand, level: f64, narrowest: f64) -> f64 {
        let width = band.width(level);
        if width > narrowest {
            self.beyond(level, level >= self.neutral).moment / width
        } else {
            0.0
        }
    }

    /// The level of a band's greatest S/b.
    fn peak(&self, band: &LevelBand, narrowest: f64) -> f64 {
        let mut best = self.neutral.clamp(band.low, band.high);
        if band.as_strip().is_some() {
            return best;
        }

        let mut greatest = self.ratio(band, best, narrowest);
        let mut reach = band.high - band.low;
        for _ in 0..REFINEMENTS {
            let low = (best - reach).max(band.low);
            let high = (best + reach).min(band.high);
            reach = (high - low) / f64::from(TRIALS);
            for level in (0..=TRIALS).map(|step| low + reach * f64::from(step)) {
                let ratio = self.ratio(band, level, narrowest);
                if ratio > greatest * (1.0 + SAME_POINT) {
                    best = level;
                    greatest = ratio;
                }
            }
        }
        best
    }

    /// On the neutral axis either side will do, so the simpler one is taken.
    fn cut(&self, level: f64, width: f64) -> CutLayer {
        let count = |is_above| {
            self.strips(level, is_above)
                .map_or(usize::MAX, |own| own.len())
        };
        let is_above = if level == self.neutral {
            count(true) <= count(false)
        } else {
            level > self.neutral
        };

        let beyond = self.beyond(level, is_above);
        CutLayer {
            level,
            width,
            area: beyond.area,
            first_moment: beyond.moment,
            strips: self.strips(level, is_above),
        }
    }

    fn strips(&self, level: f64, is_above: bool) -> Option<Vec<Strip>> {
        let is_beyond = |band: &&LevelBand| {
            if is_above {
                band.high > level
            } else {
                band.low < level
            }
        };

        let mut strips: Vec<Strip> = Vec::new();
        for band in self.bands.iter().filter(is_beyond) {
            let strip = band.as_strip()?;
            match strips.last_mut() {
                Some(last) if (last.width - strip.width).abs() <= SAME_POINT * last.width => {
                    last.high = strip.high;
                }
                _ => strips.push(strip),
            }
        }
        Some(strips)
    }
}
