/**
 * @fileoverview One page view for each navigation with no page load. A new page shows itself by a
 * new data block in the body; an address that brings none is a page without content.
 */

import { announce, config, fire, on, push, safely, state } from "./core.js";
import { afterStart, listen } from "./events.js";
import { address, pushedKeys, takeNewBlock } from "./first-view.js";

const { renames, after, keep } = config.navigation;

/** @const {!Map<string|undefined, ?>} Each address's data, for when Back returns to it. */
const pages = new Map();

/** Whether htmx is fetching the page that Back asked for. */
let restoring = false;

/**
 * @param {?} value
 * @return {?} A copy, since GTM writes into what is pushed.
 */
const copy = (value) => JSON.parse(JSON.stringify(value));

/**
 * @param {!PageData} page
 * @param {boolean=} wasHidden
 */
function show(page, wasHidden) {
  state.address = address();
  fire("leave", wasHidden);
  const reset = {};
  for (const key in pushedKeys) {
    if (key != "event" && !keep?.includes(key)) {
      reset[key] = null;
      delete pushedKeys[key];
    }
  }
  pages.set(state.address, copy({ ...page, events: [] }));
  state.page = page;
  if (!state.off) {
    // The page's own reset comes first among its pushes.
    const [ownReset, ...pushes] = page.pushes;
    push({ ...reset, ...ownReset });
    if (!page.off) {
      for (const message of [...pushes, ...copy(after || [])]) {
        message.event = renames?.[message.event] || message.event;
        push(message);
      }
      page.events = page.events?.filter(state.isNew);
      fire("navigate");
      announce();
    }
  }
}

/** @param {boolean=} wasHidden */
const showAgain = (wasHidden) => show(copy(pages.get(address()) || config.bare), wasHidden);

function check() {
  const block = document.readyState != "loading" && takeNewBlock();
  if (block) {
    show(/** @type {!PageData} */ (JSON.parse(block.textContent)));
  } else if (state.isLeaving()) {
    showAgain();
  }
}

/** Turbo and htmx mark the entries that they make, and say later when their page is there. */
const checkUnlessMarked = () => {
  if (state.isLeaving() && !history.state?.["turbo"] && !history.state?.["htmx"]) {
    check();
  }
};

/** @param {!Function} action Runs once the script that navigates has set its title and content. */
const soon = (action) => setTimeout(safely(action));

afterStart(() => {
  pages.set(state.address, JSON.parse(document.querySelector("[data-colophon=page]").textContent));
  delete pages.get(state.address).events;
  state.isLeaving = () => address() != state.address;

  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (...args) => {
      const wasHere = !state.isLeaving();
      const path = location.pathname;
      original.apply(history, args);
      restoring = false;
      // A query that is replaced is a filter or a clean-up, and no new page.
      if (method == "replaceState" && wasHere && path == location.pathname) {
        pages.set(address(), pages.get(state.address));
        state.address = address();
      }
      soon(checkUnlessMarked);
    };
  }
  listen("popstate", (event) => {
    restoring = !!event.state?.["htmx"] && state.isLeaving();
    soon(checkUnlessMarked);
  });
  for (const type of ["turbo:load", "htmx:afterSettle", "htmx:historyRestore", "htmx:after:swap"]) {
    listen(type, ({ detail }) => {
      // While Back is under way, another swap (a poll, say) is not the page arriving.
      restoring &&= !/Restore/.test(
        type + Object.keys(detail?.["ctx"]?.["request"]["headers"] || {}),
      );
      restoring || soon(check);
    });
  }
  listen("pageshow", (event) => event.persisted && showAgain(true));
  on("sync", checkUnlessMarked);
  on("set", (/** !PageData */ page) =>
    state.isLeaving() ? show(page) : pages.set(state.address, copy(page)),
  );
  soon(check);
});
