package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.Columns;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.notation.EnumIds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes assignments. Callers check access first. */
@Repository
public class AssignmentRepository {
  private static final String SELECT =
      "SELECT a.*, (SELECT string_agg(CAST(p.pupil_id AS TEXT), ',') FROM assignment_pupil p WHERE p.assignment_id = a.id) AS pupils FROM assignment a ";

  /**
   * @param isPrivate false for assignments that were set before schema 5
   */
  record Seed(String secret, boolean isPrivate) {}

  private final JdbcClient sql;

  AssignmentRepository(JdbcClient sql) {
    this.sql = sql;
  }

  public Assignment get(long id) {
    return sql.sql(SELECT + "WHERE a.id = ?")
        .param(id)
        .query(AssignmentRepository::assignment)
        .optional()
        .orElseThrow(NotAllowed::new);
  }

  public Assignment ofTask(long taskId) {
    return sql.sql(SELECT + "JOIN task t ON t.assignment_id = a.id WHERE t.id = ?")
        .param(taskId)
        .query(AssignmentRepository::assignment)
        .optional()
        .orElseThrow(NotAllowed::new);
  }

  /** The tests that the pupil has begun and not handed in, though their time may be over. */
  public List<Assignment> testsBegunBy(long pupilId) {
    return sql.sql(
            SELECT
                + "JOIN sitting s ON a.id = s.assignment_id WHERE s.pupil_id = ? AND a.test AND s.started_at IS NOT NULL AND s.handed_in_at IS NULL ORDER BY s.started_at")
        .param(pupilId)
        .query(AssignmentRepository::assignment)
        .list();
  }

  /** The earliest first. */
  public List<Assignment> ofClass(long classId) {
    return sql.sql(SELECT + "WHERE class_id = ? ORDER BY starts_at, title")
        .param(classId)
        .query(AssignmentRepository::assignment)
        .list();
  }

  /** Those that are for the pupil, the earliest first. */
  public List<Assignment> ofPupil(Person.Pupil pupil) {
    return ofPupil(pupil.classId(), pupil.id());
  }

  public List<Assignment> ofPupil(long classId, long pupilId) {
    return ofClass(classId).stream().filter(assignment -> assignment.isFor(pupilId)).toList();
  }

  public long insert(long classId, Rules rules) {
    long id = Secrets.id();
    withRules(
            rules,
            """
            INSERT INTO assignment (id, class_id, seed, private_variants, released, title, test, starts_at, due_at, minutes, attempts, hints, solutions, same_numbers, pad_required, imprecise_share, aids, on_paper,
              instruction, announced, marked, whole_class)
                VALUES (:id, :classId, :seed, TRUE, FALSE, :title, :test, :startsAt, :dueAt, :minutes, :attempts, :hints, :solutions, :sameNumbers, :padRequired, :impreciseShare, :aids, :onPaper,
              :instruction, :announced, :marked, :wholeClass)""")
        .param("id", id)
        .param("classId", classId)
        .param("seed", Secrets.token())
        .update();
    setAudience(id, rules.audience());
    return id;
  }

  public void update(long id, Rules rules) {
    withRules(
            rules,
            """
            UPDATE assignment SET title = :title, test = :test, starts_at = :startsAt, due_at = :dueAt, minutes = :minutes, attempts = :attempts,
              hints = :hints, solutions = :solutions, same_numbers = :sameNumbers, pad_required = :padRequired, imprecise_share = :impreciseShare, aids = :aids, on_paper = :onPaper,
              instruction = :instruction, announced = :announced, marked = :marked, whole_class = :wholeClass
            WHERE id = :id""")
        .param("id", id)
        .update();
    setAudience(id, rules.audience());
  }

  private void setAudience(long id, Audience audience) {
    sql.sql("DELETE FROM assignment_pupil WHERE assignment_id = ?").param(id).update();
    if (audience instanceof Audience.Chosen chosen) {
      chosen
          .pupilIds()
          .forEach(
              pupilId ->
                  sql.sql("INSERT INTO assignment_pupil (assignment_id, pupil_id) VALUES (?, ?)")
                      .params(id, pupilId)
                      .update());
    }
  }

  /** Whatever is for the one pupil is then for the other too. */
  public void shareAudiences(long from, long into) {
    sql.sql(
            "INSERT INTO assignment_pupil (assignment_id, pupil_id) SELECT assignment_id, ? FROM assignment_pupil WHERE pupil_id = ? ON CONFLICT DO NOTHING")
        .params(into, from)
        .update();
  }

