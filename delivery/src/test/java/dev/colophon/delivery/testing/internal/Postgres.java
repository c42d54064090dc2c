package dev.colophon.delivery.testing.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL on loopback, which the tests of one JVM share. */
public final class Postgres {
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static PostgresServer shared;

  private Postgres() {}

  /** Makes an empty database, and returns its URL. */
  public static synchronized String newDatabase() {
    if (shared == null) {
      shared = startUntilExit();
    }
    String name = "test" + DATABASES.incrementAndGet();
    execute(shared.url("postgres"), "CREATE DATABASE " + name);
    return shared.url(name);
  }

  public static void execute(String url, String sql) {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static PostgresServer startUntilExit() {
    try {
      Path folder = Files.createTempDirectory("colophon-postgres");
      PostgresServer server = new PostgresServer(folder);
      server.start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(server, folder)));
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void discard(PostgresServer server, Path folder) {
    try {
      server.crash();
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
