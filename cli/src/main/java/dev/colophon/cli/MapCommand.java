package dev.colophon.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "map", description = "Prints each entry of a CMS's response as one line of JSON.")
final class MapCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE", description = "The response, or - for standard input.")
  private String file = "";

  MapCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    source
        .read(file, config.load(terminal), terminal)
        .forEach(content -> terminal.print(content.toJson()));
  }
}
