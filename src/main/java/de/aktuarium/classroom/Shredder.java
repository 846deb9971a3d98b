package de.aktuarium.classroom;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ForkJoinPool;
import javax.sql.DataSource;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** SQLite overwrites what is deleted, but its journal keeps old pages until it is emptied. */
@org.springframework.stereotype.Component
public class Shredder {
  private final DataSource database;

  Shredder(DataSource database) {
    this.database = database;
  }

  /** To be called within the transaction that deletes personal data. */
  public void afterCommit() {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCompletion(int status) {
            // The driver begins the next transaction at once, and a checkpoint would wait for it.
            ForkJoinPool.commonPool().execute(Shredder.this::emptyJournal);
          }
        });
  }

  private void emptyJournal() {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      if (connection.getMetaData().getDatabaseProductName().equals("SQLite")) {
        statement.execute("PRAGMA wal_checkpoint(TRUNCATE)");
      }
    } catch (SQLException fault) {
      LoggerFactory.getLogger(Shredder.class)
          .warn("The journal is emptied with the next housekeeping: {}", fault.getMessage());
    }
  }
}
