package dev.colophon.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A Java process, and what it has printed. */
final class Child implements AutoCloseable {
  private final Process process;
  // A pipe and not a file, as one fault forbids the process to write files.
  private final Queue<String> output = new ConcurrentLinkedQueue<>();
  private final Thread reader = new Thread(this::read);

  Child(Path folder, Map<String, String> environment, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.io.tmpdir=" + folder));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.start();
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try {
      process.inputReader(UTF_8).lines().forEach(output::add);
    } catch (UncheckedIOException killed) {
      // There is no more to read.
    }
  }

  void awaitListening() {
    Lab.until("a process listens", () -> isListening() || !reader.isAlive());
    assertThat(isListening()).as("it listens, after %s", output).isTrue();
  }

  private boolean isListening() {
    return output.stream().anyMatch(line -> line.contains("listening on"));
  }

  /** Waits until it has ended well, and returns its lines. */
  List<String> result() throws InterruptedException {
    reader.join();
    assertThat(process.waitFor()).as("%s", output).isZero();
    return List.copyOf(output);
  }

  long pid() {
    return process.pid();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
