// A student who builds a problem, errs, and comes back.

import assert from "node:assert/strict";
import { test } from "node:test";

import { FILE_ADDRESS, downloaded, drop, idle, openStarter, openTab } from "../tools/rig.js";
import { assertSameBytes, field, pageUrls, testBothWays, visit } from "./visits.js";

async function dragTo(page, thing, share) {
  const axis = await page.locator(".beam-axis").boundingBox();
  await thing.hover();
  await page.mouse.down();
  await page.mouse.move(axis.x + axis.width * share, axis.y + axis.height / 2, { steps: 8 });
  await page.mouse.up();
  await idle(page);
}

async function taskText(page) {
  await openTab(page, "yaml");
  const text = await page.inputValue(".code textarea");
  await openTab(page, "task");
  return text;
}

testBothWays("a beam gets an overhang by form and by dragging", async (page, folder) => {
  await openStarter(page, "beam");
  await field(page, "given#0").fill("2,5");
  await idle(page);
  await dragTo(page, page.locator('.grip[data-id="supports/1"]'), 0.73);
  await dragTo(page, page.locator('.palette [data-symbol="force"]'), 0.98);
  assert.equal(await field(page, "supports/1/at").inputValue(), "a + b");
  assert.equal(await field(page, "loads/2/at").inputValue(), "a + b + c");
  await field(page, "loads/2/force").fill("6");
  await idle(page);

  const pdf = await downloaded(page, () => page.getByText("Завантажити PDF").click());
  const task = await downloaded(page, () => page.getByLabel("Зберегти задачу у файл").click());
  folder.write(task.name, task.bytes);
  folder.epure("render", task.name);
  assertSameBytes(pdf.bytes, folder.read(`out/${pdf.name}`));

  // About A: (2.5·2·1 + 4 + 6·4) kN·m over 3 m.
  const { results } = JSON.parse(folder.epure("solve", task.name, "--json"));
  assert.ok(Math.abs(results["reactions.B.force"].value - 11_000) < 1e-6);
});

testBothWays("a beam is edited by the keyboard alone", async (page) => {
  await page.focus('.card[data-name="beam"]');
  await page.keyboard.press("Enter");
  await page.waitForSelector("img.page");
  const tabTo = async (selector) => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 40, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };

  await tabTo('.grip[data-id="supports/0"]');
  await page.keyboard.press("ArrowRight");
  await idle(page);
  assert.equal(await field(page, "supports/0/at").inputValue(), "a/2");
  await tabTo('.grip[data-id="loads/1"]');
  await page.keyboard.press("Delete");
  await idle(page);
  assert.doesNotMatch(await taskText(page), /couple/);
  await page.keyboard.press("Control+z");
  await field(page, "loads/1/couple").waitFor();
});

