package example.blog;

import static java.util.Objects.requireNonNull;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.page.Colophon;
import dev.colophon.prismic.Prismic;
import dev.colophon.webhook.Webhook;

/** Starts the blog from the environment. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ContentClient cms = Prismic.client(setting("PRISMIC_REPOSITORY"), ClientOptions.defaults());
    Colophon colophon = Colophon.builder().gtm(setting("GTM_CONTAINER_ID")).build();
    Webhook webhook = Prismic.webhook(setting("PRISMIC_WEBHOOK_SECRET"));
    Tracker tracker =
        Tracker.builder()
            .destination(Ga4.of(setting("GA4_MEASUREMENT_ID"), setting("GA4_API_SECRET")))
            .outbox(Outbox.open("jdbc:sqlite:colophon.db"))
            .build();
    Runtime.getRuntime().addShutdownHook(new Thread(tracker::close));

    // Prismic's calls carry ids alone. The client adds the rest, after Prismic has its answer.
    WebhookReceiver receiver = WebhookReceiver.builder(webhook, tracker).completeWith(cms).build();
    new Blog(cms, colophon, receiver).server().start("127.0.0.1", 8080);
  }

  private static String setting(String name) {
    return requireNonNull(System.getenv(name), () -> "set the environment variable " + name);
  }
}
