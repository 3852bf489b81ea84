// Supports and loads as the editor draws them, around a point on the beam's axis, in pixels.

import { h } from "../vendor/preact.js";

const GROUND = "h32m-28 0l-5 6m11-6l-5 6m11-6l-5 6m11-6l-5 6m11-6l-5 6";

/** @type {Record<string, {lines: string, solid?: string}>} */
const SYMBOLS = {
  pin: { lines: `M0 3l-11 19h22zM-16 22${GROUND}` },
  roller: {
    lines: `M0 3l-10 15h20zM-6 18a3 3 0 100 6a3 3 0 100-6M6 18a3 3 0 100 6a3 3 0 100-6M-16 24${GROUND}`,
  },
  fixed: { lines: "M0-22v44M0-20l-7 7M0-12l-7 7M0-4l-7 7M0 4l-7 7M0 12l-7 7" },
  spring: { lines: `M0 3v3l7 2l-14 4l14 4l-14 4l7 2v2M-16 24${GROUND}` },
  hinge: { lines: "M0-6a6 6 0 100 12a6 6 0 100-12" },
  "force down": { lines: "M0-52v40", solid: "M0-3l-5-13h10z" },
  "force up": { lines: "M0-3v-40", solid: "M0-52l-5 13h10z" },
  "force right": { lines: "M0-3v-12m-40 0h32", solid: "M0-15l-13-5v10z" },
  "force left": { lines: "M0-3v-12m40 0h-32", solid: "M0-15l13-5v10z" },
  "couple cw": { lines: "M-17 10A20 20 0 1119-6", solid: "M18 8l-4-14l10 1z" },
  "couple ccw": { lines: "M17 10A20 20 0 10-19-6", solid: "M-18 8l4-14l-10 1z" },
  distributed: {
    lines: "M-20-26h40M-20-26v18M0-26v18M20-26v18",
    solid: "M-20-3l-3-8h6zM0-3l-3-8h6zM20-3l-3-8h6z",
  },
  "end down": { lines: "M0-24v16", solid: "M0-3l-3-8h6z" },
  "end up": { lines: "M0-3v-16", solid: "M0-24l-3 8h6z" },
};

/**
 * @param {string} name
 * @param {string} direction
 */
export function symbol(name, direction = "") {
  const names = [`${name} ${direction}`, name, `${name} down`, `${name} cw`];
  const { lines, solid } = SYMBOLS[names.find((own) => own in SYMBOLS) ?? "hinge"];
  return h(
    "g",
    { class: `symbol ${name}` },
    h("path", { d: lines }),
    solid && h("path", { class: "solid", d: solid }),
  );
}

/**
 * The box around a symbol, as `viewBox` takes it.
 * @param {string} name
 * @returns {[number, number, number, number]}
 */
export function bounds(name) {
  /** @type {Record<string, [number, number, number, number]>} */
  const boxes = {
    pin: [-19, -1, 38, 33],
    roller: [-19, -1, 38, 33],
    spring: [-19, -1, 38, 33],
    fixed: [-14, -24, 28, 48],
    hinge: [-13, -13, 26, 26],
    force: [-13, -54, 26, 53],
    couple: [-25, -24, 50, 38],
    end: [-11, -34, 22, 33],
  };
  return boxes[name] ?? [-25, -30, 50, 30];
}
