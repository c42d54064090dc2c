/**
 * @fileoverview The shapes that Java writes and the runtime reads, and the globals of other scripts.
 * @externs
 */

/** @typedef {!Object<string, ?>} Named values: a push, an event's parameters or consent states. */
var Values;

/**
 * The site's settings. They are part of the constant script, so no markup can change what it loads.
 * @record
 */
function Config() {}
/** @type {string} The name of the data layer. */
Config.prototype.queue;
/** @type {!Array<!Array<?>>} What the browser adds to pushes: event, groups, key and the value's name. */
Config.prototype.fill;
/** @type {!Array<string>} The addresses of Google's scripts, when the runtime loads them. */
Config.prototype.scripts;
/** @type {!Object<string, string>|undefined} Extra attributes of scripts. */
Config.prototype.attributes;
/** @type {!Object<string, Values>} The settings of each Google tag, by id. */
Config.prototype.googleTags;
/** @type {!Array<string>|undefined} The domains that gtag.js links. */
Config.prototype.linker;
/** @type {{ids: !Array<string>, script: string, names: !Object<string, string>}} */
Config.prototype.pixel;
/**
 * @type {{commands: (!Array<!Array<?>>|undefined), assumed: (Values|undefined),
 *     basic: (boolean|undefined), cookie: string}}
 */
Config.prototype.consent;
/** @type {boolean|undefined} Whether the layout's events are flat. */
Config.prototype.flat;
/** @type {!Object<string, string>} The names of each group's events, with spaces between. */
Config.prototype.groups;
/** @type {!Object<string, !Array<string>>|undefined} The layout's own name and group for an event. */
Config.prototype.renames;
/** @type {!Object<string, string>} The layout's own keys in events, by the usual ones. */
Config.prototype.keys;
/** @type {{renames: (Values|undefined), after: (!Array<Values>|undefined), keep: (!Array<string>|undefined)}} */
Config.prototype.navigation;
/** @type {!PageData} The data of a page about which the server has said nothing. */
Config.prototype.bare;
/** @type {!Array<!Array<?>>} Each push's event, and its table from keys to the content's values. */
Config.prototype.layout;
/** @type {Values|undefined} The same for the content's flat parameters. */
Config.prototype.params;
/** @type {!Object<string, !Array<string>>} The pushes that hold content, with their top keys. */
Config.prototype.contentPushes;
/** @type {boolean|undefined} */
Config.prototype.trackPreviews;
/** @type {string} The extensions, with spaces between. */
Config.prototype.downloads;
/** @type {number} */
Config.prototype.maxErrors;
/** @type {!Object<string, string>|undefined} GA4's names for slots and checkout steps. */
Config.prototype.ga;
/** @type {{version: (string|undefined), windowId: (boolean|undefined), hitId: (boolean|undefined)}} */
Config.prototype.stamps;
/** @type {{id: string, cookie: string}} */
Config.prototype.experiment;
/** @type {{frames: (boolean|undefined), localhost: (boolean|undefined)}} */
Config.prototype.skip;
/** @type {{rules: (!Array<string>|undefined), ignoreQuery: (!Array<string>|undefined)}} */
Config.prototype.paths;
/** @type {string|undefined} */
Config.prototype.late;

/**
 * An event, with its parameters in their flat spelling. Java has spelt out its own events' pushes.
 * @typedef {{name: string, params: (Values|undefined), id: (string|undefined),
 *     pushes: (!Array<Values>|undefined)}}
 */
var TrackedEvent;

/**
 * One page's data block.
 * @record
 */
function PageData() {}
/** @type {!Array<Values>} A reset, then the layout's pushes. */
PageData.prototype.pushes;
/** @type {Values|undefined} The content as flat parameters, for gtag.js and the Pixel. */
PageData.prototype.content;
/** @type {!Array<TrackedEvent>|undefined} */
PageData.prototype.events;
/** @type {Values|undefined} What the server knows that the visitor chose. */
PageData.prototype.consent;
/** @type {Values|undefined} The defaults of the visitor's region, if the server knows it. */
PageData.prototype.assumed;
/** @type {{published: (string|undefined), updated: (string|undefined)}|undefined} */
PageData.prototype.dates;
/** @type {boolean|undefined} A page that a navigation led to, and that must not be tracked. */
PageData.prototype.off;

/**
 * What the files share. One that is left out of a site's script leaves its members undefined.
 * @typedef {{
 *   page: !PageData,
 *   allows: function(string): boolean,
 *   whenVisited: function(function()),
 *   whenDue: (function(!Function)|undefined),
 * refusals: (function(): Values|undefined),
 *   off: (boolean|undefined),
 *   address: (string|undefined),
 *   isLeaving: (function(): boolean|undefined),
 *   isNew: (function(TrackedEvent): boolean|undefined),
 * }}
 */
var State;

/**
 * The flat parameters that the runtime reads by name.
 * @typedef {{content_id: ?, content_type: ?, content_title: ?, content_category: ?,
 *     content_product_sku: ?, content_product_price: ?, content_product_currency: ?,
 *     transaction_id: ?, search_term: ?, item_id: ?, item_name: ?, price: ?, quantity: ?}}
 */
var KnownParams;

/** @type {number} */
var innerHeight;
/** @type {Values} */
var sessionStorage;

/** @const {!Config} */
var SETTINGS;

/** @type {Values} */
Window.prototype.colophon;
/** @type {?} */
Window.prototype.gtag;
/** @type {?} */
Window.prototype.fbq;
/** @type {?} */
Window.prototype._fbq;
/** @type {boolean|undefined} */
Navigator.prototype.globalPrivacyControl;
