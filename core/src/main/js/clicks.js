/** @fileoverview Clicks on marked elements, and on links that leave the site. */

import { listen, track } from "./events.js";
import { EVENT, passed, trackMarked } from "./markup.js";

/** @param {!MouseEvent} event */
function onClick(event) {
  // The middle button opens a link too; the right one opens a menu.
  if (event.button < 2) {
    const marked = passed(event, `[${EVENT}]:not(form,[data-colophon-on=view])`);
    const link = passed(event, "a[href]");
    if (marked) {
      trackMarked(marked);
    } else if (link?.host && link.host != location.host) {
      track("user_interaction", {
        interaction_type: "outbound_link",
        interaction_element: "a",
        interaction_text: link.innerText.trim().slice(0, 100),
        interaction_destination: link.origin + link.pathname,
      });
    }
  }
}

listen("click", onClick);
listen("auxclick", onClick);
