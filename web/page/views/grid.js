// The table of variants, as a grid that takes a paste from a spreadsheet.

/** @import { Grid } from "../protocol.js" */
import { makeChange } from "../editing.js";
import { say, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { iconButton, lateInput } from "./controls.js";

/** @param {object} cells */
export function changeCells(cells) {
  makeChange({ change: "cells", cells });
}

/**
 * The last column is a spare one, for a new quantity.
 * @param {Grid} grid
 */
export function TableGrid(grid) {
  const columns = [...Array(grid.width + 1).keys()];
  const unsolvable = new Set(state.desk.survey?.unsolvable.map((own) => own.row));

  const line = (/** @type {Grid["rows"][number]} */ { cells }, /** @type {number} */ row) => {
    const classes = [
      cells[0] === state.desk.variants?.row && "shown",
      unsolvable.has(cells[0]) && "unsolvable",
    ];
    const remove = () => changeCells({ cells: "remove-row", row });
    return h(
      "tr",
      { key: row, class: classes.filter(Boolean).join(" ") },
      columns.map((column) => h("td", null, Cell(grid, row, column))),
      h(
        "td",
        { class: "bare" },
        row > 0 && iconButton("close", say("remove-row", { label: cells[0] }), remove),
      ),
    );
  };
  const removal = (/** @type {number} */ column) => {
    const label = say("remove-column", { label: grid.rows[0].cells[column] ?? "" });
    const remove = () => changeCells({ cells: "remove-column", column });
    return h(
      "td",
      { class: "bare" },
      column > 0 && column < grid.width && iconButton("close", label, remove),
    );
  };
  return h(
    "div",
    { class: "grid" },
    h(
      "table",
      { role: "presentation" },
      h("tbody", null, grid.rows.map(line)),
      h("tfoot", null, h("tr", null, columns.map(removal))),
    ),
  );
}

/**
 * @param {Grid} grid
 * @param {number} row
 * @param {number} column
 */
function Cell(grid, row, column) {
  const { number, cells } = grid.rows[row];
  const put = (/** @type {string} */ text) => changeCells({ cells: "put", row, column, text });
  const notices = [...(state.desk.view?.notices.entries() ?? [])].filter(
    ([, { location }]) => location?.row === number && location.column === column + 1,
  );

  const onPaste = (/** @type {ClipboardEvent} */ event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (/[\t\n]/.test(text)) {
      event.preventDefault();
      /** @type {HTMLElement} */ (event.currentTarget).dataset.isTyped = "no";
      put(text);
    }
  };
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    const next = step && document.querySelector(`[data-cell="${row + step} ${column}"]`);
    if (next instanceof HTMLInputElement) {
      event.preventDefault();
      next.focus();
      next.select();
    }
  };
  return lateInput(cells[column] ?? "", put, {
    size: Math.max(2, ...grid.rows.map((own) => Math.min(own.cells[column]?.length ?? 0, 16))),
    placeholder: row === 0 && column === grid.width ? "+" : undefined,
    "aria-label": say("cell", { row: number, column: grid.rows[0].cells[column] || column + 1 }),
    "aria-invalid": notices.some(([, notice]) => notice.severity === "error"),
    "data-cell": `${row} ${column}`,
    "data-notices": notices.map(([at]) => at).join(" "),
    onPaste,
    onKeyDown,
  });
}
