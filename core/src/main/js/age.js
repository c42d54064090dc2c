/** @fileoverview The content's age, which only the browser can know of a cached page. */

import { browser, state } from "./core.js";

const DAY = 864e5;

// Publishing saves an entry too, so an update this soon after it is none.
const SAME_EDIT = 6e4;

/** @param {string} key */
const time = (key) => Date.parse(/** @type {Values} */ (state.page.dates || {})[key]);

/** @param {number} since */
const days = (since) => (isNaN(since) ? "" : Math.max(0, Math.floor((Date.now() - since) / DAY)));

browser.ageInDays = () => days(time("published"));
browser.daysSinceUpdate = () => days(time("updated"));
browser.wasUpdated = () => {
  const gap = time("updated") - time("published");
  return isNaN(gap) ? "" : gap > SAME_EDIT;
};
