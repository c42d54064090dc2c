/**
 * @fileoverview The Meta Pixel. Its script is loaded only after a grant, and calls wait here until
 * then: the Pixel's own queue stops at a revoke, and would never reach the grant behind it.
 */

import { config, on, safely, state } from "./core.js";
import { randomId } from "./random.js";
import { loadScript } from "./scripts.js";

/** @type {!Array<!Array<?>>} */
let held = [];
let initialized = false;

// A page without tags leaves a stand-in, which Turbo can carry over to this one.
const isOurs = !window.fbq || window.fbq.inert;
if (isOurs) {
  /** @const {?} */
  const fbq = function () {
    fbq.callMethod ? fbq.callMethod.apply(fbq, arguments) : fbq.queue.push(arguments);
  };
  window.fbq = Object.assign(fbq, { push: fbq, loaded: true, version: "2.0", queue: [] });
  window._fbq ||= fbq;
}

// The Pixel would count history changes itself, and drop every page view of ours but the first.
if (config.navigation) {
  Object.assign(window.fbq, { disablePushState: true, allowDuplicatePageViews: true });
}

const isAllowed = () => state.allows("ad_storage") && state.allows("ad_user_data");

function initialize() {
  if (!initialized) {
    initialized = true;
    config.pixel.ids.forEach((id) => window.fbq("init", id));
  }
}

function tellConsent() {
  if (window.fbq.callMethod) {
    window.fbq("consent", isAllowed() ? "grant" : "revoke");
  }
}

function release() {
  if (isAllowed()) {
    initialize();
    held.splice(0).forEach((call) => window.fbq(...call));
    if (isOurs) {
      loadScript(config.pixel.script, safely(tellConsent));
    }
  }
}

/**
 * @param {string} method
 * @param {string} name
 * @param {Values} values
 * @param {string=} id Pairs the call with the server's event. A cached page has none to give.
 */
function send(method, name, values, id) {
  const known = Object.entries(values).filter(([, value]) => value != null);
  const eventID = id || randomId();
  held.push([method, name, Object.fromEntries(known), { eventID }]);
  release();
}

/**
 * @param {Values} params GA4's parameters.
 * @return {Values} Meta's.
 */
function translate({ items, transaction_id, search_term, ...rest }) {
  const contents = items?.map((/** Values */ item) => ({
    id: item.item_id || item.item_name,
    quantity: item.quantity ?? 1,
    item_price: item.price,
  }));
  return {
    ...rest,
    order_id: transaction_id,
    search_string: search_term,
    contents,
    content_ids: contents?.map((/** Values */ line) => line.id),
    // Meta takes no other content type than its own.
    content_type: contents && "product",
  };
}

on("start", () => {
  // Calls of the site's own must not get ahead of the init.
  if (isOurs) {
    initialize();
  }
  on("consent", () => {
    tellConsent();
    release();
  });
});

on("view", () => {
  held = [];
  send("track", "PageView", {});
});

on("content", () => {
  const { content, events } = state.page;
  // A view_item event says the same, and more.
  if (content && !events?.some((event) => event.name == "view_item")) {
    const id = content.content_product_sku || content.content_id;
    send("track", "ViewContent", {
      content_ids: id && [id],
      content_name: content.content_title,
      content_category: content.content_category,
      content_type: content.content_product_sku && "product",
      value: content.content_product_currency && content.content_product_price,
      currency: content.content_product_price && content.content_product_currency,
    });
  }
});

on("event", (/** TrackedEvent */ { name, params, id }) => {
  const isStandard = Object.hasOwn(config.pixel.names, name);
  send(
    isStandard ? "track" : "trackCustom",
    isStandard ? config.pixel.names[name] : name,
    translate(params || {}),
    id,
  );
});
