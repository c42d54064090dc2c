/** @fileoverview Clicks on links to other hosts that have no event of their own. */

import { track } from "./events.js";
import { CLICK_MARK, onClick, passed } from "./markup.js";

onClick((event) => {
  const link = passed(event, "a[href]");
  if (link?.host && link.host != location.host && !passed(event, CLICK_MARK)) {
    track("user_interaction", {
      interaction_type: "outbound_link",
      interaction_element: "a",
      interaction_text: link.innerText.trim().slice(0, 100),
      // A query may hold a token.
      interaction_destination: link.origin + link.pathname,
    });
  }
});
