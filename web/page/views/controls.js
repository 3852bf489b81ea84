// Small parts that all views share.

/** @import { ComponentChildren } from "../vendor/preact.js" */
/** @import { Notice } from "../protocol.js" */
import { say } from "../state.js";
import { h } from "../vendor/preact.js";

/** Paths in a square of 24. */
const ICONS = {
  add: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  upload: "M12 16V5M7 9l5-5 5 5M5 20h14",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
  save: "M5 4h11l3 3v13H5zM8 4v5h7V4M8 20v-6h8v6",
  link: "M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1M14 10a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1",
  back: "M14 6l-6 6 6 6",
  logo: "M3 17h18M3 17Q12-2 21 17M7.500 17V10M12 17V7.500M16.500 17v-7",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  const frame = { class: `icon ${name}`, viewBox: "0 0 24 24", "aria-hidden": true };
  return h("svg", frame, h("path", { d: ICONS[name] }));
}

/**
 * @param {string} label
 * @param {() => unknown} act
 * @param {{look?: string, icon?: keyof typeof ICONS, disabled?: boolean}} options
 */
export function button(label, act, { look = "plain", icon: name, disabled } = {}) {
  const attributes = { type: "button", class: `button ${look}`, disabled, onClick: () => act() };
  return h("button", attributes, name && icon(name), h("span", null, label));
}

/**
 * @param {keyof typeof ICONS} name
 * @param {string} label
 * @param {() => unknown} act
 * @param {{disabled?: boolean}} options
 */
export function iconButton(name, label, act, { disabled } = {}) {
  const attributes = { type: "button", class: "icon-button", title: label, "aria-label": label };
  return h("button", { ...attributes, disabled, onClick: () => act() }, icon(name));
}

/**
 * The text of the field that an event came from.
 * @param {Event} event
 */
export function valueOf(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget).value;
}

/**
 * @param {string} label
 * @param {[string, string][]} options Values with their labels.
 * @param {string} value
 * @param {(value: string) => unknown} choose
 */
export function chooser(label, options, value, choose) {
  const select = h(
    "select",
    { value, onChange: (/** @type {Event} */ event) => choose(valueOf(event)) },
    options.map(([own, text]) => h("option", { value: own }, text)),
  );
  return h("label", { class: "chooser" }, h("span", null, label), select);
}

/**
 * @param {string} legend
 * @param {{value: string, label: string, about?: string}[]} options
 * @param {string} value
 * @param {(value: string) => unknown} choose
 */
export function radios(legend, options, value, choose) {
  const radio = (/** @type {(typeof options)[number]} */ option) =>
    h(
      "label",
      { class: "radio" },
      h("input", {
        type: "radio",
        name: legend,
        checked: option.value === value,
        onChange: () => choose(option.value),
      }),
      h("span", null, option.label, option.about && h("small", null, option.about)),
    );
  return h("fieldset", { class: "radios" }, h("legend", null, legend), options.map(radio));
}

/**
 * A field that is read when it is left, and that redrawing does not disturb before that.
 * @param {string} text
 * @param {(text: string) => unknown} commit
 * @param {object} attributes
 */
export function lateInput(text, commit, attributes) {
  const keepInStep = (/** @type {HTMLInputElement | null} */ input) => {
    const isBeingTyped = input?.dataset.isTyped === "yes";
    if (input && !isBeingTyped) {
      input.value = text;
    }
  };
  const markTyped = (/** @type {Event} */ event, /** @type {string} */ mark) => {
    /** @type {HTMLElement} */ (event.currentTarget).dataset.isTyped = mark;
  };
  return h("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    ref: keepInStep,
    onInput: (/** @type {Event} */ event) => markTyped(event, "yes"),
    onChange: (/** @type {Event} */ event) => {
      const typed = valueOf(event);
      markTyped(event, "no");
      commit(typed);
    },
    ...attributes,
  });
}

/**
 * @param {string} title
 * @param {...ComponentChildren} children
 */
export function section(title, ...children) {
  return h("section", { class: "section" }, h("h2", null, title), ...children);
}

/** @param {string} text */
export function hint(text) {
  return h("p", { class: "hint" }, text);
}

/**
 * The handlers of an element onto which files may be dropped.
 * @param {(files: File[]) => unknown} take
 */
export function takesDrops(take) {
  const light = (/** @type {DragEvent} */ event, /** @type {boolean} */ isLit) => {
    /** @type {HTMLElement} */ (event.currentTarget).toggleAttribute("data-is-over", isLit);
  };
  return {
    onDragOver: (/** @type {DragEvent} */ event) =>
      light(event, Boolean(event.dataTransfer?.types.includes("Files"))),
    onDragLeave: (/** @type {DragEvent} */ event) => light(event, false),
    onDrop: (/** @type {DragEvent} */ event) => {
      light(event, false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) {
        event.preventDefault();
        event.stopPropagation();
        take(files);
      }
    },
  };
}

/**
 * @param {string} name Its words are `<name>` and `<name>-hint`.
 * @param {(files: File[]) => unknown} take
 * @param {{multiple?: boolean}} options
 */
export function dropZone(name, take, { multiple = false } = {}) {
  const onChange = (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    const files = [...(input.files ?? [])];
    // So that the same file can be chosen again.
    input.value = "";
    if (files.length > 0) {
      take(files);
    }
  };
  return h(
    "label",
    { class: `drop-zone ${name}`, ...takesDrops(take) },
    h("input", { type: "file", class: "unseen", multiple, onChange }),
    icon("upload"),
    h("span", null, h("strong", null, say(name)), h("small", null, say(`${name}-hint`))),
  );
}

/**
 * @param {Notice} notice
 * @param {{message: string, hint?: string | null}} words
 */
export function noticeText(notice, words = notice) {
  const capital = (/** @type {string} */ text) =>
    /^[a-zа-яіїєґ]{2,}[ ,:]|^[ауві] /.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
  const place =
    notice.location?.type === "cell" && say("at-row", { row: notice.location.row ?? 0 });
  return h(
    "span",
    { class: `notice ${notice.severity}` },
    place && h("b", null, place, " "),
    capital(words.message),
    words.hint && h("small", null, capital(words.hint)),
  );
}

/** @param {Notice[]} notices */
export function noticeList(notices) {
  const item = (/** @type {Notice} */ notice) =>
    h(
      "li",
      { class: notice.severity },
      notice.variant && h("b", null, say("at-variant", { label: notice.variant }), " "),
      noticeText(notice),
    );
  return notices.length > 0 && h("ul", { class: "notices" }, notices.map(item));
}
