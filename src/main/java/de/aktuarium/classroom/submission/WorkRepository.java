package de.aktuarium.classroom.submission;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import de.aktuarium.classroom.Columns;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.course.exercise.Part;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes the pupils' sittings and their work. Callers check access first. */
@Repository
public class WorkRepository {
  /** A test that a pupil has begun and not handed in. Its time may be over. */
  record OpenTest(long assignmentId, long pupilId, Sitting sitting) {}

  private static final int MAX_PARSED_CHARACTERS = 5_000_000;

  private final JdbcClient sql;

  /**
   * Pages that poll read the same rows again and again. The key is the row's whole text, so nothing
   * here can be stale.
   */
  private final LoadingCache<WorkRow, WorkRow.Parsed> parsed =
      Caffeine.newBuilder()
          .maximumWeight(MAX_PARSED_CHARACTERS)
          .<WorkRow, WorkRow.Parsed>weigher((row, any) -> row.characters())
          .expireAfterAccess(Duration.ofSeconds(30))
          .executor(Runnable::run)
          .build(WorkRow::parse);

  WorkRepository(JdbcClient sql) {
    this.sql = sql;
  }

  /** By pupil. */
  public Map<Long, Sitting> sittings(long assignmentId) {
    Map<Long, Sitting> sittings = new HashMap<>();
    sql.sql("SELECT * FROM sitting WHERE assignment_id = ?")
        .param(assignmentId)
        .query(
            row -> {
              sittings.put(row.getLong("pupil_id"), sitting(row));
            });
    return sittings;
  }

  List<OpenTest> openTests() {
    return sql.sql("SELECT * FROM sitting WHERE started_at IS NOT NULL AND handed_in_at IS NULL")
        .query(
            (row, number) ->
                new OpenTest(row.getLong("assignment_id"), row.getLong("pupil_id"), sitting(row)))
        .list();
  }

  public Sitting sitting(long assignmentId, long pupilId) {
    return sql.sql("SELECT * FROM sitting WHERE assignment_id = ? AND pupil_id = ?")
        .params(assignmentId, pupilId)
        .query((row, number) -> sitting(row))
        .optional()
        .orElse(Sitting.USUAL);
  }

  public void save(long assignmentId, long pupilId, Sitting sitting) {
    Sitting.Arrangement own = sitting.arrangement();
    sql.sql(
            """
            INSERT INTO sitting (assignment_id, pupil_id, starts_at, due_at, extra_minutes, started_at, handed_in_at) VALUES (?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (assignment_id, pupil_id) DO UPDATE SET starts_at = excluded.starts_at, due_at = excluded.due_at,
              extra_minutes = excluded.extra_minutes, started_at = excluded.started_at, handed_in_at = excluded.handed_in_at""")
        .params(
            Arrays.asList(
                assignmentId,
                pupilId,
                Columns.millis(own.startsAt()),
                Columns.millis(own.dueAt()),
                own.extraMinutes(),
                Columns.millis(sitting.startedAt()),
                Columns.millis(sitting.handedInAt())))
        .update();
  }

  /** By pupil, then by assigned exercise. */
  public Map<Long, Map<Long, ExerciseWork>> works(List<AssignedExercise> tasks) {
    Map<Long, Map<Long, ExerciseWork>> works = new HashMap<>();
    for (AssignedExercise task : tasks) {
      sql.sql("SELECT * FROM work WHERE task_id = ?")
          .param(task.id())
          .query(
              row -> {
                works
                    .computeIfAbsent(row.getLong("pupil_id"), pupil -> new HashMap<>())
                    .put(task.id(), work(task, row));
              });
    }
    return works;
  }

  /** One pupil's, by assigned exercise. */
  public Map<Long, ExerciseWork> worksOf(
      long pupilId, long assignmentId, List<AssignedExercise> tasks) {
    Map<Long, ExerciseWork> works = new HashMap<>();
    sql.sql(
            "SELECT w.* FROM task t JOIN work w ON w.task_id = t.id WHERE t.assignment_id = ? AND w.pupil_id = ?")
        .params(assignmentId, pupilId)
        .query(
            row -> {
              for (AssignedExercise task : tasks) {
                if (task.id() == row.getLong("task_id")) {
                  works.put(task.id(), work(task, row));
                }
              }
            });
    return works;
  }

  public Optional<ExerciseWork> work(AssignedExercise task, long pupilId) {
    return sql.sql("SELECT * FROM work WHERE task_id = ? AND pupil_id = ?")
        .params(task.id(), pupilId)
        .query((row, number) -> work(task, row))
        .optional();
  }

  public void save(long pupilId, ExerciseWork work) {
    sql.sql(
            """
            INSERT INTO work (task_id, pupil_id, progress, drafts, changed, late, marks) VALUES (?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (task_id, pupil_id) DO UPDATE SET progress = excluded.progress, drafts = excluded.drafts,
              changed = excluded.changed, late = excluded.late, marks = excluded.marks""")
        .params(
            work.task().id(),
            pupilId,
            Columns.json(work.progress()),
            Columns.json(work.drafts().texts()),
            Columns.json(work.drafts().changed()),
            Columns.json(work.drafts().late()),
            Columns.json(work.marks()))
        .update();
  }

  private static Sitting sitting(ResultSet row) throws SQLException {
    return new Sitting(
        new Sitting.Arrangement(
            Columns.optionalInstant(row, "starts_at"),
            Columns.optionalInstant(row, "due_at"),
            row.getInt("extra_minutes")),
        Columns.optionalInstant(row, "started_at"),
        Columns.optionalInstant(row, "handed_in_at"));
  }

  private ExerciseWork work(AssignedExercise task, ResultSet row) throws SQLException {
    WorkRow.Parsed stored =
        parsed.get(
            new WorkRow(
                row.getString("progress"),
                row.getString("drafts"),
                row.getString("changed"),
                row.getString("late"),
                row.getString("marks")));
    ExerciseWork work = new ExerciseWork(task, stored.progress(), stored.drafts(), stored.marks());
    for (Part part : task.exercise().parts()) {
      Mark mark = work.storedMark(part);
      // Points stored under schema 3 name no answer, and belong to the one stored with them.
      if (mark.share() != null && mark.answerId() == null) {
        work = work.withMark(part, mark.forAnswer(work.answerId(part)));
      }
    }
    return work;
  }
}
