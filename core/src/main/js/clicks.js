/** @fileoverview Clicks on marked elements. */

import { CLICK_MARK, onClick, passed, trackMarked } from "./markup.js";

onClick((event) => {
  const marked = passed(event, CLICK_MARK);
  marked && trackMarked(marked);
});
