// Opens, closes and removes the user's tasks.

/** @import { Attachment, Work } from "./protocol.js" */
/** @import { Entry } from "./state.js" */
import { refresh, settled } from "./editing.js";
import { ask, attachments, reportFailure } from "./program.js";
import { blankDesk, openEntry, say, settings, state, update } from "./state.js";
import { forget, keep, setSettings } from "./storage.js";

/** @param {Entry | null} entry Null for the gallery. */
export async function show(entry) {
  await settled();
  dropIfOnlySeen();
  state.desk.pages?.forEach((page) => URL.revokeObjectURL(page.url));
  state.desk = blankDesk();
  state.report = null;
  setSettings({ entryId: entry?.id ?? null, tab: "task", doc: "solution" });
  refresh();
  document.querySelector("main")?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

/**
 * From the gallery, to which the browser's Back button then returns.
 * @param {Entry} entry
 */
export function enter(entry) {
  history.pushState({ entryId: entry.id }, "");
  return show(entry);
}

export async function leave() {
  await show(null);
  if (history.state?.entryId) {
    history.back();
  }
}

export async function followHistory() {
  const entry = state.entries.find((own) => own.id === history.state?.entryId) ?? null;
  if (entry !== openEntry()) {
    await show(entry);
  }
}

/** A problem of the gallery that was only looked at is not yet one of the user's tasks. */
function dropIfOnlySeen() {
  const entry = openEntry();
  if (entry?.isSample && entry.origin === fingerprint(entry.work)) {
    state.entries = state.entries.filter((own) => own !== entry);
    forget(entry);
  }
}

/** @param {string} name */
export function openStarter(name) {
  return opening(async () => {
    const work = (await ask("starter", { name })).reply;
    const entry = copyOf(work) ?? add(work);
    // A ready table stays, so that it can go into a class's set.
    entry.isSample = !work.table;
    await enter(entry);
  });
}

/** @param {File[]} files */
export function openFiles(files) {
  return opening(async () => {
    const work = await imported(await attachments(files));
    await enter(copyOf(work) ?? add(work));
  });
}

/** @param {Attachment[]} files */
export async function imported(files) {
  return (await ask("import", { files })).reply;
}

/**
 * For a task that comes with the page's address. A reload must not undo what was done to it since.
 * @param {() => Promise<Work>} source
 */
export function openOnce(source) {
  return opening(async () => {
    const work = await source();
    const earlier = state.entries.find((entry) => entry.origin === fingerprint(work));
    if (!earlier || earlier.id !== settings.entryId) {
      await show(earlier ?? add(work));
    }
  });
}

/** @param {Entry} entry */
export function remove(entry) {
  state.entries = state.entries.filter((own) => own !== entry);
  forget(entry);
  const undo = () => {
    state.entries.push(entry);
    keep(entry);
  };
  state.report = { title: say("task-removed", { title: entry.title }), notices: [], undo };
  update();
}

/** @param {() => Promise<void>} open */
async function opening(open) {
  state.isOpening = true;
  update();
  await open().catch(reportFailure);
  state.isOpening = false;
  update();
}

/**
 * An untouched copy serves again.
 * @param {Work} work
 */
function copyOf(work) {
  const wanted = fingerprint(work);
  return state.entries.find((entry) => fingerprint(entry.work) === wanted);
}

/**
 * @param {Work} work
 * @returns {Entry}
 */
function add(work) {
  const entry = {
    id: crypto.getRandomValues(new Uint32Array(2)).join("-"),
    title: work.name,
    work,
    pick: { row: null, scheme: null },
    origin: fingerprint(work),
    changed: Date.now(),
  };
  state.entries.push(entry);
  keep(entry);
  return entry;
}

/**
 * By the hash FNV-1a.
 * @param {Work} work
 */
function fingerprint(work) {
  const text = work.text + (work.table?.base64 ?? "");
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return `${work.name} ${text.length} ${hash}`;
}
