// The work is done by the program inside the page, in workers.

/** @import { Backend, Exchange } from "../protocol.js" */

/** @returns {Backend} */
export function workerBackend() {
  const program = compile();
  const scriptUrl = urlOfScript("worker");

  /** @type {Worker | null} */
  let editor = null;
  /** @type {Promise<unknown>} */
  let queue = Promise.resolve();

  async function startWorker() {
    const compiled = await program;
    const worker = new Worker(scriptUrl);
    worker.postMessage(compiled);
    return worker;
  }

  /**
   * The editor's worker keeps what Typst has laid out, so it stays until it crashes or is stopped.
   * @param {Exchange} exchange
   */
  async function inEditor(exchange) {
    editor ??= await startWorker();
    try {
      await converse(editor, exchange);
    } catch (error) {
      editor.terminate();
      editor = null;
      throw error;
    }
  }

  /**
   * WebAssembly gives no memory back, so a long job has a worker that ends with it.
   * @param {Exchange} exchange
   */
  async function inOwnWorker(exchange) {
    const worker = await startWorker();
    await converse(worker, exchange).finally(() => worker.terminate());
  }

  return {
    exchange(exchange) {
      if (exchange.isLong) {
        return inOwnWorker(exchange);
      }
      const turn = queue.then(() => inEditor(exchange));
      queue = turn.catch(() => {});
      return turn;
    },
    readyStart: (lang) => JSON.parse(embedded(`start-${lang}`)),
    opened: async () => null,
    canLink: location.protocol.startsWith("http"),
  };
}

/** @param {string} id */
function embedded(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/** @param {string} id */
function urlOfScript(id) {
  return URL.createObjectURL(new Blob([embedded(id)], { type: "text/javascript" }));
}

/**
 * The program comes last in the file, so that the gallery need not wait for it.
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile() {
  const unpacker = new Worker(urlOfScript("unpacker"));
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  unpacker.postMessage(embedded("program"));
  document.getElementById("program")?.remove();

  return new Promise((resolve, reject) => {
    unpacker.onmessage = ({ data }) => resolve(data);
    unpacker.onerror = unpacker.onmessageerror = () => reject(new Error("cannot-start"));
  }).finally(() => unpacker.terminate());
}

/**
 * The worker sends each event as JSON, and null after the last.
 * @param {Worker} worker
 * @param {Exchange} exchange
 * @returns {Promise<void>}
 */
function converse(worker, { request, hear, signal }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("crashed"));
    };
    worker.onmessage = ({ data }) => (data === null ? resolve() : hear(JSON.parse(data)));
    worker.postMessage(request);
  });
}
