/**
 * @fileoverview Events that happen in the browser, spelt as the layout spells them. Java's
 * EventSpelling does the same for the events that come with a page.
 */

import { afterStart, api, config, fire, on, push, redact, safely, state } from "./core.js";

/** @type {Values} The push of the last event on this page. */
let previous = {};

/** @param {!Function} listener Runs for the page that is shown, and for each one after it. */
export const onEveryView = (listener) =>
  afterStart(() => {
    listener();
    on("view", listener);
  });

/**
 * @param {?} value
 * @return {?} A copy without e-mail addresses, and without what is not known.
 */
const clean = (value) =>
  JSON.parse(JSON.stringify(value), (key, member) => {
    if (key != "__proto__" && member != null && member !== "") {
      return typeof member == "string" ? redact(member) : member;
    }
  });

/** @param {TrackedEvent} event */
function pushEvent({ name, params, id }) {
  const ownGroup = Object.keys(config.groups).find((each) =>
    config.groups[each].split(" ").includes(name),
  );
  const [event, group] = config.renames?.[name] || [name, ownGroup];
  const nests = ownGroup == "ecommerce" || (ownGroup && !config.flat);
  const ofPage = Object.assign({}, ...state.page.pushes);
  /** @const {Values} */
  const message = { event };
  if (nests) {
    message[group] = { ...ofPage[group] };
  }
  for (const [param, value] of Object.entries({ ...params })) {
    const key = param.startsWith(ownGroup + "_") && param.slice(ownGroup.length + 1);
    if (ownGroup == "ecommerce") {
      message[group][param] = value;
    } else if (key && nests) {
      message[group][key.replace(/_./g, (joint) => joint[1].toUpperCase())] = value;
    } else {
      const isPlainList = config.flat && Array.isArray(value) && typeof value[0] != "object";
      message[key ? group + "_" + key : param] ??= isPlainList ? value.join() : value;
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
    } else if (!(key in message) && previous[key]?.constructor != Object) {
      stale[key] = ofPage[key] ?? null;
    }
  }
  [stale, merging, message].forEach((values) => Object.keys(values).length && push(values));
}

/**
 * Reports an event to every tag that the page has.
 * @param {string} name
 * @param {Values=} params By their flat names.
 * @param {string=} id
 */
export function track(name, params, id) {
  const event = { name, params: clean({ ...params }), id };
  state.off ||
    afterStart(() => {
      fire("sync");
      if (!state.page.off && state.isNew?.(event) != false) {
        pushEvent(event);
        fire("event", event);
      }
    });
}

api.track = safely(track);

// A copy, since GTM writes keys of its own into a push.
on("push", (/** Values */ message) => message.event && (previous = { ...message }));
on("content", () => (previous = {}));
