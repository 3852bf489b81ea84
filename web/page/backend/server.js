// The work is done by the program that has served the page.

/** @import { Backend, Exchange } from "../protocol.js" */

/** @returns {Backend} */
export function serverBackend() {
  return {
    exchange,
    readyStart: () => null,
    opened: async () => (await ask("opened", {})).json(),
    canLink: false,
  };
}

/** @param {Exchange} exchange */
async function exchange({ request, hear, signal }) {
  const response = await ask("api", { method: "POST", body: request, signal });
  if (!response.body) {
    return;
  }

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = part.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      hear(JSON.parse(line));
    }
  }
}

/**
 * An error's message is the key of the words for it.
 * @param {string} path
 * @param {RequestInit} options
 */
async function ask(path, options) {
  const headers = { authorization: `Bearer ${location.hash.slice(1)}` };
  const response = await fetch(path, { ...options, headers }).catch((cause) => {
    throw new Error("server-gone", { cause });
  });
  if (!response.ok) {
    throw new Error(response.status === 413 ? "request-too-large" : "wrong-address");
  }
  return response;
}
