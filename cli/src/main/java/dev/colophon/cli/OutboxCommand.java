package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.config.DeliverySettings;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "outbox",
    description =
        "Shows the outbox, and retries or drops what is parked. The server may be running.")
final class OutboxCommand implements Runnable {
  private static final int PAGE = 500;
  private static final String COMPLETING = "complete:";
  private static final Pattern SQLITE_FILE = Pattern.compile("jdbc:sqlite:(?!file:|:)([^?]+).*");

  private enum Action {
    STATUS,
    LIST,
    RETRY,
    DROP
  }

  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();

  @Parameters(paramLabel = "ACTION", description = "status, list, retry or drop.")
  private String action = "";

  @Option(
      names = "--destination",
      paramLabel = "NAME",
      description = "Only this destination's events.")
  private @Nullable String destination;

  @Option(
      names = "--reason",
      paramLabel = "REASON",
      description = "Only those parked as too_old, refused, maybe_counted or unreadable.")
  private @Nullable String reason;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "Only the one that 'list' shows with this id.")
  private @Nullable Long id;

  @Option(
      names = "--waiting",
      description = "List or drop waiting events, in place of parked ones.")
  private boolean waiting;

  @Option(names = "--all", description = "Drop with no --destination, --reason or --id.")
  private boolean all;

  @Option(names = "--payload", description = "List each payload too. It can hold personal data.")
  private boolean payload;

  OutboxCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Action chosen = checkedAction();
    try (Outbox outbox = open(config.load(terminal).delivery())) {
      switch (chosen) {
        case STATUS -> status(outbox);
        case LIST -> list(outbox);
        case RETRY -> print(Map.of("retried", outbox.retry(selection())));
        case DROP -> print(Map.of("dropped", outbox.drop(selection())));
      }
    }
  }

  private Action checkedAction() {
    try {
      Action chosen = Checks.oneOf(Action.class, action, "action");
      boolean narrowed = destination != null || reason != null || id != null;
      Checks.require(
          chosen != Action.DROP || narrowed || all,
          "drop deletes for good: choose with --destination, --reason or --id, or give --all");
      Checks.require(
          chosen != Action.RETRY || !waiting, "waiting events are retried by themselves");
      return chosen;
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Opening would make a new, empty outbox, which hides that this is the wrong folder. */
  private Outbox open(DeliverySettings settings) {
    String url = requireNonNullElse(settings.outboxUrl(), DeliveryOptions.usualOutboxUrl(terminal));
    if (url.equals("memory")) {
      throw new UsageException(
          "an outbox in memory can be seen only through its server's /health and /metrics");
    }
    Matcher file = SQLITE_FILE.matcher(url);
    if (file.matches() && !Files.exists(Path.of(file.group(1)))) {
      throw new InputException(
          "there is no outbox at " + file.group(1) + "; give the server's --config, in its folder");
    }
    return settings.outboxUrl() == null ? Outbox.open(url) : settings.openOutbox();
  }

  private Selection selection() {
    Selection selection = waiting ? Selection.waiting() : Selection.parked();
    selection = destination == null ? selection : selection.in(destination);
    selection = reason == null ? selection : selection.withReason(reason);
    return id == null ? selection : selection.withId(id);
  }

  private void status(Outbox outbox) {
    Map<String, Backlog> queues = new TreeMap<>(outbox.backlog());
    queues.keySet().removeIf(name -> destination != null && !name.equals(destination));
    Map<String, Object> status =
        counts(
            Backlog.of(
                queues.values().stream().mapToLong(Backlog::waiting).sum(),
                queues.values().stream().mapToLong(Backlog::parked).sum()));
    Map<String, Object> destinations = new LinkedHashMap<>();
    Map<String, Object> completing = new LinkedHashMap<>();
    queues.forEach(
        (name, backlog) ->
            (name.startsWith(COMPLETING) ? completing : destinations)
                .put(name.replace(COMPLETING, ""), counts(backlog)));
    status.put("destinations", destinations);
    if (!completing.isEmpty()) {
      status.put("completing", completing);
    }
    print(status);
  }

  private static Map<String, Object> counts(Backlog backlog) {
    return Values.sparse().put("waiting", backlog.waiting()).put("parked", backlog.parked()).map();
  }

  private void list(Outbox outbox) {
    List<Message> page = outbox.list(selection(), PAGE);
    while (!page.isEmpty()) {
      page.forEach(this::print);
      page = outbox.list(selection().after(page.get(page.size() - 1).id()), PAGE);
    }
  }

  private void print(Message message) {
    print(
        Values.sparse()
            .put("id", message.id())
            .put("destination", message.queue())
            .put("event", message.eventName())
            .put("eventId", message.eventId())
            .put("storedAt", message.storedAt())
            .put("attempts", message.attempts())
            .put("parkedAt", message.parkedAt())
            .put("reason", message.reason())
            .put("detail", message.detail())
            .put("payload", payload ? message.payload() : null)
            .map());
  }

  private void print(Map<String, Object> line) {
    terminal.print(JsonOutput.PLAIN.write(line));
  }
}
