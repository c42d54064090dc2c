package dev.colophon.cli;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Takes webhook calls and events over HTTP, stores them, and delivers them.")
final class ServeCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private DeliveryOptions delivery = new DeliveryOptions();

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1.")
  private @Nullable String host;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port, or 0 for any that is free. Default: 8080.")
  private @Nullable String port;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings settings =
        delivery.load(config.override("server.host", host).override("server.port", port), terminal);
    Tracker.Builder builder = delivery.tracker(settings, terminal);
    Outbox outbox = delivery.openOutbox(settings, DeliveryOptions.usualOutboxUrl(terminal));
    try (StopSignal signal = new StopSignal();
        Tracker tracker = builder.outbox(outbox).build();
        Server server = new Server(settings, tracker)) {
      server.routes().forEach(terminal::report);
      if (!outbox.isDurable()) {
        terminal.report(
            delivery.isDryRun()
                ? "a dry run: requests are printed, and not sent"
                : "the outbox is in memory: a crash loses what it holds");
      }
      terminal.report("listening on " + server.url());
      signal.await();
      terminal.report("stopping");
    }
  }

  /** Turns SIGTERM into a return from {@link #await}, and holds the JVM until it is closed. */
  private final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final CountDownLatch asked = new CountDownLatch(1);

    StopSignal() {
      Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "colophon-stop"));
    }

    private void stop() {
      asked.countDown();
      stopped.join();
    }

    void await() {
      try {
        asked.await();
      } catch (InterruptedException anotherWayToAsk) {
        // The flag stays cleared, so that closing has its time to drain.
      }
    }

    @Override
    public void close() {
      if (asked.getCount() == 0) {
        terminal.report("stopped");
      }
      stopped.complete(true);
    }
  }
}
