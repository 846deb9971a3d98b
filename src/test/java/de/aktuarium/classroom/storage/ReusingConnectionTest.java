package de.aktuarium.classroom.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class ReusingConnectionTest {
  private static final String ABOVE = "SELECT n FROM numbers WHERE n > ? ORDER BY n";
  private static final String INSERT = "INSERT INTO numbers VALUES (?)";

  private Connection connection;
  private JdbcClient sql;

  @BeforeEach
  void holdOneTwoThree() throws SQLException {
    connection = new ReusingConnection.Driver().connect("jdbc:sqlite::memory:", new Properties());
    sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    sql.sql("CREATE TABLE numbers (n INTEGER PRIMARY KEY)").update();
    List.of(1, 2, 3).forEach(n -> sql.sql(INSERT).param(n).update());
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  private List<Integer> above(int least) {
    return sql.sql(ABOVE).param(least).query(Integer.class).list();
  }

  @Test
  void aStatementComesBackWithoutItsValuesOrItsUnreadRows() throws SQLException {
    PreparedStatement first = connection.prepareStatement(ABOVE);
    first.setInt(1, 0);
    assertThat(first.executeQuery().next()).isTrue();
    first.close();

    try (PreparedStatement second = connection.prepareStatement(ABOVE)) {
      assertThat(second).isSameAs(first);
      assertThat(second.executeQuery().next()).isFalse();
    }
    // An unfinished query would lock the table.
    assertThat(sql.sql("DROP TABLE numbers").update()).isNotNegative();
  }

  @Test
  void aQueryMayRunInsideItself() {
    assertThat(above(1)).containsExactly(2, 3);
    assertThat(sql.sql(ABOVE).param(0).query((row, number) -> above(row.getInt("n"))).list())
        .containsExactly(List.of(2, 3), List.of(3), List.of());
  }

  @Test
  void aStatementThatFailedWorksTheNextTime() {
    assertThatThrownBy(() -> sql.sql(INSERT).param(1).update())
        .isInstanceOf(DataAccessException.class);
    assertThatThrownBy(() -> sql.sql(INSERT).param("no number").update())
        .isInstanceOf(DataAccessException.class);
    sql.sql(INSERT).param(4).update();
    assertThat(above(2)).containsExactly(3, 4);
  }
}
