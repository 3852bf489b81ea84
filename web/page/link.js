// A link that carries a task in its fragment, which no host is sent.

/** @import { Work } from "./protocol.js" */
import { fromBase64, toBase64 } from "./base64.js";

const PREFIX = "#task=";
/** In characters. A short link could otherwise unpack to gigabytes. */
const LARGEST_TASK = 4 * 2 ** 20;

/** @param {Work} work */
export async function linkTo(work) {
  const packed = new Blob([JSON.stringify(work)])
    .stream()
    .pipeThrough(new CompressionStream("gzip"));
  const base64 = await toBase64(await new Response(packed).blob());
  const fragment = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return location.href.split("#")[0] + PREFIX + fragment;
}

export function isLink() {
  return location.hash.startsWith(PREFIX);
}

/** @returns {Promise<Work>} */
export async function linkedWork() {
  try {
    const base64 = location.hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const { name, text, table } = JSON.parse(await unpacked(fromBase64(base64)));
    const texts = [name, text, ...(table ? [table.name, table.base64] : [])];
    if (texts.some((own) => typeof own !== "string")) {
      throw new TypeError();
    }
    return { name, text, table: table ? { name: table.name, base64: table.base64 } : null };
  } catch (cause) {
    throw new Error("broken-link", { cause });
  }
}

/** @param {Uint8Array<ArrayBuffer>} bytes */
async function unpacked(bytes) {
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > LARGEST_TASK) {
      await reader.cancel();
      throw new RangeError();
    }
  }
  return text;
}
