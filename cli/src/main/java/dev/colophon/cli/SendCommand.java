package dev.colophon.cli;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Sends events, one JSON object a line, to the destinations.")
final class SendCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private DeliveryOptions delivery = new DeliveryOptions();

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for a destination that takes nothing. Default: 30.")
  private int waitSeconds = 30;

  @Parameters(paramLabel = "FILE", description = "The events, or - for standard input.")
  private String file = "";

  SendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (waitSeconds < 1) {
      throw new UsageException("--wait: expected at least 1");
    }
    // This command names each problem by its line, which the tracker's own log would repeat.
    System.setProperty("org.slf4j.simpleLogger.log." + Tracker.class.getName(), "error");
    Settings settings = delivery.load(config, terminal);
    Tracker.Builder builder =
        delivery.tracker(settings, terminal).queueSize(Sending.EVENTS_IN_A_ROUND);
    return terminal.read(
        file,
        input -> {
          EventReader events = new EventReader(input, settings.limits());
          Outbox outbox = delivery.openOutbox(settings, null);
          try (Tracker tracker = builder.outbox(outbox).build()) {
            SendReport report = new SendReport(terminal, delivery.isDryRun());
            new Sending(tracker, outbox, Duration.ofSeconds(waitSeconds), report).send(events);
            return report.foundProblems() ? 1 : 0;
          }
        });
  }
}
