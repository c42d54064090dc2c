/** @fileoverview Gives events the keys that a layout has of its own, as Java's EventSpelling does. */

import { config, on } from "./core.js";

on("push", (/** Values */ message) => {
  for (const [usual, own] of Object.entries(config.keys)) {
    if (usual in message) {
      message[own] = message[usual];
      delete message[usual];
    }
  }
});
