// A teacher, in Ukrainian.

import assert from "node:assert/strict";
import { basename } from "node:path";

import { strFromU8, unzipSync } from "fflate";

import { downloaded, drop, idle, openStarter, openTab } from "../tools/rig.js";
import { assertSameBytes, fixture, testBothWays } from "./visits.js";

const ROSTER =
  "Список групи М-21\n№;ПІБ;Шифр\n1;Альфа А. А.;2137\n2;Бета Б. Б.;\n3;Гама Г. Г.;\nУсього: 3";

const variantsShown = (page) =>
  page.locator(".students .variant input").evaluateAll((all) => all.map((own) => own.value));
const studentsBecome = (page, count) =>
  page.getByRole("heading", { name: `Список групи: ${count}` }).waitFor();
const downloadSet = (page) =>
  downloaded(page, () => page.getByText("Завантажити комплект").click());

/** The rows of a workbook of the program's, as texts. */
function rowsOf(workbook) {
  const parts = unzipSync(workbook);
  const strings = [...strFromU8(parts["xl/sharedStrings.xml"]).matchAll(/<t[^>]*>(.*?)<\/t>/g)];
  const rows = strFromU8(parts["xl/worksheets/sheet1.xml"]).split("<row ").slice(1);
  const text = ([, attributes, value]) =>
    attributes.includes('t="s"') ? strings[value][1] : (value ?? "");
  return rows.map((row) => [...row.matchAll(/<c ([^>]*)>(?:<v>(.*?)<\/v>)?/g)].map(text));
}

testBothWays(
  "a class gets its set by the mouse alone, and then its marks",
  async (page, folder) => {
    await openStarter(page, "table-5-1");
    await page.getByRole("button", { name: "Група" }).click();
    await drop(page, ".open-roster", { "М-21.csv": ROSTER });
    await studentsBecome(page, 3);
    assert.deepEqual(await variantsShown(page), ["7-3", "0-0", "1-1"]);
    assert.match(await page.innerText("#panel"), /Пропущено рядок 6 \(підсумок\): Усього: 3/);

    const set = await downloadSet(page);
    assert.equal(set.name, "М-21.zip");
    folder.write("М-21.csv", ROSTER);
    folder.epure("new", "table-5-1");
    const paths = folder
      .epure("class", "table-5-1.yaml", "--roster", "М-21.csv")
      .trim()
      .split("\n");
    const entries = Object.entries(unzipSync(set.bytes));
    const inFolder = (start) =>
      entries.flatMap(([path]) => (path.startsWith(start) ? [basename(path)] : []));
    assert.deepEqual(inFolder("1 Завдання для друку/"), ["М-21-handouts.pdf"]);
    assert.deepEqual(inFolder("2 "), ["table-5-1-М-21-key.pdf", "table-5-1-М-21-key.xlsx"]);
    assert.equal(inFolder("3 ").length, 3);
    assert.deepEqual(inFolder("4 "), ["table-5-1-issued.json", "table-5-1-М-21-answers.xlsx"]);

    const files = Object.fromEntries(entries.map(([path, bytes]) => [basename(path), bytes]));
    assert.deepEqual(
      Object.keys(files).map((name) => `out/${name}`),
      paths,
    );
    for (const [name, bytes] of Object.entries(files)) {
      assertSameBytes(bytes, folder.read(`out/${name}`));
    }

    // Sorted, with no variants, and with one sign wrong.
    const [head, ...rows] = rowsOf(files["table-5-1-М-21-key.xlsx"]);
    const reaction = head.findIndex((heading) => heading.endsWith(", кН"));
    rows[1][reaction] = -rows[1][reaction];
    const line = (row) => [row[0], ...row.slice(reaction)].join(";");
    await page.getByRole("button", { name: "Перевірка" }).click();
    await drop(page, ".open-answers", {
      "відповіді.csv": [head, ...rows.reverse()].map(line).join("\n"),
    });
    await page.waitForSelector(".marks");

    const total = head.length - reaction;
    const scores = [total, total - 1, total].map((right) => `${right} з ${total}`);
    assert.deepEqual(await page.locator(".score").allInnerTexts(), scores);
    assert.match(await page.locator(".remark").nth(1).innerText(), /Реакції опор.*не той знак/);
    const marks = await downloaded(page, () => page.getByText("Завантажити результати").click());
    assert.deepEqual(
      rowsOf(marks.bytes).map((row) => row[0]),
      ["Студент", "Гама Г. Г.", "Бета Б. Б.", "Альфа А. А."],
    );
  },
);

