package de.aktuarium.storage;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.apache.commons.dbcp2.DelegatingPreparedStatement;
import org.apache.commons.dbcp2.PoolingConnection;
import org.apache.commons.pool2.impl.GenericKeyedObjectPool;
import org.apache.commons.pool2.impl.GenericKeyedObjectPoolConfig;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Gives connections that keep their prepared statements. SQLite takes longer to prepare most
 * queries than to run them.
 */
final class StatementCache extends DelegatingDataSource {
  private static final int STATEMENTS_OF_A_CONNECTION = 150;

  StatementCache(DataSource plain) {
    super(plain);
  }

  @Override
  public Connection getConnection() throws SQLException {
    GenericKeyedObjectPoolConfig<DelegatingPreparedStatement> limits =
        new GenericKeyedObjectPoolConfig<>();
    limits.setMaxTotal(STATEMENTS_OF_A_CONNECTION);
    limits.setMaxTotalPerKey(-1);
    limits.setBlockWhenExhausted(false);
    limits.setJmxEnabled(false);
    PoolingConnection connection = new PoolingConnection(super.getConnection());
    connection.setCacheState(false);
    connection.setStatementPool(new GenericKeyedObjectPool<>(connection, limits));
    return connection;
  }
}
