package dev.colophon.cli;

import dev.colophon.adapter.Adapter;
import dev.colophon.config.Settings;
import dev.colophon.event.Event;
import dev.colophon.event.OrderReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "order",
    description = "Prints a shop's order, basket or products as one event, ready for send.")
final class OrderCommand implements Runnable {
  private final Terminal terminal;
  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private SourceOptions source = new SourceOptions();
  @Mixin private OrderFlags flags = new OrderFlags();

  @Parameters(paramLabel = "FILE", description = "The shop's JSON, or - for standard input.")
  private String file = "";

  OrderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings settings = config.load(terminal);
    Adapter adapter = source.source(settings).adapter();
    OrderReader reader =
        adapter.orders(
            flags
                .over(source.source(settings))
                .readOptions(source.readOptions(settings, terminal))
                .build());
    if (reader == null) {
      throw new UsageException(adapter.name() + " has no orders");
    }
    Event event = terminal.read(file, reader::read);
    terminal.print(event.toJson());
  }
}
