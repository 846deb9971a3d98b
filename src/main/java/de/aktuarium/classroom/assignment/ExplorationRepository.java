package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.Secrets;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.assignable.Explorations;
import de.aktuarium.notation.EnumIds;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes the explorations of assignments. Callers check access first. */
@Repository
public class ExplorationRepository {
  private final JdbcClient sql;
  private final Explorations course;

  ExplorationRepository(JdbcClient sql, Explorations course) {
    this.sql = sql;
    this.course = course;
  }

  public List<AssignedExploration> of(long assignmentId) {
    return sql.sql("SELECT * FROM exploration WHERE assignment_id = ? ORDER BY place")
        .param(assignmentId)
        .query(
            (row, number) ->
                new AssignedExploration(
                    row.getLong("id"),
                    row.getInt("place"),
                    row.getString("subject"),
                    row.getString("title"),
                    course.find(row.getString("subject")),
                    TaskRepository.obligation(row)))
        .list();
  }

  /** Returns its id. */
  long add(long assignmentId, int place, Exploration exploration, Obligation obligation) {
    long id = Secrets.id();
    sql.sql(
            "INSERT INTO exploration (id, assignment_id, place, obligation, subject, title) VALUES (?, ?, ?, ?, ?, ?)")
        .params(
            id, assignmentId, place, EnumIds.of(obligation), exploration.key(), exploration.title())
        .update();
    return id;
  }

  void setObligation(long id, Obligation obligation) {
    sql.sql("UPDATE exploration SET obligation = ? WHERE id = ?")
        .params(EnumIds.of(obligation), id)
        .update();
  }

  void place(long id, int place) {
    sql.sql("UPDATE exploration SET place = ? WHERE id = ?").params(place, id).update();
  }

  void delete(long id) {
    sql.sql("DELETE FROM exploration WHERE id = ?").param(id).update();
  }
}
