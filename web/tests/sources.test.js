// The page's own files.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { PROJECT } from "../tools/rig.js";

const read = (name) => readFileSync(join(PROJECT, name), "utf8");

function sources(folder, ending) {
  const names = readdirSync(join(PROJECT, folder), { recursive: true });
  const own = names.filter((name) => name.endsWith(ending) && !name.startsWith("vendor"));
  return own.map((name) => read(join(folder, name))).join("\n");
}

/** Each key, with its placeholders. */
function words(lang) {
  const lines = [...read(`web/words/${lang}.yaml`).matchAll(/^([\w-]+): (".*")$/gm)];
  return lines.map(([, key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]);
}

test("the languages have the same words", () => {
  assert.deepEqual(words("uk"), words("en"));
  assert.deepEqual(words("ru"), words("en"));
});

test("every word that the code says exists, and every word is said", () => {
  const code = sources("web/page", ".js") + sources("src/app", ".rs");
  const keys = words("en").map(([key]) => key);
  const said = [...code.matchAll(/\b(?:say|word|dropZone)\(\s*"([\w-]+)"/g)].map(([, key]) => key);
  assert.deepEqual(
    said.filter((key) => !keys.includes(key)),
    [],
  );

  const composed = /^(tab|doc|piece|topic|title|about|hint|making|column-of)-|^open-.*-hint$/;
  assert.deepEqual(
    keys.filter((key) => !code.includes(`"${key}"`) && !composed.test(key)),
    [],
  );
});

test("the bundled Preact is the pinned one, with its licence", () => {
  const pinned = read("web/node_modules/preact/dist/preact.module.js");
  assert.equal(
    read("web/page/vendor/preact.js"),
    pinned.replace(/^\/\/# sourceMappingURL.*\n?/m, ""),
  );
  assert.equal(read("web/page/vendor/preact.LICENSE"), read("web/node_modules/preact/LICENSE"));
});
