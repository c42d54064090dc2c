package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.config.Settings;
import dev.colophon.config.Source;
import dev.colophon.event.Event;
import dev.colophon.internal.LimitedInput;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "webhook",
    description = "Verifies a saved webhook call, and prints each change as one line of JSON.")
final class WebhookCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private SourceOptions sourceOptions = new SourceOptions();
  @Mixin private OrderFlags orderFlags = new OrderFlags();

  @Option(
      names = "--secret",
      paramLabel = "SECRET",
      description = "The webhook's secret; twice in a rotation. Default: the source's.")
  private List<String> secrets = new ArrayList<>();

  @Option(names = "--header", paramLabel = "'NAME: VALUE'", description = "A header of the call.")
  private List<String> headers = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "The call's method. Default: POST.")
  private String method = "POST";

  @Option(
      names = "--path",
      paramLabel = "PATH",
      description = "The path that was called, with its query. Default: /webhooks/SOURCE.")
  private @Nullable String path;

  @Option(
      names = "--now",
      paramLabel = "INSTANT",
      description = "When the call arrived, such as 2026-01-05T10:00:00Z. Default: now.")
  private @Nullable String now;

  @Parameters(
      paramLabel = "FILE",
      description = "The body, byte for byte, or - for standard input.")
  private String file = "";

  WebhookCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings settings = config.load(terminal);
    Source source = sourceOptions.source(settings);
    Webhook webhook;
    try {
      webhook = webhook(source, settings);
    } catch (IllegalArgumentException badSecret) {
      throw new UsageException(String.valueOf(badSecret.getMessage()));
    }
    WebhookRequest.Builder request =
        WebhookRequest.builder(method, requireNonNullElse(path, "/webhooks/" + source.name()))
            .headers(headers());
    int limit = settings.limits().requestBytes();
    WebhookPayload payload =
        terminal.read(
            file,
            body ->
                read(webhook, request.body(new LimitedInput(body, limit).readAllBytes()).build()));
    payload.changes().forEach(change -> terminal.print(change.toJson()));
    Event event = payload.event();
    if (event != null) {
      terminal.print("{\"event\":" + event.toJson() + "}");
    }
  }

  private static WebhookPayload read(Webhook webhook, WebhookRequest request) {
    try {
      return webhook.read(request);
    } catch (VerificationException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private Webhook webhook(Source source, Settings settings) {
    if (secrets.stream().anyMatch(String::isBlank)) {
      throw new UsageException("--secret is empty");
    }
    if (secrets.isEmpty() && !settings.sources().containsKey(source.name())) {
      throw new UsageException("give --secret, or a --source that has a webhook-secret");
    }
    WebhookOptions.Builder withSecrets =
        secrets.isEmpty() ? source.webhookOptions() : source.webhookOptions(secrets.get(0));
    secrets.stream().skip(1).forEach(withSecrets::alsoAccept);
    WebhookOptions options =
        withSecrets
            .readOptions(sourceOptions.readOptions(settings, terminal))
            .orderOptions(orderFlags.over(source).build())
            .clock(clock())
            .build();
    Webhook webhook = source.adapter().webhook(options);
    if (webhook == null) {
      throw new UsageException(source.adapter().name() + " has no webhooks");
    }
    return webhook;
  }

  private Clock clock() {
    try {
      return now == null ? Clock.systemUTC() : Clock.fixed(Instant.parse(now), ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw new UsageException("--now: expected a time such as 2026-01-05T10:00:00Z");
    }
  }

  private Map<String, List<String>> headers() {
    Map<String, List<String>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String header : headers) {
      int colon = header.indexOf(':');
      if (colon < 1) {
        throw new UsageException("--header: expected 'Name: value'");
      }
      byName
          .computeIfAbsent(header.substring(0, colon).strip(), unused -> new ArrayList<>())
          .add(header.substring(colon + 1).strip());
    }
    return byName;
  }
}
