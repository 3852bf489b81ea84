//! Counts the time in Typst, for the benchmark.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crate::render::world::STOPWATCH;

static NANOSECONDS: AtomicU64 = AtomicU64::new(0);

/// The time that all threads have spent in Typst since the first call.
pub fn time_in_typst() -> Duration {
    STOPWATCH.get_or_init(|| count);
    Duration::from_nanos(NANOSECONDS.load(Ordering::Relaxed))
}

fn count(work: &mut dyn FnMut()) {
    let started = Instant::now();
    work();
    NANOSECONDS.fetch_add(started.elapsed().as_nanos() as u64, Ordering::Relaxed);
}
