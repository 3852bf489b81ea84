sizes.series-inch: "розміру, кратного 1/16 дюйма"
sizes.rule-inch: "Розміри прийняти кратними 1/16 дюйма."
sizes.series-step: "розміру, кратного {step},"
sizes.rule-step: "Розміри прийняти кратними {step}."

field.sizes.step: "Крок розмірів"
help.sizes.step: "Розміри округлюються до кратних йому"

warning.sizes-in-millimetres: "задачу записано в американських одиницях, а розміри округлено до цілих міліметрів"
hint.sizes-in-millimetres: "у `conventions` напишіть `sizes: inch` для шістнадцятих часток дюйма або `sizes: mm`, щоб залишити міліметри"
