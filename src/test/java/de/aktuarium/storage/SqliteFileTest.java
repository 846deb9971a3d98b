package de.aktuarium.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

class SqliteFileTest {
  private static HikariDataSource open(Path folder) {
    return new SqliteFile(folder).pool();
  }

  /** With one connection, each query meets the statements that the earlier ones have left. */
  private static JdbcClient withProbeOnOneConnection(HikariDataSource pool) {
    pool.setMaximumPoolSize(1);
    JdbcClient sql = JdbcClient.create(pool);
    sql.sql("CREATE TABLE probe (id INTEGER)").update();
    return sql;
  }

  private static StorageSettings settings(String folder) {
    return new StorageSettings(folder);
  }

  private static String permissions(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  @ParameterizedTest
  @ValueSource(strings = {"daten", "meine Daten", "Schülerdaten", "100% #1 a&b=c"})
  void theDatabaseIsDurableAndLiesInTheFolderGiven(String name, @TempDir Path parent)
      throws IOException {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name),
        "The locale must allow the name");
    Path folder = parent.resolve(name);
    try (HikariDataSource database = open(folder)) {
      JdbcClient sql = JdbcClient.create(database);
      sql.sql("CREATE TABLE probe (id INTEGER)").update();
      assertThat(sql.sql("PRAGMA journal_mode").query(String.class).single()).isEqualTo("wal");
      assertThat(sql.sql("PRAGMA synchronous").query(Integer.class).single())
          .as("FULL")
          .isEqualTo(2);
      assertThat(sql.sql("PRAGMA foreign_keys").query(Integer.class).single()).isOne();
      assertThat(folder.resolve("aktuarium.db-wal")).isNotEmptyFile();
    }
  }

  @Test
  void onlyTheOwnerReadsTheFolderAndItsFiles(@TempDir Path parent) throws IOException {
    assumeTrue(parent.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path folder = parent.resolve("daten");
    try (HikariDataSource database = open(folder)) {
      JdbcClient.create(database).sql("CREATE TABLE probe (id INTEGER)").update();
      assertThat(permissions(folder)).isEqualTo("rwx------");
      for (String ending : List.of("", "-wal", "-shm")) {
        assertThat(permissions(folder.resolve("aktuarium.db" + ending))).isEqualTo("rw-------");
      }
    }
  }

  @Test
  void anotherProgramsLockStopsWritersAloneAndLeavesTransactionsAtomic(@TempDir Path folder)
      throws SQLException {
    SqliteFile file = new SqliteFile(folder);
    try (HikariDataSource pool = file.pool()) {
      pool.setMaximumPoolSize(1);
      pool.setConnectionInitSql("PRAGMA busy_timeout = 1");
      TransactionTemplate transaction = new TransactionTemplate(file.transactions(pool));
      JdbcClient sql = new Storage().jdbcClient(pool, transaction, new Integrity(file));
      sql.sql("CREATE TABLE probe (id INTEGER)").update();
      Runnable insert = () -> sql.sql("INSERT INTO probe VALUES (1)").update();
      try (Connection other = file.direct().getConnection();
          Statement statement = other.createStatement()) {
        statement.execute("BEGIN IMMEDIATE");
        assertThat(Outage.survives(insert)).isFalse();
        assertThat(sql.sql("SELECT id FROM probe").query().singleColumn()).isEmpty();
      }
      transaction.executeWithoutResult(
          status -> {
            insert.run();
            status.setRollbackOnly();
          });
      insert.run();
      assertThat(sql.sql("SELECT id FROM probe").query().singleColumn()).hasSize(1);
    }
  }

  /** Up to 3.51.2, a checkpoint that races a commit can corrupt the database. */
  @Test
  void theBundledSqliteHasNoRaceBetweenCheckpointAndCommit(@TempDir Path folder) {
    String version =
        JdbcClient.create(new SqliteFile(folder).direct())
            .sql("SELECT sqlite_version()")
            .query(String.class)
            .single();
    assertThat(Runtime.Version.parse(version.replaceFirst("\\.0$", "")))
        .isGreaterThan(Runtime.Version.parse("3.51.2"));
  }

  @Test
  void aTildeIsTheHomeFolder() {
    assertThat(settings("~/.aktuarium").dataFolder())
        .isEqualTo(Path.of(System.getProperty("user.home"), ".aktuarium"));
  }

  @Test
  void aKeptStatementRunsWithinItselfAndGivesWayToNewOnes(@TempDir Path folder) {
    SqliteFile file = new SqliteFile(folder);
    try (HikariDataSource pool = file.pool()) {
      JdbcClient sql = withProbeOnOneConnection(pool);
      sql.sql("INSERT INTO probe VALUES (1), (2), (3)").update();
      String above = "SELECT id FROM probe WHERE id > ?";
      List<Integer> countsAbove =
          new TransactionTemplate(file.transactions(pool))
              .execute(
                  status ->
                      sql.sql(above)
                          .param(0)
                          .query(
                              (row, number) ->
                                  sql.sql(above).param(row.getInt(1)).query().singleColumn().size())
                          .list());
      assertThat(countsAbove).containsExactly(2, 1, 0);
      for (int k = 0; k < 400; k++) {
        assertThat(sql.sql("SELECT " + k).query(Integer.class).single()).isEqualTo(k);
      }
    }
  }

  /** A statement that is left half read would hold on to an old state of the database. */
  @Test
  void aKeptStatementSeesWhatAnotherConnectionHasWritten(@TempDir Path folder) {
    SqliteFile file = new SqliteFile(folder);
    try (HikariDataSource pool = file.pool()) {
      JdbcClient sql = withProbeOnOneConnection(pool);
      sql.sql("INSERT INTO probe VALUES (1), (2)").update();
      boolean hasFirst = sql.sql("SELECT id FROM probe").query(ResultSet::next);
      assertThat(hasFirst).isTrue();
      JdbcClient.create(file.direct()).sql("INSERT INTO probe VALUES (3)").update();
      assertThat(sql.sql("SELECT COUNT(*) FROM probe").query(Integer.class).single()).isEqualTo(3);
    }
  }
}
