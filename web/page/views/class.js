// The tab of a class: its roster as it was read, and the set for it.

/** @import { Student } from "../protocol.js" */
import { classEntries, downloadSet, dropRoster, issueAnew } from "../classroom.js";
import { readRoster, takeNames, takeRoster } from "../classroom.js";
import { showTab } from "../navigation.js";
import { say, settings, state } from "../state.js";
import { setSettings } from "../storage.js";
import { h } from "../vendor/preact.js";
import { button, chooser, dropZone, hint, iconButton } from "./controls.js";
import { lateInput, noticeList, section, takesDrops } from "./controls.js";

export function ClassPanel() {
  const roster = settings.roster && state.desk.roster;
  return h(
    "div",
    { "data-own-undo": true, ...takesDrops(takeRoster) },
    OneVariant(),
    roster ? [SetToDownload(), RosterAsRead(roster)] : NoRoster(),
  );
}

function OneVariant() {
  const variants = state.desk.variants;
  return (
    variants &&
    Math.max(variants.rows.length, variants.schemes.length) < 2 &&
    h(
      "p",
      { class: "aside" },
      say("no-variants"),
      " ",
      button(say("make-variants"), () => showTab("variants"), { look: "link" }),
    )
  );
}

function NoRoster() {
  const submit = (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    takeNames(
      String(new FormData(/** @type {HTMLFormElement} */ (event.currentTarget)).get("names")),
    );
  };
  return section(
    say("roster"),
    hint(say("roster-about")),
    dropZone("open-roster", takeRoster),
    h(
      "form",
      { class: "names", onSubmit: submit },
      h("label", { for: "names" }, say("paste-names")),
      h("textarea", {
        id: "names",
        name: "names",
        rows: 7,
        required: true,
        placeholder: say("sample-names"),
      }),
      h("div", { class: "buttons" }, h("button", { class: "button plain" }, say("take-names"))),
    ),
  );
}

function SetToDownload() {
  const others = state.entries.filter((entry) => entry.id !== settings.entryId);
  const tick = (/** @type {(typeof others)[number]} */ { id, title }) => {
    const checked = settings.classEntryIds.includes(id);
    const onChange = () => {
      const rest = settings.classEntryIds.filter((own) => own !== id);
      setSettings({ classEntryIds: checked ? rest : [...rest, id] });
      readRoster();
    };
    return h(
      "label",
      { key: id, class: "radio" },
      h("input", { type: "checkbox", checked, onChange }),
      h("span", null, title),
    );
  };
  /** @type {[string, string][]} */
  const printings = [
    ["duplex", say("duplex")],
    ["simplex", say("simplex")],
  ];
  const disabled = !state.desk.roster?.students.length || state.job !== null;

  return section(
    say("class-set"),
    hint(say("class-set-about")),
    others.length > 0 &&
      h("fieldset", { class: "radios" }, h("legend", null, say("more-tasks")), others.map(tick)),
    h(
      "div",
      { class: "buttons" },
      chooser(say("printing"), printings, settings.printing, (printing) =>
        setSettings({ printing }),
      ),
      button(say("download-set"), downloadSet, { look: "primary", icon: "download", disabled }),
    ),
  );
}

/** @param {NonNullable<typeof state.desk.roster>} roster */
function RosterAsRead({ students, notices, columns }) {
  const isRead = students.length > 0;
  const add = (/** @type {string} */ text) => text.trim() && readRoster({ correct: "add", text });
  return section(
    isRead ? say("roster-of", { count: students.length }) : say("roster"),
    noticeList(notices),
    columns.length > 1 && ColumnChoice(columns, { open: !isRead }),
    isRead && StudentTable(students),
    isRead &&
      lateInput("", add, {
        class: "new-student",
        placeholder: say("add-student"),
        "aria-label": say("add-student"),
      }),
    h(
      "div",
      { class: "buttons" },
      button(say("other-roster"), dropRoster),
      settings.issued.length > 0 && button(say("issue-anew"), issueAnew, { look: "quiet" }),
    ),
  );
}

/**
 * @param {{letter: string, sample: string}[]} columns
 * @param {{open: boolean}} attributes
 */
function ColumnChoice(columns, attributes) {
  /** @type {[string, string][]} */
  const options = columns.map(({ letter, sample }) => [letter, `${letter}: ${sample}`]);
  const choice = (/** @type {"names" | "ciphers"} */ role) =>
    chooser(
      say(`column-of-${role}`),
      [["", say("by-heading")], ...options],
      settings.rosterColumns[role] ?? "",
      (letter) => {
        setSettings({ rosterColumns: { ...settings.rosterColumns, [role]: letter || undefined } });
        readRoster();
      },
    );
  return h(
    "details",
    { class: "columns", ...attributes },
    h("summary", null, say("choose-columns")),
    h("div", { class: "pair" }, choice("names"), choice("ciphers")),
  );
}

/** @param {Student[]} students */
function StudentTable(students) {
  const details = /** @type {const} */ (["group", "cipher"]).filter((key) =>
    students.some((own) => own[key]),
  );
  const entries = classEntries();
  const heading = (/** @type {string} */ text) => h("th", { scope: "col" }, text);

  const line = (/** @type {Student} */ student, /** @type {number} */ at) => {
    const correct = (/** @type {string} */ what) => (/** @type {string} */ text) =>
      readRoster({ correct: what, at, text });
    const variant = (/** @type {string | null} */ label) =>
      h(
        "td",
        { class: "variant" },
        lateInput(label ?? "?", correct("variant"), {
          "aria-label": `${say("variant")}: ${student.name}`,
          "aria-invalid": label === null,
          disabled: label === "",
        }),
      );
    return h(
      "tr",
      { key: at },
      h("td", { class: "number" }, at + 1),
      h(
        "td",
        null,
        lateInput(student.name, correct("name"), { "aria-label": `${say("student")} ${at + 1}` }),
      ),
      details.map((key) => h("td", { class: "detail" }, student[key])),
      student.variants.map(variant),
      h(
        "td",
        { class: "bare" },
        iconButton("close", say("remove-named", { name: student.name }), () =>
          readRoster({ correct: "remove", at }),
        ),
      ),
    );
  };
  const variantHeadings =
    entries.length > 1 ? entries.map((entry) => entry.title) : [say("variant")];
  return h(
    "div",
    { class: "list" },
    h(
      "table",
      { class: "students" },
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          [
            say("number"),
            say("student"),
            ...details.map((key) => say(key)),
            ...variantHeadings,
          ].map(heading),
          h("td", null),
        ),
      ),
      h("tbody", null, students.map(line)),
    ),
  );
}
