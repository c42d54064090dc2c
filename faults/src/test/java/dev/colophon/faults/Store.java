package dev.colophon.faults;

import dev.colophon.delivery.testing.Postgres;
import dev.colophon.kafka.testing.Broker;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What an outbox is kept in. */
interface Store extends AutoCloseable {
  String url();

  /** Ends its server with no warning. */
  default void crash() throws Exception {
    throw new UnsupportedOperationException(url() + " has no server");
  }

  /** Starts its server, on the data that it had. */
  default void start() throws Exception {}

  @Override
  default void close() throws IOException {}

  enum Kind {
    MEMORY("Memory"),
    SQLITE("SQLite"),
    POSTGRESQL("PostgreSQL"),
    KAFKA("Kafka");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    Store in(Path folder) throws IOException {
      return switch (this) {
        case MEMORY -> () -> "memory";
        case SQLITE -> () -> "jdbc:sqlite:" + folder.resolve("outbox.db");
        case POSTGRESQL -> new Database(folder.resolve("postgres"));
        case KAFKA -> new Kafka(folder);
      };
    }
  }

  final class Database implements Store {
    private final Path folder;
    private final int port = Broker.freePort();
    private EmbeddedPostgres server;

    Database(Path folder) throws IOException {
      this.folder = folder;
    }

    @Override
    public String url() {
      return Postgres.url(port, "postgres");
    }

    @Override
    public void start() throws IOException {
      server =
          Postgres.onLoopback()
              .setPort(port)
              .setDataDirectory(folder)
              .setCleanDataDirectory(false)
              .start();
    }

    /**
     * On SIGQUIT it ends all its processes at once, and recovers from its log at the next start.
     */
    @Override
    public void crash() throws Exception {
      Path pidFile = folder.resolve("postmaster.pid");
      Lab.run("bash", "-c", "kill -QUIT " + Files.readAllLines(pidFile).get(0));
      Lab.until("PostgreSQL has ended", () -> !Files.exists(pidFile));
      server.close();
    }

    @Override
    public void close() throws IOException {
      server.close();
    }
  }

  final class Kafka implements Store {
    private final Path folder;
    private final int port = Broker.freePort();
    private final int controllerPort = Broker.freePort();
    private Child broker;

    Kafka(Path folder) throws IOException {
      this.folder = folder;
    }

    @Override
    public String url() {
      return "kafka://127.0.0.1:" + port;
    }

    @Override
    public void start() throws IOException {
      broker =
          new Child(
              folder,
              Map.of("CLASSPATH", System.getProperty("java.class.path")),
              List.of(
                  "-Xmx512m",
                  Broker.class.getName(),
                  folder.resolve("kafka").toString(),
                  Integer.toString(port),
                  Integer.toString(controllerPort)));
      broker.awaitListening();
    }

    @Override
    public void crash() {
      broker.close();
    }

    @Override
    public void close() {
      broker.close();
    }
  }
}
