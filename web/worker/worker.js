// Runs the program for the page. The first message is the compiled program; the rest are requests.

import { answer, initSync } from "epure-program";

Object.assign(globalThis, { epureEvent: (/** @type {string} */ event) => postMessage(event) });

addEventListener("message", ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    initSync({ module: data });
    return;
  }
  // A panic is thrown from here, and the page hears of it as the worker's error.
  answer(data);
  postMessage(null);
});
