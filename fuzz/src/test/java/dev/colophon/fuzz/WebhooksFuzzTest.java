package dev.colophon.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** An input is the name of a CMS, its headers one a line, an empty line and the body. */
@Timeout(10)
class WebhooksFuzzTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-01-05T10:00:00Z"), ZoneOffset.UTC);
  private static final String SECRET = "the-secret-of-the-receiver";
  private static final String PUBLIC_KEY = "whpk_QuiBsXsw2Xut0fSO5X1vwwjOBsn7eed/0pUxM018hHQ=";
  private static final Map<String, Webhook> WEBHOOKS =
      Promises.ADAPTERS.keySet().stream()
          .collect(Collectors.toMap(cms -> cms, cms -> webhook(cms, SECRET)));
  private static final Map<String, String> HEADERS =
      Map.of(
          "contentful",
              "X-Contentful-Topic: ContentManagement.Entry.publish\nX-Contentful-Idempotency-Key: 1\n",
          "sanity",
              "sanity-operation: update\nsanity-dataset: production\nsanity-document-id: drafts.a\n");

  /**
   * The fuzzer learns what is compared, and so can find the right proof. It must hold for nothing
   * else.
   */
  @MethodSource
  @FuzzTest
  void signatures(byte[] input) {
    Variants.checkText(
        input,
        text ->
            parse(
                text,
                (webhook, call) -> {
                  try {
                    Promises.readsOrRefuses(() -> webhook.read(call))
                        .ifPresent(
                            taken ->
                                assertThatThrownBy(
                                        () ->
                                            webhook(webhook.source(), "another-secret").read(call))
                                    .isInstanceOf(VerificationException.class));
                  } catch (VerificationException refusal) {
                    Promises.isOneLine(refusal.getMessage());
                    assertThat(refusal.getMessage()).doesNotContain(SECRET);
                  }
                }));
  }

  static Stream<byte[]> signatures() {
    List<String> calls = new ArrayList<>();
    for (String cms : Promises.ADAPTERS.keySet()) {
      parse(
          head(cms) + samples(cms).findFirst().orElseThrow(),
          (webhook, unsigned) -> {
            WebhookRequest call = webhook.sign(unsigned);
            calls.add(
                call.headers().entrySet().stream()
                        .map(header -> header.getKey() + ": " + header.getValue() + "\n")
                        .collect(Collectors.joining("", cms + "\n", "\n"))
                    + new String(call.body(), UTF_8));
          });
    }
    calls.add("datocms\nauthorization: Basic dXNlcjpwYXNz\n\n{}");
    calls.add(
        "modx\nwebhook-id: 1\nwebhook-timestamp: 1767607200\nwebhook-signature: v2,b2xk v1a,"
            + "A".repeat(86)
            + "==\n\n{}");
    return Seeds.bytes(calls.stream());
  }

  /** Each body is signed first, so that it is read. */
  @MethodSource
  @FuzzTest
  void webhookBodies(byte[] input) {
    parse(
        new String(input, UTF_8),
        (webhook, call) ->
            Variants.check(
                call.body(),
                body ->
                    Promises.readsOrRefuses(
                            () -> webhook.read(webhook.sign(call.toBuilder().body(body).build())))
                        .ifPresent(
                            payload -> {
                              payload
                                  .changes()
                                  .forEach(change -> Promises.isUsable(change.content()));
                              Optional.ofNullable(payload.event()).ifPresent(Promises::isUsable);
                            })));
  }

  static Stream<byte[]> webhookBodies() {
    return Seeds.bytes(
        Promises.ADAPTERS.keySet().stream()
            .flatMap(
                cms ->
                    Stream.concat(
                            samples(cms), Seeds.inTests("adapters-" + cms, "*WebhookTest.java"))
                        .map(body -> head(cms) + body)));
  }

  private static String head(String cms) {
    return cms + "\n" + HEADERS.getOrDefault(cms, "") + "\n";
  }

  /** Returns the test kit's call; for a system that signs its own, also its entries and orders. */
  private static Stream<String> samples(String cms) {
    List<String> own = bodies(cms).toList();
    return !own.isEmpty()
        ? own.stream()
        : Stream.of(
                bodies("standard"),
                Seeds.ofCms(cms)
                    .limit(3)
                    .map("{\"type\": \"content.update\", \"data\": %s}"::formatted),
                Seeds.inTests("adapters-" + cms, "*OrdersTest.java")
                    .limit(3)
                    .map("{\"type\": \"order.placed\", \"data\": %s}"::formatted))
            .flatMap(each -> each);
  }

  private static Stream<String> bodies(String name) {
    return Seeds.files("testkit/src/main/resources", name + ".json")
        .map(sample -> sample.replace("$revision", "1").replace("$now", CLOCK.instant().toString()))
        .map(sample -> JsonInput.readOne(sample).path("body").toString());
  }

  private static void parse(String text, BiConsumer<Webhook, WebhookRequest> then) {
    String[] parts = text.split("\n\n", 2);
    List<String> lines = List.of(parts[0].split("\n", -1));
    Webhook webhook = WEBHOOKS.get(lines.get(0));
    if (webhook != null && parts.length == 2) {
      WebhookRequest.Builder call =
          WebhookRequest.builder("POST", "/webhooks?site=1").body(parts[1].getBytes(UTF_8));
      lines.stream()
          .map(line -> line.split(": ", 2))
          .filter(header -> header.length == 2)
          .forEach(header -> call.header(header[0], header[1]));
      then.accept(webhook, call.build());
    }
  }

  private static Webhook webhook(String cms, String secret) {
    ReadOptions reading = Promises.quietOptions().build();
    WebhookOptions.Builder options =
        WebhookOptions.builder(secret)
            .clock(CLOCK)
            .readOptions(reading)
            .orderOptions(OrderOptions.builder().currency("EUR").readOptions(reading).build());
    return Promises.ADAPTERS
        .get(cms)
        .webhook((cms.equals("modx") ? options.alsoAccept(PUBLIC_KEY) : options).build());
  }
}
