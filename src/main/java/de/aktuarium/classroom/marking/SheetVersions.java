package de.aktuarium.classroom.marking;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.SubmissionReader;
import de.aktuarium.classroom.submission.SubmissionTransactions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/**
 * A version is a short code for an assignment's numbers and the order of its exercises. Every
 * printed page carries it, so a teacher can tell whether a sheet still matches what is being
 * marked.
 */
@Service
public class SheetVersions {
  private static final int LENGTH = 4;

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final SubmissionReader reader;
  private final SubmissionTransactions transactions;
  private final PaperMarking paper;

  SheetVersions(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      SubmissionReader reader,
      SubmissionTransactions transactions,
      PaperMarking paper) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.reader = reader;
    this.transactions = transactions;
    this.paper = paper;
  }

  /** The one in use, and after it those from before new numbers were drawn. */
  public List<String> of(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    // A dropped exercise counts, since it is still on the paper and keeps its number.
    String layout =
        assignments.get(assignmentId).rules().sameNumbers()
            + taskRepository.of(assignmentId).stream()
                .map(task -> "/" + task.place() + ":" + task.id())
                .collect(Collectors.joining());
    return assignments.seeds(assignmentId).stream()
        .map(
            seed ->
                Secrets.hash(seed + "/version/" + layout)
                    .substring(0, LENGTH)
                    .toUpperCase(Locale.ROOT))
        .toList();
  }

  /**
   * Whether {@link Assignments#update} would give a test another version. Printing is not recorded,
   * so any test may be on paper already; practice seldom is.
   */
  public boolean wouldChangeTest(long assignmentId, Rules rules, List<Assignments.Change> changes) {
    access.teacherOfAssignment(assignmentId);
    Rules before = assignments.get(assignmentId).rules();
    if (!(before.mode() instanceof AssignmentMode.Test)) {
      return false;
    }
    List<Long> order = taskRepository.of(assignmentId).stream().map(AssignedExercise::id).toList();
    List<Long> staying =
        changes.stream()
            .flatMap(
                change ->
                    change instanceof Assignments.Weight weight
                        ? Stream.of(weight.itemId())
                        : Stream.<Long>empty())
            .filter(order::contains)
            .toList();
    return before.sameNumbers() != rules.sameNumbers()
        || !staying.equals(order)
        || changes.stream().anyMatch(Assignments.Pick.class::isInstance);
  }

  /** Goes back to its numbers. Results from paper are judged again, and points and ticks stay. */
  public void use(long assignmentId, String version) {
    access.teacherOfAssignment(assignmentId);
    transactions.runForClass(
        assignmentId,
        assignment -> {
          int place = of(assignmentId).indexOf(version);
          if (place < 0) {
            throw new Rejection(
                "Die Aufgaben wurden inzwischen geändert. Laden Sie die Seite neu.");
          }
          List<AssignmentResult> results = reader.pupilResults(assignment);
          if (results.stream().anyMatch(AssignmentResult::workedOnScreen)) {
            throw new Rejection(
                "Jemand hat schon am Bildschirm mit den jetzigen Zahlen gearbeitet. Sie stehen damit fest.");
          }
          List<String> seeds = new ArrayList<>(assignments.seeds(assignmentId));
          String chosen = seeds.remove(place);
          assignments.setSeeds(assignmentId, chosen, seeds);
          results.stream()
              .filter(result -> result.sitting().isOnPaper())
              .forEach(paper::judgeAgain);
        });
  }
}
