/** @fileoverview Every form that is sent, in whatever way. No field is ever read. */

import { listen, on, safely } from "./core.js";
import { track } from "./events.js";
import { reportForm } from "./marked-forms.js";
import { attribute } from "./markup.js";

on("form", (/** !Element */ form) =>
  track("form_submit", {
    form_id: attribute(form, "id"),
    form_name: attribute(form, "name"),
    form_type: attribute(form, "data-colophon-form-type"),
  }),
);

/** @const {!Set<!Element>} A script that took over a submit may end it with `submit()`. */
const heard = new Set();
listen("submit", (event) => heard.add(event.target));

// This way of sending a form fires no event.
const forms = /** @type {?} */ (HTMLFormElement.prototype);
const submit = forms.submit;
forms.submit = /** @this {!Element} */ function () {
  heard.delete(this) || safely(reportForm)(this);
  submit.call(this);
};
