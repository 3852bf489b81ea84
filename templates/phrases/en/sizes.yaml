sizes.series-inch: "a multiple of 1/16 in"
sizes.rule-inch: "Take sizes in multiples of 1/16 in."
sizes.series-step: "a multiple of {step}"
sizes.rule-step: "Take sizes in multiples of {step}."

field.sizes.step: "Step of sizes"
help.sizes.step: "Sizes are rounded to its multiples"

warning.sizes-in-millimetres: "the task is in US units, but its sizes are rounded to whole millimetres"
hint.sizes-in-millimetres: "under `conventions`, write `sizes: inch` for sixteenths of an inch, or `sizes: mm` to keep millimetres"
