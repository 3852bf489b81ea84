sizes.series-inch: "размера, кратного 1/16 дюйма"
sizes.rule-inch: "Размеры принять кратными 1/16 дюйма."
sizes.series-step: "размера, кратного {step},"
sizes.rule-step: "Размеры принять кратными {step}."

field.sizes.step: "Шаг размеров"
help.sizes.step: "Размеры округляются до кратных ему"

warning.sizes-in-millimetres: "задача записана в американских единицах, а размеры округлены до целых миллиметров"
hint.sizes-in-millimetres: "в `conventions` напишите `sizes: inch` для шестнадцатых долей дюйма или `sizes: mm`, чтобы оставить миллиметры"
