/** @fileoverview What every page needs: the queue, and the hooks that the other files hang on. */

export const config = SETTINGS;

/** What the site's own scripts see as `colophon`. */
export const api = window.colophon;

/**
 * An element with the queue's name as its id is a global too, so only an array will do.
 * @const {!Array<?>}
 */
export const queue = Array.isArray(window[config.queue])
  ? window[config.queue]
  : (window[config.queue] = []);

/** @const {!State} */
export const state = {
  page: /** @type {!PageData} */ (
    JSON.parse(document.querySelector("[data-colophon=page]").textContent)
  ),
  allows: (key) => state.page.consent?.[key] != "denied",
  whenVisited: (start) => start(),
};

/**
 * The values of a layout that only the browser knows, by name.
 * @const {!Object<string, function(?=): ?>}
 */
export const browser = {
  path: (url = location) => redact(url.pathname),
  search: (url = location) => redact(url.search),
  title: () => redact(document.title),
};

/** Global Privacy Control denies the purposes about ads, whatever else was said. */
export const privacyControl = navigator.globalPrivacyControl && {
  ad_storage: "denied",
  ad_user_data: "denied",
  ad_personalization: "denied",
};

/** @const {!Object<string, !Array<!Function>>} */
const hooks = {};

/**
 * Google's scripts know a command by its being an Arguments object, so no rest parameter will do.
 * @param {...?} var_args
 */
export function gtag(var_args) {
  queue.push(arguments);
}

/**
 * Wraps a function so that no fault of it reaches the page's own code.
 * @param {!Function} action
 * @return {function(...?): ?}
 */
export const safely =
  (action) =>
  (...args) => {
    try {
      return action(...args);
    } catch (fault) {
      console.warn("colophon", fault);
    }
  };

/**
 * Adds a listener to a hook:
 * - boot: before anything is pushed.
 * - start: once, after the first page's pushes.
 * - view, content: a page is shown; its content is known.
 * - event: something happened, and was pushed.
 * - push, command: a push, or an event's parameters for gtag.js, can still be added to.
 * - consent: what is allowed has changed.
 * - sync: an event is about to be reported, so a navigation that has happened must be, first.
 * - leave, navigate: before and after the pushes of a navigation.
 * - set: the site's script has given the page's content.
 * - hit, untranslated: an old `ga()` hit is sent; a part of a call has no counterpart.
 * - form: a form with no event of its own is sent.
 * @param {string} hook
 * @param {!Function} listener
 */
export const on = (hook, listener) => {
  (hooks[hook] ||= []).push(safely(listener));
};

/**
 * @param {string} hook
 * @param {?=} value
 */
export const fire = (hook, value) => {
  hooks[hook]?.forEach((listener) => listener(value));
};

/**
 * Hears an event on its way down, before the page's own handlers can stop it.
 * @param {string} type
 * @param {function(?): ?} listener
 */
export const listen = (type, listener) => window.addEventListener(type, safely(listener), true);

/** @type {?Array<!Function>} What waits for the first view; null once that has come. */
let waiting = [];

/** @param {!Function} action Runs after the first view, which in a prerendered page may never come. */
export const afterStart = (action) => {
  waiting ? waiting.push(safely(action)) : safely(action)();
};

/**
 * Takes e-mail addresses out of text, also percent-encoded ones. A name such as logo@2x.png stays.
 * @param {string} text
 * @return {string}
 */
export const redact = (text) =>
  text.replace(
    /[\p{L}\d._%+'-]{1,256}(@|%(25)?40)(?!\dx\.)[\p{L}\d%.-]{1,255}\.\p{L}{2,}/gu,
    "[redacted]",
  );

/** @param {Values} message */
export const push = (message) => {
  for (const [event, groups, key, name] of config.fill) {
    const value = event == message.event ? browser[name]() : "";
    if (value !== "") {
      groups.reduce((parent, group) => (parent[group] ||= {}), message)[key] ??= value;
    }
  }
  fire("push", message);
  queue.push(message);
};

/** Tells the tags what the server knows of the visitor's choice, and of Global Privacy Control. */
export const updateConsent = () => {
  if (state.page.consent || privacyControl) {
    gtag("consent", "update", { ...state.page.consent, ...state.refusals?.(), ...privacyControl });
  }
};

/** Reports the page whose pushes have just been made, and the events that came with it. */
export const announce = () => {
  fire("view");
  fire("content");
  state.page.events?.forEach((event) => {
    event.pushes.forEach(push);
    fire("event", event);
  });
  const actions = waiting;
  waiting = null;
  actions?.forEach((action) => action());
};
