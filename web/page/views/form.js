// Draws the widgets that the program describes. It knows no kind of problem.

/** @import { GroupWidget, InputWidget, SelectWidget, Widget } from "../protocol.js" */
/** @import { ComponentChildren } from "../vendor/preact.js" */
import { endRun, makeChange, makeEdits, settled } from "../editing.js";
import { showTab } from "../navigation.js";
import { say, state, update } from "../state.js";
import { h } from "../vendor/preact.js";
import { button, hint, iconButton, lateInput, noticeText, valueOf } from "./controls.js";

export function TaskPanel() {
  const table = state.desk.view?.table;
  const aboutTable = h(
    "p",
    { class: "aside" },
    say("letters-from-table"),
    " ",
    button(say("show-table"), () => showTab("variants"), { look: "link" }),
  );
  return [table && state.desk.form && aboutTable, FormPart("task")];
}

/**
 * While the text cannot be read, the last form stays but cannot be changed.
 * @param {"task" | "print" | "variants"} part
 */
export function FormPart(part) {
  const isStale = !state.desk.view?.form;
  return [
    isStale &&
      h(
        "div",
        { class: "aside" },
        hint(say("unreadable-text")),
        button(say("show-text"), () => showTab("yaml")),
      ),
    h("div", { class: "form", inert: isStale }, widgets(state.desk.form?.[part] ?? [])),
  ];
}

/**
 * @param {Widget[]} all
 * @returns {ComponentChildren}
 */
function widgets(all) {
  const isLabel = (/** @type {number} */ at) =>
    all[at]?.type === "select" && all[at].names_next && all[at + 1]?.type !== "group";
  return all.map((widget, at) => {
    if (widget.type === "group") {
      return Group(widget);
    }
    const before = all[at - 1];
    return (
      !isLabel(at) && Field(widget, isLabel(at - 1) && before.type === "select" ? before : null)
    );
  });
}

/** @param {GroupWidget} group */
function Group(group) {
  const isItem = /^\d+$/.test(group.label) || group.name !== null;
  const classes = ["group", isItem && "item", state.desk.selected === group.id && "selected"];
  const frame = { key: group.id, class: classes.filter(Boolean).join(" "), ...marks(group) };
  const inSight = group.widgets.filter((own) => isInSight(own, group));
  const body = [
    group.help && hint(group.help),
    h("div", { class: "fields" }, widgets(inSight)),
    inSight.length < group.widgets.length && MoreFields(group),
    Notices(group),
    Buttons(group),
  ];

  if (isItem) {
    const label = NameInput(group) ?? h("span", { class: "number" }, group.label);
    return h(
      "div",
      { ...frame, role: "group", "aria-label": group.label },
      label,
      h("div", null, body),
      Remove(group),
    );
  }
  // Only a change of this opens or folds it, so the user's own choice stays.
  const isOpen = !group.is_folded || hasNotices(group);
  const openIfDue = (/** @type {HTMLDetailsElement | null} */ details) => {
    if (details && details.dataset.due !== String(isOpen)) {
      details.dataset.due = String(isOpen);
      details.open ||= isOpen;
    }
  };
  return h(
    "div",
    frame,
    h("details", { ref: openIfDue }, h("summary", null, group.label), body),
    Remove(group),
  );
}

/**
 * @param {Widget} widget
 * @param {GroupWidget} group
 */
function isInSight(widget, group) {
  const { unfolded, draft } = state.desk;
  const isInUse = draft?.id === widget.id || hasNotices(widget);
  return !widget.is_spare || isInUse || unfolded.has(group.id);
}

/** @param {GroupWidget} group */
function MoreFields(group) {
  const spare = group.widgets.filter((own) => !isInSight(own, group));
  const unfold = () => {
    state.desk.unfolded.add(group.id);
    update();
    document.getElementById(`field:${spare[0].id}`)?.focus();
  };
  const names = spare.filter((own) => own.type !== "select" || !own.names_next);
  return h(
    "div",
    { class: "more-fields", title: names.map((own) => own.label).join(", ") },
    button(say("more-fields"), unfold, { look: "link" }),
  );
}

/**
 * @param {InputWidget | SelectWidget} field
 * @param {SelectWidget | null} choice Of what is given here; it stands in place of the label.
 */
function Field(field, choice) {
  const id = `field:${field.id}`;
  const isWide = field.type === "input" && field.is_prose;
  const classes = ["field", isWide && "wide", field.name && "named", field.remove && "removable"];
  const attributes = {
    id,
    title: field.help ?? undefined,
    "aria-invalid": noticesOf(field).some((notice) => notice.severity === "error"),
    "aria-label": field.name || choice ? field.label : undefined,
    "aria-describedby": field.notices.length > 0 ? `notices:${field.id}` : undefined,
  };
  return h(
    "div",
    { key: (choice ?? field).id, class: classes.filter(Boolean).join(" "), ...marks(field) },
    choice
      ? Select(choice, { id: `field:${choice.id}`, class: "choice", "aria-label": choice.label })
      : (NameInput(field) ?? h("label", { for: id }, field.label)),
    field.type === "input" ? Input(field, attributes) : Select(field, attributes),
    Remove(field),
    field.help && h("small", { class: "help" }, field.help),
    Buttons(field),
    Notices(field),
  );
}

