package dev.colophon.delivery.outbox;

import java.sql.SQLException;
import java.util.List;

/** The outbox's tables, as the steps that lead from an empty file to today's version. */
final class SqliteSchema {
  /** Step n makes version n. Add a step for each change, and never edit one that was released. */
  private static final List<List<String>> STEPS =
      List.of(
          List.of(
              """
              CREATE TABLE colophon_messages (
                id          INTEGER PRIMARY KEY AUTOINCREMENT,
                queue       TEXT    NOT NULL,
                event_name  TEXT    NOT NULL,
                event_id    TEXT    NOT NULL,
                version     INTEGER NOT NULL,
                batch_group TEXT    NOT NULL,
                expires_at  INTEGER,
                repeatable  INTEGER NOT NULL,
                stored_at   INTEGER NOT NULL,
                attempts    INTEGER NOT NULL DEFAULT 0,
                parked_at   INTEGER,
                reason      TEXT,
                detail      TEXT,
                payload     TEXT    NOT NULL)
              """,
              "CREATE INDEX colophon_waiting ON colophon_messages (queue, attempts) WHERE parked_at IS NULL",
              "CREATE INDEX colophon_parked ON colophon_messages (parked_at, queue) WHERE parked_at IS NOT NULL",
              "CREATE TABLE colophon_keys (event_key TEXT PRIMARY KEY, stored_at INTEGER NOT NULL) WITHOUT ROWID",
              "CREATE INDEX colophon_keys_by_age ON colophon_keys (stored_at)"));

  private SqliteSchema() {}

  /** Takes the missing steps, in the caller's transaction, and returns the version. */
  static int migrate(Database database) throws SQLException {
    database.execute("CREATE TABLE IF NOT EXISTS colophon_schema (version INTEGER PRIMARY KEY)");
    int found =
        database.query("SELECT max(version) FROM colophon_schema", row -> row.getInt(1)).get(0);
    if (found > STEPS.size()) {
      throw new OutboxException(
          "the outbox has schema version "
              + found
              + ", and this Colophon knows only up to "
              + STEPS.size()
              + "; upgrade Colophon");
    }
    for (int version = found + 1; version <= STEPS.size(); version++) {
      for (String statement : STEPS.get(version - 1)) {
        database.execute(statement);
      }
      database.update("INSERT INTO colophon_schema VALUES (?)", version);
    }
    return STEPS.size();
  }
}
