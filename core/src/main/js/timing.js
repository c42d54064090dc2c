/** @fileoverview How long the page took to load and paint, and the site's own marks and measures. */

import { safely } from "./core.js";
import { track } from "./events.js";
import { afterLoad } from "./load.js";

// Some frameworks mark every render.
const MOST_USER_TIMINGS = 50;

let userTimings = 0;
let reported = false;

/** @param {number|undefined} millis */
const whole = (millis) => Math.round(/** @type {number} */ (millis)) || null;

afterLoad(() => {
  const load = /** @type {?} */ (performance.getEntriesByType("navigation")[0]);
  /** @param {string} name */
  const paint = (name) => whole(performance.getEntriesByName(name)[0]?.startTime);
  const report = safely(() => {
    if (!reported) {
      reported = true;
      track("page_timing", {
        timing_response_end: whole(load.responseEnd),
        timing_dom_loaded: whole(load.domContentLoadedEventStart),
        timing_window_loaded: whole(load.loadEventStart),
        timing_first_paint: paint("first-paint"),
        timing_first_contentful_paint: paint("first-contentful-paint"),
      });
    }
  });
  // A small page is loaded before it is painted, and a hidden one is never painted.
  observe("paint", (entry) => entry.name == "first-contentful-paint" && report());
  setTimeout(report, 3000);
});

for (const type of ["mark", "measure"]) {
  observe(type, ({ name, startTime, duration }) => {
    if (userTimings++ < MOST_USER_TIMINGS) {
      const value = Math.round(type == "mark" ? startTime : duration);
      track("timing_complete", { event_category: type, name, value });
    }
  });
}

/**
 * @param {string} type
 * @param {function(!PerformanceEntry): ?} listener Also hears the entries that came before.
 */
function observe(type, listener) {
  new PerformanceObserver((list) => list.getEntries().forEach(safely(listener))).observe({
    type,
    buffered: true,
  });
}
