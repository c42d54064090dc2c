/** @fileoverview Clicks on links to files. */

import { config } from "./core.js";
import { listen, track } from "./events.js";
import { EVENT, attribute, passed } from "./markup.js";

/** @param {!MouseEvent} event */
function onClick(event) {
  const link = event.button < 2 && passed(event, "a[href]");
  // With clicks on, a link that is marked as a download is reported as marked.
  if (
    link &&
    !(config.downloads.leaveMarked && attribute(link, EVENT)?.includes("file_download"))
  ) {
    // The path of a data: or blob: address is no name, and may be the file itself.
    const path = link.host ? link.pathname : "";
    const name = link.download || decode(path.split("/").pop());
    const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase();
    if (link.hasAttribute("download") || config.downloads.extensions.includes(extension)) {
      track("file_download", {
        file_name: name,
        file_extension: extension,
        file_url: path && link.origin + path,
      });
    }
  }
}

/**
 * @param {string} name
 * @return {string}
 */
function decode(name) {
  try {
    return decodeURIComponent(name);
  } catch (brokenEscape) {
    return name;
  }
}

listen("click", onClick);
listen("auxclick", onClick);
