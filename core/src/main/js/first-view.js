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
  const hasFired = fired.includes(name + id);
  if (id && !hasFired) {
    fired.push(name + id);
    remember();
  }
  return !hasFired;
};

state.whenVisited = (start) => {
  const visit = () => {
    state.address = address();
    // Without consent nothing was stored, so a page that is loaded again is taken to have fired.
    const hasFired =
      !mayStore() && /reload|back/.test(performance.getEntriesByType("navigation")[0]?.["type"]);
    state.page.events = state.page.events?.filter(
      (event) => state.isNew(event) && !(event.id && hasFired),
    );
    start();
  };
  document["prerendering"] ? listen("prerenderingchange", visit) : visit();
};

on("consent", remember);
on("push", (/** Values */ message) => Object.assign(pushedKeys, message));
