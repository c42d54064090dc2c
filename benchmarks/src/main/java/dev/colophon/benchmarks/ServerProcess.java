package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server in a JVM and a folder of its own. */
final class ServerProcess {
  private static final Pattern LISTENING = Pattern.compile("listening on \\S+:(\\d+)");

  final int port;

  private final Path folder = Purchases.newFolder().toAbsolutePath();
  private final Process process;

  /** Starts a main class with its arguments, and waits until it listens. */
  ServerProcess(String settings, String... main) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of(main));
    try {
      Files.writeString(folder.resolve("colophon.yml"), settings);
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    port =
        process
            .inputReader(UTF_8)
            .lines()
            .map(LISTENING::matcher)
            .filter(Matcher::find)
            .map(line -> Integer.parseInt(line.group(1)))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(main[0] + " did not start"));
  }

  static int unusedPort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Purchases.delete(folder);
  }
}
