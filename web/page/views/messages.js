// The progress of a job, and what came of the last thing done.

import { say, state, update } from "../state.js";
import { h } from "../vendor/preact.js";
import { button, iconButton, noticeList } from "./controls.js";

/** Good news goes by itself. */
const SHOWN_MS = 6000;

/** @type {typeof state.report} */
let timed = null;

export function Messages() {
  return h(
    "aside",
    { class: "messages", "aria-live": "polite", "aria-label": say("messages") },
    Job(),
    Report(),
  );
}

function Job() {
  const job = state.job;
  if (!job) {
    return null;
  }
  const progress = job.total > 1 ? { value: job.done, max: job.total } : {};
  return h(
    "div",
    { class: "message job" },
    h(
      "div",
      { class: "message-head" },
      h("strong", null, job.title),
      job.total > 1 &&
        h("span", { "aria-hidden": true }, say("progress", { done: job.done, total: job.total })),
      button(say("stop"), job.stop),
    ),
    h("progress", { key: job.total > 1, "aria-label": job.title, ...progress }),
  );
}

function Report() {
  const report = state.report;
  if (!report) {
    return null;
  }
  const close = () => {
    if (state.report === report) {
      state.report = null;
      update();
    }
  };
  if (timed !== report && report.notices.length === 0 && !report.undo) {
    timed = report;
    setTimeout(close, SHOWN_MS);
  }

  const undo = () => {
    report.undo?.();
    close();
  };
  return h(
    "div",
    { class: "message report" },
    h(
      "div",
      { class: "message-head" },
      h("strong", null, report.title),
      report.undo && button(say("bring-back"), undo),
      iconButton("close", say("close"), close),
    ),
    report.notices.length > 0 &&
      h("div", { class: "message-body", tabIndex: 0 }, noticeList(report.notices)),
  );
}
