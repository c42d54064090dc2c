/** @fileoverview Universal Analytics' command queue, trackers and plugins, for pages that still call it. */

import { safely } from "./core.js";
import { Basket, runEcommerce, sendBasket } from "./ga-ecommerce.js";
import { sendHit, warn } from "./ga-hits.js";
import { GA } from "./ga-queue.js";

const DEFAULT = "t0";

/** @const {!Map<string, !Tracker>} */
const trackers = new Map();

/** @const {!Set<string>} A tracker that was removed is not made again unasked. */
const removed = new Set();

/** @const {!Map<string, ?>} The constructors of the plugins that the page provided. */
const provided = new Map();

/** @type {!Array<!Array<?>>} Commands for plugins that have not been provided yet. */
let held = [];

/**
 * @param {!Array<?>} args Positional values, and maybe an object of fields that overrides them.
 * @param {!Array<string>} names
 * @return {Values}
 */
function fieldsOf(args, names) {
  const fields = {};
  args.forEach((value, place) => {
    typeof value == "object" ? Object.assign(fields, value) : (fields[names[place]] = value);
  });
  return fields;
}

/** @const {!Object<string, string>} */
const POSITIONAL = {
  pageview: "page title",
  event: "eventCategory eventAction eventLabel eventValue",
  timing: "timingCategory timingVar timingValue timingLabel",
  social: "socialNetwork socialAction socialTarget",
};

class Tracker {
  /** @param {Values} fields */
  constructor(fields) {
    /** @const {Values} */
    this.fields = fields;
    /** @const {Values} The plugins in use, by name. */
    this.plugins = {};
    /** @const {Basket} */
    this.basket = {};
  }

  /** @param {string} name */
  get(name) {
    return this.fields[name];
  }

  /**
   * @param {string|Values} name
   * @param {?=} value
   */
  set(name, value) {
    Object.assign(this.fields, typeof name == "string" ? { [name]: value } : name);
  }

  /** @param {...?} args */
  send(...args) {
    const names = ("hitType " + (POSITIONAL[args[0]] || "")).split(" ");
    const hit = { ...this.fields, ...fieldsOf(args, names) };
    // A link may be waiting for it, so it runs whatever becomes of the hit.
    setTimeout(() => hit["hitCallback"]?.());
    sendHit(hit);
    sendBasket(this.basket, hit["currencyCode"] || hit["&cu"]);
  }
}

/**
 * @param {...?} args
 * @return {!Tracker}
 */
function create(...args) {
  const fields = fieldsOf(args, ["trackingId", "cookieDomain", "name"]);
  const name = (fields["name"] ||= DEFAULT);
  const tracker = trackers.get(name) || new Tracker(fields);
  trackers.set(name, tracker);
  return tracker;
}

/**
 * @param {string|!Function} command `[tracker.][plugin:]method`, or a callback for when `ga` is ready.
 * @param {...?} args
 */
function run(command, ...args) {
  if (typeof command == "function") {
    // The create command may have gone with the old snippet.
    command(create());
    return;
  }
  const [, name = DEFAULT, plugin, method] = /(?:(.+)\.)?(?:(.+):)?(.*)/.exec(command) || [];
  if (method == "create" && !plugin) {
    create(...args);
  } else if (method == "remove" && !plugin) {
    trackers.delete(name);
    removed.add(name);
  } else if (method == "provide" && !plugin) {
    provided.set(args[0], args[1]);
    const waiting = held;
    held = [];
    waiting.forEach((call) => ga(...call));
  } else if (trackers.has(name) || !removed.has(name)) {
    runOn(create({ name }), plugin, method, args) || held.push([command, ...args]);
  }
}

/**
 * @param {!Tracker} tracker
 * @param {string|undefined} plugin
 * @param {string} method
 * @param {!Array<?>} args
 * @return {boolean} False if the command needs a plugin that is not there.
 */
function runOn(tracker, plugin, method, args) {
  const needed = method == "require" && !plugin ? args[0] : plugin;
  if (needed == "ec" || needed == "ecommerce") {
    plugin && runEcommerce(tracker.basket, method, args, tracker.get("currencyCode"));
  } else if (needed && !provided.has(needed)) {
    warn("plugin " + needed);
    return false;
  } else if (plugin) {
    tracker.plugins[plugin]?.[method](...args);
  } else if (needed) {
    tracker.plugins[needed] ||= new (provided.get(needed))(tracker, args[1]);
  } else if (method == "set" || method == "send") {
    /** @type {?} */ (tracker)[method](...args);
  } else {
    warn(method);
  }
  return true;
}

/** @const {?} */
const ga = Object.assign(safely(run), {
  loaded: true,
  create,
  getAll: () => [...trackers.values()],
  getByName: (/** string */ name) => trackers.get(name),
  remove: (/** string */ name) => ga(name + ".remove"),
});

const early = window[GA];
const calls = early["q"] || [];
// The page may have kept the waiting function, which adds to one of these.
ga.q = early["q"] = { push: (/** ? */ args) => ga(...args) };
window[GA] = ga;
calls.forEach((/** ? */ args) => ga(...args));
