package dev.colophon.spring;

import static java.util.Objects.requireNonNull;

import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import dev.colophon.servlet.Visitors;
import java.sql.Connection;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronization;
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
    this.source =
        source instanceof TransactionAwareDataSourceProxy proxy
            ? requireNonNull(proxy.getTargetDataSource())
            : source;
  }

  /**
   * Stores an event as {@link Tracker#track(Event, Connection)} does. Outside a transaction on the
   * outbox's {@link DataSource} it is stored by itself, before this returns.
   *
   * <p>It knows no request. For a visitor's event, pass what {@link Visitors#complete} returns, or
   * their choice of consent is not heeded.
   */
  public Receipt track(Event event) {
    if (!TransactionSynchronizationManager.isActualTransactionActive()
        || !TransactionSynchronizationManager.hasResource(source)) {
      return tracker.track(event).join();
    }
    if (TransactionSynchronizationManager.isSynchronizationActive()) {
      TransactionSynchronizationManager.registerSynchronization(new IfTooLate(event));
    }
    Connection connection = DataSourceUtils.getConnection(source);
    try {
      return tracker.track(event, connection);
    } finally {
      DataSourceUtils.releaseConnection(connection, source);
    }
  }

  /**
   * In an {@code afterCommit} callback Spring still shows the transaction, though nothing will
   * commit it again. Only the missing call before completion tells, and the event is tracked anew.
   */
  private final class IfTooLate implements TransactionSynchronization {
    private final Event event;
    private boolean inTime;

    IfTooLate(Event event) {
      this.event = event;
    }

    @Override
    public void beforeCompletion() {
      inTime = true;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // To wait would block on this connection's lock.
    public void afterCompletion(int status) {
      if (!inTime && status == STATUS_COMMITTED) {
        tracker.track(event);
      }
    }
  }
}
