/** @fileoverview Loads Google's scripts when the markup cannot, because something must be waited for. */

import { afterStart, config, on, state } from "./core.js";
import { loadScript } from "./scripts.js";

function loadIfAllowed() {
  // In basic consent mode nothing is loaded until a grant.
  if (!config.consent?.basic || state.allows("analytics_storage") || state.allows("ad_storage")) {
    config.scripts.forEach((url) => loadScript(url));
  }
}

afterStart(() => {
  loadIfAllowed();
  on("consent", loadIfAllowed);
});
