/** @fileoverview Places where visits are not visitors': a CMS's preview frame, a developer's machine. */

import { config, state } from "./core.js";

const LOCAL = /^((.+\.)?localhost|127\.[\d.]+|\[::1]|)$/;

// A frame cannot learn who framed it in every browser, so any frame counts.
state.off ||=
  (config.skip.frames && window != window.top) ||
  (config.skip.localhost && LOCAL.test(location.hostname));
