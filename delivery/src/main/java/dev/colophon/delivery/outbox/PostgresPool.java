package dev.colophon.delivery.outbox;

import com.zaxxer.hikari.HikariDataSource;
import dev.colophon.internal.Threads;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Connections for an outbox that is given by its URL. Only this class needs HikariCP. */
final class PostgresPool {
  private static final int MOST_CONNECTIONS = 6;
  private static final int MILLIS_TO_CONNECT = 3000;

  private PostgresPool() {}

  static Outbox open(String url) throws SQLException {
    // A pool hides why it has no connection, so the first is made by hand.
    DriverManager.getConnection(url).close();
    HikariDataSource pool = new HikariDataSource();
    pool.setPoolName("colophon");
    pool.setJdbcUrl(url);
    pool.setThreadFactory(work -> Threads.daemon("pool", work));
    pool.setMinimumIdle(1);
    pool.setMaximumPoolSize(MOST_CONNECTIONS);
    pool.setConnectionTimeout(MILLIS_TO_CONNECT);
    pool.setValidationTimeout(MILLIS_TO_CONNECT / 3);
    // The URL's own options win over these.
    pool.addDataSourceProperty("ApplicationName", "colophon");
    pool.addDataSourceProperty("socketTimeout", "30");
    pool.addDataSourceProperty("logServerErrorDetail", "false");
    return PostgresOutbox.open(pool, PostgresOutbox.LEASE, pool::close);
  }
}
