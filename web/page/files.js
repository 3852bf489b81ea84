// Files on their way in and out of the page.

/** @import { Attachment } from "./protocol.js" */
import { toBase64 } from "./base64.js";

/**
 * @param {File} file
 * @returns {Promise<Attachment>}
 */
export async function attachmentOf(file) {
  return { name: file.name, base64: await toBase64(file) };
}

/**
 * For an `img`, in which nothing of a picture can run.
 * @param {string} svg
 */
export function pictureUrl(svg) {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/**
 * @param {string} name
 * @param {BlobPart[]} parts
 */
export function saveFile(name, parts) {
  const KEPT_MS = 60_000;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