testBothWays("pasted names are corrected, and issued variants stay", async (page) => {
  await openStarter(page, "table-5-1");
  await openTab(page, "class");
  await page.fill("#names", "Альфа А. А.\nБета Б. Б.\nГама Г. Г.");
  await page.getByText("Узяти ці імена").click();
  await page.getByLabel("Варіант: Бета Б. Б.").fill("5-2");
  await page.keyboard.press("Tab");
  await page.getByText("варіанти: E").waitFor();
  assert.deepEqual(await variantsShown(page), ["0-0", "5-2", "1-1"]);
  await downloadSet(page);

  await page.reload();
  await page.getByLabel("Видалити: Альфа А. А.").click();
  await studentsBecome(page, 2);
  await page.fill(".new-student", "Дельта Д. Д.");
  await page.keyboard.press("Enter");
  await studentsBecome(page, 3);
  assert.deepEqual(await variantsShown(page), ["5-2", "1-1", "2-2"]);
});

testBothWays("a roster's doubtful columns are chosen on the page", async (page) => {
  await openStarter(page, "table-12-5");
  await openTab(page, "class");
  await drop(page, ".open-roster", { "g.csv": "ПІБ;Шифр;№ зал. кн.\nАльфа А. А.;11;2104" });
  await page.getByText("Виберіть стовпець із шифрами нижче").waitFor();
  await page.getByLabel("Шифри").selectOption("C");
  await studentsBecome(page, 1);
  assert.deepEqual(await variantsShown(page), ["4"]);
});

testBothWays("a stopped set saves nothing, and the page goes on", async (page) => {
  const names = Array.from({ length: 400 }, (_, at) => `Student ${at + 1}`);
  await openStarter(page, "table-12-5");
  await openTab(page, "class");
  await drop(page, ".open-roster", { "g.csv": ["ПІБ", ...names].join("\n") });
  await page.getByText("Завантажити комплект").click();
  await page
    .locator(".job")
    .getByText(/^[1-9]\d* з 400$/)
    .waitFor();
  await page.getByText("Зупинити").click();
  await page.waitForSelector(".job", { state: "detached" });

  const next = await downloaded(page, () => page.getByText("Завантажити PDF").click());
  assert.match(next.name, /^table-12-5-\d+-handout\.pdf$/);
});

testBothWays("the grid takes a paste, and marks what cannot be solved", async (page, folder) => {
  await openStarter(page, "table-5-1");
  await openTab(page, "variants");
  await page.getByText("Усі варіанти розв’язуються (перевірено: 100).").waitFor();
  assert.equal(await page.locator(".schemes img").count(), 10);

  await page.locator('[data-cell="2 1"]').evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "12,5\t30\r\nбагато\t31\r\n");
    cell.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await page.getByText("Не розв’язуються варіанти: 10 із 100").waitFor();
  assert.equal(await page.locator("tr.unsolvable input").first().inputValue(), "2");
  await page.locator(".verdict").getByRole("button", { name: "2-0" }).click();
  await page.waitForSelector('[data-cell="3 1"][aria-invalid="true"]');
  await page.fill('[data-cell="3 1"]', "11");
  await page.keyboard.press("Enter");
  await page.waitForSelector(".verdict.good");

  const saved = await downloaded(page, () => page.getByLabel("Зберегти задачу у файл").click());
  for (const [name, bytes] of Object.entries(unzipSync(saved.bytes))) {
    folder.write(name, bytes);
  }
  assert.match(folder.epure("solve", "table-5-1.yaml", "--variant", "1"), /F = 12,5\sкН/);
});

testBothWays(
  "every document is shown, and downloads as the command line makes it",
  async (page, folder) => {
    const files = {
      "t.yaml": fixture("table-5-1.yaml"),
      "table-5-1.csv": fixture("table-5-1.csv"),
    };
    Object.entries(files).forEach(([name, bytes]) => folder.write(name, bytes));
    await drop(page, ".gallery", files);
    await openTab(page, "print");
    const download = (label) =>
      downloaded(page, () => page.locator("#panel").getByText(label, { exact: true }).click());

    for (const doc of ["solution", "handout", "worksheet", "diagrams", "key"]) {
      await page.locator(".toolbar select").first().selectOption(doc);
      await idle(page);
      assert.ok((await page.locator("img.page").count()) > 0, doc);
      const file = await download("Завантажити");
      folder.epure("render", "t.yaml", "--doc", doc, "--variant", doc === "key" ? "all" : "0");
      assertSameBytes(file.bytes, folder.read(`out/${file.name}`));
    }

    const bank = await download("Банк питань");
    folder.epure("export", "moodle", "t.yaml");
    assertSameBytes(bank.bytes, folder.read(`out/${bank.name}`));
  },
);
