/** @fileoverview Loads a vendor's script later than the markup could, under a strict policy too. */

import { config, state } from "./core.js";

// Only the property holds the nonce: under a policy, the attribute reads as empty.
const nonce = document.currentScript?.["nonce"];

/** @type {?} Only addresses from the site's settings ever pass through it. */
let policy;

/** @const {!Set<string>} */
const requested = new Set();

/**
 * Loads a script once, however often it is asked for.
 * @param {string} url
 * @param {?Function=} onLoad
 */
export function loadScript(url, onLoad = null) {
  if (requested.has(url)) {
    return;
  }
  requested.add(url);
  const script = /** @type {?} */ (document.createElement("script"));
  for (const [name, value] of Object.entries(config.attributes || {})) {
    script.setAttribute(name, value);
  }
  try {
    policy ||= window["trustedTypes"]?.createPolicy("colophon", { createScriptURL: String });
  } catch (nameNotAllowed) {
    // The page may still take plain text, through a default policy of its own.
  }
  script.src = policy?.createScriptURL(url) || url;
  script.nonce = nonce || "";
  script.onload = onLoad;
  const add = () => state.off || document.head.append(script);
  state.whenDue ? state.whenDue(add) : add();
}
