/** @fileoverview Reading and writing first-party cookies. */

import { config, safely } from "./core.js";

/**
 * A sandboxed frame throws on any use of cookies; there, there are none.
 * @const {function(string): (string|undefined)}
 */
export const readCookie = safely((/** string */ name) =>
  document.cookie
    .split("; ")
    .find((pair) => pair.startsWith(name + "="))
    ?.slice(name.length + 1),
);

/**
 * Keeps a value for as long as the site's settings say; an empty one is removed.
 * @const {function(string, string)}
 */
export const writeCookie = safely((/** string */ name, /** string */ value) => {
  const secure = location.protocol == "https:" ? ";secure" : "";
  document.cookie = `${name}=${value}${config.consent.cookie}${secure}${value ? "" : ";max-age=0"}`;
});
