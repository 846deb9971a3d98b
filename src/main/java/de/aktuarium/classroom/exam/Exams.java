package de.aktuarium.classroom.exam;

import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.assignment.PaperSheet;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.assignment.SubmissionHooks;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.FrozenExercise;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Sets a Klausur as a test of a class, and draws the numbers of its groups. */
@Service
public class Exams {
  private static final int MAX_DRAWS = 12;
  private static final int MAX_EARLIER_SEEDS = 20;

  public enum Medium {
    /** Nobody can begin it on the screen, so a postponed Klausur stays unknown. */
    PAPER(0),
    /** Latecomers still get their whole time. */
    SCREEN(15);

    private final int spareMinutes;

    Medium(int spareMinutes) {
      this.spareMinutes = spareMinutes;
    }
  }

  private final ExamDrafts drafts;
  private final AssignmentRepository repository;
  private final SubmissionHooks submissions;
  private final Assignments assignments;
  private final Classes classes;
  private final Results results;
  private final OwnTables tables;
  private final Clock clock;

  Exams(
      ExamDrafts drafts,
      AssignmentRepository repository,
      SubmissionHooks submissions,
      Assignments assignments,
      Classes classes,
      Results results,
      OwnTables tables,
      Clock clock) {
    this.drafts = drafts;
    this.repository = repository;
    this.submissions = submissions;
    this.assignments = assignments;
    this.classes = classes;
    this.results = results;
    this.tables = tables;
    this.clock = clock;
  }

  /**
   * Makes a test of the draft as it is now, of which the class sees nothing before the start.
   * Returns the assignment's id.
   */
  public long set(long draftId, long classId, Instant start, Medium medium) {
    Exam exam = drafts.get(draftId);
    int minutes = exam.plan().minutes();
    Instant due = start.plus(Duration.ofMinutes(minutes + medium.spareMinutes));
    if (medium == Medium.SCREEN
        && start.plus(Duration.ofMinutes(medium.spareMinutes)).isBefore(clock.instant())) {
      throw new Rejection("Dieser Beginn ist schon vorbei. Wählen Sie einen späteren.");
    }
    AssignmentMode.Test usual = AssignmentMode.Test.USUAL;
    Rules rules =
        new Rules(
            exam.draft().title().text(),
            new AssignmentMode.Test(
                minutes,
                usual.impreciseShare(),
                usual.showsSolutions(),
                Set.of(),
                medium == Medium.PAPER),
            start,
            Optional.of(due),
            false,
            false,
            false,
            exam.draft().instruction().text(),
            new Audience.WholeClass(),
            false);
    long id =
        assignments.createFrom(
            key -> exam.task(key).map(this::frozen),
            classId,
            rules,
            exam.tasks().stream()
                .map(task -> new Assignments.Pick(task.key(), task.exercise().points()))
                .toList());
    drafts.edit(draftId, outline -> outline.withAssignment(id));
    drawGroupsApart(id, List.of());
    return id;
  }

  /** The tests that were made from the draft, as far as they are still the teacher's. */
  public List<Assignment> setFrom(ExamOutline outline) {
    return classes.mine().stream()
        .flatMap(each -> assignments.of(each.id()).stream())
        .filter(assignment -> outline.assignments().contains(assignment.id()))
        .toList();
  }

  /** Until someone has begun the test, or something of a paper has been entered. */
  public boolean canRedraw(long assignmentId) {
    return results.grid(assignmentId).pupilsWhoTookPart().isEmpty();
  }

  /**
   * Gives both groups, and every pupil, other numbers. {@link SheetVersions} can bring back those
   * that were printed before.
   */
  public void redraw(long assignmentId) {
    submissions.aroundChange(
        assignments.get(assignmentId).id(),
        before -> {
          if (!canRedraw(assignmentId)) {
            throw new Rejection(
                "Zu dieser Klausur gibt es schon Antworten oder Punkte. Ihre Zahlen stehen damit fest.");
          }
          drawGroupsApart(
              assignmentId,
              repository.seeds(assignmentId).stream().limit(MAX_EARLIER_SEEDS).toList());
        });
  }

  private FrozenExercise frozen(DraftedTask task) {
    String fault = task.tested(tables, SelfTest.VARIANTS).fault();
    if (!fault.isEmpty()) {
      throw new Rejection("„" + task.exercise().title() + "“ ist noch nicht bereit. " + fault);
    }
    return FrozenExercise.of(task.exercise(), tables);
  }

  /** Of a few seeds, takes the one with which neighbours can copy the fewest results. */
  private void drawGroupsApart(long assignmentId, List<String> earlier) {
    String best = "";
    long fewest = Long.MAX_VALUE;
    for (int draw = 0; draw < MAX_DRAWS && fewest > 0; draw++) {
      String seed = Secrets.token();
      repository.setSeeds(assignmentId, seed, earlier);
      long shared = countSharedResults(assignmentId);
      if (shared < fewest) {
        best = seed;
        fewest = shared;
      }
    }
    repository.setSeeds(assignmentId, best, earlier);
  }

  private long countSharedResults(long assignmentId) {
    List<Variant> first = results.variantsOfGroup(assignmentId, PaperSheet.A.letter());
    List<Variant> second = results.variantsOfGroup(assignmentId, PaperSheet.B.letter());
    return IntStream.range(0, first.size())
        .mapToLong(
            k ->
                first.get(k).exercise().parts().stream()
                    .filter(part -> sharesResult(part, first.get(k), second.get(k)))
                    .count())
        .sum();
  }

  private static boolean sharesResult(Part part, Variant one, Variant other) {
    return part.calculates()
        ? one.sharesResults(part, other)
        : one.fill(part.solution()).equals(other.fill(part.solution()));
  }
}
