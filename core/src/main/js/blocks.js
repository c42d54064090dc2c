/** @fileoverview Blocks and marked elements that are seen: half of one, or half a viewport of it. */

import { listen, safely, state } from "./core.js";
import { onEveryView, track } from "./events.js";
import { EVENT, attribute, trackMarked } from "./markup.js";

const BLOCK = "data-colophon-block";
const ON_VIEW = `[${EVENT}][data-colophon-on=view]`;

/** @const {!Set<?>} By their attributes, so that a block that is drawn again is not new. */
const reported = new Set();

/**
 * @param {?string} key
 * @return {?} Something true the first time.
 */
const isFirst = (key) => key && !reported.has(key) && reported.add(key);

/** @param {!IntersectionObserverEntry} entry */
function report({ target, intersectionRatio, intersectionRect, boundingClientRect }) {
  const fillsHalfTheViewport =
    2 * intersectionRect.height >= innerHeight &&
    2 * intersectionRect.width >= boundingClientRect.width;
  if (
    (intersectionRatio >= 0.5 || fillsHalfTheViewport) &&
    !document.hidden &&
    !state.isLeaving?.()
  ) {
    const block = attribute(target, BLOCK);
    if (isFirst(block)) {
      const values = Object.entries(
        /** @type {!Object} */ (JSON.parse(/** @type {string} */ (block))),
      );
      track(
        "block_view",
        Object.fromEntries(values.map(([key, value]) => ["block_" + key, value])),
      );
    }
    if (target.matches(ON_VIEW) && isFirst(attribute(target, EVENT))) {
      trackMarked(target);
    }
  }
}

const observer = new IntersectionObserver((entries) => entries.forEach(safely(report)), {
  threshold: 0.5,
});

/** No threshold fits an element that is many viewports tall, but observing afresh measures any. */
const measure = () => {
  observer.disconnect();
  document.querySelectorAll(`[${BLOCK}],${ON_VIEW}`).forEach((each) => observer.observe(each));
};

new MutationObserver(measure).observe(document, { childList: true, subtree: true });
listen("scroll", measure);
listen("visibilitychange", measure);
onEveryView(() => {
  reported.clear();
  measure();
});
