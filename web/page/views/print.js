// The tab of documents to download.

import { download } from "../downloads.js";
import { showDocument } from "../navigation.js";
import { say, settings, state } from "../state.js";
import { setSettings } from "../storage.js";
import { h } from "../vendor/preact.js";
import { button, chooser, hint, lateInput, radios, section } from "./controls.js";
import { FormPart } from "./form.js";
import { DOCUMENTS } from "./stage.js";

export function PrintPanel() {
  const documents = DOCUMENTS.map((value) => ({
    value,
    label: say(`doc-${value}`),
    about: say(`doc-${value}-about`),
  }));
  const selections = variantOptions();
  const variants = offered(settings.variants, selections);
  const formats = formatOptions(variants);
  const format = offered(settings.format, formats);
  const disabled = !state.desk.view?.variants || state.job !== null;

  const saveDocument = () => download({ what: "document", doc: settings.doc, format }, variants);
  const saveBank = () =>
    download(
      { what: "moodle", tolerance: settings.tolerance },
      variants === "all-all" ? variants : "all",
    );

  return [
    h(
      "section",
      { class: "section" },
      radios(say("document"), documents, settings.doc, showDocument),
      h(
        "div",
        { class: "pair" },
        selections.length > 1 &&
          chooser(say("tab-variants"), selections, variants, (variants) =>
            setSettings({ variants }),
          ),
        chooser(say("files"), formats, format, (format) => setSettings({ format })),
      ),
      h(
        "div",
        { class: "buttons" },
        button(say("download"), saveDocument, { look: "primary", icon: "download", disabled }),
      ),
    ),
    section(say("page-style"), FormPart("print")),
    section(
      "Moodle",
      hint(say("moodle-hint")),
      h(
        "div",
        { class: "buttons" },
        ToleranceField(),
        button(say("download-moodle"), saveBank, { icon: "download", disabled }),
      ),
    ),
  ];
}

export function ToleranceField() {
  const keep = (/** @type {string} */ tolerance) => setSettings({ tolerance });
  return h(
    "label",
    { class: "chooser tolerance", "data-own-undo": true },
    h("span", null, say("tolerance")),
    lateInput(settings.tolerance, keep, { inputMode: "decimal" }),
  );
}

/**
 * @param {string} wanted
 * @param {[string, string][]} options
 */
function offered(wanted, options) {
  return options.some(([value]) => value === wanted) ? wanted : options[0][0];
}

/** @returns {[string, string][]} */
function variantOptions() {
  const { rows = [], schemes = [], label = "" } = state.desk.variants ?? {};
  /** @type {[string, string][]} */
  const options = [];
  if (settings.doc !== "key" || !label) {
    options.push(["shown", say("only-variant", { label })]);
  }
  if (label) {
    options.push(["all", say("all-variants")]);
  }
  if (rows.length > 0 && schemes.length > 1) {
    options.push(["all-all", say("all-pairs")]);
  }
  return options;
}

/**
 * @param {string} variants
 * @returns {[string, string][]}
 */
function formatOptions(variants) {
  const isOne = variants === "shown" || settings.doc === "key";
  /** @type {[string, string][]} */
  const options = isOne
    ? [["pdf", "PDF"]]
    : [
        ["simplex", say("merged-simplex")],
        ["duplex", say("merged-duplex")],
        ["pdf", say("separate-pdfs")],
      ];
  if (settings.doc !== "diagrams") {
    options.push(["svg", say("svg-files")]);
  }
  return options;
}
