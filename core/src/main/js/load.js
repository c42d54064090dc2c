/** @fileoverview Waits for the page's load. */

import { afterStart } from "./core.js";

/** @param {!Function} action Runs after the load event has ended, and after the first view. */
export const afterLoad = (action) =>
  document.readyState == "complete"
    ? afterStart(action)
    : window.addEventListener("load", () => setTimeout(afterStart, 0, action));
