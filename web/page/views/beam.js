// The beam, with supports and loads to drag along it. Places are shares of its length.

/** @import { Beam, Offer, Piece } from "../protocol.js" */
import { say, state } from "../state.js";
import { h } from "../vendor/preact.js";
import { ahead, gripHandlers, nearestStop, offerHandlers, removePiece } from "./beam-moves.js";
import { bounds, symbol } from "./beam-symbols.js";
import { button } from "./controls.js";

/** In pixels from the top. */
const AXIS = 72;
const DIMENSIONS = 126;
/** @type {Record<string, number>} How far above the axis a load's value stands. */
const CAPTION_RISE = { force: 57, couple: 28, distributed: 30 };

/** @param {number} share */
const percent = (share) => `${share * 100}%`;

export function BeamEditor() {
  const beam = state.desk.beam;
  if (!beam) {
    return null;
  }
  const selected = beam.pieces.find((piece) => piece.id === state.desk.selected);
  const isStale = !state.desk.view?.beam;
  // Distributed loads lie under the others.
  const pieces = beam.pieces.toSorted((one, other) => other.grips.length - one.grips.length);

  return h(
    "section",
    { key: "beam", class: "beam-editor", "aria-label": say("beam-editor"), inert: isStale },
    h(
      "div",
      { class: "palette" },
      beam.palette.map(PaletteButton),
      selected
        ? button(say("remove"), () => removePiece(selected), { look: "quiet", icon: "close" })
        : h("span", { class: "hint" }, say("beam-hint")),
    ),
    h(
      "div",
      { class: "beam-axis" },
      h(
        "svg",
        { role: "group", "aria-label": say("scheme") },
        Patterns(),
        Ruler(beam),
        h("line", { class: "bar", x1: 0, x2: "100%", y1: AXIS, y2: AXIS }),
        pieces.map(PieceOnBeam),
        ahead.ghost && placed(ahead.ghost.stop.at, { class: "ghost" }, symbol(ahead.ghost.symbol)),
        Readout(),
      ),
    ),
  );
}

/** @param {Offer} offer */
function PaletteButton(offer) {
  const label = say("add-named", { name: offer.label });
  return h(
    "button",
    {
      type: "button",
      title: label,
      "aria-label": label,
      "data-symbol": offer.symbol,
      ...offerHandlers(offer),
    },
    h(
      "svg",
      { viewBox: bounds(offer.symbol).join(" "), "aria-hidden": true },
      symbol(offer.symbol),
    ),
  );
}

/**
 * Keeps a drawing's size whatever the beam's width.
 * @param {number} at
 * @param {object} attributes
 * @param {...import("preact").ComponentChildren} children
 */
function placed(at, attributes, ...children) {
  return h("svg", { x: percent(at), y: AXIS, overflow: "visible", ...attributes }, ...children);
}

function Patterns() {
  const pattern = (/** @type {string} */ direction) =>
    h(
      "pattern",
      {
        id: `arrows-${direction}`,
        patternUnits: "userSpaceOnUse",
        x: 0,
        y: AXIS - 24,
        width: 18,
        height: 24,
      },
      h("g", { transform: "translate(9 24)" }, symbol("end", direction)),
    );
  return h("defs", null, ["down", "up"].map(pattern));
}

/** @param {Beam} beam */
function Ruler({ stops, dimensions }) {
  const tick = (/** @type {number} */ at, /** @type {number} */ reach) =>
    h("line", { x1: percent(at), x2: percent(at), y1: DIMENSIONS - reach, y2: DIMENSIONS + reach });
  const label = (/** @type {Beam["dimensions"][number]} */ own, /** @type {number} */ at) => {
    const middle = ((dimensions[at - 1]?.to ?? 0) + own.to) / 2;
    return h("text", { x: percent(middle), y: DIMENSIONS + 16 }, own.label);
  };
  return h(
    "g",
    { class: "ruler", "aria-hidden": true },
    h("line", { x1: 0, x2: "100%", y1: DIMENSIONS, y2: DIMENSIONS }),
    stops.map((stop) => tick(stop.at, 2)),
    [0, ...dimensions.map((own) => own.to)].map((at) => tick(at, 7)),
    dimensions.map(label),
  );
}

/** The place of what is being moved, in the task's own terms. */
function Readout() {
  const stop = (ahead.ghost ?? ahead.moved)?.stop;
  const x = percent(stop?.at ?? 0);
  return (
    stop &&
    h(
      "g",
      { class: "readout", "aria-hidden": true },
      h("line", { x1: x, x2: x, y1: AXIS, y2: DIMENSIONS + 7 }),
      h("text", { x, y: DIMENSIONS - 9 }, stop.label),
    )
  );
}

/** @param {Piece} piece */
function PieceOnBeam(piece) {
  const places = piece.grips.map((grip, at) =>
    ahead.moved?.key === `${piece.id} ${at}` ? ahead.moved.stop.at : grip.at,
  );
  const from = Math.min(...places);
  const to = Math.max(...places);
  const band = { x: percent(from), width: percent(to - from), y: AXIS - 24, height: 22 };
  const caption = { x: percent((from + to) / 2), y: AXIS - (CAPTION_RISE[piece.symbol] ?? 0) };

  return h(
    "g",
    { key: piece.id, class: state.desk.selected === piece.id ? "piece selected" : "piece" },
    places.length > 1 && [
      h("rect", { ...band, fill: `url(#arrows-${piece.direction === "up" ? "up" : "down"})` }),
      h("line", { class: "band", x1: band.x, x2: percent(to), y1: band.y, y2: band.y }),
    ],
    piece.caption && h("text", { ...caption, "aria-hidden": true }, piece.caption),
    places.map((at, grip) => Grip(piece, grip, at)),
  );
}

/**
 * @param {Piece} piece
 * @param {number} grip
 * @param {number} at
 */
function Grip(piece, grip, at) {
  const isEnd = piece.grips.length > 1;
  const name = isEnd ? "end" : piece.symbol;
  const [x, y, width, height] = bounds(name);
  const label = `${piece.label} ${piece.caption}`.trim();
  const slider = {
    class: "grip",
    role: "slider",
    tabindex: 0,
    "data-id": piece.id,
    "aria-label": isEnd ? say(grip === 0 ? "start-of" : "end-of", { name: label }) : label,
    "aria-valuenow": Math.round(at * 100),
    "aria-valuetext": nearestStop(at).label,
    // A wall's hatching faces away from the beam.
    transform: name === "fixed" && at > 0.5 ? "scale(-1 1)" : undefined,
  };
  return placed(
    at,
    { key: grip },
    h(
      "g",
      { ...slider, ...gripHandlers(piece, grip) },
      h("rect", { class: "halo", x, y, width, height, rx: 6 }),
      symbol(name, piece.direction),
      isEnd && h("circle", { class: "knob", cy: -24, r: 4 }),
    ),
  );
}
