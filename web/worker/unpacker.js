// Turns the page's text of the program into a compiled one. Browsers unpack only gzip by
// themselves, and that leaves the file a fifth larger than Brotli does.

import { decompress, initSync } from "brotli-dec-wasm/web";
import decoder from "brotli-decoder";

import { fromBase64 } from "../page/base64.js";

addEventListener("message", ({ data }) => {
  initSync({ module: decoder });
  const program = /** @type {Uint8Array<ArrayBuffer>} */ (decompress(fromBase64(data)));
  postMessage(new WebAssembly.Module(program));
});
