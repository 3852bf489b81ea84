// Every screen, as axe-core and a phone see it.

import assert from "node:assert/strict";

import axe from "axe-core";

import { LAPTOP, PHONE, drop, idle, openStarter, openTab } from "../tools/rig.js";
import { field, fixture, testBothWays } from "./visits.js";

async function assertAccessible(page, screen) {
  const { violations, overflow } = await page.evaluate(async () => {
    const brief = document.getAnimations().filter((own) => own.effect.getTiming().iterations === 1);
    brief.forEach((animation) => animation.finish());
    const found = await globalThis.axe.run({ resultTypes: ["violations"], preload: false });
    return { ...found, overflow: document.documentElement.scrollWidth - innerWidth };
  });
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html}`),
    [],
  );
  assert.equal(overflow, 0, `${screen} scrolls sideways`);
}

async function walk(page) {
  await page.evaluate(axe.source);
  await assertAccessible(page, "gallery");
  await openStarter(page, "table-5-1");
  for (const tab of ["variants", "print", "class", "marks", "yaml", "task"]) {
    await openTab(page, tab);
    await assertAccessible(page, tab);
  }

  await openTab(page, "class");
  await drop(page, ".open-roster", { "group.csv": fixture("roster.csv") });
  await page.waitForSelector(".students");
  await assertAccessible(page, "roster");
  await openTab(page, "marks");
  await drop(page, ".open-answers", { "a.csv": "ПІБ;Варіант;R_A, кН\nStudent 01;3;1" });
  await page.waitForSelector(".marks");
  await assertAccessible(page, "marked");

  await openTab(page, "task");
  await field(page, "length").fill("");
  await idle(page);
  await assertAccessible(page, "fault");
  await page.click("header .button");
  await assertAccessible(page, "own tasks");
  await openStarter(page, "shaft");
  await assertAccessible(page, "shaft");
}

testBothWays("nothing serious on a laptop", walk, { viewport: LAPTOP });
testBothWays("nothing serious on a phone", walk, { viewport: PHONE });
