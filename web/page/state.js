// All that the page shows. Whatever changes it calls `update`, and the page is drawn again.

/** @import { Attachment, Beam, Form, Marks, Notice, Pick, Roster, Start } from "./protocol.js" */
/** @import { Survey, Variants, View, Work } from "./protocol.js" */

export const LANGUAGES = { uk: "Українська", ru: "Русский", en: "English" };

/**
 * One of the user's tasks.
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} title
 * @property {Work} work
 * @property {Pick} pick
 * @property {string} origin What it was made from, so that it is not opened twice.
 * @property {boolean} [isSample] It came from the gallery.
 * @property {number} changed As `Date.now` gives it.
 */

/** What survives a reload, besides the tasks. */
export const settings = {
  lang: preferredLanguage(),
  /** Of the task that is open. */
  entryId: /** @type {string | null} */ (null),
  tab: "task",
  doc: "solution",
  format: "simplex",
  /** Which variants to download: `shown`, or as `--variant` takes them. */
  variants: "shown",
  printing: "duplex",
  tolerance: "2",
  roster: /** @type {Attachment | null} */ (null),
  rosterColumns: /** @type {{names?: string, ciphers?: string}} */ ({}),
  /** The other tasks that go into a class's set. */
  classEntryIds: /** @type {string[]} */ ([]),
  issued: /** @type {Attachment[]} */ ([]),
};

/** What is known of the open task. The form, the beam and the pages are the last good ones. */
export function blankDesk() {
  return {
    view: /** @type {View | null} */ (null),
    form: /** @type {Form | null} */ (null),
    beam: /** @type {Beam | null} */ (null),
    variants: /** @type {Variants | null} */ (null),
    survey: /** @type {Survey | null} */ (null),
    pages: /** @type {{fingerprint: string, url: string}[] | null} */ (null),
    arePagesCut: false,
    isDrawing: false,
    /** What is being typed, until its field is left. */
    draft: /** @type {{id: string, text: string, typing?: object} | null} */ (null),
    /** The id of the support or the load that was last touched. */
    selected: /** @type {string | null} */ (null),
    /** The ids of the groups whose spare fields are shown. */
    unfolded: /** @type {Set<string>} */ (new Set()),
    undo: /** @type {Work[]} */ ([]),
    redo: /** @type {Work[]} */ ([]),
    roster: /** @type {(Roster & {notices: Notice[]}) | null} */ (null),
    marks: /** @type {(Marks & {notices: Notice[]}) | null} */ (null),
  };
}

export const state = {
  start: /** @type {Start | null} */ (null),
  entries: /** @type {Entry[]} */ ([]),
  desk: blankDesk(),
  /** A card was chosen, and the program may still be starting. */
  isOpening: false,
  job: /** @type {{title: string, done: number, total: number, stop: () => void} | null} */ (null),
  /** What the user is told of the last thing done. */
  report: /** @type {{title: string, notices: Notice[], undo?: () => void} | null} */ (null),
};

export function openEntry() {
  return state.entries.find((entry) => entry.id === settings.entryId) ?? null;
}

/**
 * The page's words, with their `{placeholders}` filled.
 * @param {string} key
 * @param {Record<string, string | number>} values
 */
export function say(key, values = {}) {
  const pattern = state.start?.words[key] ?? key;
  return pattern.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

let draw = () => {};

/** @param {() => void} drawing */
export function drawWith(drawing) {
  draw = drawing;
}

export function update() {
  draw();
}

function preferredLanguage() {
  const codes = navigator.languages.map((language) => language.slice(0, 2));
  return codes.find((code) => code in LANGUAGES) ?? "en";
}
