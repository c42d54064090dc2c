/** @fileoverview In debug mode, says once of each thing in a `ga()` call that has no counterpart. */

import { on } from "./core.js";
import { EVERY_HIT, HITS } from "./ga-hits.js";

/** The fields that need no parameter, or whose work is done elsewhere. */
const HANDLED =
  /^(hit(Type|Callback)|name|trackingId|cookieDomain|currencyCode|&cu|(dimension|metric)\d+)$/;

const TRANSLATED = (Object.values(HITS) + EVERY_HIT).split(/[ ,]/);

/** @const {!Set<string>} */
const warned = new Set();

/** @param {string} what */
function warn(what) {
  if (!warned.has(what)) {
    warned.add(what);
    console.warn(`colophon: ga() ${what} has no counterpart in GA4`);
  }
}

on("untranslated", warn);
on("hit", (/** Values */ hit) => {
  for (const field in hit) {
    if (!HANDLED.test(field) && !TRANSLATED.includes(field)) {
      warn("field " + field);
    }
  }
});
