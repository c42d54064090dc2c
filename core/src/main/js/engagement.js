/** @fileoverview How far a page was scrolled, and for how long it was visible. */

import { listen, on, state } from "./core.js";
import { onEveryView, track } from "./events.js";

const MARK = 25;

let depth = 0;
let visibleMillis = 0;
let visibleSince = NaN;
let lastReport = "";

/** Adds up the time since the last call, and runs the clock on if the page is visible. */
function tick() {
  const now = performance.now();
  visibleMillis += now - visibleSince || 0;
  visibleSince = document.hidden ? NaN : now;
}

/** Takes in how much of the page has been on the screen. */
function measure() {
  const reached = Math.ceil(
    (100 * (window.scrollY + innerHeight)) / document.documentElement.scrollHeight,
  );
  // During a navigation the height and the position may already be the next page's.
  if (!state.isLeaving?.()) {
    depth = Math.min(100, Math.max(depth, reached || 0));
  }
}

/** @param {number} scrollDepth */
function report(scrollDepth) {
  tick();
  const seconds = Math.round(visibleMillis / 1000);
  const summary = [seconds, scrollDepth].join();
  if (summary != lastReport) {
    lastReport = summary;
    track("content_engagement", {
      engagement_time_on_page: seconds,
      engagement_scroll_depth: scrollDepth,
      engagement_completion_rate: depth / 100,
    });
  }
}

function reportLast() {
  measure();
  report(depth);
}

let nextMark = MARK;
listen("scroll", ({ target }) => {
  if (target == document) {
    measure();
    for (; nextMark <= depth; nextMark += MARK) {
      report(nextMark);
    }
  }
});
// A page that was never scrolled is measured before a link takes it away.
listen("click", measure);
listen("visibilitychange", () => (document.hidden ? reportLast() : tick()));
// A page that comes back from the cache has had its last report, when it was hidden.
on("leave", (/** boolean */ wasHidden) => wasHidden || report(depth));
onEveryView(() => {
  tick();
  depth = visibleMillis = 0;
  nextMark = MARK;
  lastReport = "";
});
