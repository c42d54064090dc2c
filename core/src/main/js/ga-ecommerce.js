/** @fileoverview Universal Analytics' two ecommerce plugins, as GA4's ecommerce events. */

import { config } from "./core.js";
import { track } from "./events.js";
import { rename, warn } from "./ga-hits.js";

const ITEM =
  "item_id id item_name name item_brand brand item_variant variant item_list_name list " +
  "index position price price quantity quantity coupon coupon";
const PROMOTION =
  "promotion_id id promotion_name name creative_name creative creative_slot position";
const ACTION =
  "transaction_id id value revenue tax tax shipping shipping affiliation affiliation " +
  "coupon coupon item_list_name list";

/** @const {!Object<string, string>} */
const EVENTS = {
  click: "select_item",
  detail: "view_item",
  add: "add_to_cart",
  remove: "remove_from_cart",
  checkout: "begin_checkout",
  purchase: "purchase",
  refund: "refund",
};

/**
 * @param {Values} params
 * @return {Values} The same, with numbers where old pages often wrote text.
 */
function withNumbers(params) {
  for (const key of ["index", "price", "quantity", "value", "tax", "shipping"]) {
    params[key] = parseFloat(params[key]);
  }
  return params;
}

/**
 * @param {Values} product
 * @return {Values}
 */
function itemOf(product) {
  const item = withNumbers(rename(product, ITEM));
  `${product["category"] ?? ""}`
    .split("/", 5)
    .forEach((name, level) => (item["item_category" + (level ? level + 1 : "")] = name));
  return item;
}

/**
 * @param {string} name
 * @param {Values} action
 * @param {!Array<Values>} products
 * @param {?} currency
 */
function send(name, action, products, currency) {
  const params = withNumbers(rename(action, ACTION));
  const items = products.map(itemOf);
  const id = (params["transaction_id"] &&= `${params["transaction_id"]}`);
  if (isNaN(params["value"]) && items.length && name != "select_item") {
    const sum = items.reduce((total, item) => total + item.price * (item.quantity || 1), 0);
    params["value"] = +sum.toFixed(2);
  }
  const eventId = name == "purchase" && id ? "order-" + id : undefined;
  track(name, { ...params, currency, items: items.length ? items : null }, eventId);
}

/** What one tracker's ecommerce commands have gathered since it was last sent. */
export class Ecommerce {
  /** @param {Values} fields The tracker's. */
  constructor(fields) {
    /** @const {Values} */
    this.fields = fields;
    /** @const {!Map<string, !Array<Values>>} The arguments of each `add` command. */
    this.added = new Map();
    /** @type {!Array<?>} */
    this.action = [];
  }

  /**
   * @param {string} method
   * @param {?} first
   * @param {?} second
   */
  run(method, first, second) {
    if (method == "setAction") {
      this.action = [first, second];
    } else if (method == "send" || method == "clear") {
      this.endTransactions(method == "send");
    } else {
      this.added.set(method, [...this.take(method), { ...first }]);
    }
  }

  /**
   * @param {string} method
   * @return {!Array<Values>}
   */
  take(method) {
    const added = this.added.get(method) || [];
    this.added.delete(method);
    return added;
  }

  /** @param {boolean} sending The classic plugin: each transaction with its items is one purchase. */
  endTransactions(sending) {
    const items = this.take("addItem");
    for (const order of this.take("addTransaction")) {
      const own = items.filter((item) => item.id == order.id);
      const currency = order["currency"] || own[0]?.["currency"] || this.fields["currencyCode"];
      const products = own.map((item) => ({ ...item, id: item["sku"] }));
      sending && send("purchase", order, products, currency);
    }
  }

  /** @param {Values} hit The enhanced plugin: its data rides on the next hit. */
  sendWithHit(hit) {
    const currency = hit["currencyCode"] || hit["&cu"];
    const [type, action = {}] = this.action.splice(0);
    const impressions = this.take("addImpression");
    const products = this.take("addProduct");
    for (const list of new Set(impressions.map((product) => product["list"]))) {
      const items = impressions.filter((product) => product["list"] == list).map(itemOf);
      track("view_item_list", { item_list_name: list, currency, items });
    }
    for (const promotion of this.take("addPromo")) {
      const params = rename(promotion, PROMOTION);
      const name = type == "promo_click" ? "select_promotion" : "view_promotion";
      track(name, { ...params, items: [params] });
    }
    if (type == "checkout_option" || (type == "checkout" && action["step"] > 1)) {
      // Only the site knows which of its steps is which.
      const name = config.ga?.["step" + action["step"]];
      name ? send(name, action, products, currency) : warn("checkout step " + action["step"]);
    } else if (Object.hasOwn(EVENTS, type)) {
      send(EVENTS[type], action, products, currency);
    }
  }
}
