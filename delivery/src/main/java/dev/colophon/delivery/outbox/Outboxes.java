package dev.colophon.delivery.outbox;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** Picks the outbox for a URL or a database. A URL can hold a password, so no message quotes it. */
final class Outboxes {
  private static final Pattern SCHEME = Pattern.compile("(?:jdbc:)?[\\w+-]*(?=:)");

  // The driver logs a URL that it cannot read.
  private static final Pattern POSTGRESQL =
      Pattern.compile("jdbc:postgresql://[^/?@]+/[^/?]*(\\?.*)?");

  private Outboxes() {}

  static Outbox open(String url) {
    if (url.equals("memory")) {
      return Outbox.memory();
    }
    Matcher found = SCHEME.matcher(url);
    String scheme = found.lookingAt() ? found.group() : "";
    try {
      return switch (scheme) {
        case "jdbc:sqlite" -> sqlite(url);
        case "jdbc:postgresql", "postgres", "postgresql" -> postgresql(url);
        default -> provider(scheme).open(url);
      };
    } catch (SQLException e) {
      throw Sql.failure("be opened", e);
    }
  }

  static Outbox open(DataSource source) {
    try {
      String product;
      try (Connection connection = source.getConnection()) {
        product = connection.getMetaData().getDatabaseProductName();
      }
      return switch (product) {
        case "SQLite" -> SqliteOutbox.open(source.getConnection());
        case "PostgreSQL" -> PostgresOutbox.open(source, PostgresOutbox.LEASE, () -> {});
        default ->
            throw new OutboxException(
                "the outbox does not run on " + product + "; use PostgreSQL or SQLite");
      };
    } catch (SQLException e) {
      throw Sql.failure("be opened", e);
    }
  }

  private static Outbox sqlite(String url) throws SQLException {
    requireDriver(url, "org.xerial:sqlite-jdbc");
    return SqliteOutbox.open(DriverManager.getConnection(url));
  }

  private static Outbox postgresql(String url) throws SQLException {
    if (!POSTGRESQL.matcher(url).matches()) {
      throw new OutboxException(
          "the outbox's URL must have the form jdbc:postgresql://HOST:PORT/DATABASE?user=USER&password=PASSWORD");
    }
    requireDriver("jdbc:postgresql:", "org.postgresql:postgresql");
    try {
      DriverManager.getDriver(url);
      return PostgresPool.open(url);
    } catch (NoClassDefFoundError e) {
      throw missing("com.zaxxer:HikariCP");
    }
  }

  private static void requireDriver(String url, String artifact) {
    try {
      DriverManager.getDriver(url);
    } catch (SQLException e) {
      throw missing(artifact);
    }
  }

  private static OutboxProvider provider(String scheme) {
    for (OutboxProvider provider : ServiceLoader.load(OutboxProvider.class)) {
      if (provider.scheme().equals(scheme)) {
        return provider;
      }
    }
    if (scheme.equals("kafka")) {
      throw missing("dev.colophon:colophon-delivery-kafka");
    }
    throw new OutboxException(
        (scheme.isEmpty() ? "" : "the outbox does not run on " + scheme.replace("jdbc:", "") + "; ")
            + "the outbox's URL must start with jdbc:sqlite:, jdbc:postgresql: or kafka:");
  }

  private static OutboxException missing(String artifact) {
    return new OutboxException("this outbox needs " + artifact + " on the class path");
  }
}
