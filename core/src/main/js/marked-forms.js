/** @fileoverview Hears every way in which a form is sent, and reports the event it is marked with. */

import { fire, safely } from "./core.js";
import { listen } from "./events.js";
import { EVENT, attribute, trackMarked } from "./markup.js";

/** @const {!WeakSet<!Element>} A script that took over a submit may end it with `submit()`. */
const heard = new WeakSet();

/** @param {!Element} form */
const report = (form) => (attribute(form, EVENT) ? trackMarked(form) : fire("form", form));

listen("submit", (/** ? */ { target }) => {
  heard.add(target);
  report(target);
});

// This way of sending a form fires no event.
const forms = /** @type {?} */ (HTMLFormElement.prototype);
const submit = forms.submit;
forms.submit = /** @this {!Element} */ function () {
  heard.delete(this) || safely(report)(this);
  submit.call(this);
};
