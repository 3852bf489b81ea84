// Puts the page, its worker and the program into one HTML file.
// Usage: node pack.js FOLDER FILE, where the folder holds what wasm-bindgen has made.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";

import { buildSync } from "esbuild";

const WEB = fileURLToPath(new URL("..", import.meta.url));
const DECODER = "node_modules/brotli-dec-wasm";
const LANGUAGES = ["uk", "ru", "en"];

const [bound, out] = process.argv.slice(2);
const program = readFileSync(join(bound, "epure_bg.wasm"));

/** @param {string} entry */
function bundled(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [join(WEB, entry)],
    alias: {
      "epure-program": join(bound, "epure.js"),
      "brotli-decoder": join(WEB, DECODER, "pkg/brotli_dec_wasm_bg.wasm"),
    },
    loader: { ".wasm": "binary" },
    // The decoder could fetch itself from beside its script; here it is given its bytes.
    define: { "import.meta.url": '""' },
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
  });
  return outputFiles[0].text;
}

/** A lower quality is quicker, but leaves the file over 18 MB. */
function packedProgram() {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 10, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(program, { params }).toString("base64");
}

/**
 * The first screen in each language, as the program itself gives it, so that the page can show it
 * while the program is still being unpacked.
 */
async function firstScreens() {
  const glue = readFileSync(join(bound, "epure.js"), "base64");
  const { initSync, answer } = await import(`data:text/javascript;base64,${glue}`);
  initSync({ module: program });

  let last = "";
  Object.assign(globalThis, { epureEvent: (/** @type {string} */ event) => (last = event) });
  return LANGUAGES.map((lang) => {
    answer(JSON.stringify({ op: "start", lang }));
    return dataElement(`start-${lang}`, JSON.stringify(JSON.parse(last).done));
  });
}

/**
 * A script that the browser does not run.
 * @param {string} id
 * @param {string} text
 */
function dataElement(id, text) {
  return `<script type="text/plain" id="${id}">${enclosable(text)}</script>`;
}

/** @param {string} text */
function enclosable(text) {
  if (/<\/script|<\/style|<!--/i.test(text)) {
    throw new Error(`this would end its element early: ${text.slice(0, 60)}`);
  }
  return text;
}

/** @param {string} text */
function hashSource(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/**
 * @param {string} page
 * @param {RegExp} element
 * @param {string[]} lines
 */
function replaced(page, element, lines) {
  if (!element.test(page)) {
    throw new Error(`index.html has no ${element}`);
  }
  return page.replace(element, () => lines.join("\n"));
}

const style = enclosable(bundled("page/styles/all.css"));
const script = enclosable(bundled("page/main.js"));
// With no `connect-src`, the page can ask nothing of any host.
const policy = [
  "default-src 'none'",
  `script-src ${hashSource(script)} 'wasm-unsafe-eval'`,
  `style-src ${hashSource(style)}`,
  "worker-src blob:",
  "img-src blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
];
const licences = [
  "../LICENSE-MIT",
  "../NOTICE",
  "page/vendor/preact.LICENSE",
  `${DECODER}/LICENSE-MIT.txt`,
];

let page = readFileSync(join(WEB, "page/index.html"), "utf8");
page = replaced(page, /<link rel="stylesheet"[^>]*>/, [
  `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`,
  `<style>${style}</style>`,
]);
page = replaced(page, /<script type="module"[^>]*><\/script>/, [
  ...(await firstScreens()),
  dataElement("worker", bundled("worker/worker.js")),
  dataElement("unpacker", bundled("worker/unpacker.js")),
  `<script>${script}</script>`,
  dataElement("program", packedProgram()),
  dataElement("licences", licences.map((name) => readFileSync(join(WEB, name))).join("\n\n")),
]);

mkdirSync(dirname(out), { recursive: true });
writeFileSync(`${out}.part`, page);
renameSync(`${out}.part`, out);
console.log(`${out}: ${(Buffer.byteLength(page) / 1e6).toFixed(1)} MB`);
