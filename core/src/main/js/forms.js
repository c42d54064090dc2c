/** @fileoverview Forms that are sent and have no event of their own. No field is ever read. */

import { on } from "./core.js";
import { track } from "./events.js";
import { attribute } from "./markup.js";

on("form", (/** !Element */ form) =>
  track("form_submit", {
    form_id: attribute(form, "id"),
    form_name: attribute(form, "name"),
    form_type: attribute(form, "data-colophon-form-type"),
  }),
);
