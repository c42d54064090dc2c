/** @fileoverview Universal Analytics' hits as GA4's events. */

import { config, fire } from "./core.js";
import { track } from "./events.js";

/** @const {!Object<string, !Array<string>>} Each hit's event, then pairs of parameter and field. */
export const HITS = {
  pageview: ["page_view", "page_path page page_title title page_location location"],
  screenview: ["screen_view", "screen_name screenName app_name appName"],
  event: [
    "",
    "event_category eventCategory event_label eventLabel value eventValue event_action eventAction",
  ],
  timing: [
    "timing_complete",
    "event_category timingCategory name timingVar value timingValue event_label timingLabel",
  ],
  exception: ["exception", "description exDescription fatal exFatal"],
  social: ["share", "method socialNetwork content_type socialAction item_id socialTarget"],
};
export const EVERY_HIT = " user_id userId non_interaction nonInteraction";

let hasSentPageview = false;

/** @param {string} what Has no counterpart in GA4. */
export const warn = (what) => fire("untranslated", what);

/**
 * @param {Values} fields
 * @param {string} pairs Each parameter's name and then its field's, with spaces between.
 * @return {Values}
 */
export function rename(fields, pairs) {
  const params = {};
  for (const [, param, field] of pairs.matchAll(/(\S+) (\S+)/g)) {
    params[param] ??= fields[field];
  }
  return { ...params, ...customOf(fields) };
}

/**
 * @param {Values} fields
 * @return {Values} The custom dimensions and metrics, under the names that the site gave them.
 */
function customOf(fields) {
  const params = {};
  for (const field in fields) {
    const name = config.ga?.[field];
    if (/^(dimension|metric)\d+$/.test(field) && fields[field] != null) {
      name ? (params[name] = field[0] == "m" ? +fields[field] : fields[field]) : warn(field);
    }
  }
  return params;
}

/**
 * @param {?} action
 * @return {string} A name that GA4 takes.
 */
function eventName(action) {
  const name = `${action ?? ""}`
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z\d]+/g, "_")
    .replace(/^_|_$/g, "");
  const isRefused = /^\d|^(error|first_visit|session_start|user_engagement|)$/.test(name);
  return (isRefused ? "ua_" + (name || "event") : name).slice(0, 40);
}

/**
 * The tags count a page's view themselves, so the old snippet's own would double it.
 * @param {Values} hit
 * @return {?} Something true if so.
 */
function isCounted(hit) {
  const { href, pathname, search } = location;
  const isShown = [href, pathname, pathname + search].includes(
    hit["page"] || hit["location"] || href,
  );
  // Without the navigation behaviour, only the view that came with the page load has been counted.
  const wasCounted = isShown && (config.navigation || !hasSentPageview);
  hasSentPageview = true;
  return wasCounted;
}

/** @param {Values} hit The tracker's fields, under those of one `send`. */
export function sendHit(hit) {
  const type = hit["hitType"];
  if (!HITS[type]) {
    warn(type);
    return;
  }
  const [name, pairs] = HITS[type];
  const params = rename(hit, pairs + EVERY_HIT);
  fire("hit", hit);
  if (type != "pageview" || !isCounted(hit)) {
    track(name || eventName(hit["eventAction"]), params);
  } else if (Object.keys(customOf(hit)).length) {
    track("page_dimensions", params);
  }
}
