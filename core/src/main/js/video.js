/** @fileoverview The start, quarters and end of each video element, once a page. */

import { listen } from "./core.js";
import { onEveryView, track } from "./events.js";

/** @type {!WeakMap<!HTMLVideoElement, !Set<string>>} What has been reported, by source and percent. */
let reported = new WeakMap();

/**
 * @param {?} video
 * @param {string} name
 * @param {number} percent
 */
function report(video, name, percent) {
  const marks = reported.get(video) || new Set();
  const mark = percent + video.currentSrc;
  if (video instanceof HTMLVideoElement && !marks.has(mark)) {
    reported.set(video, marks.add(mark));
    track(name, {
      video_id: video.id,
      video_url: /^http/.test(video.currentSrc) ? video.currentSrc.split(/[?#]/)[0] : "",
      video_title: video.title,
      video_percent: percent,
    });
  }
}

listen("playing", ({ target }) => report(target, "video_play", 0));
listen("timeupdate", ({ target }) => {
  for (const percent of [25, 50, 75]) {
    if (target.played.length && (100 * target.currentTime) / target.duration >= percent) {
      report(target, "video_progress", percent);
    }
  }
});
listen("ended", ({ target }) => report(target, "video_complete", 100));
onEveryView(() => (reported = new WeakMap()));
