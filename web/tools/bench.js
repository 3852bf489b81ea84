// Measures epure.html in Chromium, beside the program itself. Memory is read from Linux's /proc.
// With --quick it takes each figure once, on a class of two, only to show that it runs.

/** @import { Browser, Page } from "playwright-core" */
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { FILE_ADDRESS, HTML, downloaded, drop, epure, idle } from "./rig.js";
import { newPage, openStarter, openTab, startBrowser } from "./rig.js";

const IS_QUICK = process.argv.includes("--quick");
const OPENINGS = IS_QUICK ? 1 : 7;
const KEYSTROKES = IS_QUICK ? 1 : 21;
const CLASSES = IS_QUICK ? [2] : [30, 30, 120];
/** A field of each starter whose value runs through the whole solution. */
const TYPED = [
  { name: "beam", field: "given#0", first: "3," },
  { name: "shaft", field: "given#0", first: "280," },
  { name: "hoist", field: "weight", first: "12," },
];

/** @param {number[]} values */
function median(values) {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

/** @param {number[]} times */
function milliseconds(times) {
  const [least, most] = [Math.min(...times), Math.max(...times)].map(Math.round);
  return `${Math.round(median(times))} ms (${least}–${most})`;
}

/** @param {...string} cells */
function print(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * Runs in the page. Notes the time of the frame after each thing that the user waits for.
 */
function watch() {
  const afterFrame = (/** @type {string} */ name) =>
    requestAnimationFrame(() => setTimeout(() => performance.mark(name)));
  addEventListener("input", () => performance.mark("typed"), true);
  const isShown = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.matches("img.page:first-child") && afterFrame("pages");
  document.addEventListener("load", isShown, true);
  new MutationObserver((_, observer) => {
    if (document.querySelector(".card")) {
      observer.disconnect();
      afterFrame("gallery");
    }
  }).observe(document, { childList: true, subtree: true });
}

/**
 * From the page's opening. The mark is then cleared.
 * @param {Page} page
 * @param {string} name
 * @returns {Promise<number>}
 */
function timeOf(page, name) {
  return page.evaluate(async (name) => {
    while (performance.getEntriesByName(name).length === 0) {
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    const [{ startTime }] = performance.getEntriesByName(name);
    performance.clearMarks(name);
    return startTime;
  }, name);
}

/**
 * In a browser of its own, which has compiled nothing yet.
 * @template T
 * @param {(page: Page, browser: Browser) => Promise<T>} act
 */
async function inNewBrowser(act) {
  const browser = await startBrowser();
  try {
    const page = await newPage(browser);
    await page.addInitScript(watch);
    await page.goto(FILE_ADDRESS, { waitUntil: "commit" });
    return await act(page, browser);
  } finally {
    await browser.close();
  }
}

async function measureOpening() {
  /** @type {number[]} */
  const gallery = [];
  /** @type {number[]} */
  const pages = [];
  for (let run = 0; run < OPENINGS; run++) {
    await inNewBrowser(async (page) => {
      gallery.push(await timeOf(page, "gallery"));
      await page.dispatchEvent('.card[data-name="table-5-1"]', "click");
      pages.push(await timeOf(page, "pages"));
    });
  }
  print("opening to the gallery", milliseconds(gallery), "1000 ms");
  print("opening to the pages of table 5.1", milliseconds(pages), "4000 ms");
}

/**
 * Each keystroke gives a value that was never set before. The program runs in turns with the page.
 * @param {(typeof TYPED)[number]} task
 * @param {string} folder
 */
async function measureTyping({ name, field, first }, folder) {
  /** @type {number[]} */
  const inPage = [];
  /** @type {number[]} */
  const inProgram = [];
  epure(folder, ["new", name, "--lang", "uk"]);

  await inNewBrowser(async (page) => {
    await openStarter(page, name);
    await timeOf(page, "pages");
    for (let count = 1; count <= KEYSTROKES; count++) {
      await page.waitForTimeout(300);
      await page.fill(`[id="field:${field}"]`, `${first}${10 + count}1`);
      inPage.push((await timeOf(page, "pages")) - (await timeOf(page, "typed")));

      await page.waitForTimeout(300);
      const start = performance.now();
      epure(folder, ["render", `${name}.yaml`]);
      inProgram.push(performance.now() - start);
    }
  });
  const own = Math.round(median(inProgram));
  print(
    `a keystroke to the new page in view: ${name}`,
    milliseconds(inPage),
    `2 × ${own} + 100 = ${2 * own + 100} ms`,
  );
}

/**
 * @param {Browser} browser
 * @returns {Promise<() => number>} Gives the resident memory of the page's process, in MiB.
 */
async function memoryGauge(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const resident = (/** @type {{id: number}} */ { id }) =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) / 1024;
  const renderers = processInfo.filter((own) => own.type === "renderer");
  const largest = renderers.reduce((best, own) => (resident(own) > resident(best) ? own : best));
  return () => Math.round(resident(largest));
}

/**
 * @param {Page} page
 * @param {number} students
 * @param {() => number} memory
 */
async function measureSet(page, students, memory) {
  const names = Array.from({ length: students }, (_, at) => `Student ${at + 1}`);
  await drop(page, "#panel [data-own-undo]", { "group.csv": ["ПІБ", ...names].join("\n") });
  await page.getByText(`Список групи: ${students}`).waitFor();
  await page.locator('#panel input[type="checkbox"]').check();
  await idle(page);

  const gaps = await page.evaluateHandle(() => {
    const seen = { last: performance.now(), longest: 0 };
    setInterval(() => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
    }, 10);
    return seen;
  });
  let peak = 0;
  const sampling = setInterval(() => (peak = Math.max(peak, memory())), 100);
  const start = performance.now();
  await downloaded(page, () => page.getByText("Завантажити комплект").click());
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  clearInterval(sampling);

  const pause = Math.round(await gaps.evaluate((seen) => seen.longest));
  await page.waitForTimeout(4000);
  const figures = `${seconds} s; longest pause ${pause} ms; peak ${peak} MiB, then ${memory()} MiB`;
  print(`a set of both tables for ${students}`, figures, "no freeze, flat memory");
}

async function measureClass() {
  await inNewBrowser(async (page, browser) => {
    await openStarter(page, "table-12-5");
    await page.click("header .button");
    await openStarter(page, "table-5-1");
    await openTab(page, "class");
    const memory = await memoryGauge(browser);
    print("memory with a task open", `${memory()} MiB`, "");
    for (const students of CLASSES) {
      await measureSet(page, students, memory);
    }
  });
}

print("What", "Measured", "Aim");
console.log("|---|---|---|");
print("the file's size", `${(statSync(HTML).size / 1e6).toFixed(1)} MB`, "18 MB");
await measureOpening();
const folder = mkdtempSync(join(tmpdir(), "epure-"));
for (const task of TYPED) {
  await measureTyping(task, folder);
}
rmSync(folder, { recursive: true });
await measureClass();
