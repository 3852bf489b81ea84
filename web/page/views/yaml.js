// The task's text. A clear field lies over a copy that has the colours, numbers and marks.

import { endRun, makeChange } from "../editing.js";
import { openEntry, say, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { hint, valueOf } from "./controls.js";

/** A longer text is shown plain, since drawing it would lag behind the typing. */
const MOST_COLOURED_LINES = 2000;

export function YamlPanel() {
  const text = openEntry()?.work.text.replaceAll("\r\n", "\n") ?? "";
  const lines = text.split("\n");
  const isPlain = lines.length > MOST_COLOURED_LINES;
  const onInput = (/** @type {Event} */ event) =>
    makeChange({ change: "text", text: valueOf(event) }, "text");

  return [
    hint(say("yaml-hint")),
    h(
      "div",
      { class: isPlain ? "code plain" : "code" },
      !isPlain && h("div", { class: "lines", "aria-hidden": true }, lines.map(Line)),
      h("textarea", {
        value: text,
        spellcheck: false,
        autocapitalize: "off",
        "aria-label": say("task-text"),
        onInput,
        onBlur: endRun,
      }),
    ),
  ];
}

/**
 * @param {string} text
 * @param {number} at
 */
function Line(text, at) {
  const notices = [...(state.desk.view?.notices.entries() ?? [])].filter(
    ([, notice]) => notice.location?.line === at + 1,
  );
  const comment = text.search(/(^|\s)#/);
  const code = comment < 0 ? text : text.slice(0, comment);
  // Every second part is a key.
  const parts = code.split(/([\p{L}\d_]+(?=:(?:\s|$)))/u);
  return h(
    "div",
    {
      class: `line ${notices[0]?.[1].severity ?? ""}`,
      "data-notices": notices.map(([index]) => index).join(" "),
    },
    parts.map((part, index) => (index % 2 === 1 ? h("span", { class: "key" }, part) : part)),
    comment >= 0 && h("span", { class: "comment" }, text.slice(comment)),
    "\n",
  );
}
