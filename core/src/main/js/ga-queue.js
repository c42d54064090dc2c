/** @fileoverview Lets `ga()` be called from the first script on. Calls wait until ga.js takes over. */

/** @const {string} */
export const GA = window["GoogleAnalyticsObject"] || "ga";

if (typeof window[GA] != "function" || window[GA]["inert"]) {
  /** @const {?} */
  const ga = (...args) => ga.q.push(args);
  ga.q = [];
  window[GA] = ga;
}
