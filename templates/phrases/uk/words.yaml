remedy.choices: "можна вибрати: {known}"
remedy.keys: "тут є ключі: {known}"
remedy.english-key: "ключі пишуть англійською: «{key}»"

yaml.out-of-place: "цей рядок не узгоджується з попередніми"

error.no-colon: "у «{text}» після ключа немає двокрапки"
hint.no-colon: "пишіть «ключ: значення»"
error.needs-quotes: "у значенні «{key}» є знак, який у YAML має інший зміст"
hint.needs-quotes: "візьміть увесь текст у прямі лапки або почніть кожен ключ із нового рядка"
warning.cut-by-comment: "прочитано «{text}»: решта рядка, від знака #, є коментарем"
hint.cut-by-comment: "візьміть увесь текст у прямі лапки"
