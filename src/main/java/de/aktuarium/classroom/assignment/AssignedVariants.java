package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.RecentVariants;
import de.aktuarium.course.exercise.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/**
 * Draws the numbers of an assigned exercise from its assignment's secret seed. They are the same
 * every time, and cannot be guessed. Callers check access first.
 */
@org.springframework.stereotype.Component
public class AssignedVariants {
  private static final int MAX_REDRAWS = 30;

  private final AssignmentRepository assignments;

  AssignedVariants(AssignmentRepository assignments) {
    this.assignments = assignments;
  }

  /** The numbers that a pupil's printed sheet carries. */
  public Variant ofSheet(
      Assignment assignment, AssignedExercise task, long pupilId, PaperSheet sheet) {
    return sheet == PaperSheet.OWN
        ? ofPupil(assignment, task, pupilId)
        : ofGroup(assignment, task, sheet.letter());
  }

  public Variant ofPupil(Assignment assignment, AssignedExercise task, long pupilId) {
    return ofGroup(
        assignment, task, assignment.rules().sameNumbers() ? "" : String.valueOf(pupilId));
  }

  /**
   * @param group such as "A" on paper; empty for the numbers that a whole class shares
   */
  public Variant ofGroup(Assignment assignment, AssignedExercise task, String group) {
    AssignmentRepository.Seed seed = assignments.seed(assignment.id());
    long draw = draw(seed.secret(), task, group);
    return RecentVariants.draw(
        task.exercise(), seed.isPrivate() ? privateNumber(draw) : 1 + draw % Variant.LAST);
  }

  /**
   * Private numbers that differ from these, for a pupil who needed the steps or the solution. Where
   * the exercise allows it, the results that the pupil was shown are wrong with them.
   */
  public Variant after(long assignmentId, AssignedExercise task, Variant helped, List<Part> shown) {
    String secret = assignments.seed(assignmentId).secret();
    List<Variant> others = new ArrayList<>();
    for (int attempt = 0; attempt < MAX_REDRAWS; attempt++) {
      Variant next =
          Variant.draw(
              task.exercise(),
              privateNumber(draw(secret, task, "after/" + helped.number() + "/" + attempt)));
      if (!next.parameters().equals(helped.parameters())) {
        if (countSameResults(shown, helped, next) == 0) {
          return next;
        }
        others.add(next);
      }
    }
    return others.stream()
        .min(Comparator.comparingLong(next -> countSameResults(shown, helped, next)))
        .orElseThrow(() -> new Rejection("Für diese Aufgabe gibt es keine anderen Zahlen."));
  }

  private static long countSameResults(List<Part> parts, Variant one, Variant other) {
    return parts.stream()
        .filter(Part::calculates)
        .filter(part -> one.sharesResults(part, other))
        .count();
  }

  private static long draw(String secret, AssignedExercise task, String label) {
    return HexFormat.fromHexDigitsToLong(
        Secrets.hash(secret + "/" + task.id() + "/" + label), 0, 15);
  }

  /** Beyond those that the public pages and the API serve. */
  private static long privateNumber(long draw) {
    return 1 + Variant.LAST + draw % (1L << 52);
  }
}
