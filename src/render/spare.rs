//! Work for a core that a single document would leave idle.
//!
//! Typst lays a document out on one thread, but its caches serve them all. What is set here is thrown away, failures
//! included: it only saves the real document some waiting, and never changes it.

use super::world;

/// A heading, text and formulas, in the fonts that a document starts with.
const SAMPLE: &str = r#"
#set text(font: "New Computer Modern", lang: "uk")
#set par(justify: true)
#show math.equation: set text(font: "New Computer Modern Math", weight: 400)
= Балка
#box(line()) _Опора_ $R_A$
$ M_1 = (q ⋅ a^2)/2 + sqrt(F) $
"#;

/// Runs `work`, and `ahead` on a thread of its own if one can be started.
pub(super) fn beside<T>(ahead: impl FnOnce() + Send, work: impl FnOnce() -> T) -> T {
    std::thread::scope(|scope| {
        _ = std::thread::Builder::new()
            .stack_size(world::STACK)
            .spawn_scoped(scope, ahead);
        work()
    })
}

/// Has Typst build its library and read its fonts while `work` reads and solves the task.
pub fn warming_up<T>(work: impl FnOnce() -> T) -> T {
    beside(|| _ = world::compile(SAMPLE).map(|pages| pages.pdf()), work)
}