testBothWays(
  "every starter is edited in its form, redraws, and keeps its comments",
  async (page) => {
    const names = await page
      .locator(".card")
      .evaluateAll((all) => all.map((card) => card.dataset.name));
    assert.ok(names.length >= 14);
    const comments = (text) => text.match(/#.*/g);

    for (const name of names) {
      await openStarter(page, name);
      const before = { text: await taskText(page), pages: await pageUrls(page) };
      const inputs = page.locator(".entry input:visible");
      const texts = await inputs.evaluateAll((all) => all.map((input) => input.value));
      const at = texts.findIndex((text) => /^[1-9][\d,]*$/.test(text));
      // A ready assignment has its numbers in a table.
      if (at >= 0 && !/^table|assignment$/.test(name)) {
        await inputs
          .nth(at)
          .fill(`${(parseFloat(texts[at].replace(",", ".")) * 1.05).toPrecision(4)}`);
      } else {
        await page.getByText("Власні тексти").click();
        await field(page, "title").fill("Робота: № 5");
      }
      await idle(page);

      assert.equal(await page.locator(".faults .failed").count(), 0, name);
      assert.notDeepEqual(await pageUrls(page), before.pages, name);
      const text = await taskText(page);
      assert.notEqual(text, before.text, name);
      assert.deepEqual(comments(text), comments(before.text), name);
      await page.getByRole("button", { name: "Задачі", exact: true }).click();
    }
  },
);

testBothWays(
  "a frame's nodes are chosen from a list, and rare fields are asked for",
  async (page) => {
    await openStarter(page, "frame");
    const node = field(page, "loads/0/at");
    assert.deepEqual(await node.locator("option").allTextContents(), ["A", "B", "C", "D"]);
    await node.selectOption({ label: "C" });
    await idle(page);
    assert.match(await taskText(page), /force: F, at: C/);

    const holds = field(page, "supports/1/holds");
    assert.equal(await holds.count(), 0);
    await page.locator('[data-id="supports/1"]').getByText("Ще поля…").click();
    await holds.selectOption({ label: "по горизонталі" });
    await idle(page);
    await page.reload();
    await holds.waitFor({ state: "attached" });
    assert.equal(await field(page, "supports/0/holds").count(), 0);
  },
);

testBothWays("a fault marks its field and its line, and the last good pages stay", async (page) => {
  await openStarter(page, "beam");
  const pages = await pageUrls(page);
  await field(page, "supports/1/at").fill("9");
  await idle(page);

  assert.equal(await field(page, "supports/1/at").getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator('[aria-invalid="true"]').count(), 1);
  assert.deepEqual(await pageUrls(page), pages);
  await openTab(page, "yaml");
  assert.match(await page.innerText(".line.error"), /roller, at: 9 м/);

  await page.fill(".code textarea", "kind: beam\nlength: [4 m");
  await idle(page);
  assert.deepEqual(await pageUrls(page), pages);
  await page.getByLabel("Скасувати").click();
  await page.getByLabel("Скасувати").click();
  await page.waitForSelector(".faults .failed", { state: "detached" });
  await page.getByLabel("Повторити").click();
  await page.waitForSelector(".line.error");
});

testBothWays("the browser's Back leads to the gallery, and Forward to the work", async (page) => {
  await openStarter(page, "hoist");
  await field(page, "weight").fill("15");
  await page.goBack();
  await page.waitForSelector(".own-task");
  await page.goForward();
  assert.equal(await field(page, "weight").inputValue(), "15");
});

testBothWays("work survives a reload, and the text changes the form", async (page) => {
  await openStarter(page, "hoist");
  await openTab(page, "yaml");
  await page.fill(
    ".code textarea",
    (await page.inputValue(".code textarea")).replace("12 kN", "1.5 tf"),
  );
  await openTab(page, "task");
  await page.getByLabel("Мова").first().selectOption("ru");
  await page.getByText("Скачать PDF").waitFor();

  await page.reload();
  await page.waitForSelector("img.page");
  assert.equal(await field(page, "weight").inputValue(), "1,5");
  assert.equal(await page.innerText('[data-id="weight"] .unit'), "тс");
});

testBothWays(
  "the command line's limits hold, and a wrong file is named as such",
  async (page, folder) => {
    await drop(page, ".gallery", { "group.csv": "ПІБ\nАльфа А. А." });
    await page.getByText("Це не файл задачі").waitFor();

    folder.write("long.yaml", `kind: beam\n${"#".repeat(2 ** 20)}`);
    await page.setInputFiles(".open-file input", folder.path("long.yaml"));
    await page
      .locator(".report")
      .getByText(/\b1\sМіБ/)
      .waitFor();

    folder.write("huge.xlsx", Buffer.alloc(17 * 2 ** 20));
    await page.setInputFiles(".open-file input", folder.path("huge.xlsx"));
    await page.locator(".report").getByText("16 МіБ").waitFor();
  },
);

test("a crashed worker starts again, and the change that met it is not lost", () =>
  visit(FILE_ADDRESS, async (page) => {
    await openStarter(page, "hoist");
    const pages = await pageUrls(page);
    const [worker] = page.workers();
    await worker.evaluate(() => {
      globalThis.epureEvent = () => {
        throw new Error("a crash for the test");
      };
    });

    await field(page, "weight").fill("15");
    await idle(page);
    assert.notEqual(page.workers()[0], worker);
    assert.notDeepEqual(await pageUrls(page), pages);
    assert.match(await taskText(page), /weight: 15 kN/);
  }));
