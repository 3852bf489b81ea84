remedy.choices: "можно выбрать: {known}"
remedy.keys: "здесь есть ключи: {known}"
remedy.english-key: "ключи пишутся по-английски: «{key}»"

yaml.out-of-place: "эта строка не согласуется с предыдущими"

error.no-colon: "в «{text}» после ключа нет двоеточия"
hint.no-colon: "пишите «ключ: значение»"
error.needs-quotes: "в значении «{key}» есть знак, который в YAML имеет другой смысл"
hint.needs-quotes: "возьмите весь текст в прямые кавычки или начните каждый ключ с новой строки"
warning.cut-by-comment: "прочитано «{text}»: остаток строки, от знака #, является комментарием"
hint.cut-by-comment: "возьмите весь текст в прямые кавычки"
