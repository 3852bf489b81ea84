// The tab of variants: the table, the schemes, and those that cannot be solved.

/** @import { Survey } from "../protocol.js" */
import { pictureUrl } from "../files.js";
import { makeChange, makeEdits, showVariant } from "../editing.js";
import { attachments, reportFailure } from "../program.js";
import { say, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { button, dropZone, hint, iconButton, noticeText, section } from "./controls.js";
import { FormPart } from "./form.js";
import { TableGrid, changeCells } from "./grid.js";

const MOST_LISTED = 8;

export function VariantsPanel() {
  const survey = state.desk.survey;
  return [Verdict(survey), Table(), survey && Schemes(survey), FormPart("variants")];
}

/** @param {File[]} files */
async function takeTable(files) {
  try {
    const [file] = await attachments(files.slice(0, 1));
    makeChange({ change: "table", file });
  } catch (error) {
    reportFailure(error);
  }
}

function Table() {
  const view = state.desk.view;
  const grid = view?.table?.grid;
  const upload = dropZone("open-table", takeTable);
  if (grid) {
    return section(
      say("table"),
      hint(say(grid.is_cut ? "table-cut" : "table-hint")),
      TableGrid(grid),
      h(
        "div",
        { class: "buttons" },
        button(say("add-row"), () => changeCells({ cells: "add-row" }), {
          look: "quiet",
          icon: "add",
        }),
      ),
      upload,
    );
  }

  const missing = view?.notices.findIndex((notice) => notice.code === "table-not-given");
  const hasOtherRows = !view?.table && Boolean(state.desk.variants?.rows.length);
  return section(
    say("table"),
    hint(
      view?.table
        ? say("table-missing", { file: view.table.name })
        : say(hasOtherRows ? "other-rows" : "no-table"),
    ),
    !view?.table &&
      !hasOtherRows &&
      h(
        "div",
        { class: "buttons" },
        button(say("new-table"), () => makeChange({ change: "new-table" }), { icon: "add" }),
      ),
    h("div", { "data-notices": missing }, upload),
  );
}

/** @param {Survey | null} survey */
function Verdict(survey) {
  if (!survey || survey.all < 2 || !state.desk.view?.variants) {
    return null;
  }
  const { unsolvable, tried, all } = survey;
  if (unsolvable.length === 0) {
    return h(
      "p",
      { class: "verdict good" },
      say(tried === all ? "all-solvable" : "tried-solvable", { tried, all }),
    );
  }
  const item = (/** @type {Survey["unsolvable"][number]} */ { label, row, scheme, notice }) =>
    h(
      "li",
      null,
      button(label, () => showVariant({ row, scheme }), { look: "link" }),
      " ",
      noticeText(notice, { message: notice.message }),
    );
  return h(
    "div",
    { class: "verdict bad" },
    h("strong", null, say("unsolvable", { count: unsolvable.length, tried })),
    h("ul", null, unsolvable.slice(0, MOST_LISTED).map(item)),
    unsolvable.length > MOST_LISTED &&
      h("small", null, say("more", { count: unsolvable.length - MOST_LISTED })),
  );
}

/** @param {Survey} survey */
function Schemes({ schemes, new_scheme: added, unsolvable }) {
  const card = (/** @type {Survey["schemes"][number]} */ { label, picture, remove }) => {
    const name = `${say("scheme")} ${label}`;
    const isFaulty = unsolvable.some((own) => own.scheme === label);
    return h(
      "li",
      { key: label, class: isFaulty ? "unsolvable" : undefined },
      h(
        "button",
        {
          type: "button",
          class: "card",
          "aria-pressed": state.desk.variants?.scheme === label,
          onClick: () => showVariant({ scheme: label }),
        },
        h(
          "span",
          { class: "caption" },
          name,
          isFaulty && h("b", null, " — ", say("has-unsolvable")),
        ),
        h("span", { class: "picture" }, picture && h("img", { src: pictureUrl(picture), alt: "" })),
      ),
      remove && iconButton("close", say("remove-named", { name }), () => makeEdits(remove)),
    );
  };
  const add = () => {
    makeEdits(added.edits);
    showVariant({ scheme: added.label });
  };
  return section(
    say("schemes"),
    hint(say(schemes.length > 0 ? "schemes-hint" : "no-schemes")),
    h("ul", { class: "schemes" }, schemes.map(card)),
    h("div", { class: "buttons" }, button(say("add-scheme"), add, { look: "quiet", icon: "add" })),
  );
}
