/** @fileoverview Random ids. `crypto.randomUUID` is missing from pages that are not on HTTPS. */

/** @return {string} */
export const randomId = () =>
  [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join("");
