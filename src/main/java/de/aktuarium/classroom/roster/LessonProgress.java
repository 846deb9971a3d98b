package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Access;
import java.time.Clock;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A signed-in pupil's progress in the lessons, which follows them from device to device. */
@Service
public class LessonProgress {
  private final Access access;
  private final JdbcClient sql;
  private final RosterRows rows;
  private final Clock clock;

  LessonProgress(Access access, JdbcClient sql, RosterRows rows, Clock clock) {
    this.access = access;
    this.sql = sql;
    this.rows = rows;
    this.clock = clock;
  }

  public Map<String, String> read() {
    return rows.lessonProgress(access.pupil().id());
  }

  /** All in one commit. */
  @Transactional
  public void write(Map<String, String> entries) {
    long pupilId = access.pupil().id();
    new TreeMap<>(entries).forEach((key, text) -> write(pupilId, key, text));
  }

  private void write(long pupilId, String key, String text) {
    sql.sql(
            """
            INSERT INTO lesson_progress (pupil_id, entry_key, entry_text, changed_at) VALUES (?, ?, ?, ?)
            ON CONFLICT (pupil_id, entry_key) DO UPDATE SET entry_text = excluded.entry_text, changed_at = excluded.changed_at""")
        .params(pupilId, withoutNul(key), withoutNul(text), clock.millis())
        .update();
  }

  public void erase(String prefix) {
    sql.sql("DELETE FROM lesson_progress WHERE pupil_id = ? AND SUBSTR(entry_key, 1, ?) = ?")
        .params(access.pupil().id(), prefix.length(), prefix)
        .update();
  }

  /** The one character that PostgreSQL cannot store. */
  private static String withoutNul(String text) {
    return text.replace("\0", "");
  }
}
