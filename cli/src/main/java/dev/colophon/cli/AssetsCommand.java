package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.colophon.page.Colophon;
import dev.colophon.page.RuntimeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "assets",
    description =
        "Writes what goes with the snippets: the runtime's file, its TypeScript types, and the sources for a Content-Security-Policy.")
final class AssetsCommand implements Runnable {
  private static final String TYPES = "colophon.d.ts";

  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private PageOptions page = new PageOptions();

  @Parameters(paramLabel = "FOLDER", description = "Where to write them.")
  private String folder = "";

  AssetsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Colophon colophon = page.load(config, terminal).colophon();
    RuntimeFile file = colophon.runtimeFile();
    try (InputStream types = Colophon.class.getResourceAsStream("runtime/" + TYPES)) {
      if (file != null) {
        write(file.name(), file.script());
      }
      write(TYPES, new String(requireNonNull(types).readAllBytes(), UTF_8));
      write("colophon-csp.txt", colophon.policy() + "\n");
    } catch (IOException e) {
      throw new UsageException(folder + ": cannot write there: " + e.getMessage());
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(
        Files.createDirectories(terminal.folder().resolve(folder)).resolve(name), text);
    terminal.print(Path.of(folder, name).toString());
  }
}
