unit.kelvin: "K"
measure.heating: "a change of temperature"
measure.expansion: "a coefficient of thermal expansion"
measure.unit-weight: "a weight per volume"
