/** @fileoverview `colophon.optOut`: no tags for this browser, from now on. */

import { readCookie, writeCookie } from "./cookies.js";
import { api, config, gtag, listen, safely, state } from "./core.js";

const COOKIE = "colophon_opt_out";

api.isOptedOut = () => !!readCookie(COOKIE);

api.optOut = safely((/** boolean= */ out = true) => {
  writeCookie(COOKIE, out ? "1" : "");
  if (out && !state.off) {
    state.off = true;
    // Tags that are loaded already cannot be unloaded, only told.
    Object.keys(config.googleTags || {}).forEach((id) => (window["ga-disable-" + id] = true));
    gtag("consent", "update", {
      analytics_storage: "denied",
      ad_storage: "denied",
      ad_user_data: "denied",
      ad_personalization: "denied",
    });
  }
});

// Each visit renews the cookie, so that it does not run out.
if (api.isOptedOut()) {
  state.off = true;
  api.optOut();
}

// It may have been set on another page while this one was prerendered, or lay in the cache.
for (const type of ["pageshow", "prerenderingchange"]) {
  listen(type, () => api.isOptedOut() && api.optOut());
}
