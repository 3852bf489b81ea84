// What the user sees of a document.

/** The index of the page that crosses the middle of the window, or else of the next one. */
export function pageInView() {
  const pages = [...document.querySelectorAll("img.page")];
  const at = pages.findIndex((page) => page.getBoundingClientRect().bottom > innerHeight / 2);
  return Math.max(at, 0);
}
