/** @fileoverview Reads the attributes that Java's Attributes class writes. */

import { track } from "./events.js";

export const EVENT = "data-colophon-event";

/**
 * Finds an element that an event passed through, also inside an open shadow root.
 * @param {!Event} event
 * @param {string} selector
 * @return {?}
 */
export const passed = (event, selector) =>
  event.composedPath().find((/** ? */ node) => node.matches?.(selector));

/**
 * A form's fields hide its own properties, so that `form.id` may be an input.
 * @param {!Element} element
 * @param {string} name
 * @return {?string}
 */
export const attribute = (element, name) => Element.prototype.getAttribute.call(element, name);

/** @param {!Element} element Its marked event is reported. */
export function trackMarked(element) {
  const { name, params } = /** @type {TrackedEvent} */ (
    JSON.parse(attribute(element, EVENT) || "")
  );
  track(name, params);
}
