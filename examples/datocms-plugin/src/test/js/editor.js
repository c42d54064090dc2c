// Plays DatoCMS: it loads the plugin in a frame, and calls its hook as a save does.
import connectToChild from "penpal/lib/connectToChild";

const iframe = document.createElement("iframe");
iframe.src = location.hash.slice(1);

const settings = {
  mode: "onBoot",
  environment: "main",
  currentUser: { id: "42", attributes: { email: "editor@example.com" } },
  currentUserAccessToken: "the-editors-token",
  itemTypes: { m1: { id: "m1", attributes: { api_key: "blog_post" } } },
};
const plugin = connectToChild({ iframe, methods: { getSettings: () => settings } }).promise;
document.documentElement.append(iframe);

/** @param {object} data A record, as the Management API takes it. */
window.save = async (data) => {
  const hooks = await plugin;
  let allowed = null;
  // The SDK answers null until it has read the settings.
  while (allowed === null) {
    allowed = await hooks.callMethodMergingBootCtx("onBeforeItemUpsert", [{ data }], {}, [], "1");
  }
  return allowed;
};
