package de.aktuarium.classroom.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.sqlite.JDBC;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/**
 * Keeps its prepared statements, which neither SQLite's driver nor the pool does. Preparing a short
 * query takes longer than running it.
 */
final class ReusingConnection extends JDBC4Connection {
  private static final int MOST_KEPT = 200;

  static final class Driver extends JDBC {
    @Override
    public Connection connect(String url, Properties settings) throws SQLException {
      return new ReusingConnection(url, settings);
    }
  }

  private final Map<String, PreparedStatement> idle = new HashMap<>();

  private ReusingConnection(String url, Properties settings) throws SQLException {
    super(url, url.substring(JDBC.PREFIX.length()), settings);
  }

  @Override
  public PreparedStatement prepareStatement(String query) throws SQLException {
    checkOpen();
    PreparedStatement kept = idle.remove(query);
    return kept == null ? new Reusable(query) : kept;
  }

  private final class Reusable extends JDBC4PreparedStatement {
    Reusable(String query) throws SQLException {
      super(ReusingConnection.this, query);
    }

    @Override
    public void close() throws SQLException {
      // The driver discards a statement that has failed.
      if (pointer.isClosed() || idle.size() >= MOST_KEPT || idle.containsKey(sql)) {
        idle.remove(sql, this);
        super.close();
        return;
      }
      rs.close();
      clearParameters();
      idle.put(sql, this);
    }
  }
}
