// Starts the page.

import { travel } from "./editing.js";
import { isLink, linkedWork } from "./link.js";
import { loadWords, refreshAll } from "./navigation.js";
import { backend, reportFailure } from "./program.js";
import { drawWith, openEntry, update } from "./state.js";
import { restore } from "./storage.js";
import { followHistory, imported, openOnce } from "./tasks.js";
import { h, render } from "./vendor/preact.js";
import { App } from "./views/app.js";

/** The one text that the program cannot be asked for. */
const NO_PROGRAM = [
  "Відкрийте адресу, яку надрукувала програма epure, повністю.",
  "Откройте адрес, который напечатала программа epure, полностью.",
  "Open the whole address that the program epure has printed.",
];

const root = /** @type {HTMLElement} */ (document.getElementById("app"));

async function start() {
  await restore();
  try {
    await loadWords();
  } catch {
    render(
      h("main", { class: "no-program" }, ...NO_PROGRAM.map((line) => h("p", null, line))),
      root,
    );
    addEventListener("hashchange", () => location.reload());
    return;
  }

  drawWith(() => render(App(), root));
  update();
  refreshAll();
  addEventListener("load", update);
  addEventListener("keydown", undoByKeys);
  addEventListener("hashchange", openFromAddress);
  addEventListener("popstate", () => isLink() || followHistory());
  // A file that misses its place would otherwise replace the page.
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => event.dataTransfer?.files.length && event.preventDefault());
  await openFromAddress();
}

async function openFromAddress() {
  if (isLink()) {
    await openOnce(linkedWork);
    history.replaceState(null, "", location.href.split("#")[0]);
    return;
  }
  const files = await backend.opened().catch(reportFailure);
  if (files) {
    await openOnce(() => imported(files));
  }
}

/**
 * By the key's place, so that it works in a Cyrillic layout too.
 * @param {KeyboardEvent} event
 */
function undoByKeys(event) {
  const hasOwnUndo = event.target instanceof Element && event.target.closest("[data-own-undo]");
  const isShortcut = (event.ctrlKey || event.metaKey) && ["KeyZ", "KeyY"].includes(event.code);
  if (isShortcut && !event.altKey && openEntry() && !hasOwnUndo) {
    event.preventDefault();
    travel(event.code === "KeyY" || event.shiftKey ? "redo" : "undo");
  }
}

start();
