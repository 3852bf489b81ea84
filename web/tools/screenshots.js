// Remakes the screenshots of the teachers' guides, in docs/images/.

/** @import { Page } from "playwright-core" */
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { FILE_ADDRESS, PROJECT, drop, idle, newPage } from "./rig.js";
import { openStarter, openTab, startBrowser } from "./rig.js";

const LANGUAGES = { uk: "ПІБ;Група;Шифр", ru: "ФИО;Группа;Шифр", en: "Name;Group;Cipher" };

/**
 * @param {Page} page
 * @param {string} name
 */
async function shoot(page, name) {
  const path = join(PROJECT, `docs/images/app-${name}.png`);
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => document.images[0].complete);
  await page.screenshot({ path, animations: "disabled" });
}

/** @param {string} heading */
function roster(heading) {
  const rows = readFileSync(join(PROJECT, "fixtures/roster.csv"), "utf8").trim().split("\n");
  const cells = rows.slice(1).map((row) => row.split(/[,;]/).slice(0, 3).join(";"));
  return [heading, ...cells].join("\n");
}

const browser = await startBrowser();
for (const [lang, heading] of Object.entries(LANGUAGES)) {
  const page = await newPage(browser, { locale: lang });
  await page.goto(FILE_ADDRESS);
  await page.waitForSelector(".card img");
  await shoot(page, `${lang}-gallery`);

  await openStarter(page, "table-5-1");
  await openTab(page, "variants");
  await page.waitForSelector(".schemes img");
  await shoot(page, `${lang}-variants`);

  await openTab(page, "class");
  await drop(page, ".open-roster", { "M-21.csv": roster(heading) });
  await page.waitForSelector(".students");
  await idle(page);
  await shoot(page, `${lang}-class`);
}
await browser.close();
