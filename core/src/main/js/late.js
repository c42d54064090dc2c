/** @fileoverview Puts off loading the tags. Their queues fill meanwhile, so no event is lost. */

import { config, listen, state } from "./core.js";

const LONGEST_WAIT_FOR_IDLE = 4000;

const due = new Promise((resolve) => {
  // A visitor who is about to leave is the last chance, too.
  for (const type of ["pointerdown", "keydown", "scroll", "visibilitychange"]) {
    listen(type, resolve);
  }
  if (config.late == "idle") {
    const whenIdle = () =>
      window.requestIdleCallback
        ? window.requestIdleCallback(resolve, { timeout: LONGEST_WAIT_FOR_IDLE })
        : setTimeout(resolve);
    document.readyState == "complete" ? whenIdle() : window.addEventListener("load", whenIdle);
  }
});

state.whenDue = (load) => due.then(load);
