/** @fileoverview Blocks and marked elements that are seen: half of one, or half a viewport of it. */

import { listen, safely, state } from "./core.js";
import { onEveryView, track } from "./events.js";
import { EVENT, attribute, trackMarked } from "./markup.js";

const BLOCK = "data-colophon-block";
const ON_VIEW = `[${EVENT}][data-colophon-on=view]`;

/** @const {!Set<?>} By their attributes, so that a block that is drawn again is not new. */
const reported = new Set();

/** @const {!Map<!Element, number>} How much of each element on the screen shows. */
const onScreen = new Map();

/**
 * @param {?string} key
 * @return {?} Something true the first time.
 */
const isFirst = (key) => key && !reported.has(key) && reported.add(key);

/** @param {!Element} element */
function report(element) {
  const block = attribute(element, BLOCK);
  if (isFirst(block)) {
    const values = Object.entries(
      /** @type {!Object} */ (JSON.parse(/** @type {string} */ (block))),
    );
    track("block_view", Object.fromEntries(values.map(([key, value]) => ["block_" + key, value])));
  }
  if (element.matches(ON_VIEW) && isFirst(attribute(element, EVENT))) {
    trackMarked(element);
  }
}

// No threshold fits an element that is many viewports tall, so those are measured on each scroll.
const check = () => {
  if (!document.hidden && !state.isLeaving?.()) {
    onScreen.forEach((ratio, element) => {
      const { top, bottom } = element.getBoundingClientRect();
      if (ratio >= 0.5 || Math.min(bottom, innerHeight) - Math.max(top, 0) >= innerHeight / 2) {
        onScreen.delete(element);
        safely(report)(element);
      }
    });
  }
};

const observer = new IntersectionObserver(
  (entries) => {
    entries.forEach((entry) =>
      entry.isIntersecting
        ? onScreen.set(entry.target, entry.intersectionRatio)
        : onScreen.delete(entry.target),
    );
    check();
  },
  { threshold: [0, 0.5] },
);

const observeAll = () =>
  document.querySelectorAll(`[${BLOCK}],${ON_VIEW}`).forEach((each) => observer.observe(each));

new MutationObserver(observeAll).observe(document, { childList: true, subtree: true });
listen("scroll", check);
listen("visibilitychange", check);
onEveryView(() => {
  reported.clear();
  onScreen.clear();
  observer.disconnect();
  observeAll();
});
