// Turns a page's SVG into a picture that the browser shows quickly.

/** Typst starts each outline at the origin, and goes on by relative steps. */
const LETTER = /<symbol id="(\w+)" overflow="visible"><path d="M 0 0(m[^"]*)"\/><\/symbol>/g;
const PLACE =
  /<use xlink:href="#(\w+)" x="([^"]+)" y="([^"]+)" fill="#000000" fill-rule="nonzero"\/>/g;
const WORDS = new RegExp(`(?:${PLACE.source})+`, "g");
const LONG_FRACTION = /\d+\.\d{3,}/g;

/**
 * The address of the picture, which the caller must revoke.
 * @param {string} svg
 */
export function pictureOf(svg) {
  return URL.createObjectURL(new Blob([withLettersInPlace(svg)], { type: "image/svg+xml" }));
}

/**
 * A browser copies an element for each letter that refers to its outline, which takes longer than
 * solving and setting the whole task. So each run of black letters becomes one path.
 * @param {string} svg
 */
export function withLettersInPlace(svg) {
  /** @type {Map<string, string>} */
  const outlines = new Map();
  for (const [, id, steps] of svg.matchAll(LETTER)) {
    outlines.set(id, steps.replace(LONG_FRACTION, inHundredths));
  }

  const drawn = svg.replace(WORDS, (words) => {
    const places = [...words.matchAll(PLACE)];
    if (!places.every(([, id]) => outlines.has(id))) {
      return words;
    }
    return `<path d="${places.map(([, id, x, y]) => `M${x} ${y}${outlines.get(id)}`).join("")}"/>`;
  });
  return drawn.includes("<use") ? drawn : drawn.replace(LETTER, "");
}

/**
 * Of a point, which is finer than a screen shows.
 * @param {string} length
 */
function inHundredths(length) {
  return String(Math.round(Number(length) * 100) / 100);
}
