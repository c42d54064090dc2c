/** @fileoverview Starts the page, in the order that Google's tags need: consent, data, the start. */

import { announce, fire, gtag, privacyControl, push, state } from "./core.js";

fire("boot");
if (state.page.consent || privacyControl) {
  gtag("consent", "update", { ...state.page.consent, ...privacyControl });
}
state.whenVisited(() => {
  if (!state.off) {
    state.page.pushes.forEach(push);
    fire("start");
    announce();
  }
});
