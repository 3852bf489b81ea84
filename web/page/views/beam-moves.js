// Moves things along the beam, by the pointer and by the keyboard.

/** @import { Edit, Offer, Path, Piece, Stop } from "../protocol.js" */
import { endRun, makeEdits, settled } from "../editing.js";
import { state, update } from "../state.js";

/** In pixels; less is a click. */
const LEAST_DRAG = 4;

/**
 * What is shown ahead of the program's reply.
 * @type {{moved: {key: string, stop: Stop} | null, ghost: {symbol: string, stop: Stop} | null}}
 */
export const ahead = { moved: null, ghost: null };

/** A browser sends a click after a drag too. */
let wasDragged = false;

/** @param {number} at */
export function nearestStop(at) {
  const stops = state.desk.beam?.stops ?? [];
  return stops.reduce((best, stop) =>
    Math.abs(stop.at - at) < Math.abs(best.at - at) ? stop : best,
  );
}

/**
 * @param {Piece} piece
 * @param {number} grip
 */
export function gripHandlers(piece, grip) {
  const key = `${piece.id} ${grip}`;
  const place = () =>
    ahead.moved?.key === key ? ahead.moved.stop : nearestStop(piece.grips[grip].at);
  const moveTo = (/** @type {Stop | undefined} */ stop) => {
    // The ends of a distributed load do not pass each other.
    const other = piece.grips[1 - grip];
    const isInOrder = stop && (!other || (stop.at - other.at) * (grip - 0.5) > 1e-9);
    if (isInOrder && stop.text !== place().text) {
      ahead.moved = { key, stop };
      makeEdits([setPlace(piece.grips[grip].path, stop)], key);
    }
  };

  return {
    onFocus: () => select(piece),
    onBlur: endRun,
    onPointerDown: (/** @type {PointerEvent} */ event) => {
      follow(
        event,
        (at) => moveTo(nearestStop(at)),
        () => {
          endRun();
          letGo();
        },
      );
    },
    onKeyDown: (/** @type {KeyboardEvent} */ event) => {
      const stops = state.desk.beam?.stops ?? [];
      const now = stops.findIndex((stop) => stop.text === place().text);
      /** @type {Record<string, number>} */
      const targets = {
        ArrowLeft: now - 1,
        ArrowDown: now - 1,
        ArrowRight: now + 1,
        ArrowUp: now + 1,
        Home: 0,
        End: stops.length - 1,
      };
      if (event.key in targets) {
        event.preventDefault();
        moveTo(stops[targets[event.key]]);
        letGo();
      } else if (["Delete", "Backspace"].includes(event.key)) {
        removePiece(piece);
      }
    },
  };
}

/** @param {Piece} piece */
export function removePiece(piece) {
  state.desk.selected = null;
  makeEdits(piece.remove);
  /** @type {HTMLElement | null} */ (document.querySelector(".palette button"))?.focus();
}

/** @param {Offer} offer */
export function offerHandlers(offer) {
  const hover = (/** @type {number} */ at, /** @type {boolean} */ isOverBeam) => {
    wasDragged = true;
    ahead.ghost = isOverBeam ? { symbol: offer.symbol, stop: nearestStop(at) } : null;
    update();
  };
  const drop = () => {
    const stop = ahead.ghost?.stop;
    ahead.ghost = null;
    setTimeout(() => (wasDragged = false));
    if (stop) {
      makeEdits([...offer.edits, ...placesFrom(stop, offer.grips)]);
    }
    update();
  };
  return {
    onPointerDown: (/** @type {PointerEvent} */ event) => follow(event, hover, drop),
    onClick: () => wasDragged || makeEdits(offer.edits),
  };
}

/**
 * A distributed load takes about a quarter of the beam, from the stop on.
 * @param {Stop} stop
 * @param {Path[]} grips
 */
function placesFrom(stop, grips) {
  if (grips.length === 1) {
    return [setPlace(grips[0], stop)];
  }
  const other = nearestStop(stop.at > 0.8 ? stop.at - 0.25 : stop.at + 0.25);
  const ends = [stop, other].sort((one, next) => one.at - next.at);
  return other.text === stop.text ? [] : grips.map((path, at) => setPlace(path, ends[at]));
}

/**
 * @param {Path} path
 * @param {Stop} stop
 * @returns {Edit}
 */
function setPlace(path, stop) {
  return { do: "set", path, value: stop.text };
}

/** @param {Piece} piece */
function select(piece) {
  state.desk.selected = piece.id;
  update();
  const group = document.querySelector("#panel .selected");
  const panel = document.getElementById("panel");
  // On a narrow screen the whole page would scroll from under the finger.
  if (group && panel && panel.scrollHeight > panel.clientHeight) {
    group.scrollIntoView({ block: "nearest" });
  }
}

async function letGo() {
  const moved = ahead.moved;
  await settled();
  if (ahead.moved === moved) {
    ahead.moved = null;
    update();
  }
}

/**
 * @param {PointerEvent} start
 * @param {(at: number, isOverBeam: boolean) => void} move `at` is a share of the beam's length.
 * @param {() => void} end
 */
function follow(start, move, end) {
  const axis = document.querySelector(".beam-axis");
  if (start.button !== 0 || !axis) {
    return;
  }
  const controller = new AbortController();
  const options = { signal: controller.signal };
  let hasMoved = false;

  const onMove = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    hasMoved ||= Math.hypot(clientX - start.clientX, clientY - start.clientY) > LEAST_DRAG;
    const box = axis.getBoundingClientRect();
    if (hasMoved) {
      move((clientX - box.left) / box.width, clientY >= box.top && clientY <= box.bottom);
    }
  };
  const onEnd = () => {
    controller.abort();
    end();
  };
  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", onEnd, options);
  addEventListener("pointercancel", onEnd, options);
}
