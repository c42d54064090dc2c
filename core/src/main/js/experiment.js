/** @fileoverview The variant of an experiment, from the cookie in which the site's own tool keeps it. */

import { readCookie } from "./cookies.js";
import { config, on, redact } from "./core.js";
import { onEveryView, track } from "./events.js";

/** @return {Values} */
function variant() {
  const name = readCookie(config.experiment.cookie);
  return name ? { experiment_id: config.experiment.id, experiment_variant: redact(name) } : {};
}

/** @param {Values} values */
const stamp = (values) => values.event && Object.assign(values, variant());

on("push", stamp);
on("command", stamp);
onEveryView(() => variant()["experiment_id"] && track("content_experiment", variant()));
