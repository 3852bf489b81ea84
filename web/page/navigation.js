// Moves between tabs, documents and languages.

/** @import { Notice } from "./protocol.js" */
import { readRoster } from "./classroom.js";
import { refresh } from "./editing.js";
import { ask, backend } from "./program.js";
import { settings, state, update } from "./state.js";
import { setSettings } from "./storage.js";

/** @param {string} tab */
export function showTab(tab) {
  const leavesClass = settings.tab === "class" && tab !== "print";
  const doc = tab === "class" ? "handout" : leavesClass ? "solution" : settings.doc;
  setSettings({ tab, doc });
  document.getElementById("panel")?.scrollTo(0, 0);
  scrollTo(0, 0);
  refreshAll();
}

/** @param {string} doc */
export function showDocument(doc) {
  setSettings({ doc });
  refresh();
}

/** @param {string} lang */
export async function showLanguage(lang) {
  settings.lang = lang;
  await loadWords();
  setSettings({ lang });
  refreshAll();
}

export async function loadWords() {
  const ready = backend.readyStart(settings.lang);
  state.start = ready ?? (await ask("start", { without_pictures: true })).reply;
  document.documentElement.lang = settings.lang;
  if (!ready) {
    // The cards serve without their pictures, and the next request tells of a program that is gone.
    loadPictures().catch(() => {});
  }
}

async function loadPictures() {
  const lang = settings.lang;
  const { reply } = await ask("start");
  if (lang === settings.lang) {
    state.start = reply;
    update();
  }
}

export function refreshAll() {
  refresh();
  if (settings.tab === "class") {
    readRoster();
  }
}

/**
 * Goes to the field of a fault, or to its cell, or else to its line.
 * @param {Notice} notice
 * @param {number} at Its index among the task's notices.
 */
export function showNotice(notice, at) {
  const isInTable = notice.location?.type === "cell" || notice.code === "table-not-given";
  const tabs = settings.tab === "yaml" && !isInTable ? [] : ["task", "variants", "print"];
  for (const tab of [...tabs, "yaml"]) {
    setSettings({ tab });
    const marked = document.querySelector(`#panel [data-notices~="${at}"]`);
    if (marked instanceof HTMLElement) {
      marked.scrollIntoView({ block: "center" });
      const control = marked.matches("input")
        ? marked
        : marked.querySelector("input, select, button");
      /** @type {HTMLElement | null} */ (control)?.focus();
      break;
    }
  }
  refresh();
}
