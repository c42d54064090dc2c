/** @fileoverview Core Web Vitals, as measured by Google's web-vitals library, which the site supplies. */

import { api, safely } from "./core.js";
import { track } from "./events.js";
import { afterLoad } from "./load.js";

let started = false;

/** @param {Values} library */
function start(library) {
  if (library && !started) {
    started = true;
    for (const metric of ["CLS", "FCP", "INP", "LCP", "TTFB"]) {
      library["on" + metric](safely(report));
    }
  }
}

/** @param {{name: string, value: number, rating: string, id: string}} metric */
function report({ name, value, rating, id }) {
  track("web_vitals", {
    metric_name: name,
    // A layout shift is a small fraction; the others are milliseconds.
    metric_value: +value.toFixed(name == "CLS" ? 4 : 0),
    metric_rating: rating,
    metric_id: id,
  });
}

api.vitals = safely(start);
afterLoad(() => start(window["webVitals"]));
