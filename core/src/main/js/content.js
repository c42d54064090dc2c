/** @fileoverview `colophon.setContent`: fills the layout's table from a Content's JSON, as Java does. */

import { afterStart, api, config, fire, push, redact, safely, state } from "./core.js";

/** @param {?} value */
const known = (value) => [value].flat().filter((item) => item != null);

/** @const {!Object<string, function(?): ?>} The formats of Java's Format. */
const FORMATS = {
  list: known,
  joined: (value) => known(value).join(),
  trail: (value) => known(value).join(" > "),
  unique: (value) => [...new Set(known(value))],
  count: (value) => known(value).length,
  date: (value) => value.slice(0, 10),
  lower: (value) =>
    value.map ? value.map((/** ? */ item) => item?.toLowerCase()) : value.toLowerCase(),
  flag: Boolean,
};

/** @param {?} value */
const isKnown = (value) => value != null && value.length !== 0;

/**
 * @param {Values} content
 * @param {string} expression A path into the content, and formats.
 * @return {?}
 */
function read(content, expression) {
  const [path, ...formats] = expression.split("|");
  /** @type {?} */
  let value = content;
  for (const step of path.split(".")) {
    value = Array.isArray(value) ? value.map((item) => item[step]) : value?.[step];
  }
  for (const format of formats) {
    value = isKnown(value) || format == "flag" ? FORMATS[format](value) : null;
  }
  return typeof value == "string" && path.startsWith("author") ? redact(value) : value;
}

/**
 * @param {Values} message
 * @param {Values} keys From each key to its expression.
 * @param {Values} content
 * @return {Values} The message.
 */
function fill(message, keys, content) {
  for (const key in keys) {
    const value = read(content, keys[key]);
    const [path, column] = key.replace("{source}", content["source"]).split("[].");
    const groups = path.split(".");
    const name = groups.pop();
    const parent = () => groups.reduce((object, group) => (object[group] ||= {}), message);
    if (column && Array.isArray(value)) {
      value.forEach((cell, row) => (((parent()[name] ||= [])[row] ||= {})[column] = cell));
    } else if (column) {
      parent()[name]?.forEach((/** Values */ row) => (row[column] = value));
    } else if (isKnown(Array.isArray(value) ? known(value) : value)) {
      parent()[name] = Array.isArray(value) ? known(value) : value;
    }
  }
  return message;
}

/**
 * @param {Values} content
 * @return {!PageData}
 */
function pageOf(content) {
  const page = /** @type {!PageData} */ (JSON.parse(JSON.stringify(config.bare)));
  const preview = content["status"] && content["status"] != "published";
  const values = { ...content, preview: preview || undefined };
  for (const [event, keys] of config.layout) {
    const isMade = page.pushes.some((message) => message.event == event);
    isMade || page.pushes.push({ event });
    fill(page.pushes.find((message) => message.event == event) || {}, keys, values);
  }
  page.content = config.params && fill({}, config.params, values);
  page.dates = { published: content["publishDate"], updated: content["updateDate"] };
  page.off = preview && !config.trackPreviews;
  return page;
}

api.setContent = safely((/** Values */ given) => {
  const content = JSON.parse(JSON.stringify(given), (key, value) =>
    key == "__proto__" ? undefined : value,
  );
  afterStart(() => {
    const page = pageOf(/** @type {Values} */ (content));
    // After a navigation this is the page view; on the same page only the content is new.
    const before = state.page;
    fire("set", JSON.stringify(page));
    if (state.page == before && !state.off) {
      const pushes = page.pushes.filter((message) => config.contentPushes[message.event]);
      const stale = Object.values(config.contentPushes).flat();
      page.pushes = [
        ...state.page.pushes.filter((old) => !config.contentPushes[old.event]),
        ...pushes,
      ];
      state.page = page;
      push(Object.fromEntries(stale.map((key) => [key, null])));
      if (!page.off) {
        // A push that every page makes is the page view, which must not be counted again.
        for (const message of pushes) {
          const isView = config.bare.pushes.some((each) => each.event == message.event);
          push(isView ? { ...message, event: "content_view" } : message);
        }
        fire("content");
      }
    }
  });
});
