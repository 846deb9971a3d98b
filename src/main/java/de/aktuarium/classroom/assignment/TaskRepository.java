package de.aktuarium.classroom.assignment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import de.aktuarium.classroom.Columns;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.notation.EnumIds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.core.type.TypeReference;

/** Reads and writes the exercises of assignments. Callers check access first. */
@Repository
public class TaskRepository {
  private static final int CACHED_EXERCISES = 2_000;

  private final JdbcClient sql;

  /** By task. A frozen exercise never changes, so no instance's cache can become stale. */
  private final Cache<Long, Exercise> thawed =
      Caffeine.newBuilder().maximumSize(CACHED_EXERCISES).build();

  TaskRepository(JdbcClient sql) {
    this.sql = sql;
  }

  public List<AssignedExercise> of(long assignmentId) {
    record Row(long id, int place, double points, Obligation obligation) {}
    return sql
        .sql(
            "SELECT id, place, points, obligation FROM task WHERE assignment_id = ? ORDER BY place")
        .param(assignmentId)
        .query(
            (row, number) ->
                new Row(
                    row.getLong("id"),
                    row.getInt("place"),
                    row.getDouble("points"),
                    obligation(row)))
        .list()
        .stream()
        .map(
            row ->
                new AssignedExercise(
                    row.id(),
                    row.place(),
                    Objects.requireNonNull(thawed.get(row.id(), id -> frozen(id).thaw())),
                    row.points(),
                    row.obligation()))
        .toList();
  }

  public AssignedExercise get(long assignmentId, long taskId) {
    return of(assignmentId).stream()
        .filter(task -> task.id() == taskId)
        .findAny()
        .orElseThrow(NotAllowed::new);
  }

  public FrozenExercise frozen(long taskId) {
    return Columns.parse(
        sql.sql("SELECT exercise FROM task WHERE id = ?")
            .param(taskId)
            .query(String.class)
            .single(),
        new TypeReference<>() {});
  }

  /** Returns its id. */
  long add(
      long assignmentId, int place, FrozenExercise exercise, double points, Obligation obligation) {
    long id = Secrets.id();
    sql.sql(
            "INSERT INTO task (id, assignment_id, place, points, obligation, exercise) VALUES (?, ?, ?, ?, ?, ?)")
        .params(id, assignmentId, place, points, EnumIds.of(obligation), Columns.json(exercise))
        .update();
    return id;
  }

  void weigh(long taskId, double points, Obligation obligation) {
    sql.sql("UPDATE task SET points = ?, obligation = ? WHERE id = ?")
        .params(points, EnumIds.of(obligation), taskId)
        .update();
  }

  /** What teachers have changed in the criteria of an exercise, or added to them. */
  void copyCriteria(long fromTaskId, long toTaskId) {
    sql.sql(
            """
        INSERT INTO criterion (task_id, part, place, wording, wording_changed_at, share, share_changed_at)
        SELECT ?, part, place, wording, wording_changed_at, share, share_changed_at FROM criterion WHERE task_id = ?""")
        .params(toTaskId, fromTaskId)
        .update();
  }

  void place(long taskId, int place) {
    sql.sql("UPDATE task SET place = ? WHERE id = ?").params(place, taskId).update();
  }

  void delete(long taskId) {
    sql.sql("DELETE FROM task WHERE id = ?").param(taskId).update();
  }

  static Obligation obligation(ResultSet row) throws SQLException {
    return EnumIds.find(Obligation.class, row.getString("obligation")).orElseThrow();
  }

  long countInClass(long classId) {
    return sql.sql(
            "SELECT COUNT(*) FROM task t JOIN assignment a ON a.id = t.assignment_id WHERE a.class_id = ?")
        .param(classId)
        .query(Long.class)
        .single();
  }
}
