/**
 * @fileoverview One page view for each navigation with no page load. A new page shows itself by a
 * new data block in the body; an address that brings none is a page without content.
 */

import { afterStart, announce, config, fire, listen, on, push, safely, state } from "./core.js";
import { address, pushedKeys } from "./first-view.js";

/** @const {!Map<string|undefined, string>} Each address's data as JSON, for when Back returns to it. */
const pages = new Map();

/** Whether htmx is fetching the page that Back asked for. */
let restoring = false;

/**
 * Takes its data as text, since GTM writes into what is pushed.
 * @param {string=} fresh The data that the page has just brought, if any.
 * @param {boolean=} wasHidden
 */
function show(fresh, wasHidden) {
  const { renames, after, keep } = config.navigation;
  const json = fresh || pages.get(address()) || JSON.stringify(config.bare);
  const page = /** @type {!PageData} */ (JSON.parse(json));
  pages.set((state.address = address()), json);
  fire("leave", wasHidden);
  state.page = page;

  const reset = {};
  for (const key in pushedKeys) {
    if (key != "event" && pushedKeys[key] != null && !keep?.includes(key)) {
      reset[key] = null;
    }
  }
  // The page's own reset comes first among its pushes.
  const [ownReset, ...pushes] = page.pushes;
  push({ ...reset, ...ownReset });
  if (!state.off && !page.off) {
    [...pushes, ...(after || [])].forEach((message) =>
      push({ ...message, event: renames?.[message.event] || message.event }),
    );
    page.events = fresh ? page.events?.filter(state.isNew) : [];
    fire("navigate");
    announce();
  }
}

const isLeaving = () => address() != state.address;

/** @const {!WeakMap<!Element, string>} The data blocks in the body that were seen, with their text. */
const seenBlocks = new WeakMap();

const firstData = document.querySelector("[data-colophon=page]").textContent;

/** @type {?Element} The body's copy of the first page's data, which is no new page. */
let firstCopy = null;

function check() {
  /** @type {string|undefined} */
  let fresh;
  document.querySelectorAll("[data-colophon=body]").forEach((block) => {
    const text = block.textContent;
    if (seenBlocks.get(block) != text) {
      seenBlocks.set(block, text);
      // The parser may not have reached the copy's end yet.
      if (!firstData.startsWith(text) || (firstCopy ||= block) != block) {
        fresh = text;
      }
    }
  });
  (fresh || isLeaving()) && show(fresh);
}

/** Turbo and htmx mark the entries that they make, and say later when their page is there. */
const checkUnlessMarked = () =>
  isLeaving() && !history.state?.["turbo"] && !history.state?.["htmx"] && check();

/** @param {!Function} action Runs once the script that navigates has set its title and content. */
const soon = (action) => setTimeout(safely(action));

afterStart(() => {
  pages.set(state.address, firstData);
  state.isLeaving = isLeaving;

  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (...args) => {
      const path = !isLeaving() && location.pathname;
      original.apply(history, args);
      restoring = false;
      // A query that is replaced is a filter or a clean-up, and no new page.
      if (method == "replaceState" && path == location.pathname) {
        pages.set(address(), pages.get(state.address));
        state.address = address();
      }
      soon(checkUnlessMarked);
    };
  }
  listen("popstate", () => {
    restoring = history.state?.["htmx"] && isLeaving();
    soon(checkUnlessMarked);
  });
  for (const type of ["turbo:load", "htmx:afterSettle", "htmx:historyRestore", "htmx:after:swap"]) {
    listen(type, (event) => {
      // While Back is under way, another swap (a poll, say) is not the page arriving.
      restoring &&= !/Restore/.test(
        type + JSON.stringify(event.detail["ctx"]?.["request"]["headers"]),
      );
      restoring || soon(check);
    });
  }
  listen("pageshow", (event) => event.persisted && show("", true));
  on("sync", checkUnlessMarked);
  on("set", (/** string */ json) => (isLeaving() ? show(json) : pages.set(state.address, json)));
  soon(check);
});
