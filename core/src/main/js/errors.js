/** @fileoverview Uncaught errors and rejections: each once, and only so many a page. */

import { config, listen, on, redact } from "./core.js";
import { track } from "./events.js";

/** @const {!Set<string>} */
const reported = new Set();

/** @param {string} text */
function report(text) {
  // A query may hold a token. The cut comes last, so that it cannot leave half an address.
  const description = redact(text.replace(/(\/[^\s?#]*)[?#][^\s:]*/g, "$1")).slice(0, 100);
  if (reported.size < config.maxErrors && !reported.has(description)) {
    reported.add(description);
    track("exception", { description, fatal: false });
  }
}

// An image that fails to load fires this event too, with no message.
listen("error", ({ message, filename, lineno }) => {
  if (message) {
    const file = filename?.split(/[?#]/)[0].split("/").pop();
    report(file ? `${message} (${file}:${lineno})` : message);
  }
});

// A reason that is no error could be anything, such as a user's record.
listen("unhandledrejection", ({ reason }) =>
  report(
    "Unhandled rejection: " + (reason instanceof Error || reason?.trim ? reason : typeof reason),
  ),
);

on("navigate", () => reported.clear());
