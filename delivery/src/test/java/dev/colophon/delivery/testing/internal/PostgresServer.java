package dev.colophon.delivery.testing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The machine's own PostgreSQL, run on loopback. Its folder keeps the data between starts. */
public final class PostgresServer {
  private static final Path DEBIAN_VERSIONS = Path.of("/usr/lib/postgresql");

  private final Path folder;
  private final int port = Ports.free();

  public PostgresServer(Path folder) throws IOException {
    this.folder = folder;
    run("initdb", "--username=postgres", "--auth=trust", "--locale=C", "-E", "UTF8", "--no-sync");
    Files.writeString(
        folder.resolve("postgresql.conf"),
        """
        listen_addresses = '127.0.0.1'
        port = %s
        unix_socket_directories = ''
        max_connections = 300
        """
            .formatted(port),
        APPEND);
  }

  public String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  public void start() throws IOException {
    run("pg_ctl", "start", "--wait", "--log=" + folder.resolve("server.log"));
  }

  /** Ends all its processes at once. It recovers from its log at the next start. */
  public void crash() throws IOException {
    run("pg_ctl", "stop", "--wait", "--mode=immediate");
  }

  private void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      // PostgreSQL refuses to run as root, and in a new user namespace it is nobody.
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(locate(program));
    command.addAll(List.of(arguments));
    command.add("--pgdata=" + folder);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program + " failed: " + output);
    }
  }

  /** Looks on the PATH, and then where Debian keeps the server's programs. */
  private static String locate(String program) throws IOException {
    List<Path> folders = new ArrayList<>();
    Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of).forEach(folders::add);
    if (Files.isDirectory(DEBIAN_VERSIONS)) {
      try (Stream<Path> versions = Files.list(DEBIAN_VERSIONS)) {
        versions.sorted(Comparator.reverseOrder()).forEach(one -> folders.add(one.resolve("bin")));
      }
    }
    return folders.stream()
        .map(one -> one.resolve(program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () -> new IOException("install PostgreSQL: " + program + " is not on the PATH"))
        .toString();
  }
}
