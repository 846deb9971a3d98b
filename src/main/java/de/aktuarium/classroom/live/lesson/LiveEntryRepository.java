package de.aktuarium.classroom.live.lesson;

import de.aktuarium.classroom.Columns;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.StepKeys;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes what participants have entered in live lessons. Callers check access first. */
@Repository
public class LiveEntryRepository {
  private final JdbcClient sql;

  LiveEntryRepository(JdbcClient sql) {
    this.sql = sql;
  }

  /** By key. */
  public Map<String, Entry> of(long participantId, int round) {
    Map<String, Entry> entries = new TreeMap<>();
    sql.sql("SELECT * FROM live_entry WHERE participant_id = ? AND round = ?")
        .params(participantId, round)
        .query(
            row -> {
              entries.put(row.getString("entry_key"), Columns.entry(row));
            });
    return entries;
  }

  /**
   * By participant, then by key. A second round stands over the first, but a blank's first answer
   * stays that of the first round.
   */
  public Map<Long, Map<String, Entry>> inSession(long sessionId) {
    Map<Long, Map<String, Entry>> entries = new HashMap<>();
    sql.sql(
            "SELECT e.* FROM live_participant p JOIN live_entry e ON e.participant_id = p.id WHERE p.session_id = ? ORDER BY e.round")
        .param(sessionId)
        .query(
            row -> {
              String key = row.getString("entry_key");
              entries
                  .computeIfAbsent(row.getLong("participant_id"), any -> new HashMap<>())
                  .merge(
                      key,
                      Columns.entry(row),
                      (earlier, later) -> key.endsWith(StepKeys.FIRST) ? earlier : later);
            });
    return entries;
  }

  void save(long participantId, int round, String key, Entry entry) {
    sql.sql(
            """
            INSERT INTO live_entry (participant_id, round, entry_key, entry_text, changed_at) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT (participant_id, round, entry_key) DO UPDATE SET entry_text = excluded.entry_text, changed_at = excluded.changed_at""")
        .params(participantId, round, key, entry.text(), entry.changed())
        .update();
  }
}
