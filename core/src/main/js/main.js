/** @fileoverview Starts the page, in the order that Google's tags need: consent, data, the start. */

import { announce, fire, push, state, updateConsent } from "./core.js";

fire("boot");
updateConsent();
state.whenVisited(() => {
  if (!state.off) {
    state.page.pushes.forEach(push);
    fire("start");
    announce();
  }
});
