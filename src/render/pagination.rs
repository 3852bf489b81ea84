//! Chooses where pages end, so that none has a big gap and the last is not nearly empty.
//!
//! Its means are the space between formulas and paragraphs, the scale of figures, and putting a
//! figure off to the end of a later step. All lengths are in millimetres.

use std::ops::Range;

/// Labels of 10 pt stay above 8 pt.
const SMALLEST_SCALE: f64 = 0.82;
/// How much the space at a joint may shrink and grow, in ems.
const MOST_SHRINK: f64 = 0.22;
const MOST_STRETCH: f64 = 0.4;
/// The narrowest and the widest space that the templates leave at a joint, in ems.
const NARROWEST_JOINT: f64 = 0.75;
pub const WIDEST_JOINT: f64 = 1.4;
/// Left free on a page, against errors of measurement.
const SAFETY: f64 = 0.8;

/// The shares of a page that may stay empty at its foot: unnoticed, and at most.
const UNSEEN_GAP: f64 = 0.04;
const SMALL_GAP: f64 = 0.12;
const BIG_GAP: f64 = 0.22;
/// The share of the last page that must be filled, and the share that a plan aims at.
const LEAST_FILL: f64 = 0.4;
const AIMED_FILL: f64 = 0.42;

const PAGE_COST: f64 = 30.0;
/// Of the square of a gap's share.
const GAP_COST: f64 = 1500.0;
const SHORT_END_COST: f64 = 120.0;
/// Of the square of the share of all shrinking or stretching that a page takes.
const SHRINK_COST: f64 = 16.0;
const STRETCH_COST: f64 = 5.0;
/// Of a figure that is put off, and of each page's height that it passes.
const MOVE_COST: f64 = 6.0;
const DISTANCE_COST: f64 = 12.0;

/// What a chunk starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lead {
    Step,
    /// The last step, which no figure passes.
    Conclusion,
    Subheading,
    Paragraph,
    Formula,
    /// A figure that the formulas after it are written from.
    FixedFigure,
    MovableFigure,
}

impl Lead {
    fn break_cost(self) -> f64 {
        match self {
            Lead::Step | Lead::Conclusion => 0.0,
            Lead::Subheading => 0.5,
            Lead::Paragraph | Lead::MovableFigure => 1.5,
            Lead::Formula | Lead::FixedFigure => 3.0,
        }
    }

    fn is_figure(self) -> bool {
        matches!(self, Lead::FixedFigure | Lead::MovableFigure)
    }

    fn is_step(self) -> bool {
        matches!(self, Lead::Step | Lead::Conclusion)
    }
}

/// What stays on one page, from one joint to the next.
#[derive(Clone, Copy, Debug)]
pub struct Chunk {
    pub lead: Lead,
    /// With the space after it.
    pub height: f64,
    /// The part of that which is a drawing.
    pub drawing: f64,
}

/// The height that pages have for chunks.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// What is left of the page on which the first chunk stands.
    pub first: f64,
    pub page: f64,
}

/// How one chunk is to be set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub chunk: usize,
    pub starts_page: bool,
    /// Added before it.
    pub space: f64,
    /// Of its drawing.
    pub scale: f64,
}

impl Setting {
    pub fn natural(chunk: usize) -> Setting {
        Setting {
            chunk,
            starts_page: false,
            space: 0.0,
            scale: 1.0,
        }
    }
}

/// The share of each page that is filled.
#[derive(Clone, Debug)]
pub struct Fills(pub Vec<f64>);

impl Fills {
    /// Whether there is nothing to mend.
    pub fn are_good(&self) -> bool {
        self.are_within(SMALL_GAP)
    }

    /// Whether they are not worth another size of type.
    pub fn are_fair(&self) -> bool {
        self.are_within(BIG_GAP)
    }

    fn are_within(&self, gap: f64) -> bool {
        match &self.0[..] {
            [] | [_] => true,
            [full @ .., last] => *last >= LEAST_FILL && full.iter().all(|fill| 1.0 - fill <= gap),
        }
    }

    pub fn cost(&self) -> f64 {
        let [full @ .., last] = &self.0[..] else {
            return 0.0;
        };
        let gaps: f64 = full.iter().map(|fill| PAGE_COST + gap_cost(*fill)).sum();
        gaps + end_cost(*last, LEAST_FILL)
    }
}

fn gap_cost(fill: f64) -> f64 {
    GAP_COST * (1.0 - fill - UNSEEN_GAP).max(0.0).powi(2)
}

fn end_cost(fill: f64, least: f64) -> f64 {
    if fill < least {
        SHORT_END_COST * (1.0 + least - fill)
    } else {
        0.0
    }
}

pub struct Paginator<'a> {
    pub chunks: &'a [Chunk],
    pub room: Room,
    pub em: f64,
}

