/** @fileoverview Shows the data layer, the Pixel's queue, and what the collector has received. */

/** @typedef {{name: string, note?: string, badge?: string, data: unknown}} Row */
/** @typedef {{destination: string, name: string, event: Record<string, any>}} Received */

const queues = /** @type {{dataLayer?: any[], fbq?: {queue?: ArrayLike<any>[]}}} */ (
  /** @type {unknown} */ (window)
);

/** What each list shows, so that one that has not changed keeps its open rows. @type {Map<string, string>} */
const shown = new Map();

/**
 * @param {string} tag
 * @param {(Node | string)[]} children
 */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/**
 * @param {string} id
 * @param {Row[]} rows
 */
function show(id, rows) {
  const json = JSON.stringify(rows);
  if (shown.get(id) !== json) {
    shown.set(id, json);
    document.getElementById(id)?.replaceChildren(...rows.map(listItem));
  }
}

/** @param {Row} row */
function listItem({ name, note = "", badge, data }) {
  const summary = element("summary", element("b", name), element("span", note));
  if (badge) {
    summary.prepend(Object.assign(element("i", badge), { className: badge.toLowerCase() }));
  }
  return element("li", element("details", summary, element("pre", JSON.stringify(data, null, 2))));
}

/**
 * @param {any} push An object, or the arguments of a gtag() command.
 * @return {Row[]} None for a push that only clears old values.
 */
function dataLayerRows(push) {
  if ("length" in push) {
    const [command, action, values] = Array.from(push);
    return [{ name: `${command} ${action}`, note: values?.analytics_storage, data: values }];
  }
  const note = push.content?.title ?? push.event_id ?? push.page?.type;
  return push.event ? [{ name: push.event, note, data: push }] : [];
}

function showBrowser() {
  show("data-layer", (queues.dataLayer ?? []).flatMap(dataLayerRows).reverse());
  const calls = (queues.fbq?.queue ?? []).map((call) => Array.from(call));
  show(
    "pixel",
    calls
      .filter(([method]) => method.startsWith("track"))
      .map(([, name, params, options]) => ({
        name,
        note: options?.eventID,
        data: { params, ...options },
      }))
      .reverse(),
  );
}

async function showCollector() {
  /** @type {Received[]} */
  const received = await (await fetch("/demo/received")).json();
  show(
    "collector",
    received.map(({ destination, name, event }) => ({
      name,
      badge: destination,
      note:
        event.event_id ??
        event.params.content_title ??
        event.params.transaction_id ??
        event.params.search_term ??
        event.params.method,
      data: event,
    })),
  );
}

document.getElementById("publish")?.addEventListener("click", async () => {
  const reply = await (await fetch("/demo/publish", { method: "POST" })).text();
  document.getElementById("reply")?.replaceChildren(reply);
});

showBrowser();
showCollector();
setInterval(showBrowser, 250);
setInterval(showCollector, 750);
