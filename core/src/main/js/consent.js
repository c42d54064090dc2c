/** @fileoverview Consent Mode: the defaults, the visitor's choice, and what follows from them. */

import { readCookie, writeCookie } from "./cookies.js";
import {
  api,
  config,
  fire,
  gtag,
  listen,
  on,
  privacyControl,
  queue,
  safely,
  state,
} from "./core.js";

const COOKIE = "colophon_consent";

/** @const {Values} What the visitor chose, through us or through a consent manager. */
const chosen = {};

/** @type {Values|undefined} What applies until then. The browser knows no region; the server may. */
const assumed = state.page.assumed || config.consent.assumed;

state.allows = (key) => ({ ...assumed, ...chosen, ...privacyControl })[key] != "denied";

/** @return {Values} Google stores no choice, so it is kept here and replayed on every page. */
function stored() {
  const pairs = (readCookie(COOKIE) || "").matchAll(/(\w+):(granted|denied)/g);
  return Object.fromEntries([...pairs].map(([, key, value]) => [key, value]));
}

/** @param {Values} states */
function update(states) {
  if (Object.keys(states).length && !state.off) {
    gtag("consent", "update", { ...states, ...privacyControl });
  }
}

/** Follows each update in the queue, since a consent manager makes its own. */
const follow = safely((/** ? */ message) => {
  if (message?.[0] == "consent" && message[1] == "update") {
    Object.assign(chosen, message[2]);
    if (Object.keys(privacyControl || {}).some((key) => message[2][key] == "granted")) {
      gtag("consent", "update", privacyControl);
    }
    fire("consent");
  }
});

// A page from a cache may carry a grant that the visitor has since taken back.
state.refusals = () =>
  Object.fromEntries(Object.entries(stored()).filter(([, value]) => value == "denied"));

window.gtag ||= gtag;

api.consent = safely((/** Values */ choice) => {
  const states = stored();
  for (const [key, value] of Object.entries(choice)) {
    if (/^\w+$/.test(key)) {
      states[key] = value === true || value == "granted" ? "granted" : "denied";
    }
  }
  writeCookie(
    COOKIE,
    Object.entries(states)
      .map((pair) => pair.join(":"))
      .join("|"),
  );
  update(states);
});

on("boot", () => {
  const earlier = [...queue];
  config.consent.commands?.forEach((command) => gtag(...command));
  const append = queue.push;
  queue.push = (...messages) => {
    const length = append.apply(queue, messages);
    messages.forEach(follow);
    return length;
  };
  update(stored());
  earlier.forEach(follow);
});

// The choice may have changed on another page while this one lay in the cache, or was prerendered.
listen("pageshow", (event) => event.persisted && update(stored()));
listen("prerenderingchange", () => update(stored()));
