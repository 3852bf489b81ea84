//! Works through many items on several threads, and hands the results over in order.
//!
//! These are plain threads on purpose: Typst uses rayon itself, and nested work stealing overflows
//! the stack.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::slice;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

use crate::service::{InTurn, Runner};

const MOST_THREADS: usize = 256;
/// Results that a thread may hold ready; this bounds the memory of a batch.
const AHEAD: usize = 4;
/// In bytes. Typst recurses deeply over long formulas.
pub const STACK: usize = 32 << 20;

pub struct Threads {
    count: usize,
}

impl Threads {
    /// One for each core, unless a count is given.
    pub fn new(count: Option<NonZeroUsize>) -> Threads {
        let count = count.or_else(|| thread::available_parallelism().ok());
        Threads {
            count: count.map_or(1, NonZeroUsize::get).min(MOST_THREADS),
        }
    }

    /// Starts work that will be needed soon, if a core is free for it. Nobody waits for its end.
    pub fn start_early(&self, work: fn()) {
        if self.count > 1 {
            _ = thread::Builder::new().spawn(work);
        }
    }
}

impl Runner for Threads {
    fn in_order<T: Sync, U: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T) -> U + Sync,
        mut take: impl FnMut(U) -> ControlFlow<()>,
    ) {
        let count = self.count.min(items.len()).max(1);
        let (promises, promised) = sync_channel(AHEAD * count);
        let backlog = Arc::new(Mutex::new(Backlog {
            items: items.iter(),
            promises,
        }));
        let work = &work;

        thread::scope(|scope| {
            let mut has_started = false;
            for _ in 0..count {
                let backlog = Arc::clone(&backlog);
                let builder = thread::Builder::new().stack_size(STACK);
                let spawned = builder.spawn_scoped(scope, move || serve(&backlog, work));
                has_started |= spawned.is_ok();
            }
            // The promises end once the last thread has let go of the backlog.
            drop(backlog);
            if !has_started {
                return InTurn.in_order(items, work, take);
            }

            for promise in promised {
                let Ok(result) = promise.recv() else { break };
                if take(result).is_break() {
                    break;
                }
            }
        });
    }
}

/// The items that no thread has claimed.
struct Backlog<'a, T, U> {
    items: slice::Iter<'a, T>,
    /// Where the result of each claimed item will appear, in the order of the items.
    promises: SyncSender<Receiver<U>>,
}

/// Works on one item after another, until none is left or nobody waits for the results.
fn serve<T, U>(backlog: &Mutex<Backlog<T, U>>, work: impl Fn(&T) -> U) {
    while let Some((item, result)) = claim(backlog) {
        if result.send(work(item)).is_err() {
            break;
        }
    }
}

/// The next item, and where to send its result. It waits while too many results are ready.
fn claim<'a, T, U>(backlog: &Mutex<Backlog<'a, T, U>>) -> Option<(&'a T, SyncSender<U>)> {
    let mut backlog = backlog.lock().ok()?;
    let item = backlog.items.next()?;
    let (result, promise) = sync_channel(1);
    backlog.promises.send(promise).ok()?;
    Some((item, result))
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn results_come_in_order_and_the_work_keeps_only_a_little_ahead() {
        let items: Vec<usize> = (0..10_000).collect();
        let worked = AtomicUsize::new(0);
        let work = |item: &usize| {
            worked.fetch_add(1, Ordering::Relaxed);
            2 * item
        };

        let mut taken = Vec::new();
        Threads { count: 3 }.in_order(&items, work, |result| {
            taken.push(result);
            if taken.len() == 100 {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });

        assert_eq!(taken, Vec::from_iter((0..200).step_by(2)));
        assert!(worked.into_inner() <= 100 + 3 * AHEAD);
    }
}
