// Long jobs that end in a file, with progress and a way to stop.

/** @import { Download, Event } from "./protocol.js" */
import { fromBase64 } from "./base64.js";
import { saveFile } from "./files.js";
import { settled } from "./editing.js";
import { ask, reportFailure } from "./program.js";
import { openEntry, say, state, update } from "./state.js";

/**
 * @param {object} wanted What to make of the open task.
 * @param {string} variants `shown`, or as `--variant` takes them.
 */
export async function download(wanted, variants = "shown") {
  await settled();
  const entry = openEntry();
  const isOne = variants === "shown";
  const fields = { ...wanted, work: entry?.work, pick: entry?.pick };
  return runJob("download", isOne ? fields : { ...fields, variants }, { isLong: !isOne });
}

/**
 * @param {"download" | "class"} op
 * @param {object} fields
 * @param {{isLong: boolean}} options
 * @returns {Promise<Download | null>} Null if no file was saved.
 */
export async function runJob(op, fields, { isLong }) {
  if (state.job) {
    return null;
  }
  const controller = new AbortController();
  const job = { title: say(`making-${op}`), done: 0, total: 0, stop: () => controller.abort() };
  state.job = job;
  state.report = null;
  update();

  /** @type {Blob[]} A browser may keep these on its disk. */
  const parts = [];
  const hear = (/** @type {Event} */ event) => {
    if (event.chunk) {
      parts.push(new Blob([fromBase64(event.chunk)]));
    }
    if (event.progress) {
      Object.assign(job, event.progress);
      update();
    }
  };

  try {
    const { reply, notices } = await ask(op, fields, { hear, isLong, signal: controller.signal });
    if (reply.name) {
      saveFile(reply.name, parts);
    }
    // What was read of a roster is on the page already.
    const told = notices.filter((notice) => op !== "class" || notice.severity !== "note");
    const isWhole = told.every((notice) => notice.severity !== "error");
    const title = say(isWhole ? "saved" : "saved-in-part", { file: reply.name ?? "" });
    state.report = { title: reply.name ? title : say("failed"), notices: told };
    return reply.name ? reply : null;
  } catch (error) {
    if (!controller.signal.aborted) {
      reportFailure(error);
    }
    return null;
  } finally {
    state.job = null;
    update();
  }
}
