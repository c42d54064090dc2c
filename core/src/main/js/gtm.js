/** @fileoverview Google Tag Manager: one start message serves every container of a queue. */

import { on, queue } from "./core.js";

on("start", () => queue.push({ "gtm.start": Date.now(), event: "gtm.js" }));
