//! Works through many items on several threads, and hands the results over in order.
//!
//! These are plain threads on purpose: Typst uses rayon itself, and nested work stealing overflows the stack.

use std::ops::ControlFlow;
use std::sync::mpsc::sync_channel;

/// Typst recurses deeply over long formulas.
const STACK: usize = 32 << 20;
/// Results that a thread may hold ready; this bounds the memory of a batch.
const AHEAD: usize = 4;

pub fn in_order<T: Sync, R: Send>(
    threads: usize,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&T, R) -> ControlFlow<()>,
) {
    let (threads, work) = (threads.min(items.len()).max(1), &work);
    std::thread::scope(|scope| {
        let start = |first: usize| {
            let (sender, receiver) = sync_channel(AHEAD);
            let share =
                move || items.iter().skip(first).step_by(threads).try_for_each(|item| sender.send(work(item)).ok());
            std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, share).ok().map(|_| receiver)
        };
        let receivers: Vec<_> = (0..threads).map(start).collect();
        let _ = items.iter().zip(receivers.iter().cycle()).try_for_each(|(item, receiver)| match receiver {
            Some(receiver) => receiver.recv().map_or(ControlFlow::Break(()), |result| take(item, result)),
            // The system gave no thread for this share.
            None => take(item, work(item)),
        });
    });
}
