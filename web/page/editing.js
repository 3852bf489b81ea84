// Changes the open task, and keeps its form and its pages up to date.

/** @import { Card, Change, Edit, Event, Pick, Work } from "./protocol.js" */
/** @import { Entry } from "./state.js" */
import { pictureOf } from "./pictures.js";
import { Refusal, ask, reportFailure } from "./program.js";
import { openEntry, settings, state, update } from "./state.js";
import { keep } from "./storage.js";
import { pageInView, painted } from "./viewport.js";

const MOST_UNDONE = 200;
/** Pages that take longer are given up for a newer change. */
const PATIENCE_MS = 2500;

/** @type {Change[]} */
let waiting = [];
/** Changes of one run, such as the keystrokes in a field, are undone together. */
let lastRun = "";
let isStale = false;
let isWorking = false;
let isReading = false;
/** @type {(() => void)[]} */
const awaitingChanges = [];
/** @type {{since: number, controller: AbortController} | null} */
let drawing = null;

/**
 * @param {Change} change
 * @param {string} run
 */
export function makeChange(change, run = "") {
  const entry = openEntry();
  if (!entry) {
    return;
  }
  const { undo, redo } = state.desk;
  if ((!run || run !== lastRun) && undo.at(-1) !== entry.work) {
    undo.push(entry.work);
    undo.splice(0, undo.length - MOST_UNDONE);
  }
  redo.length = 0;
  lastRun = run;

  if (change.change === "text") {
    // Kept at once, so that it is safe whatever it does to the program.
    waiting = [];
    setWork(entry, { ...entry.work, text: String(change.text) });
  } else {
    waiting.push(change);
  }
  refresh();
}

/**
 * @param {Edit[]} edits
 * @param {string} [run]
 */
export function makeEdits(edits, run) {
  makeChange({ change: "edits", edits }, run);
}

export function endRun() {
  lastRun = "";
}

/** @param {"undo" | "redo"} direction */
export async function travel(direction) {
  await settled();
  const entry = openEntry();
  const work = state.desk[direction].pop();
  if (entry && work) {
    state.desk[direction === "undo" ? "redo" : "undo"].push(entry.work);
    state.desk.draft = null;
    endRun();
    setWork(entry, work);
    refresh();
  }
}

/** @param {Partial<Pick>} pick */
export function showVariant(pick) {
  const entry = openEntry();
  if (entry) {
    entry.pick = { ...entry.pick, ...pick };
    keep(entry);
    refresh();
  }
}

/**
 * Ends once all changes so far are in the task.
 * @returns {Promise<void>}
 */
export function settled() {
  return new Promise((resolve) => {
    awaitingChanges.push(resolve);
    announceIfSettled();
  });
}

function announceIfSettled() {
  if (waiting.length === 0 && !isReading) {
    awaitingChanges.splice(0).forEach((resolve) => resolve());
  }
}

export function refresh() {
  isStale = true;
  state.desk.isDrawing = true;
  if (drawing && performance.now() - drawing.since > PATIENCE_MS) {
    drawing.controller.abort();
  }
  if (!isWorking) {
    catchUp();
  }
  update();
}

/** Keystrokes that come while the program works are sent together. */
async function catchUp() {
  isWorking = true;
  while (isStale) {
    isStale = false;
    const entry = openEntry();
    if (entry) {
      await bringUpToDate(entry, state.desk).catch(reportFailure);
    }
  }
  isWorking = false;
  state.desk.isDrawing = false;
  update();
}

/**
 * @param {Entry} entry
 * @param {typeof state.desk} desk
 */
async function bringUpToDate(entry, desk) {
  isReading = true;
  await readTask(entry, desk, waiting.splice(0)).finally(() => {
    isReading = false;
    announceIfSettled();
  });
  update();

  if (!isStale && desk.view?.is_sound) {
    await drawPages(entry, desk);
    update();
  }
  if (!isStale && settings.tab === "variants" && desk.view?.variants) {
    desk.survey = (await ask("survey", { work: entry.work, pick: entry.pick })).reply;
  }
}

/**
 * @param {Entry} entry
 * @param {typeof state.desk} desk
 * @param {Change[]} changes
 */
async function readTask(entry, desk, changes) {
  const before = entry.work;
  const fields = { work: before, changes, pick: entry.pick, last_scheme: desk.variants?.scheme };
  // A worker that has died is started again, and the changes are not lost with it.
  const { reply } = await ask("read", fields).catch((error) => {
    if (error instanceof Refusal) {
      throw error;
    }
    return ask("read", fields);
  });

  const isOwnCard = (/** @type {Card} */ card) =>
    card.has_variants && `${card.name}.yaml` === before.name;
  entry.title = state.start?.gallery.find(isOwnCard)?.title ?? reply.view.title ?? entry.title;
  if (changes.length > 0 && entry.work === before) {
    setWork(entry, reply.work);
  } else {
    keep(entry);
  }
  desk.view = reply.view;
  desk.form = reply.view.form ?? desk.form;
  desk.variants = reply.view.variants ?? desk.variants;
  desk.beam = reply.view.is_sound ? (reply.view.beam ?? null) : (reply.view.beam ?? desk.beam);
}

/**
 * @param {Entry} entry
 * @param {typeof state.desk} desk
 */
async function drawPages(entry, desk) {
  const urls = new Map(desk.pages?.map((page) => [page.fingerprint, page.url]));
  const inView = pageInView();
  const { work, pick } = entry;
  const fields = { work, pick, doc: settings.doc, known: [...urls.keys()], in_view: inView };
  const controller = new AbortController();
  drawing = { since: performance.now(), controller };

  /** @param {{fingerprint: string, svg: string | null}} page */
  function shown({ fingerprint, svg }) {
    const url = urls.get(fingerprint) ?? pictureOf(svg ?? "");
    urls.set(fingerprint, url);
    return { fingerprint, url };
  }

  let painting = Promise.resolve();

  /** @param {Event} event */
  function hear({ page_in_view: page }) {
    if (page) {
      const early = shown(page);
      desk.pages = desk.pages?.map((own, at) => (at === inView ? early : own)) ?? [early];
      update();
      painting = painted(inView);
    }
  }

  try {
    const { reply } = await ask("pages", fields, { hear, signal: controller.signal });
    // Reading the other pages would hold up the one that the user waits for.
    await painting;
    desk.arePagesCut = reply.is_cut;
    desk.pages = reply.pages.map(shown);
  } catch (error) {
    if (!controller.signal.aborted) {
      throw error;
    }
  } finally {
    drawing = null;
    for (const [fingerprint, url] of urls) {
      if (!desk.pages?.some((page) => page.fingerprint === fingerprint)) {
        URL.revokeObjectURL(url);
      }
    }
  }
}

/**
 * @param {Entry} entry
 * @param {Work} work
 */
function setWork(entry, work) {
  entry.work = work;
  entry.changed = Date.now();
  keep(entry);
}
