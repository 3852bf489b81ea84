issued.kept: "{task}: variants kept from an earlier run: {count} of {total} ({file})"
issued.restated: "{name} had variant {old}, but the roster now gives {new}"
issued.gone: "{name} had variant {old}, which the task no longer has, and now gets {new}"
issued.used: "variants taken as they were issued ({roster}): {count}"
issued.by-order: "these students' variants are taken from the order of the rows, and may be wrong; add a column “Variant” to be sure: {names}"
issued.in-task: "{task}: {text}"

error.register: "this record of issued variants is damaged, or was written by a later release"
hint.register: "restore it from a copy, or delete it: the variants will then be taken from the key's workbook"
