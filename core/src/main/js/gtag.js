/** @fileoverview gtag.js: its set-up, and events as its commands. */

import { browser, config, fire, gtag, on, redact, state } from "./core.js";

window.gtag ||= gtag;

/**
 * @param {string} name
 * @param {Values} values
 */
function send(name, values) {
  /** @const {Values} */
  const params = { event: name };
  for (const [key, value] of Object.entries(values)) {
    const isPlainList = Array.isArray(value) && typeof value[0] != "object";
    params[key] = isPlainList ? value.join() : value;
  }
  fire("command", params);
  delete params.event;
  gtag("event", name, params);
}

/** @param {?=} url One of the site's own, which gets the site's rules. */
const pageLocation = (url = location) => url.origin + browser.path(url) + browser.search(url);

/** The address that was last reported, which is the referrer of the next. */
let reported = "";

on("start", () => {
  reported = pageLocation();
  if (config.linker) {
    gtag("set", "linker", { domains: config.linker });
  }
  // gtag.js reads both addresses itself, unless it is given others.
  if (pageLocation() + location.hash != location.href) {
    gtag("set", { page_location: pageLocation() });
  }
  const { referrer } = document;
  const cleaned = referrer.startsWith(location.origin + "/")
    ? pageLocation(new URL(referrer))
    : redact(referrer);
  if (cleaned != referrer) {
    gtag("set", { page_referrer: cleaned });
  }
  gtag("js", new Date());
  for (const [id, settings] of Object.entries(config.googleTags)) {
    gtag("config", id, settings);
  }
});

on("navigate", () => {
  gtag("set", {
    page_referrer: reported,
    page_location: (reported = pageLocation()),
    page_title: browser.title(),
  });
  send("page_view", {});
});

on("content", () => state.page.content && send("content_view", state.page.content));

on("event", (/** TrackedEvent */ event) => {
  const { content_type, content_id } = state.page.content || {};
  send(event.name, {
    ...(content_type && { content_type }),
    ...(content_id && { content_id }),
    ...event.params,
  });
});
