// The document's pages, with the choice of document and variant over them.

/** @import { Widget } from "../protocol.js" */
import { download } from "../downloads.js";
import { showVariant } from "../editing.js";
import { showDocument, showNotice } from "../navigation.js";
import { openEntry, say, settings, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { button, chooser, noticeText } from "./controls.js";

export const DOCUMENTS = ["solution", "handout", "worksheet", "key", "diagrams"];
const MOST_LISTED = 4;

export function Stage() {
  const { view, isDrawing } = state.desk;
  const isFaulty = view !== null && !view.is_sound;
  return h(
    "section",
    { key: "stage", class: "stage", "aria-label": say("tab-pages"), "aria-busy": isDrawing },
    Toolbar(),
    h("div", { class: isFaulty ? "pages stale" : "pages", tabIndex: 0 }, Pages()),
    h("div", { class: "faults", role: "status" }, Faults()),
  );
}

function Toolbar() {
  /** @type {[string, string][]} */
  const documents = DOCUMENTS.map((doc) => [doc, say(`doc-${doc}`)]);
  const isKey = settings.doc === "key";
  const save = () =>
    download({ what: "document", doc: settings.doc, format: "pdf" }, isKey ? "all" : "shown");
  const disabled = !state.desk.view?.is_sound || state.job !== null;
  // These tabs have a main button of their own.
  const look = ["print", "class", "marks"].includes(settings.tab) ? "plain" : "primary";
  return h(
    "div",
    { class: "toolbar" },
    chooser(say("document"), documents, settings.doc, showDocument),
    !isKey && VariantChoosers(),
    button(say("download-pdf"), save, { look, icon: "download", disabled }),
  );
}

function VariantChoosers() {
  const variants = state.desk.variants;
  const pick = openEntry()?.pick;
  if (!variants || !pick) {
    return null;
  }
  /** @type {(labels: string[]) => [string, string][]} */
  const options = (labels) => labels.map((label) => [label, label]);
  const chosen = (/** @type {string | null} */ label, /** @type {string[]} */ all) =>
    label !== null && all.includes(label) ? label : null;

  const hasRows = variants.rows.length > 0;
  const schemes = options(variants.schemes);
  if (hasRows) {
    schemes.unshift(["", say("own-scheme")]);
  }
  const row = chosen(pick.row, variants.rows) ?? variants.row ?? "";
  const scheme = chosen(pick.scheme, variants.schemes) ?? (hasRows ? "" : (variants.scheme ?? ""));
  return [
    hasRows && chooser(say("variant"), options(variants.rows), row, (row) => showVariant({ row })),
    variants.schemes.length > 0 &&
      chooser(say("scheme"), schemes, scheme, (scheme) => showVariant({ scheme: scheme || null })),
  ];
}

function Pages() {
  const { view, pages, arePagesCut } = state.desk;
  if (!pages) {
    return view && !view.is_sound
      ? h("p", { class: "empty" }, say("no-pages-yet"))
      : h("p", { class: "empty" }, h("span", { class: "waiting" }, say("drawing")));
  }
  if (pages.length === 0) {
    return h("p", { class: "empty" }, say("no-such-pages"));
  }
  const page = (/** @type {{url: string}} */ { url }, /** @type {number} */ at) =>
    h("img", {
      key: at,
      class: "page",
      src: url,
      alt: say("page", { number: at + 1, total: pages.length }),
      loading: at > 0 ? "lazy" : "eager",
    });
  return [pages.map(page), arePagesCut && h("p", { class: "empty" }, say("pages-cut"))];
}

function Faults() {
  const { view, pages } = state.desk;
  // A warning with no place is printed on the pages themselves.
  const listed = [...(view?.notices.entries() ?? [])].filter(
    ([, own]) => own.location || own.severity === "error" || own.code === "missing-letters",
  );
  if (!view || listed.length === 0) {
    return null;
  }
  const item = (/** @type {(typeof listed)[number]} */ [at, notice]) => {
    const words = settings.tab === "yaml" ? notice : notice.in_form;
    const line = notice.location?.line;
    const labels = view.form ? labelsAround(Object.values(view.form).flat(), at) : null;
    const place =
      labels && settings.tab !== "yaml"
        ? labels.slice(-3).join(" › ")
        : line && say("at-line", { line });
    const attributes = { type: "button", onClick: () => showNotice(notice, at) };
    return h(
      "li",
      { class: notice.severity },
      h("button", attributes, place && h("b", null, place, ". "), noticeText(notice, words)),
    );
  };
  const title = view.is_sound ? "has-warnings" : pages ? "has-faults-stale" : "has-faults";
  return h(
    "div",
    { class: view.is_sound ? "message warned" : "message failed" },
    h("strong", null, say(title)),
    h("ul", { class: "notices" }, listed.slice(0, MOST_LISTED).map(item)),
    listed.length > MOST_LISTED &&
      h("small", null, say("more", { count: listed.length - MOST_LISTED })),
  );
}

/**
 * The labels that lead to the field of a notice, from the outermost.
 * @param {Widget[]} widgets
 * @param {number} notice
 * @returns {string[] | null}
 */
function labelsAround(widgets, notice) {
  for (const widget of widgets) {
    const inner = widget.type === "group" ? labelsAround(widget.widgets, notice) : null;
    if (inner || widget.notices.includes(notice)) {
      return [widget.label, ...(inner ?? [])];
    }
  }
  return null;
}