  public void setReleased(long id, boolean released) {
    sql.sql("UPDATE assignment SET released = ?, was_released = (was_released OR ?) WHERE id = ?")
        .params(released, released, id)
        .update();
  }

  public void delete(long id) {
    sql.sql("DELETE FROM assignment WHERE id = ?").param(id).update();
  }

  Seed seed(long assignmentId) {
    return sql.sql("SELECT seed, private_variants FROM assignment WHERE id = ?")
        .param(assignmentId)
        .query((row, number) -> new Seed(row.getString(1), row.getBoolean(2)))
        .single();
  }

  /** The one in use, and after it those that it has replaced. */
  public List<String> seeds(long assignmentId) {
    String all =
        sql.sql("SELECT seed || ',' || earlier_seeds FROM assignment WHERE id = ?")
            .param(assignmentId)
            .query(String.class)
            .single();
    return Stream.of(all.split(",", -1)).filter(seed -> !seed.isEmpty()).toList();
  }

  /** Puts the seed to use, in front of the others. */
  public void setSeeds(long assignmentId, String seed, List<String> others) {
    sql.sql("UPDATE assignment SET seed = ?, earlier_seeds = ? WHERE id = ?")
        .params(seed, String.join(",", others), assignmentId)
        .update();
  }

  private JdbcClient.StatementSpec withRules(Rules rules, String statement) {
    JdbcClient.StatementSpec shared =
        sql.sql(statement)
            .param("title", rules.title())
            .param("startsAt", rules.startsAt().toEpochMilli())
            .param("dueAt", Columns.millis(rules.dueAt()))
            .param("hints", rules.hints())
            .param("sameNumbers", rules.sameNumbers())
            .param("padRequired", rules.padRequired())
            .param("instruction", rules.instruction())
            .param("announced", rules.announced())
            .param("marked", rules.mode().givesMarks())
            .param("wholeClass", rules.audience() instanceof Audience.WholeClass);
    // The other mode's columns are NOT NULL, so they get that mode's usual values.
    return switch (rules.mode()) {
      case AssignmentMode.Practice practice ->
          withSettings(shared.param("test", false), practice, AssignmentMode.Test.USUAL);
      case AssignmentMode.Test test ->
          withSettings(
              shared.param("test", true),
              new AssignmentMode.Practice(
                  0,
                  test.showsSolutions()
                      ? AssignmentMode.Solutions.AFTER_TRYING
                      : AssignmentMode.Solutions.NEVER,
                  true),
              test);
    };
  }

  private static JdbcClient.StatementSpec withSettings(
      JdbcClient.StatementSpec statement,
      AssignmentMode.Practice practice,
      AssignmentMode.Test test) {
    return statement
        .param("attempts", practice.attempts())
        .param("solutions", EnumIds.of(practice.solutions()))
        .param("minutes", test.minutes())
        .param("onPaper", test.onPaper())
        .param("impreciseShare", test.impreciseShare())
        .param(
            "aids",
            test.aids().stream().sorted().map(EnumIds::of).collect(Collectors.joining(",")));
  }

  private static AssignmentMode mode(ResultSet row) throws SQLException {
    AssignmentMode.Solutions solutions =
        EnumIds.find(AssignmentMode.Solutions.class, row.getString("solutions")).orElseThrow();
    if (!row.getBoolean("test")) {
      return new AssignmentMode.Practice(
          row.getInt("attempts"), solutions, row.getBoolean("marked"));
    }
    return new AssignmentMode.Test(
        row.getInt("minutes"),
        row.getDouble("imprecise_share"),
        solutions != AssignmentMode.Solutions.NEVER,
        Stream.of(row.getString("aids").split(",", -1))
            .flatMap(id -> EnumIds.find(Aid.class, id).stream())
            .collect(Collectors.toSet()),
        row.getBoolean("on_paper"));
  }

  private static Assignment assignment(ResultSet row, int number) throws SQLException {
    Rules rules =
        new Rules(
            row.getString("title"),
            mode(row),
            Columns.instant(row, "starts_at"),
            Columns.optionalInstant(row, "due_at"),
            row.getBoolean("hints"),
            row.getBoolean("same_numbers"),
            row.getBoolean("pad_required"),
            row.getString("instruction"),
            row.getBoolean("whole_class")
                ? new Audience.WholeClass()
                : new Audience.Chosen(Columns.ids(row, "pupils")),
            row.getBoolean("announced"));
    return new Assignment(
        row.getLong("id"),
        row.getLong("class_id"),
        rules,
        row.getBoolean("released"),
        row.getBoolean("was_released"));
  }
}
