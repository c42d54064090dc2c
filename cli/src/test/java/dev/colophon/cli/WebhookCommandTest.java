package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class WebhookCommandTest extends CommandTestBase {
  private static final Instant SIGNED = Instant.parse("2026-01-05T10:00:00Z");
  private static final String BODY = "{\"_id\": \"drafts.tea\", \"title\": \"Thé\"}";

  private static String headers() {
    WebhookOptions options =
        WebhookOptions.builder("right").clock(Clock.fixed(SIGNED, ZoneOffset.UTC)).build();
    WebhookRequest signed =
        Sanity.webhook(options)
            .sign(WebhookRequest.builder("POST", "/").body(BODY.getBytes(UTF_8)).build());
    return " --header Sanity-Operation:create --header sanity-webhook-signature:"
        + signed.header("sanity-webhook-signature");
  }

  @Test
  void printsAlsoAChangeThatTheReceiverWouldLeaveOut() {
    Result result =
        run(
            BODY,
            "webhook --cms sanity --secret wrong --secret right --now "
                + SIGNED
                + headers()
                + " -");

    assertThat(result.out())
        .isEqualTo(
            "{\"action\":\"create\",\"content\":{\"source\":\"sanity\",\"id\":\"tea\",\"title\":\"Thé\",\"status\":\"draft\"}}\n");
  }

  @Test
  void takesTheSecretOfASource() throws IOException {
    write(
        "colophon.yml",
        "sources: {blog: {cms: sanity, webhook-secret: right, webhook-max-age: 0s}}",
        UTF_8);

    assertThat(run(BODY, "webhook --source blog" + headers() + " -").out())
        .contains("\"id\":\"tea\"");
  }

  @Test
  void saysWhyItRefuses() {
    run(BODY, "webhook --cms sanity --secret wrong" + headers() + " -")
        .failedWith(1, "signature does not match");
    run(BODY, "webhook --cms sanity --secret right" + headers() + " -").failedWith(1, "timestamp");
    run(BODY, "webhook --cms sanity -").failedWith(2, "--secret");
    run(BODY, "webhook --cms sanity --secret right --header nonsense -").failedWith(2, "--header");
    run(BODY, "webhook --cms sanity --secret right --now yesterday -").failedWith(2, "--now");
  }
}
