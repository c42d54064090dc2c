package dev.colophon.delivery.outbox;

import java.sql.SQLException;
import java.util.List;

/**
 * The outbox's tables, as the steps that lead from an empty database to today's version. Step n
 * makes version n: add a step for each change, and never edit one that was released.
 */
record Schema(List<String> steps) {
  static final Schema SQLITE =
      new Schema(
          List.of(
              """
              CREATE TABLE colophon_schema (version INTEGER PRIMARY KEY);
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
                payload     TEXT    NOT NULL);
              CREATE INDEX colophon_waiting ON colophon_messages (queue, attempts) WHERE parked_at IS NULL;
              CREATE INDEX colophon_parked ON colophon_messages (parked_at, queue) WHERE parked_at IS NOT NULL;
              CREATE TABLE colophon_keys (event_key TEXT PRIMARY KEY, stored_at INTEGER NOT NULL) WITHOUT ROWID;
              CREATE INDEX colophon_keys_by_age ON colophon_keys (stored_at)
              """));

  // PostgreSQL's text cannot hold U+0000, so what a visitor can write is stored as UTF-8 bytes.
  static final Schema POSTGRESQL =
      new Schema(
          List.of(
              """
              CREATE TABLE colophon_schema (version integer PRIMARY KEY);
              CREATE TABLE colophon_messages (
                id          bigint  PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
                queue       text    NOT NULL,
                event_name  bytea   NOT NULL,
                event_id    bytea   NOT NULL,
                version     integer NOT NULL,
                batch_group bytea   NOT NULL,
                expires_at  bigint,
                repeatable  boolean NOT NULL,
                stored_at   bigint  NOT NULL,
                attempts    integer NOT NULL DEFAULT 0,
                parked_at   bigint,
                reason      text,
                detail      bytea,
                payload     bytea   NOT NULL,
                claimed_by  uuid,
                lease_until timestamptz);
              CREATE INDEX colophon_waiting ON colophon_messages (queue, attempts, id) WHERE parked_at IS NULL;
              CREATE INDEX colophon_parked ON colophon_messages (parked_at, queue) WHERE parked_at IS NOT NULL;
              CREATE TABLE colophon_keys (event_key text COLLATE "C" PRIMARY KEY, stored_at bigint NOT NULL);
              CREATE INDEX colophon_keys_by_age ON colophon_keys (stored_at)
              """));

  /**
   * Takes the missing steps, and returns the version. The caller's transaction keeps other
   * processes out. A schema that is up to date needs no right to make tables.
   */
  int migrate(Sql sql, boolean hasTables) throws SQLException {
    int found =
        hasTables
            ? sql.query("SELECT max(version) FROM colophon_schema", row -> row.getInt(1)).get(0)
            : 0;
    if (found > steps.size()) {
      throw new OutboxException(
          "the outbox has schema version "
              + found
              + ", and this Colophon knows only up to "
              + steps.size()
              + "; upgrade Colophon");
    }
    for (int version = found + 1; version <= steps.size(); version++) {
      for (String statement : steps.get(version - 1).split(";\n", -1)) {
        sql.execute(statement);
      }
      sql.update("INSERT INTO colophon_schema VALUES (?)", version);
    }
    return steps.size();
  }
}
