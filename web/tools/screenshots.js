// Remakes the screenshots of the teachers' guides, in docs/images/. It needs ImageMagick.

/** @import { Page } from "playwright-core" */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { PROJECT, drop, idle, newPage } from "./rig.js";
import { openStarter, openTab, startBrowser, startServer } from "./rig.js";

const IMAGES = join(PROJECT, "docs/images");
const HEADINGS = { uk: "ПІБ;Група;Шифр", ru: "ФИО;Группа;Шифр", en: "Name;Group;Cipher" };

/**
 * @param {Page} page
 * @param {string} name
 */
async function shoot(page, name) {
  const path = join(IMAGES, `app-${name}.png`);
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => document.images[0].complete);
  const input = await page.screenshot({ animations: "disabled" });
  // A palette keeps the picture small.
  execFileSync("convert", ["png:-", "+dither", "-colors", "96", "-strip", `png8:${path}`], {
    input,
  });
}

/** @param {string} heading */
function roster(heading) {
  const rows = readFileSync(join(PROJECT, "fixtures/roster.csv"), "utf8").trim().split("\n");
  const cells = rows.slice(1).map((row) => row.split(/[,;]/).slice(0, 3).join(";"));
  return [heading, ...cells].join("\n");
}

/**
 * @param {Page} page
 * @param {string} lang
 * @param {string} heading Of the roster.
 */
async function walk(page, lang, heading) {
  await page.waitForSelector(".card img");
  await shoot(page, `${lang}-gallery`);

  await openStarter(page, "table-5-1");
  await openTab(page, "variants");
  await page.waitForSelector(".schemes img");
  await shoot(page, `${lang}-variants`);

  await openTab(page, "class");
  const names = roster(heading).replaceAll("Student", lang === "en" ? "Student" : "Студент");
  await drop(page, ".open-roster", { "M-21.csv": names });
  await page.waitForSelector(".students");
  await idle(page);
  await shoot(page, `${lang}-class`);
}

mkdirSync(IMAGES, { recursive: true });
const browser = await startBrowser();
const server = await startServer();
try {
  for (const [lang, heading] of Object.entries(HEADINGS)) {
    const page = await newPage(browser, { locale: lang });
    await page.goto(server.address);
    await walk(page, lang, heading);
  }
} finally {
  server.stop();
  await browser.close();
}
