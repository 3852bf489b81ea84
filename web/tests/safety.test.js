// A user's text stays text, and the server serves only its own page.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import {
  BINARY,
  HTML,
  PROJECT,
  drop,
  idle,
  openStarter,
  openTab,
  startServer,
} from "../tools/rig.js";
import { field, shared, testBothWays, visit } from "./visits.js";

const MARKUP = `<img src=x onerror=alert(1)><b id=injected>#panic()`;
const HOIST = "kind: hoist\nweight: 1 kN\nacceleration: 1 m/s^2";

async function assertOnlyText(page) {
  assert.equal(await page.locator('#injected, img[src="x"]').count(), 0);
}

function linkFragment(work) {
  return `#task=${gzipSync(JSON.stringify(work)).toString("base64url")}`;
}

testBothWays("markup in a title or a name stays text", async (page) => {
  await openStarter(page, "hoist");
  await page.getByText("Власні тексти").click();
  await field(page, "title").fill(MARKUP);
  await field(page, "weight").fill(MARKUP);
  await idle(page);
  await assertOnlyText(page);
  await field(page, "weight").fill("5");
  await idle(page);
  assert.equal(await page.innerText("h1"), MARKUP);

  await openTab(page, "class");
  await drop(page, ".open-roster", { [`${MARKUP}.csv`]: `№;ПІБ\n1;${MARKUP}` });
  assert.equal(await page.getByLabel("Студент 1").inputValue(), MARKUP);
  await assertOnlyText(page);
  await openTab(page, "yaml");
  await assertOnlyText(page);
});

/** Any static host, as far as the page can tell. */
async function onHost(act) {
  const host = createServer((_, response) =>
    response.setHeader("content-type", "text/html").end(readFileSync(HTML)),
  );
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    await act(`http://127.0.0.1:${host.address().port}/`);
  } finally {
    host.closeAllConnections();
    host.close();
  }
}

test("on a host, a link carries the task with its table", () =>
  onHost(async (address) => {
    let link;
    const share = async (page) => {
      await openStarter(page, "table-5-1");
      await field(page, "allowable_stress").fill("140");
      await page.getByLabel("Скопіювати посилання").click();
      await page.getByText("Посилання скопійовано").waitFor();
      link = await page.evaluate(() => navigator.clipboard.readText());
    };
    await visit(address, share, { permissions: ["clipboard-read", "clipboard-write"] });
    await visit(link, async (page) => {
      await page.waitForSelector("img.page");
      assert.equal(await field(page, "allowable_stress").inputValue(), "140");
    });
  }));

test("a link's markup stays text, and a damaged or swollen link is refused", () =>
  onHost(async (address) => {
    const work = { name: `${MARKUP}.yaml`, text: `${HOIST}\ntitle: "${MARKUP}"`, table: null };
    await visit(address + linkFragment(work), async (page) => {
      await page.waitForSelector("img.page");
      assert.equal(await page.innerText("h1"), MARKUP);
      await assertOnlyText(page);
    });

    const swollen = linkFragment({ ...work, text: "#".repeat(20e6) });
    for (const fragment of [linkFragment(work).slice(0, -9), linkFragment({ name: {} }), swollen]) {
      await visit(address + fragment, (page) => page.getByText("посилання обірване").waitFor());
    }
  }));

function statusOf(path, headers, body = '{"op": "starter", "name": "beam", "lang": "en"}') {
  const { port } = new URL(shared.server.address);
  const method = path === "/api" ? "POST" : "GET";
  return new Promise((resolve, reject) => {
    const asked = request(
      { host: "127.0.0.1", port, path, method, headers, agent: false },
      (response) => resolve(response.resume().statusCode),
    );
    asked.on("error", reject).end(method === "POST" ? body : undefined);
  });
}

test("the server refuses a wrong token, Host, Origin or size", async () => {
  const { hash, origin, port } = new URL(shared.server.address);
  const own = { authorization: `Bearer ${hash.slice(1)}` };
  assert.equal(await statusOf("/api", { ...own, origin }), 200);
  assert.equal(await statusOf("/", {}), 200);

  for (const authorization of [
    "",
    "Bearer ",
    `Bearer ${"0".repeat(32)}`,
    `${own.authorization}0`,
  ]) {
    assert.equal(await statusOf("/api", { authorization }), 401);
    assert.equal(await statusOf("/opened", { authorization }), 401);
  }
  for (const foreign of [
    { host: `other.test:${port}` },
    { host: "127.0.0.1:1" },
    { origin: "http://other.test" },
    { origin: "null" },
  ]) {
    assert.equal(await statusOf("/api", { ...own, ...foreign }), 403);
    assert.equal(await statusOf("/", foreign), 403);
  }
  assert.equal(await statusOf("/../../Cargo.toml", {}), 404);
  assert.equal(await statusOf("/api", own, Buffer.alloc(64 * 2 ** 20 + 1)), 413);
});

test("a page with a wrong token says what to open", () =>
  visit(shared.server.address.replace(/#.*/, "#0"), (page) =>
    page.getByText("Відкрийте адресу").waitFor(),
  ));

test("a task named on the command line opens once, and a server that is gone is told of", async () => {
  const server = await startServer([`${PROJECT}/fixtures/table-5-1.yaml`]);
  await visit(server.address, async (page) => {
    await page.waitForSelector("img.page");
    await field(page, "allowable_stress").fill("140");
    await idle(page);
    await page.reload();
    await page.waitForSelector("img.page");
    assert.equal(await field(page, "allowable_stress").inputValue(), "140");

    server.stop();
    await field(page, "allowable_stress").fill("150");
    await page.getByText("Програма epure не відповідає").waitFor();
  }).finally(server.stop);
});

test("a taken port and a missing browser get a clear message", async () => {
  const env = { PATH: "", LANG: "uk_UA.UTF-8" };
  const { port } = new URL(shared.server.address);
  const refused = spawnSync(BINARY, ["app", "--port", port], { env, encoding: "utf8" });
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, new RegExp(`порт ${port} зайнято[^]*--port 0`));

  const server = spawn(BINARY, ["app", "--port", "0"], { env, timeout: 20_000 });
  let said = "";
  for await (const text of server.stderr.setEncoding("utf8")) {
    said += text;
    if (said.includes("браузер")) {
      server.kill();
    }
  }
  assert.match(said, /Не вдалося відкрити браузер/);
});
