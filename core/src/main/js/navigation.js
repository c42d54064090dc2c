/**
 * @fileoverview One page view for each navigation with no page load. A new page shows itself by a
 * new data block in the body; an address that brings none is a page without content.
 */

import {
  afterStart,
  announce,
  config,
  fire,
  listen,
  on,
  push,
  safely,
  state,
  updateConsent,
} from "./core.js";
import { address, pushedKeys } from "./first-view.js";

/** @const {!Map<string|undefined, string>} Each address's data as JSON, for when Back returns to it. */
const pages = new Map();

/** @const {!WeakMap<!Element, string>} The data blocks in the body that were seen, with their text. */
const seenBlocks = new WeakMap();

const firstData = document.querySelector("[data-colophon=page]").textContent;

/** @type {?Element} The body's copy of the first page's data, which is no new page. */
let firstCopy = null;

/** Whether Back or Forward is under way. */
let returning = false;

const isLeaving = () => address() != state.address;

/**
 * Takes its data as text, since GTM writes into what is pushed.
 * @param {string=} brought The data that the page has just brought, if any.
 * @param {boolean=} wasHidden
 */
function show(brought, wasHidden) {
  const { renames, after, keep } = config.navigation;
  // A restored body may hold another address's block, and its events and consent are old.
  const fresh = returning && pages.has(address()) ? "" : brought;
  // A draft's own script leads to no page that may be tracked.
  const json =
    fresh || pages.get(address()) || JSON.stringify(state.page.off ? state.page : config.bare);
  const page = /** @type {!PageData} */ (JSON.parse(json));
  returning = false;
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
  if (!state.off) {
    push({ ...reset, ...ownReset });
    if (!page.off) {
      fresh && updateConsent();
      [...pushes, ...(after || [])].forEach((message) =>
        push({ ...message, event: renames?.[message.event] || message.event }),
      );
      page.events = fresh ? page.events?.filter(state.isNew) : [];
      fire("navigate");
      announce();
    }
  }
}

/** @param {boolean=} hasArrived Whether Turbo or htmx has said that its page is there. */
function check(hasArrived) {
  /** @type {string|undefined} */
  let brought;
  // Turbo shows a cached copy of a page while it fetches the page itself.
  document
    .querySelectorAll(":root:not([data-turbo-preview]) [data-colophon=body]")
    .forEach((block) => {
      const text = block.textContent;
      if (seenBlocks.get(block) != text) {
        seenBlocks.set(block, text);
        // The parser may not have reached the copy's end yet.
        if (!firstData.startsWith(text) || (firstCopy ||= block) != block) {
          brought = text;
        }
      }
    });
  // Those libraries mark the entries that they make, before their page is there.
  if (
    brought ||
    (isLeaving() && (hasArrived || !(history.state?.["turbo"] || history.state?.["htmx"])))
  ) {
    show(brought);
  }
}

/** @param {boolean=} hasArrived Checks once the script that navigates has set its title and content. */
const checkSoon = (hasArrived) => setTimeout(safely(check), 0, hasArrived);

afterStart(() => {
  pages.set(state.address, firstData);
  state.isLeaving = isLeaving;

  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (...args) => {
      const path = !isLeaving() && location.pathname;
      original.apply(history, args);
      if (method == "pushState") {
        returning = false;
      } else if (path == location.pathname) {
        // A query that is replaced is a filter or a clean-up, and no new page.
        pages.set(address(), pages.get(state.address));
        state.address = address();
      }
      checkSoon();
    };
  }
  listen("popstate", () => {
    returning = isLeaving();
    checkSoon();
  });
  for (const type of ["turbo:load", "htmx:afterSettle", "htmx:historyRestore", "htmx:after:swap"]) {
    // While Back is under way, another swap (a poll, say) is not the page arriving.
    listen(type, (event) =>
      checkSoon(
        !returning ||
          /Restore|turbo/.test(type + JSON.stringify(event.detail["ctx"]?.["request"]["headers"])),
      ),
    );
  }
  listen("pageshow", (event) => event.persisted && show("", true));
  on("sync", check);
  on("set", (/** string */ json) => (isLeaving() ? show(json) : pages.set(state.address, json)));
  checkSoon();
});
