// Asks the program, wherever it runs, and tells the user when that fails.

/** @import { Attachment, Event, Notice, Replies } from "./protocol.js" */
import { serverBackend } from "./backend/server.js";
import { workerBackend } from "./backend/workers.js";
import { attachmentOf } from "./files.js";
import { say, settings, state, update } from "./state.js";

export const backend = document.getElementById("worker") ? workerBackend() : serverBackend();

/** The program has found a fault in what it was given. */
export class Refusal extends Error {
  /** @param {Notice[]} notices */
  constructor(notices) {
    super("refused");
    this.notices = notices;
  }
}

/**
 * @template {keyof Replies} Op
 * @param {Op} op
 * @param {object} fields
 * @param {{hear?: (event: Event) => void, signal?: AbortSignal, isLong?: boolean}} options
 * @returns {Promise<{reply: Replies[Op], notices: Notice[]}>}
 */
export async function ask(op, fields = {}, options = {}) {
  /** @type {Notice[]} */
  const notices = [];
  /** @type {Event} */
  let last = {};
  await backend.exchange({
    ...options,
    request: JSON.stringify({ op, lang: settings.lang, ...fields }),
    hear(event) {
      last = event;
      if (event.notice) {
        notices.push(event.notice);
      }
      options.hear?.(event);
    },
  });

  if (last.failed) {
    throw new Refusal([...notices, ...last.failed]);
  }
  if (!("done" in last)) {
    throw new Error("crashed");
  }
  return { reply: /** @type {Replies[Op]} */ (last.done), notices };
}

/**
 * @param {unknown} error
 * @returns {Notice[]}
 */
export function noticesOf(error) {
  if (error instanceof Refusal) {
    return error.notices;
  }
  const key = error instanceof Error ? error.message : "";
  return [{ severity: "error", message: say(state.start?.words[key] ? key : "crashed") }];
}

/** @param {unknown} error */
export function reportFailure(error) {
  state.report = { title: say("failed"), notices: noticesOf(error) };
  update();
}

/**
 * A file over the limit is refused before it is read.
 * @param {File[]} files
 * @returns {Promise<Attachment[]>}
 */
export async function attachments(files) {
  const limit = state.start?.largest_file_mib ?? 0;
  const large = files.find((file) => file.size > limit * 2 ** 20);
  if (large) {
    const message = say("file-too-large", { file: large.name, limit });
    throw new Refusal([{ severity: "error", message }]);
  }
  return Promise.all(files.map(attachmentOf));
}
