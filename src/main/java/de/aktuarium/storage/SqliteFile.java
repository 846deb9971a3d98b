package de.aktuarium.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** SQLite in the data folder. A commit is on disk when it returns. */
record SqliteFile(Path folder) implements Database {
  /**
   * The wait for another program's lock. The server's own writers queue in {@link SingleWriter}.
   */
  static final int BUSY_MILLIS = 3_000;

  private static final String FILE = "aktuarium.db";

  @Override
  public String place() {
    return folder.resolve(FILE).toString();
  }

  @Override
  public boolean exists() {
    return Files.exists(folder.resolve(FILE));
  }

  @Override
  public DataSource direct() {
    return new SimpleDriverDataSource(new JDBC(), url(), durable().toProperties());
  }

  @Override
  public HikariDataSource pool() {
    SQLiteConfig sqlite = durable();
    // A transaction that reads first and writes later would otherwise fail instead of waiting.
    sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    // The driver would follow every insert with a query for its key.
    sqlite.setGetGeneratedKeys(false);
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(
        new StatementCache(new SimpleDriverDataSource(new JDBC(), url(), sqlite.toProperties())));
    // After a failed BEGIN or COMMIT the driver is wrong about whether a transaction is open, and
    // the next one on that connection would not be atomic.
    pool.setExceptionOverride(
        new SQLExceptionOverride() {
          @java.lang.Override
          public SQLExceptionOverride.Override adjudicate(SQLException fault) {
            return SQLExceptionOverride.Override.MUST_EVICT;
          }
        });
    return pool;
  }

  @Override
  public JdbcTransactionManager transactions(DataSource pool) {
    return new SingleWriter(pool);
  }

  @Override
  public Closeable lockForServer() {
    return ServerLock.take(folder.resolve(FILE + ".lock"));
  }

  @Override
  public Optional<String> findDamage() throws SQLException {
    try (Connection connection = direct().getConnection();
        Statement statement = connection.createStatement();
        ResultSet finding = statement.executeQuery("PRAGMA integrity_check(1)")) {
      finding.next();
      return Optional.of(finding.getString(1)).filter(text -> !text.equals("ok"));
    }
  }

  @Override
  public boolean showsDamage(SQLException fault) {
    return fault.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
        || fault.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  @Override
  public String howToEmpty() {
    return "Alle Dateien, deren Name mit "
        + FILE
        + " beginnt, aus "
        + folder
        + " in einen anderen Ordner verschieben.";
  }

  private static SQLiteConfig durable() {
    SQLiteConfig sqlite = new SQLiteConfig();
    sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
    sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    sqlite.enforceForeignKeys(true);
    sqlite.setBusyTimeout(BUSY_MILLIS);
    sqlite.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    return sqlite;
  }

  private String url() {
    try {
      return "jdbc:sqlite:" + ownersOnlyFile().toUri();
    } catch (IOException fault) {
      throw new StorageException(
          "In den Datenordner " + folder + " lässt sich nicht schreiben.", fault);
    }
  }

  private Path ownersOnlyFile() throws IOException {
    Path file = Files.createDirectories(folder).resolve(FILE);
    if (Files.notExists(file)) {
      Files.createFile(file);
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // SQLite gives its journal the permissions of this file.
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      try (Stream<Path> entries = Files.list(folder)) {
        // The permissions of a folder that holds other files too, such as /tmp, stay.
        if (entries
            .map(entry -> entry.getFileName().toString())
            .allMatch(name -> name.startsWith(FILE) || name.equals(BackupSettings.FOLDER))) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
    }
    return file;
  }
}
