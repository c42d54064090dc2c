package dev.colophon.delivery.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL on loopback, which the tests of one JVM share. */
public final class Postgres {
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static EmbeddedPostgres shared;

  private Postgres() {}

  public static EmbeddedPostgres.Builder onLoopback() {
    return EmbeddedPostgres.builder()
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setLocaleConfig("locale", "C");
  }

  /** Makes an empty database, and returns its URL. */
  public static synchronized String newDatabase() {
    try {
      if (shared == null) {
        shared = onLoopback().start();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String name = "test" + DATABASES.incrementAndGet();
    execute(url(shared.getPort(), "postgres"), "CREATE DATABASE " + name);
    return url(shared.getPort(), name);
  }

  public static String url(int port, String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  public static void execute(String url, String sql) {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
