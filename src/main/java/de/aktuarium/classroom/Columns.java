package de.aktuarium.classroom;

import de.aktuarium.course.progress.Entry;
import de.aktuarium.encoding.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;

/** Converts times and JSON to and from database columns. */
public final class Columns {

  private Columns() {}

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return Instant.ofEpochMilli(row.getLong(column));
  }

  public static Optional<Instant> optionalInstant(ResultSet row, String column)
      throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? Optional.empty() : Optional.of(Instant.ofEpochMilli(millis));
  }

  public static @Nullable Long millis(Optional<Instant> instant) {
    return instant.map(Instant::toEpochMilli).orElse(null);
  }

  public static String json(Object value) {
    return Json.MAPPER.valueToTree(value).toString();
  }

  public static <T> T parse(String json, TypeReference<T> type) {
    try {
      return Json.MAPPER.readValue(json, type);
    } catch (JacksonException damaged) {
      // Jackson's own message quotes the text, and answers stay out of logs.
      throw new IllegalStateException(
          "A stored "
              + type.getType()
              + " is damaged at "
              + damaged.getLocation().offsetDescription());
    }
  }

  /** Of a row in one of the tables that hold a person's entries. */
  public static Entry entry(ResultSet row) throws SQLException {
    return new Entry(row.getString("entry_text"), row.getLong("changed_at"));
  }

  public static Optional<Long> optionalId(ResultSet row, String column) throws SQLException {
    long id = row.getLong(column);
    return row.wasNull() ? Optional.empty() : Optional.of(id);
  }

  /** Reads ids that are joined by commas. NULL stands for none. */
  public static Set<Long> ids(ResultSet row, String column) throws SQLException {
    String joined = row.getString(column);
    return joined == null
        ? Set.of()
        : Stream.of(joined.split(",", -1)).map(Long::valueOf).collect(Collectors.toSet());
  }
}
