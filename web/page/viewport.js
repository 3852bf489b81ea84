// What the user sees of a document.

/** The index of the page that crosses the middle of the window, or else of the next one. */
export function pageInView() {
  const pages = [...document.querySelectorAll("img.page")];
  const at = pages.findIndex((page) => page.getBoundingClientRect().bottom > innerHeight / 2);
  return Math.max(at, 0);
}

/** A hidden tab paints nothing, and must not be waited for. */
const LONGEST_PAINTING_MS = 500;

/**
 * Ends once the page with this index is on the screen.
 * @param {number} at
 * @returns {Promise<void>}
 */
export function painted(at) {
  const page = document.querySelectorAll("img.page")[at];
  return new Promise((resolve) => {
    const afterFrame = () => requestAnimationFrame(() => setTimeout(resolve));
    if (page instanceof HTMLImageElement && !page.complete) {
      page.addEventListener("load", afterFrame, { once: true });
      setTimeout(resolve, LONGEST_PAINTING_MS);
    } else {
      resolve();
    }
  });
}
