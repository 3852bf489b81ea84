// Starts Chromium and the program, for the tests, the benchmark and the screenshots.
// EPURE names the program, EPURE_HTML the page's file, and CHROMIUM the browser.

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const TARGET = process.env.CARGO_TARGET_DIR ?? join(PROJECT, "target");
export const BINARY = resolve(process.env.EPURE ?? join(TARGET, "release/epure"));
export const HTML = resolve(process.env.EPURE_HTML ?? join(PROJECT, "out/epure.html"));
export const FILE_ADDRESS = pathToFileURL(HTML).href;

export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 390, height: 844 };

export function startBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = folders.map((folder) => join(folder, "chromium")).find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  if (!executablePath) {
    throw new Error("no chromium on PATH: install it, or name a browser in CHROMIUM");
  }
  return chromium.launch({ executablePath });
}

/** @param {string[]} words What follows `epure app`. */
export async function startServer(words = []) {
  const server = spawn(BINARY, ["app", "--port", "0", "--no-open", ...words], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [address] = await once(createInterface(server.stdout), "line");
  return { address: String(address), stop: () => void server.kill() };
}

/**
 * @param {string} folder
 * @param {string[]} words
 */
export function epure(folder, words) {
  return execFileSync(BINARY, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/**
 * With storage of its own, in Ukrainian, on a laptop's screen.
 * @param {Browser} browser
 * @param {BrowserContextOptions} options
 */
export async function newPage(browser, options = {}) {
  const context = await browser.newContext({ locale: "uk-UA", viewport: LAPTOP, ...options });
  return context.newPage();
}

/**
 * Waits until the pages are those of the task as it stands.
 * @param {Page} page
 */
export async function idle(page) {
  await page.waitForSelector('.stage[aria-busy="false"]', { state: "attached" });
}

/**
 * @param {Page} page
 * @param {string} name As `epure new` takes it.
 */
export async function openStarter(page, name) {
  await page.click(`.card[data-name="${name}"]`);
  await page.waitForSelector("img.page", { state: "attached" });
  await idle(page);
}

/**
 * @param {Page} page
 * @param {string} tab
 */
export async function openTab(page, tab) {
  await page.click(`.tab-${tab}`);
  await idle(page);
}

/**
 * Drops a file as a file manager would.
 * @param {Page} page
 * @param {string} selector
 * @param {Record<string, string | Uint8Array>} files
 */
export async function drop(page, selector, files) {
  const contents = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: [...Buffer.from(content)],
  }));
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of contents) {
      transfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    return transfer;
  }, contents);
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

/**
 * The file that an action downloads.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 */
export async function downloaded(page, act) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 300_000 }),
    act(),
  ]);
  const chunks = await (await download.createReadStream()).toArray();
  return { name: download.suggestedFilename(), bytes: Buffer.concat(chunks) };
}
