/** @fileoverview Reads the attributes that Java's Attributes class writes. */

import { listen } from "./core.js";
import { track } from "./events.js";

export const EVENT = "data-colophon-event";
export const CLICK_MARK = `[${EVENT}]:not(form,[data-colophon-on=view])`;

/** @param {function(!MouseEvent): ?} listener The middle button opens a link too; the right one does not. */
export const onClick = (listener) =>
  ["click", "auxclick"].forEach((type) =>
    listen(type, (event) => event.button < 2 && listener(event)),
  );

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
    JSON.parse(/** @type {string} */ (attribute(element, EVENT)))
  );
  track(name, params);
}