/// One page of a plan.
#[derive(Clone)]
struct PlannedPage {
    /// Places in the order of chunks.
    places: Range<usize>,
    space: f64,
    scale: f64,
    cost: f64,
}

struct Plan {
    order: Vec<usize>,
    pages: Vec<PlannedPage>,
    cost: f64,
}

impl Plan {
    fn place_of(&self, chunk: usize) -> usize {
        let place = self.order.iter().position(|own| *own == chunk);
        place.expect("an order has every chunk")
    }

    fn page_of(&self, chunk: usize) -> usize {
        let place = self.place_of(chunk);
        self.pages.partition_point(|page| page.places.end <= place)
    }

    fn settings(&self) -> Vec<Setting> {
        let mut settings = Vec::new();
        for page in &self.pages {
            for place in page.places.clone() {
                let is_first = place == page.places.start;
                settings.push(Setting {
                    chunk: self.order[place],
                    starts_page: is_first && place > 0,
                    space: if is_first { 0.0 } else { page.space },
                    scale: page.scale,
                });
            }
        }
        settings
    }
}

impl Paginator<'_> {
    /// The chunks in the order in which they are to stand, unless one of them fits no page.
    pub fn settings(&self) -> Option<Vec<Setting>> {
        let all = 0..self.chunks.len();
        let mut best = self.plan(all.clone().collect())?;

        // Figures keep their order, so the last must make way first.
        let is_movable = |at: &usize| self.chunks[*at].lead == Lead::MovableFigure;
        for figure in all.rev().filter(is_movable) {
            for order in self.orders_putting_off(figure, &best) {
                if let Some(plan) = self.plan(order)
                    && plan.cost < best.cost
                    && self.keeps_figures_near(&plan)
                {
                    best = plan;
                }
            }
        }
        Some(best.settings())
    }

    /// A figure may stand before a heading or another figure, where it interrupts nothing.
    fn orders_putting_off(&self, figure: usize, plan: &Plan) -> Vec<Vec<usize>> {
        let from = plan.place_of(figure);
        let mut orders = Vec::new();
        let mut passed = 0.0;
        for (to, at) in plan.order.iter().enumerate().skip(from + 1) {
            let Chunk { lead, height, .. } = self.chunks[*at];
            let is_pause = !matches!(lead, Lead::Paragraph | Lead::Formula | Lead::FixedFigure);
            if is_pause && to > from + 1 {
                let mut order = plan.order.clone();
                order[from..to].rotate_left(1);
                orders.push(order);
            }

            passed += height;
            if lead.is_figure() || lead == Lead::Conclusion || passed > self.room.page {
                break;
            }
        }
        orders
    }

    /// Whether each figure that is put off stands by the page after that of its step's heading.
    fn keeps_figures_near(&self, plan: &Plan) -> bool {
        let mut heading = 0;
        self.chunks.iter().enumerate().all(|(at, chunk)| {
            if chunk.lead.is_step() {
                heading = at;
            }
            chunk.lead != Lead::MovableFigure
                || plan.place_of(at) <= at
                || plan.page_of(at) <= plan.page_of(heading) + 1
        })
    }

    /// The cheapest pages for chunks in this order.
    fn plan(&self, order: Vec<usize>) -> Option<Plan> {
        let chunks = self.in_order(&order);

        // For each place, the cost of all pages before it, and the last of those pages.
        let mut costs = vec![f64::INFINITY; chunks.len() + 1];
        let mut last_pages = vec![None; chunks.len() + 1];
        costs[0] = 0.0;
        for start in 0..chunks.len() {
            let pages = (start + 1..=chunks.len()).map_while(|end| self.page(&chunks, start..end));
            for page in pages {
                let end = page.places.end;
                if costs[start] + page.cost < costs[end] {
                    costs[end] = costs[start] + page.cost;
                    last_pages[end] = Some(page);
                }
            }
        }

        let mut pages = Vec::new();
        let mut end = chunks.len();
        while end > 0 {
            let page = last_pages[end].take()?;
            end = page.places.start;
            pages.push(page);
        }
        pages.reverse();

        let cost = costs[chunks.len()] + self.cost_of_moves(&order);
        Some(Plan { order, pages, cost })
    }

    /// The space before a new neighbour is not known, so the widest is allowed for.
    fn in_order(&self, order: &[usize]) -> Vec<Chunk> {
        let mut chunks: Vec<Chunk> = order.iter().map(|at| self.chunks[*at]).collect();
        for (chunk, pair) in chunks.iter_mut().zip(order.windows(2)) {
            if pair[1] != pair[0] + 1 {
                chunk.height += (WIDEST_JOINT - NARROWEST_JOINT) * self.em;
            }
        }
        chunks
    }

    fn cost_of_moves(&self, order: &[usize]) -> f64 {
        let mut cost = 0.0;
        for (place, at) in order.iter().enumerate().filter(|(place, at)| place > at) {
            let passed = order[..place].iter().filter(|other| *other > at);
            let distance: f64 = passed.map(|other| self.chunks[*other].height).sum();
            cost += MOVE_COST + DISTANCE_COST * distance / self.room.page;
        }
        cost
    }

    /// These chunks as a page, if they can be made to fit one.
    fn page(&self, chunks: &[Chunk], places: Range<usize>) -> Option<PlannedPage> {
        let own = &chunks[places.clone()];
        let room = match places.start {
            0 => self.room.first,
            _ => self.room.page,
        };
        let height = own.iter().map(|chunk| chunk.height).sum::<f64>() - NARROWEST_JOINT * self.em;
        let spare = room - SAFETY - height;

        let next = chunks.get(places.end);
        let mut page = PlannedPage {
            places,
            space: 0.0,
            scale: 1.0,
            cost: PAGE_COST + next.map_or(0.0, |next| next.lead.break_cost()),
        };
        if spare < 0.0 {
            return self.shrunk(page, own, -spare);
        }

        let fill = 1.0 - spare / self.room.page;
        if next.is_some() {
            let fill = self.stretch(&mut page, fill, 1.0 - UNSEEN_GAP);
            page.cost += gap_cost(fill);
        } else {
            let fill = self.stretch(&mut page, fill, AIMED_FILL + 0.01);
            page.cost += end_cost(fill, AIMED_FILL);
        }
        Some(page)
    }

    fn shrunk(&self, mut page: PlannedPage, own: &[Chunk], excess: f64) -> Option<PlannedPage> {
        let joints = (own.len() - 1) as f64;
        let drawings: f64 = own.iter().map(|chunk| chunk.drawing).sum();
        let share = excess / (joints * MOST_SHRINK * self.em + drawings * (1.0 - SMALLEST_SCALE));

        page.space = -share * MOST_SHRINK * self.em;
        page.scale = 1.0 - share * (1.0 - SMALLEST_SCALE);
        page.cost += SHRINK_COST * share.powi(2);
        (share <= 1.0).then_some(page)
    }

    /// Spreads a page towards the fill that is aimed at, and returns the fill that it reaches.
    fn stretch(&self, page: &mut PlannedPage, fill: f64, aim: f64) -> f64 {
        let most = (page.places.len() - 1) as f64 * MOST_STRETCH * self.em / self.room.page;
        if fill >= aim || most == 0.0 {
            return fill;
        }

        let share = ((aim - fill) / most).min(1.0);
        page.space = share * MOST_STRETCH * self.em;
        page.cost += STRETCH_COST * share.powi(2);
        fill + share * most
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(lead: Lead, count: usize) -> Vec<Chunk> {
        let mut chunks = vec![
            Chunk {
                lead: Lead::Formula,
                height: 10.0,
                drawing: 0.0,
            };
            count
        ];
        chunks[0].lead = lead;
        chunks
    }

    fn figure(lead: Lead, height: f64) -> Vec<Chunk> {
        let drawing = height - 10.0;
        vec![Chunk {
            lead,
            height,
            drawing,
        }]
    }

    fn settings(parts: &[Vec<Chunk>]) -> Option<Vec<Setting>> {
        let paginator = Paginator {
            chunks: &parts.concat(),
            room: Room {
                first: 250.0,
                page: 250.0,
            },
            em: 4.0,
        };
        paginator.settings()
    }

    fn breaks(settings: &[Setting]) -> Vec<usize> {
        let starts = settings.iter().filter(|own| own.starts_page);
        starts.map(|own| own.chunk).collect()
    }

    #[test]
    fn a_line_too_many_is_taken_in() {
        let settings = settings(&[text(Lead::Step, 26)]).unwrap();
        assert_eq!(breaks(&settings), [0; 0]);
        assert!(settings[1].space < 0.0);
    }

    #[test]
    fn a_short_last_page_gets_lines_of_the_page_before() {
        let settings = settings(&[text(Lead::Step, 32)]).unwrap();
        assert!(matches!(breaks(&settings)[..], [20..=22]));
    }

    #[test]
    fn a_figure_with_no_room_waits_for_the_end_of_a_step_unless_formulas_need_it() {
        let order_with = |lead| {
            let parts = [
                text(Lead::Step, 15),
                figure(lead, 170.0),
                text(Lead::Step, 12),
                text(Lead::Conclusion, 2),
            ];
            let settings = settings(&parts).unwrap();
            settings.iter().position(|own| own.chunk == 15)
        };
        assert_eq!(order_with(Lead::MovableFigure), Some(27));
        assert_eq!(order_with(Lead::FixedFigure), Some(15));
    }

    #[test]
    fn there_is_no_plan_for_what_fits_no_page() {
        let parts = [text(Lead::Step, 2), figure(Lead::FixedFigure, 400.0)];
        assert_eq!(settings(&parts), None);
    }
}
