/** @import { OnBeforeItemUpsertCtx, OnBeforeItemUpsertHook } from "datocms-plugin-sdk" */
import { connect } from "datocms-plugin-sdk";

/**
 * Says who saves what, in ids alone. The context also holds the editor's API token and address,
 * and the payload holds the text, so neither is ever sent whole.
 *
 * @param {Parameters<OnBeforeItemUpsertHook["onBeforeItemUpsert"]>[0]} payload
 * @param {OnBeforeItemUpsertCtx} ctx
 */
async function report({ data }, ctx) {
  const model = data.relationships?.item_type?.data.id;
  const save = {
    id: data.id,
    type: model && ctx.itemTypes[model]?.attributes.api_key,
    environment: ctx.environment,
    editor: ctx.currentUser.id,
  };
  await fetch("saves", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(save),
    credentials: "omit",
    keepalive: true,
  });
}

connect({
  // The save waits for this hook, so the hook waits for nothing, and always allows it.
  onBeforeItemUpsert(payload, ctx) {
    report(payload, ctx).catch(console.warn);
    return true;
  },
});
