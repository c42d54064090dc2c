/** @fileoverview Values on every event that help to debug a report. None of them is stored. */

import { config, on } from "./core.js";
import { randomId } from "./random.js";

const { version, windowId, hitId } = config.stamps;
const thisWindow = randomId();

/** @param {Values} values */
function stamp(values) {
  if (values.event) {
    Object.assign(
      values,
      version ? { tracking_version: version } : {},
      windowId ? { window_id: thisWindow } : {},
      hitId ? { hit_id: randomId() } : {},
    );
  }
}

on("push", stamp);
on("command", stamp);
