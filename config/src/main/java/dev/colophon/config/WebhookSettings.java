package dev.colophon.config;

import dev.colophon.adapter.Adapter;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import dev.colophon.internal.UnusedOptionException;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a source's keys about its webhook. */
final class WebhookSettings {
  private static final String SECRET = "webhook-secret";
  private static final String PREVIOUS_SECRET = "webhook-previous-secret";
  private static final String COMPLETE = "complete-webhooks";
  private static final String COMPLETE_WITHIN = "complete-within";
  private static final String INCLUDE = "webhook-include";
  private static final String MAX_AGE = "webhook-max-age";
  private static final String PUBLIC_PATH = "webhook-public-path";
  private static final String LIVE = "live-environments";
  private static final List<String> KEYS =
      List.of(
          SECRET, PREVIOUS_SECRET, COMPLETE, COMPLETE_WITHIN, INCLUDE, MAX_AGE, PUBLIC_PATH, LIVE);

  private final Section section;
  private final Set<Trait> included = EnumSet.noneOf(Trait.class);
  private boolean enabled = true;
  private boolean completes;

  WebhookSettings(Section section, Adapter adapter) {
    this.section = section;
    KEYS.forEach(section::allow);
    section.ifFlag("webhook", on -> enabled = on);
    section.ifFlag(COMPLETE, on -> completes = on);
    section.ifDuration(COMPLETE_WITHIN, unused -> {});
    section.forEachText(
        INCLUDE, name -> included.add(Checks.oneOf(Trait.class, name, "kind of change")));
    if (section.hasAny(KEYS)) {
      refuseUnusedKeys(adapter);
    }
  }

  /** Only the adapter knows which options it reads, so this has it make a webhook. */
  private void refuseUnusedKeys(Adapter adapter) {
    Webhook webhook;
    try {
      webhook = adapter.webhook(options(DeliverySettings.NO_SECRET).build());
    } catch (UnusedOptionException e) {
      throw section.refuse(e.key(), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException wantsTheRealSecret) {
      return;
    }
    if (webhook == null) {
      section.refuseAny(KEYS, adapter.name() + " makes no webhook calls");
    } else if (webhook instanceof StandardWebhook) {
      section.refuseAny(
          List.of(COMPLETE, COMPLETE_WITHIN),
          "the site's own calls hold the whole entry, so there is nothing to complete");
    } else if (!section.has(COMPLETE)) {
      section.refuseAny(List.of(COMPLETE_WITHIN), "has no effect without " + COMPLETE);
    }
  }

  WebhookOptions.Builder options() {
    if (Text.orNull(section.text(SECRET)) == null) {
      throw section.refuse(
          SECRET, "is missing; set it, or set webhook: false for a source that is only read");
    }
    WebhookOptions.Builder options = options(section.requiredText(SECRET));
    section.ifText(PREVIOUS_SECRET, options::alsoAccept);
    return options;
  }

  WebhookOptions.Builder options(String secret) {
    WebhookOptions.Builder options = WebhookOptions.builder(secret);
    section.ifDuration(MAX_AGE, options::maxAge);
    section.ifText(PUBLIC_PATH, options::publicPath);
    return options.liveEnvironments(section.texts(LIVE));
  }

  /** Returns null if the source takes no calls. */
  WebhookReceiver.@Nullable Builder receiver(Source source, Tracker tracker) {
    Webhook webhook = enabled ? source.adapter().webhook(source.webhookOptions().build()) : null;
    if (webhook == null) {
      return null;
    }
    WebhookReceiver.Builder receiver =
        WebhookReceiver.builder(webhook, tracker).name(source.name());
    included.forEach(receiver::include);
    if (completes) {
      section.ifDuration(COMPLETE_WITHIN, receiver.completeWith(source.client())::completeWithin);
    }
    return receiver;
  }
}
