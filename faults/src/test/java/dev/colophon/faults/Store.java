package dev.colophon.faults;

import dev.colophon.delivery.testing.internal.Ports;
import dev.colophon.delivery.testing.internal.PostgresServer;
import dev.colophon.kafka.testing.Broker;
import java.io.IOException;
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
    private final PostgresServer server;

    Database(Path folder) throws IOException {
      server = new PostgresServer(folder);
    }

    @Override
    public String url() {
      return server.url("postgres");
    }

    @Override
    public void start() throws IOException {
      server.start();
    }

    @Override
    public void crash() throws IOException {
      server.crash();
    }

    @Override
    public void close() throws IOException {
      server.crash();
    }
  }

  final class Kafka implements Store {
    private final Path folder;
    private final int port = Ports.free();
    private final int controllerPort = Ports.free();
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