/**
 * @param {InputWidget} field
 * @param {object} attributes
 */
function Input(field, attributes) {
  const desk = state.desk;
  const draft = desk.draft?.id === field.id ? desk.draft : null;
  const onInput = (/** @type {Event} */ event) => {
    // The unit is the one that the field had before it was emptied.
    desk.draft = { id: field.id, text: valueOf(event), typing: draft?.typing ?? field.typing };
    makeChange({ change: "type", typing: desk.draft.typing, text: desk.draft.text }, field.id);
  };
  const onBlur = async () => {
    const left = desk.draft;
    endRun();
    await settled();
    if (left && desk.draft === left) {
      desk.draft = null;
      update();
    }
  };

  const text = draft?.text ?? field.text;
  const shared = { ...attributes, value: text, placeholder: field.placeholder, onInput, onBlur };
  if (field.is_prose) {
    return h("textarea", { ...shared, rows: 2 });
  }
  const hasOwnUnit = /[\p{L}%°]/u.test(text.replace(/\de[-+]?\d/i, ""));
  return h(
    "span",
    { class: "entry" },
    h("input", { ...shared, type: "text", autocomplete: "off", spellcheck: false }),
    field.unit && !hasOwnUnit && h("span", { class: "unit" }, field.unit),
  );
}

/**
 * @param {SelectWidget} field
 * @param {object} attributes
 */
function Select(field, attributes) {
  const desk = state.desk;
  const onChange = async (/** @type {Event} */ event) => {
    const draft = { id: field.id, text: valueOf(event) };
    // The edits of a choice start from the one before it, so that must be read first.
    const isBusy = desk.draft?.id === field.id;
    desk.draft = draft;
    await settled();
    const fresh = isBusy ? find(Object.values(desk.form ?? {}).flat(), field.id) : field;
    if (fresh?.type === "select") {
      makeEdits(fresh.options[Number(draft.text)].edits);
    }
    await settled();
    if (desk.draft === draft) {
      desk.draft = null;
      update();
    }
  };
  const value = desk.draft?.id === field.id ? desk.draft.text : String(field.chosen ?? "");
  const select = h(
    "select",
    { ...attributes, value, onChange },
    field.chosen === null && h("option", { value: "", disabled: true }, say("choose")),
    field.options.map((option, at) => h("option", { key: at, value: String(at) }, option.label)),
  );
  // A select cuts a long label short, so it lies unseen over a text that can wrap.
  const label = value ? field.options[Number(value)]?.label : say("choose");
  return h("span", { class: "picker" }, h("span", { "aria-hidden": true }, label), select);
}

/**
 * @param {Widget[]} all
 * @param {string} id
 * @returns {Widget | undefined}
 */
function find(all, id) {
  const inner = all.flatMap((widget) => (widget.type === "group" ? widget.widgets : []));
  return all.find((widget) => widget.id === id) ?? (inner.length > 0 ? find(inner, id) : undefined);
}

/** @param {Widget} widget */
function NameInput({ name }) {
  if (!name) {
    return null;
  }
  const rename = (/** @type {string} */ to) =>
    to.trim() ? makeEdits([{ do: "rename", path: name.path, to: to.trim() }]) : update();
  return lateInput(name.text, rename, { class: "name", "aria-label": say("own-name") });
}

/** @param {Widget} widget */
function Remove({ remove, label }) {
  return (
    remove && iconButton("close", say("remove-named", { name: label }), () => makeEdits(remove))
  );
}

/** @param {Widget} widget */
function Buttons(widget) {
  const options =
    widget.type === "group"
      ? { look: "quiet", icon: /** @type {const} */ ("add") }
      : { look: "link" };
  const buttons = widget.buttons.map((own) =>
    button(own.label, () => makeEdits(own.edits), options),
  );
  return buttons.length > 0 && h("div", { class: "buttons" }, buttons);
}

/** @param {Widget} widget */
function noticesOf(widget) {
  const view = state.desk.view;
  return view?.form ? widget.notices.map((at) => view.notices[at]) : [];
}

/** @param {Widget} widget */
function Notices(widget) {
  const texts = noticesOf(widget).map((notice) => noticeText(notice, notice.in_form));
  return (
    texts.length > 0 && h("div", { class: "field-notices", id: `notices:${widget.id}` }, texts)
  );
}

/** @param {Widget} widget */
function marks(widget) {
  return {
    "data-id": widget.id,
    "data-notices": state.desk.view?.form && widget.notices.join(" "),
  };
}

/**
 * @param {Widget} widget
 * @returns {boolean}
 */
function hasNotices(widget) {
  return widget.notices.length > 0 || (widget.type === "group" && widget.widgets.some(hasNotices));
}
