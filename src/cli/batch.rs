//! Works through many items on several threads, and hands the results over in order.
//!
//! These are plain threads on purpose: Typst uses rayon itself, and nested work stealing overflows the stack.

use std::ops::ControlFlow;
use std::sync::mpsc::sync_channel;
use std::sync::{Arc, Mutex};

use crate::render::world::STACK;

/// Results that a thread may hold ready; this bounds the memory of a batch.
const AHEAD: usize = 4;

pub fn in_order<T: Sync, R: Send>(
    threads: usize,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&T, R) -> ControlFlow<()>,
) {
    let (threads, work) = (threads.min(items.len()).max(1), &work);
    // Whichever thread is free takes the next item, and queues the place where its result will appear.
    let (queue, promised) = sync_channel(AHEAD * threads);
    let next = Arc::new(Mutex::new((items.iter(), queue)));
    std::thread::scope(|scope| {
        let start = |_: &usize| {
            let next = Arc::clone(&next);
            let claim = move || {
                let (mut next, (sender, receiver)) = (next.lock().ok()?, sync_channel(1));
                let item = next.0.next()?;
                next.1.send((item, receiver)).ok().map(|()| (item, sender))
            };
            let serve = move || {
                std::iter::from_fn(claim).for_each(|(item, sender)| _ = sender.send(work(item)))
            };
            std::thread::Builder::new()
                .stack_size(STACK)
                .spawn_scoped(scope, serve)
                .is_ok()
        };
        let started = (0..threads).filter(start).count();
        drop(next);
        let _ = match started {
            0 => items.iter().try_for_each(|item| take(item, work(item))),
            _ => promised.into_iter().try_for_each(|(item, result)| {
                result
                    .recv()
                    .map_or(ControlFlow::Break(()), |result| take(item, result))
            }),
        };
    });
}
