// Runs a test twice: against the server, and against the file opened from the disk.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { FILE_ADDRESS, PROJECT, epure, newPage, startBrowser, startServer } from "../tools/rig.js";

export const shared = {};

before(async () => {
  shared.browser = await startBrowser();
  shared.server = await startServer();
});

after(async () => {
  shared.server?.stop();
  await shared.browser?.close();
});

export function testBothWays(name, act, options) {
  test(`${name} (server)`, () => visit(shared.server.address, act, options));
  test(`${name} (file)`, () => visit(FILE_ADDRESS, act, options));
}

/** No visit may throw in the page, break its policy, or ask anything of another origin. */
export async function visit(address, act, options) {
  const page = await newPage(shared.browser, options);
  const folder = newFolder();
  const complaints = [];
  const home = address.split("#")[0];
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("dialog", (dialog) => {
    complaints.push(`dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  page.on("console", (message) => {
    if (/Content Security Policy/.test(message.text())) {
      complaints.push(message.text());
    }
  });
  page.context().on("request", (request) => {
    if (![home, "blob:", "data:"].some((start) => request.url().startsWith(start))) {
      complaints.push(`request: ${request.url()}`);
    }
  });

  try {
    await page.goto(address);
    await page.waitForSelector("main");
    await act(page, folder);
    assert.equal(complaints[0], undefined);
  } finally {
    await page.context().close();
    folder.remove();
  }
}

export function newFolder() {
  const root = mkdtempSync(join(tmpdir(), "epure-"));
  return {
    path: (name) => join(root, name),
    write: (name, content) => writeFileSync(join(root, name), content),
    read: (name) => readFileSync(join(root, name)),
    epure: (...words) => epure(root, words),
    remove: () => rmSync(root, { recursive: true }),
  };
}

export function fixture(name) {
  return readFileSync(join(PROJECT, "fixtures", name));
}

export function field(page, id) {
  return page.locator(`[id="field:${id}"]`);
}

export function pageUrls(page) {
  return page.locator("img.page").evaluateAll((images) => images.map((image) => image.src));
}

export function assertSameBytes(one, other) {
  assert.ok(Buffer.from(one).equals(Buffer.from(other)), "the files differ");
}
