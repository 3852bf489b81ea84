// The first screen: problems to start from, and the user's own.

/** @import { Card } from "../protocol.js" */
/** @import { Entry } from "../state.js" */
import { pictureUrl } from "../files.js";
import { say, settings, state } from "../state.js";
import { enter, openFiles, openStarter, remove } from "../tasks.js";
import { h } from "../vendor/preact.js";
import { button, dropZone, iconButton, takesDrops } from "./controls.js";

export function Gallery() {
  const cards = state.start?.gallery ?? [];
  const problems = cards.filter((card) => !card.has_variants);
  const topics = [...new Set(problems.map((card) => card.topic))].map((title) => ({
    title,
    cards: problems.filter((card) => card.topic === title),
  }));
  const entries = state.entries.toSorted((one, other) => other.changed - one.changed);
  const shelf = (
    /** @type {string} */ name,
    /** @type {import("preact").ComponentChildren} */ items,
  ) => h("section", { class: name }, h("h2", null, say(name)), h("ul", null, items));

  return h(
    "main",
    { key: "gallery", class: "gallery", tabIndex: -1, ...takesDrops(openFiles) },
    h(
      "div",
      { class: "welcome" },
      h("div", null, h("h1", null, say("welcome")), h("p", null, say("welcome-hint"))),
      dropZone("open-file", openFiles, { multiple: true }),
    ),
    h("div", { class: "topics" }, topics.map(TopicLink)),
    entries.length > 0 && shelf("my-tasks", entries.map(OwnTask)),
    shelf("ready-tables", cards.filter((card) => card.has_variants).map(StarterCard)),
    h("section", { class: "problems" }, h("h2", null, say("problems")), topics.map(Topic)),
    h("p", { class: "privacy" }, say("privacy")),
    state.isOpening &&
      h("div", { class: "veil", role: "status" }, h("span", { class: "waiting" }, say("starting"))),
  );
}

/**
 * @param {{title: string}} topic
 * @param {number} at
 */
function TopicLink({ title }, at) {
  const go = () => {
    const shelf = document.getElementById(`topic-${at}`);
    shelf?.scrollIntoView();
    shelf?.querySelector("button")?.focus({ preventScroll: true });
  };
  return button(title, go, { look: "chip" });
}

/**
 * @param {{title: string, cards: Card[]}} topic
 * @param {number} at
 */
function Topic({ title, cards }, at) {
  return h(
    "section",
    { id: `topic-${at}`, class: "topic" },
    h("h3", null, title),
    h("ul", null, cards.map(StarterCard)),
  );
}

/** @param {Card} card */
function StarterCard(card) {
  // The pictures below the first screen would hold up the reading of the program.
  const isDue = card.has_variants || document.readyState === "complete";
  return h(
    "li",
    { key: card.name },
    h(
      "button",
      {
        type: "button",
        class: "card",
        "data-name": card.name,
        onClick: () => openStarter(card.name),
      },
      h(
        "span",
        { class: "picture" },
        isDue && card.picture && h("img", { src: pictureUrl(card.picture), alt: "" }),
      ),
      h(
        "span",
        { class: "caption" },
        h("strong", null, card.title),
        card.about && h("small", null, card.about),
      ),
    ),
  );
}

/** @param {Entry} entry */
function OwnTask(entry) {
  const format = /** @type {const} */ ({ dateStyle: "medium", timeStyle: "short" });
  const changed = new Date(entry.changed).toLocaleString(settings.lang, format);
  return h(
    "li",
    { key: entry.id },
    h(
      "button",
      { type: "button", class: "own-task", onClick: () => enter(entry) },
      h("strong", null, entry.title),
      h("small", null, changed),
    ),
    iconButton("close", say("remove-named", { name: entry.title }), () => remove(entry)),
  );
}
