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

/**
 * What one tracker's ecommerce commands have gathered since it was last sent: each command's arguments.
 * @typedef {!Object<string, !Array<?>>}
 */
export let Basket;

/**
 * @param {Basket} basket
 * @param {string} method
 * @return {!Array<?>}
 */
const take = (basket, method) => basket[method]?.splice(0) || [];

/**
 * Runs a command of either plugin. With the classic one, each transaction and its items are one purchase.
 * @param {Basket} basket
 * @param {string} method
 * @param {!Array<?>} args
 * @param {?} currency The tracker's.
 */
export function runEcommerce(basket, method, args, currency) {
  if (method == "setAction") {
    basket[method] = args;
  } else if (method == "send" || method == "clear") {
    const items = take(basket, "addItem");
    for (const order of take(basket, "addTransaction")) {
      const products = items
        .filter((item) => item.id == order.id)
        .map((item) => ({ ...item, id: item["sku"] }));
      method == "send" &&
        send(
          "purchase",
          order,
          products,
          order["currency"] || products[0]?.["currency"] || currency,
        );
    }
  } else {
    (basket[method] ||= []).push({ ...args[0] });
  }
}

/**
 * The enhanced plugin's data rides on the next hit.
 * @param {Basket} basket
 * @param {?} currency
 */
export function sendBasket(basket, currency) {
  const [type, action = {}] = take(basket, "setAction");
  const impressions = take(basket, "addImpression");
  const products = take(basket, "addProduct");
  for (const list of new Set(impressions.map((product) => product["list"]))) {
    const items = impressions.filter((product) => product["list"] == list).map(itemOf);
    track("view_item_list", { item_list_name: list, currency, items });
  }
  for (const promotion of take(basket, "addPromo")) {
    const params = rename(promotion, PROMOTION);
    track(type == "promo_click" ? "select_promotion" : "view_promotion", {
      ...params,
      items: [params],
    });
  }
  // Only the site knows which of its later checkout steps is which.
  const isLaterStep = type == "checkout_option" || (type == "checkout" && action["step"] > 1);
  const name = isLaterStep ? config.ga?.["step" + action["step"]] : EVENTS[type];
  name ? send(name, action, products, currency) : isLaterStep && warn("step" + action["step"]);
}
