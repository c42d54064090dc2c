/** @fileoverview gtag.js: its set-up, and events as its commands. */

import { config, fire, gtag, on, redact, state } from "./core.js";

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
  fire("send", params);
  delete params.event;
  gtag("event", name, params);
}

on("start", () => {
  if (config.linker) {
    gtag("set", "linker", { domains: config.linker });
  }
  // gtag.js reads both addresses itself, unless it is given others.
  for (const [key, url] of [
    ["page_location", location.href],
    ["page_referrer", document.referrer],
  ]) {
    if (redact(url) != url) {
      gtag("set", { [key]: redact(url) });
    }
  }
  gtag("js", new Date());
  for (const [id, settings] of Object.entries(config.googleTags)) {
    gtag("config", id, settings);
  }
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
