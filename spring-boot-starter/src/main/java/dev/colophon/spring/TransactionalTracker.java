package dev.colophon.spring;

import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import java.sql.Connection;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Stores events in Spring's current transaction, so that an order which is rolled back sends no
 * purchase. There is such a bean when {@code colophon.outbox.url} is {@code datasource}.
 */
public final class TransactionalTracker {
  private final Tracker tracker;
  private final DataSource source;

  TransactionalTracker(Tracker tracker, DataSource source) {
    this.tracker = tracker;
    this.source = source;
  }

  /**
   * Stores an event as {@link Tracker#track(Event, Connection)} does. Outside a transaction it is
   * stored by itself, before this returns.
   */
  public Receipt track(Event event) {
    if (!TransactionSynchronizationManager.isActualTransactionActive()) {
      return tracker.track(event).join();
    }
    Connection connection = DataSourceUtils.getConnection(source);
    try {
      return tracker.track(event, connection);
    } finally {
      DataSourceUtils.releaseConnection(connection, source);
    }
  }
}
