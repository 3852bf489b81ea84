remedy.choices: "the choices are: {known}"
remedy.keys: "the keys here are: {known}"
remedy.english-key: "write it as \"{key}\""

yaml.out-of-place: "this line does not fit those above it"

error.no-colon: "\"{text}\" has no colon after its key"
hint.no-colon: "write \"key: value\""
error.needs-quotes: "the value of \"{key}\" has a sign that means something else in YAML"
hint.needs-quotes: "put the whole text in quotes, or start each key on a line of its own"
warning.cut-by-comment: "this is read as \"{text}\": the rest of the line, from the #, is a comment"
hint.cut-by-comment: "put the whole text in quotes"
