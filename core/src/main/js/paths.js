/** @fileoverview Takes ids out of reported paths, and unwanted parameters out of queries. */

import { browser, config, redact } from "./core.js";

const { rules = [], ignoreQuery = [] } = config.paths;

browser.path = (url = location) => {
  const steps = url.pathname.split("/");
  const rule = rules
    .map((each) => each.split("/"))
    .find((parts) => parts.every((part, at) => (part[0] == ":" ? steps[at] : part == steps[at])));
  return redact(steps.map((step, at) => rule?.[at] ?? step).join("/"));
};

browser.search = (url = location) => {
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((pair) => {
      const name = pair.split("=")[0];
      const isIgnored = (/** string */ each) =>
        each.endsWith("*") ? name.startsWith(each.slice(0, -1)) : name == each;
      return pair && !ignoreQuery.some(isIgnored);
    });
  return kept.length ? redact("?" + kept.join("&")) : "";
};
