/**
 * @fileoverview Events that happen in the browser, spelt as the layout spells them. Java's
 * EventSpelling does the same for the events that come with a page.
 */

import { api, config, fire, on, push, redact, safely, state } from "./core.js";

/** @type {Values} The push of the last event on this page. */
let previous = {};

/** @type {?Array<!Function>} What waits for the first view; null once that has come. */
let waiting = [];

/**
 * Hears an event on its way down, before the page's own handlers can stop it.
 * @param {string} type
 * @param {function(?): ?} listener
 */
export const listen = (type, listener) =>
  window.addEventListener(type, safely(listener), { capture: true, passive: true });

/** @param {!Function} action Runs after the first view, which in a prerendered page may never come. */
export const afterStart = (action) => {
  waiting ? waiting.push(safely(action)) : safely(action)();
};

/** @param {!Function} listener Runs for the page that is shown, and for each one after it. */
export const onEveryView = (listener) =>
  afterStart(() => {
    listener();
    on("view", listener);
  });

/** @param {!Function} action */
export const afterLoad = (action) =>
  document.readyState == "complete"
    ? afterStart(action)
    : window.addEventListener("load", () => setTimeout(() => afterStart(action)));

/**
 * @param {?} value
 * @return {?} A copy without e-mail addresses, and without what is not known.
 */
const clean = (value) =>
  JSON.parse(JSON.stringify(value), (key, member) => {
    if (key != "__proto__" && member !== null && member !== "") {
      return typeof member == "string" ? redact(member) : member;
    }
  });

/** @param {Values} values */
const pushIfAny = (values) => Object.keys(values).length && push(values);

/** @param {TrackedEvent} event */
function pushEvent({ name, params, id }) {
  const { flat, groups, renames } = config.events;
  const ownGroup = Object.keys(groups).find((each) => groups[each].includes(name));
  const [event, group] = renames?.find((rename) => rename[2] == name) || [name, ownGroup];
  const ofPage = Object.assign({}, ...state.page.pushes);
  /** @const {Values} */
  const message = { event };
  if (ownGroup && (ownGroup == "ecommerce" || !flat)) {
    message[group] = { ...ofPage[group] };
  }
  for (const [param, value] of Object.entries(/** @type {!Object} */ (params))) {
    const key = param.startsWith(ownGroup + "_") && param.slice(ownGroup.length);
    if (ownGroup == "ecommerce") {
      message[group][param] = value;
    } else if (key && !flat) {
      message[group][key.slice(1).replace(/_(.)/g, (_, letter) => letter.toUpperCase())] = value;
    } else {
      const isPlainList = flat && Array.isArray(value) && typeof value[0] != "object";
      message[key ? group + key : param] ??= isPlainList ? value.join() : value;
    }
  }
  if (id) {
    message["event_id"] = id;
  }

  // GTM merges every push into one model, so this event would inherit from the one before.
  const stale = {};
  const merging = {};
  for (const key in { ...previous, ...message }) {
    if (typeof message[key] == "object") {
      merging[key] = null;
    } else if (
      !(key in message) &&
      previous[key]?.constructor != Object &&
      !key.startsWith("gtm.")
    ) {
      stale[key] = ofPage[key] ?? null;
    }
  }
  pushIfAny(stale);
  pushIfAny(merging);
  push(message);
}

/**
 * Reports an event to every tag that the page has.
 * @param {string} name
 * @param {Values=} params By their flat names.
 * @param {string=} id
 */
export function track(name, params, id) {
  const event = { name, id, params: clean(params || {}) };
  for (const key in event.params) {
    if (/^event(Callback|Timeout)?$|^_clear$|\./.test(key)) {
      delete event.params[key];
    }
  }
  if (!state.off) {
    afterStart(() => {
      fire("sync");
      if (!state.page.off && (state.isNew?.(event) ?? true)) {
        pushEvent(event);
        fire("event", event);
      }
    });
  }
}

api.track = safely(track);

on("push", (/** Values */ message) => message.event && (previous = message));
on("content", () => (previous = {}));
on("ready", () => {
  const actions = waiting || [];
  waiting = null;
  actions.forEach((action) => action());
});
