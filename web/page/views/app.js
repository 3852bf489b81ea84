// The frame of the page: its header, its tabs, and what stands between them.

import { download } from "../downloads.js";
import { settled, travel } from "../editing.js";
import { linkTo } from "../link.js";
import { showLanguage, showTab } from "../navigation.js";
import { backend, reportFailure } from "../program.js";
import { LANGUAGES, openEntry, say, settings, state, update } from "../state.js";
import { leave } from "../tasks.js";
import { Fragment, h } from "../vendor/preact.js";
import { BeamEditor } from "./beam.js";
import { ClassPanel } from "./class.js";
import { button, chooser, icon, iconButton } from "./controls.js";
import { TaskPanel } from "./form.js";
import { Gallery } from "./gallery.js";
import { MarksPanel } from "./marks.js";
import { Messages } from "./messages.js";
import { PrintPanel } from "./print.js";
import { Stage } from "./stage.js";
import { VariantsPanel } from "./variants.js";
import { YamlPanel } from "./yaml.js";

/** The tab `pages` is for a narrow screen, which hides its panel until the window is widened. */
const PANELS = {
  task: TaskPanel,
  pages: TaskPanel,
  variants: VariantsPanel,
  print: PrintPanel,
  class: ClassPanel,
  marks: MarksPanel,
  yaml: YamlPanel,
};

export function App() {
  const entry = openEntry();
  document.title = entry ? `${entry.title} — epure` : `epure — ${say("tagline")}`;
  return h(
    Fragment,
    null,
    entry ? TaskHeader(entry.title) : StartHeader(),
    entry ? Desk() : Gallery(),
    Messages(),
  );
}

function StartHeader() {
  const brand = h("span", { class: "brand" }, icon("logo"), "epure");
  return h("header", { key: "start" }, brand, h("div", { class: "tools" }, LanguageSwitch()));
}

/** @param {string} title */
function TaskHeader(title) {
  const { undo, redo } = state.desk;
  return h(
    "header",
    { key: "task" },
    h(
      "div",
      { class: "title" },
      button(say("all-tasks"), leave, { look: "quiet", icon: "back" }),
      h("h1", { title }, title),
    ),
    h("nav", { "aria-label": say("sections") }, Object.keys(PANELS).map(Tab)),
    h(
      "div",
      { class: "tools" },
      iconButton("undo", say("undo"), () => travel("undo"), { disabled: undo.length === 0 }),
      iconButton("redo", say("redo"), () => travel("redo"), { disabled: redo.length === 0 }),
      iconButton("save", say("save-task"), () => download({ what: "task" })),
      backend.canLink &&
        iconButton("link", say("copy-link"), () => shareLink().catch(reportFailure)),
      LanguageSwitch(),
    ),
  );
}

/** @param {string} tab */
function Tab(tab) {
  const attributes = { type: "button", class: `tab tab-${tab}`, onClick: () => showTab(tab) };
  return h("button", { ...attributes, "aria-current": settings.tab === tab }, say(`tab-${tab}`));
}

function LanguageSwitch() {
  const choose = (/** @type {string} */ lang) => showLanguage(lang).catch(reportFailure);
  return chooser(say("language"), Object.entries(LANGUAGES), settings.lang, choose);
}

function Desk() {
  const tab = /** @type {keyof typeof PANELS} */ (settings.tab);
  const isRead = state.desk.view !== null;
  return h(
    "main",
    { key: "desk", class: `desk at-${tab}`, tabIndex: -1 },
    ["task", "variants"].includes(tab) && BeamEditor(),
    h("div", { id: "panel", key: "panel" }, isRead && h("div", { key: tab }, PANELS[tab]())),
    Stage(),
  );
}

async function shareLink() {
  await settled();
  const entry = openEntry();
  if (!entry) {
    return;
  }
  const link = await linkTo(entry.work);
  try {
    await navigator.clipboard.writeText(link);
    state.report = { title: say("link-copied"), notices: [] };
  } catch {
    // Only a secure page may write to the clipboard.
    history.replaceState(null, "", link);
    state.report = { title: say("link-in-address"), notices: [] };
  }
  update();
}
