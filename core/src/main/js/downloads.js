/** @fileoverview Clicks on links to files. */

import { config, safely } from "./core.js";
import { track } from "./events.js";
import { EVENT, attribute, onClick, passed } from "./markup.js";

onClick((event) => {
  const link = passed(event, "a[href]");
  // A link that is marked as a download is reported as marked, by the behaviour "clicks".
  if (link && !attribute(link, EVENT)?.includes("file_download")) {
    // The path of a data: or blob: address is no name, and may be the file itself.
    const path = link.host ? link.pathname : "";
    const file = path.split("/").pop();
    const name = link.download || safely(decodeURIComponent)(file) || file;
    const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() || "";
    if (link.hasAttribute("download") || config.downloads.split(" ").includes(extension)) {
      track("file_download", {
        file_name: name,
        file_extension: extension,
        file_url: path && link.origin + path,
      });
    }
  }
});
