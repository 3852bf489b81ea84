// A class: its roster, its set and its marks.

import { runJob } from "./downloads.js";
import { settled } from "./editing.js";
import { ask, attachments, noticesOf, reportFailure } from "./program.js";
import { openEntry, say, settings, state, update } from "./state.js";
import { setSettings } from "./storage.js";

/** Corrections name a student by position, so each waits for the one before it. */
let queue = Promise.resolve();

/** The open task, and then the others that were ticked. */
export function classEntries() {
  const others = state.entries.filter(
    (entry) => entry.id !== settings.entryId && settings.classEntryIds.includes(entry.id),
  );
  const open = openEntry();
  return open ? [open, ...others] : others;
}

function classFiles() {
  return {
    works: classEntries().map((entry) => entry.work),
    list: settings.roster,
    columns: settings.rosterColumns,
    issued: settings.issued,
  };
}

/** @param {File[]} files */
export async function takeRoster(files) {
  try {
    const [roster] = await attachments(files.slice(0, 1));
    setSettings({ roster, rosterColumns: {} });
    await readRoster();
  } catch (error) {
    reportFailure(error);
  }
}

/** @param {string} text */
export function takeNames(text) {
  return takeRoster([new File([text], `${say("group-file")}.csv`)]);
}

export function dropRoster() {
  state.desk.roster = null;
  setSettings({ roster: null, rosterColumns: {} });
}

/** @param {object} [correction] */
export function readRoster(correction) {
  queue = queue.then(() => readNow(correction));
  return queue;
}

/** @param {object} [correction] */
async function readNow(correction) {
  await settled();
  const desk = state.desk;
  if (!settings.roster) {
    return;
  }
  try {
    const { reply, notices } = await ask("roster", { ...classFiles(), correction });
    if (correction && reply.students.length === 0) {
      state.report = { title: say("failed"), notices };
    } else {
      desk.roster = { ...reply, notices };
      if (reply.list) {
        setSettings({ roster: reply.list, rosterColumns: {} });
      }
    }
  } catch (error) {
    desk.roster = { list: null, students: [], columns: [], notices: noticesOf(error) };
  }
  update();
}

export async function downloadSet() {
  await queue;
  const fields = { ...classFiles(), printing: settings.printing };
  const issued = (await runJob("class", fields, { isLong: true }))?.issued;
  if (issued) {
    const others = settings.issued.filter((old) => issued.every((own) => own.name !== old.name));
    setSettings({ issued: [...others, ...issued] });
  }
}

export function issueAnew() {
  const issued = settings.issued;
  const undo = () => {
    setSettings({ issued });
    readRoster();
  };
  state.report = { title: say("issued-forgotten"), notices: [], undo };
  setSettings({ issued: [] });
  readRoster();
}

/** @param {File[]} files */
export async function takeAnswers(files) {
  const desk = state.desk;
  try {
    const [list] = await attachments(files.slice(0, 1));
    // The sheet's name may point to any of the user's tasks.
    const works = [...new Set([...classEntries(), ...state.entries])].map((entry) => entry.work);
    const fields = { works, list, issued: settings.issued, tolerance: settings.tolerance };
    const { reply, notices } = await ask("grade", fields);
    desk.marks = reply && { ...reply, notices };
    state.report = reply ? null : { title: say("failed"), notices };
    update();
  } catch (error) {
    desk.marks = null;
    reportFailure(error);
  }
}
