package dev.colophon.config;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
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
  private static final String PREVIOUS_SECRET = "previous-webhook-secret";

  private final Section section;
  private final Set<Trait> included = EnumSet.noneOf(Trait.class);
  private boolean enabled = true;
  private boolean completes;

  WebhookSettings(Section section) {
    this.section = section;
    section.allow(SECRET, PREVIOUS_SECRET);
    section.ifFlag("webhook", on -> enabled = on);
    section.ifFlag("complete-webhooks", on -> completes = on);
    section.ifDuration("complete-within", unused -> {});
    section.forEachText(
        "include", name -> included.add(Checks.oneOf(Trait.class, name, "kind of change")));
    configure(WebhookOptions.builder(DeliverySettings.NO_SECRET));
  }

  WebhookOptions.Builder options(List<String> secrets) {
    WebhookOptions.Builder options;
    if (secrets.isEmpty()) {
      if (Text.orNull(section.text(SECRET)) == null) {
        throw section.refuse(
            SECRET, "is missing; set it, or set webhook: false for a source that is only read");
      }
      options = WebhookOptions.builder(section.requiredText(SECRET));
      section.ifText(PREVIOUS_SECRET, options::alsoAccept);
    } else {
      options = WebhookOptions.builder(secrets.get(0));
      secrets.stream().skip(1).forEach(options::alsoAccept);
    }
    configure(options);
    return options;
  }

  /** Returns null if the source takes no calls. */
  WebhookReceiver.@Nullable Builder receiver(Source source, Tracker tracker) {
    Webhook webhook =
        enabled ? source.adapter().webhook(source.webhookOptions(List.of()).build()) : null;
    if (webhook == null) {
      return null;
    }
    WebhookReceiver.Builder receiver =
        WebhookReceiver.builder(webhook, tracker).name(source.name());
    included.forEach(receiver::include);
    if (completes) {
      section.ifDuration("complete-within", receiver.completeWith(source.client())::completeWithin);
    }
    return receiver;
  }

  private void configure(WebhookOptions.Builder options) {
    section.ifDuration("webhook-max-age", options::maxAge);
    section.ifText("webhook-public-path", options::publicPath);
    options.liveEnvironments(section.texts("live-environments"));
  }
}
