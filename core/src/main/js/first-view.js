/**
 * @fileoverview The part of navigation that must be there before the first view: it waits out a
 * prerender, keeps events from firing twice, and notes what a navigation will have to reset.
 */

import { browser, config, on, safely, state } from "./core.js";
import { listen } from "./events.js";

const STORE = "colophon_events";
const MOST_REMEMBERED = 50;

/** @const {Values} Every key that was pushed since the last reset. */
export const pushedKeys = {};

/** @const {!WeakMap<!Element, string>} The data blocks in the body that were seen, with their text. */
const seenBlocks = new WeakMap();

/** @return {string} What tells one page from another. */
export const address = () => location.pathname + browser.search();

/** @return {?Element} The newest data block that has come since the last call. */
export function takeNewBlock() {
  let newest = null;
  for (const block of document.querySelectorAll("[data-colophon=body]")) {
    newest = seenBlocks.get(block) == block.textContent ? newest : block;
    seenBlocks.set(block, block.textContent);
  }
  return newest;
}

const mayStore = () => state.allows("analytics_storage");

/** @const {!Array<string>} The names and ids of the events that have fired. */
const fired = safely(() => window.sessionStorage.getItem(STORE)?.split("\n"))() || [];

const remember = safely(() =>
  mayStore() && fired.length
    ? window.sessionStorage.setItem(STORE, fired.slice(-MOST_REMEMBERED).join("\n"))
    : window.sessionStorage.removeItem(STORE),
);

const isRevisit = /reload|back/.test(performance.getEntriesByType("navigation")[0]?.["type"]);

state.isNew = ({ name, id }) => {
  const isNew = !id || !fired.includes(name + " " + id);
  if (id && isNew) {
    fired.push(name + " " + id);
    remember();
  }
  return isNew;
};

state.whenVisited = (start) => {
  const visit = () => {
    state.address = address();

    // Without consent nothing was stored, so a page that is loaded again is taken to have fired.
    const hasFired = isRevisit && !mayStore();
    state.page.events = state.page.events?.filter(
      (event) => state.isNew(event) && !(event.id && hasFired),
    );
    start();
  };
  document["prerendering"] ? listen("prerenderingchange", visit) : visit();
};

on("consent", remember);
on("push", (/** Values */ message) => Object.keys(message).forEach((key) => (pushedKeys[key] = 1)));

// The Pixel would count history changes itself, and drop every page view of ours but the first.
on("boot", () => {
  if (config.pixel) {
    Object.assign(window.fbq, { disablePushState: true, allowDuplicatePageViews: true });
  }
});

// The body's copy of the first page's data is not a new page.
document.readyState == "loading"
  ? document.addEventListener("readystatechange", takeNewBlock, { once: true })
  : takeNewBlock();
