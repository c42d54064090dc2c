/** @fileoverview Forms that are sent, and the events that they are marked with. */

import { fire, listen } from "./core.js";
import { EVENT, attribute, trackMarked } from "./markup.js";

/** @param {!Element} form */
export const reportForm = (form) =>
  attribute(form, EVENT) ? trackMarked(form) : fire("form", form);

listen("submit", (event) => reportForm(event.target));
