// The quick form of a page's SVG shows what Typst has drawn.

import assert from "node:assert/strict";
import { test } from "node:test";

import { withLettersInPlace } from "../page/pictures.js";
import { openStarter } from "../tools/rig.js";
import { pageUrls, testBothWays } from "./visits.js";

const LETTER =
  '<symbol id="gA" overflow="visible"><path d="M 0 0m 1.23678 0h -0.9999Z "/></symbol>';
const place = (x, fill) =>
  `<use xlink:href="#gA" x="${x}" y="0" fill="${fill}" fill-rule="nonzero"/>`;

test("a run of black letters becomes one path", () => {
  const svg = `<g>${place(0, "#000000")}${place(5.5, "#000000")}</g>${LETTER}`;
  const path = '<path d="M0 0m 1.24 0h -1Z M5.5 0m 1.24 0h -1Z "/>';
  assert.equal(withLettersInPlace(svg), `<g>${path}</g>`);
});

test("a letter of another colour keeps its outline", () => {
  const svg = `<g>${place(0, "#ff0000")}</g>${LETTER}`;
  assert.equal(withLettersInPlace(svg), svg);
});

testBothWays("no letter of a real page is left as a reference", async (page) => {
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    window.blobs = new Map();
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      window.blobs.set(url, blob);
      return url;
    };
  });
  await openStarter(page, "hoist");
  const [url] = await pageUrls(page);
  const svg = await page.evaluate((url) => window.blobs.get(url).text(), url);
  assert.match(svg, /<path d="M0 0m /);
  assert.doesNotMatch(svg, /<use/);
});
