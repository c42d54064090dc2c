/** @fileoverview Prints each push, and the model that GTM's variables would read after it. */

import { on } from "./core.js";

/** @const {Values} */
const model = {};

/**
 * Merges as GTM does: objects by key, and lists by index.
 * @param {?} into
 * @param {?} from
 */
function merge(into, from) {
  for (const [key, value] of Object.entries(from)) {
    if (value && typeof value == "object") {
      const isSameKind = into[key]?.constructor == value.constructor;
      merge((into[key] = isSameKind ? into[key] : Array.isArray(value) ? [] : {}), value);
    } else {
      into[key] = value;
    }
  }
}

on("push", (/** Values */ message) => {
  merge(model, message);
  console.log("colophon", message.event || "reset", message, "model", structuredClone(model));
});
