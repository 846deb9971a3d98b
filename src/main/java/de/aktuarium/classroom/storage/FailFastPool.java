package de.aktuarium.classroom.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Once a request has waited in vain for a connection, the others are refused at once, until a
 * thread in the background gets one again. So no page waits for a database that is away.
 */
final class FailFastPool extends HikariDataSource {
  private final AtomicBoolean away = new AtomicBoolean();

  @Override
  public Connection getConnection() throws SQLException {
    if (away.get()) {
      throw new SQLTransientConnectionException("The database has not come back yet");
    }
    try {
      return super.getConnection();
    } catch (SQLTransientConnectionException timedOut) {
      if (away.compareAndSet(false, true)) {
        Thread probe = new Thread(this::awaitReturn, "database-probe");
        probe.setDaemon(true);
        probe.start();
      }
      throw timedOut;
    }
  }

  private void awaitReturn() {
    boolean over = false;
    while (!over) {
      over = isClosed() || answers();
    }
    away.set(false);
  }

  /** Takes the pool's whole timeout to say no. */
  private boolean answers() {
    try (Connection connection = super.getConnection()) {
      return connection.isValid(1);
    } catch (SQLException stillAway) {
      return false;
    }
  }
}
