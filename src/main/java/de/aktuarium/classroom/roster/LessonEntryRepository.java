package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Columns;
import de.aktuarium.course.progress.Entry;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes pupils' entries in the lessons. Callers check access first. */
@Repository
public class LessonEntryRepository {
  private final JdbcClient sql;

  LessonEntryRepository(JdbcClient sql) {
    this.sql = sql;
  }

  public Map<String, Entry> startingWith(long pupilId, String prefix) {
    return startingWithAny(pupilId, List.of(prefix));
  }

  /**
   * @param prefixes at least one
   */
  public Map<String, Entry> startingWithAny(long pupilId, List<String> prefixes) {
    Map<String, Entry> entries = new TreeMap<>();
    JdbcClient.StatementSpec query =
        sql.sql(
                "SELECT * FROM lesson_progress WHERE pupil_id = ? AND ("
                    + String.join(
                        " OR ", Collections.nCopies(prefixes.size(), "SUBSTR(entry_key, 1, ?) = ?"))
                    + ")")
            .param(pupilId);
    query
        .params(
            prefixes.stream()
                .flatMap(prefix -> Stream.<Object>of(prefix.length(), prefix))
                .toList())
        .query(
            row -> {
              entries.put(row.getString("entry_key"), Columns.entry(row));
            });
    return entries;
  }

  /** For a whole class, by pupil. */
  public Map<Long, Map<String, Entry>> inClassStartingWith(long classId, Set<String> prefixes) {
    Map<Long, Map<String, Entry>> entries = new HashMap<>();
    for (String prefix : prefixes) {
      sql.sql(
              "SELECT l.* FROM pupil p JOIN lesson_progress l ON l.pupil_id = p.id WHERE p.class_id = ? AND SUBSTR(entry_key, 1, ?) = ?")
          .params(classId, prefix.length(), prefix)
          .query(
              row -> {
                entries
                    .computeIfAbsent(row.getLong("pupil_id"), pupil -> new HashMap<>())
                    .put(row.getString("entry_key"), Columns.entry(row));
              });
    }
    return entries;
  }

  Optional<Entry> find(long pupilId, String key) {
    return sql.sql("SELECT * FROM lesson_progress WHERE pupil_id = ? AND entry_key = ?")
        .params(pupilId, key)
        .query((row, number) -> Columns.entry(row))
        .optional();
  }

  int count(long pupilId) {
    return sql.sql("SELECT COUNT(*) FROM lesson_progress WHERE pupil_id = ?")
        .param(pupilId)
        .query(Integer.class)
        .single();
  }

  public void save(long pupilId, String key, Entry entry) {
    sql.sql(
            """
            INSERT INTO lesson_progress (pupil_id, entry_key, entry_text, changed_at) VALUES (?, ?, ?, ?)
            ON CONFLICT (pupil_id, entry_key) DO UPDATE SET entry_text = excluded.entry_text, changed_at = excluded.changed_at""")
        .params(pupilId, key, entry.text(), entry.changed())
        .update();
  }

  public void replaceAll(long pupilId, Map<String, Entry> entries) {
    sql.sql("DELETE FROM lesson_progress WHERE pupil_id = ?").param(pupilId).update();
    entries.forEach((key, entry) -> save(pupilId, key, entry));
  }
}
