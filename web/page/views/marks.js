// The tab of marks for a filled answer sheet.

/** @import { Mark } from "../protocol.js" */
import { fromBase64 } from "../base64.js";
import { saveFile } from "../files.js";
import { classEntries, takeAnswers } from "../classroom.js";
import { say, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { button, dropZone, hint, noticeList, section } from "./controls.js";
import { ToleranceField } from "./print.js";

export function MarksPanel() {
  const marks = state.desk.marks;
  return [
    section(
      say("marking"),
      hint(say("marking-about")),
      h("div", { class: "buttons" }, ToleranceField()),
      dropZone("open-answers", takeAnswers),
    ),
    marks && MarksTable(marks),
  ];
}

/** @param {NonNullable<typeof state.desk.marks>} marks */
function MarksTable({ task, students, workbook, notices }) {
  const save = () => saveFile(workbook.name, [fromBase64(workbook.base64)]);
  const line = (/** @type {Mark} */ { name, variant, right, total, remark }) =>
    h(
      "tr",
      null,
      h("td", null, name),
      h("td", null, variant),
      h(
        "td",
        { class: right === total ? "score full" : "score" },
        say("progress", { done: right, total }),
      ),
      h("td", { class: "remark" }, remark),
    );
  const headings = ["student", "variant", "right-answers", "first-mistake"];
  const entries = [...classEntries(), ...state.entries];
  const title = entries.find((entry) => entry.work.name === task)?.title ?? task;
  return section(
    say("marks-of", { title }),
    noticeList(notices),
    h(
      "div",
      { class: "buttons" },
      button(say("download-marks"), save, { look: "primary", icon: "download" }),
    ),
    h(
      "div",
      { class: "list", tabIndex: 0 },
      h(
        "table",
        { class: "marks" },
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            headings.map((key) => h("th", { scope: "col" }, say(key))),
          ),
        ),
        h("tbody", null, students.map(line)),
      ),
    ),
  );
}
