/**
 * @fileoverview The part of navigation that must be there before the first view: it waits out a
 * prerender, keeps events from firing twice, and notes what a navigation will have to reset.
 */

import { browser, listen, on, safely, state } from "./core.js";

const STORE = "colophon";
const MOST_REMEMBERED = 50;

/** @const {Values} The last value of every key that was pushed. */
export const pushedKeys = {};

/** @return {string} What tells one page from another. */
export const address = () => location.pathname + browser.search();

const mayStore = () => state.allows("analytics_storage");

/** @const {!Array<string>} The names and ids of the events that have fired. */
const fired = safely(() => JSON.parse(sessionStorage[STORE] || "[]"))() || [];

const remember = safely(() =>
  mayStore() && fired.length
    ? (sessionStorage[STORE] = JSON.stringify(fired.slice(-MOST_REMEMBERED)))
    : delete sessionStorage[STORE],
);

state.isNew = ({ name, id }) => {
  if (!id || fired.includes(name + id)) {
    return !id;
  }
  fired.push(name + id);
  remember();
  // Without consent nothing was stored, so what a page fires while it is loaded again is taken as old.
  return (
    mayStore() ||
    document.readyState == "complete" ||
    !/reload|back/.test(performance.getEntriesByType("navigation")[0]?.["type"])
  );
};

state.whenVisited = (start) => {
  const visit = () => {
    state.address = address();
    state.page.events = state.page.events?.filter(state.isNew);
    start();
  };
  document["prerendering"] ? listen("prerenderingchange", visit) : visit();
};

on("consent", remember);
on("push", (/** Values */ message) => Object.assign(pushedKeys, message));
