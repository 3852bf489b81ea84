//! Sizes beyond which input is refused at once.

/// A task file or a template, in mebibytes.
pub const TASK_MIB: u64 = 1;
/// A table's file, in mebibytes.
pub const TABLE_MIB: u64 = 16;
/// A workbook once it is unzipped, in mebibytes.
pub const UNPACKED_MIB: u64 = 256;
pub const VARIANTS: usize = 100_000;
/// Loads, supports, segments and other lists.
pub const ITEMS: usize = 200;
/// Lists, maps or brackets, one within another.
pub const NESTING: usize = 64;
/// Values in a task file once its aliases are expanded.
pub const YAML_VALUES: usize = 1_000_000;
/// Cells of a table, empty ones among them included.
pub const CELLS: usize = 4_000_000;
/// Characters in one quantity or expression.
pub const EXPRESSION: usize = 2_000;

pub const fn bytes(mebibytes: u64) -> u64 {
    mebibytes << 20
}
