"""Takes the corpus from the binary of commit c70e5a8: python3 take.py BINARY

Needs git, openpyxl and pdftotext. README.md says what each file holds.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path
from typing import Any

import openpyxl

HERE = Path(__file__).resolve().parent
COMMIT = HERE.name
BINARY = Path(sys.argv[1]).resolve()
COPIED = {"fixtures": "fixtures", "tests/published": "published", "templates": "templates"}
# Student, group, cipher and variant stand before the answers.
LABELS = 4
# Student, group, variant, right, total, percent and the first wrong step stand before the marks.
FIRST_WRONG_STEP = 6

Table = list[list[str]]


def run(*call: str | Path, folder: Path = HERE) -> str:
    return subprocess.run(call, cwd=folder, check=True, capture_output=True, text=True).stdout


def write(path: Path, table: Table) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join("\t".join(row) + "\n" for row in table))


def copy_sources() -> None:
    root = Path(run("git", "rev-parse", "--show-toplevel").strip())
    for source, copy in COPIED.items():
        tree = f"{COMMIT}:{source}"
        for name in run("git", "ls-tree", "-r", "--name-only", tree, folder=root).split():
            path = HERE / copy / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(run("git", "show", f"{tree}/{name}"))


def cell(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)


def results(task: Path) -> Table:
    rows: dict[str, dict[str, str]] = {}
    for line in run(BINARY, "solve", task, "--json", "--variant", "all-all").splitlines():
        solution = json.loads(line)
        row = rows[solution["variant"] or ""] = {}
        for key, result in solution["results"].items():
            heading = f"{key} [{result['unit']}]" if "unit" in result else key
            row[heading] = cell(result["value"])

    headings = list(dict.fromkeys(heading for row in rows.values() for heading in row))
    body = [[label] + [row.get(heading, "") for heading in headings] for label, row in rows.items()]
    return [["variant"] + headings] + body


def take_rows(task: Path, scratch: Path) -> None:
    """Reads the drawn data off the handouts, and proves them by solving them as a table."""
    text = task.read_text()
    units = dict(re.findall(r"(\w+): \{from: .* step: [\d.]+ (.*)\}", text))
    run(BINARY, "render", task, "--doc", "handout", "--merge", "--out", scratch)
    pages = run("pdftotext", "-raw", scratch / f"{task.stem}-handout.pdf", "-").split("\f")[:-1]

    table = [["variant"] + [f"{name} [{unit}]" for name, unit in units.items()]]
    for label, page in enumerate(pages, start=1):
        data = unicodedata.normalize("NFKC", page).replace("−", "-").split("Given:")[1]
        values = [re.findall(rf"\b{name}\s*=\s*(-?[\d.]+)", data)[0] for name in units]
        table.append([str(label)] + values)
    write(task.with_suffix(".tsv"), table)

    write(scratch / "rows.tsv", table)
    tabled = scratch / "tabled.yaml"
    tabled.write_text(text.split("\nvariants:")[0] + "\nvariants: {table: rows.tsv}")
    assert results(tabled) == results(task), task


def typed(right: Any, student: int, column: int) -> Any:
    """What a student types. Five of every six make a slip, or use a decimal comma."""
    if student % 6 == 5:
        return None
    if isinstance(right, str) or column != student // 6:
        return right
    return [right, -right, right * 1000, right * 1.5, f"{right}".replace(".", ",")][student % 6]


def take_marks(task: Path, scratch: Path) -> None:
    run(BINARY, "class", task, "--roster", "fixtures/roster.csv", "--out", scratch)
    key = openpyxl.load_workbook(scratch / f"{task.stem}-roster-key.xlsx").worksheets[0]
    book = openpyxl.load_workbook(scratch / f"{task.stem}-roster-answers.xlsx")
    for student, row in enumerate(key.iter_rows(min_row=2, min_col=LABELS + 1, values_only=True)):
        for column, right in enumerate(row):
            book.worksheets[0].cell(student + 2, LABELS + 1 + column, typed(right, student, column))
    answers = HERE / "answers" / f"{task.stem}.xlsx"
    answers.parent.mkdir(exist_ok=True)
    book.save(answers)

    run(BINARY, "grade", task, "--answers", answers, "--lang", "en", "--out", scratch)
    marks = openpyxl.load_workbook(scratch / f"{task.stem}-marks.xlsx").worksheets[0]
    table = [["" if value is None else str(value) for value in row] for row in marks.values]
    for line in table:
        del line[FIRST_WRONG_STEP]
    write(answers.with_suffix(".tsv"), table)


def take_calls(scratch: Path) -> None:
    """Notes the files that each call writes, and proves that the calls leave out no flag."""
    calls = (HERE / "calls.txt").read_text().splitlines()
    table = []
    for number, call in enumerate(calls):
        folder = scratch / str(number)
        for part in ["fixtures", "templates", "answers"]:
            shutil.copytree(HERE / part, folder / part)
        before = set(folder.rglob("*"))
        # `watch` never ends; it writes what `render` does.
        run(BINARY, *re.sub("^watch", "render", call).split(), folder=folder)
        written = sorted(path for path in set(folder.rglob("*")) - before if path.is_file())
        table.append([call] + [path.relative_to(folder).as_posix() for path in written])
    write(HERE / "written.tsv", table)

    for name in re.findall(r"^  ([a-z]+)  ", run(BINARY, "--help"), re.MULTILINE):
        command = ["export", "moodle"] if name == "export" else [name]
        words = {word for call in calls if call.startswith(name) for word in call.split()}
        usage = "" if name == "help" else run(BINARY, *command, "--help")
        flags = set(re.findall(r"^ +(?:-\w, )?(--[a-z]+)", usage, re.MULTILINE)) - {"--help"}
        assert words and flags <= words, (name, flags - words)


def main() -> None:
    copy_sources()
    fixtures = sorted(HERE.glob("fixtures/*.yaml"))
    for task in fixtures + sorted(HERE.glob("published/*.yaml")):
        write(task.with_suffix(".tsv"), results(task))

    with tempfile.TemporaryDirectory() as scratch:
        for task in sorted(HERE.glob("random/*.yaml")):
            take_rows(task, Path(scratch))
        for task in fixtures:
            take_marks(task, Path(scratch))
        take_calls(Path(scratch))


if __name__ == "__main__":
    main()
