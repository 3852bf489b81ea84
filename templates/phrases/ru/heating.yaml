unit.kelvin: "К"
measure.heating: "изменение температуры"
measure.expansion: "коэффициент линейного расширения"
measure.unit-weight: "удельный вес"
