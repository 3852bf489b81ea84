unit.kelvin: "К"
measure.heating: "зміна температури"
measure.expansion: "коефіцієнт лінійного розширення"
measure.unit-weight: "питома вага"
