package de.aktuarium.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.progress.Entry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An exercise of 4 BE with criteria of 1 and 3, assigned for 8 points. */
class CriteriaTest extends ClassroomFixture {
  private static final String EXERCISE =
      """
      id: kriterien
      title: Mit Kriterien
      level: judge
      text: Geld hat einen Zeitwert.
      parts:
        - id: grund
          type: free-text
          points: 4
          ask: Warum?
          hints: ['Denke an Zinsen.', 'Denke an ein Konto.']
          solution: Wegen der Zinsen.
          criteria:
            - { points: 1, text: Zinsen genannt }
            - { points: 3, text: Begründet }
      """;
  private static final String REASON = "grund";

  private Given given;

  @BeforeEach
  void assignIt() {
    given =
        assign(
            rules(),
            List.of(
                new Assignments.Pick(
                    ownExercises.create(ExerciseDraftReader.read(EXERCISE, "kriterien")).key(),
                    8)));
  }

  private PartAnswer answer(Person.Pupil pupil) {
    AssignmentResult result = result(given, pupil);
    return AssignedPart.allOf(result.tasks()).getFirst().answerOf(result);
  }

  private void tick(Person.Pupil pupil, int place, Entry entry) {
    marking.enterTick(answer(pupil).target(), answer(pupil).id(), place, entry);
  }

  private void tick(Person.Pupil pupil, int place) {
    tick(pupil, place, entry("true"));
  }

  private MarkingScheme.Target criterion(int place) {
    return new MarkingScheme.Target(given.sum(), REASON, place);
  }

  private List<Double> points() {
    return results.grid(given.id()).pupilResults().stream().map(AssignmentResult::points).toList();
  }

  @Test
  void newPointsOfACriterionReachEveryoneWhoHasItsTickButNeverPassThePartsPoints() {
    tick(ada, 0);
    tick(ben, 0);
    tick(ben, 1);
    assertThat(points()).containsExactly(2.0, 8.0);

    scheme.enterPoints(criterion(0), entry("1"));
    assertThat(points()).containsExactly(1.0, 7.0);
    scheme.enterPoints(criterion(0), entry("5"));
    assertThat(points()).containsExactly(5.0, 8.0);
    scheme.enterPoints(criterion(0), entry(""));
    assertThat(points()).containsExactly(2.0, 8.0);
    assertRejected(() -> scheme.enterPoints(criterion(0), entry("9")), "0 bis 8");
  }

  @Test
  void typedPointsComeBeforeTicksUntilTheyAreCleared() {
    mark(given.id(), given.sum(), ada.id(), REASON, "3", "");
    tick(ada, 1);
    scheme.enterPoints(criterion(1), entry("4"));
    assertThat(answer(ada).points()).isEqualTo(3);

    mark(given.id(), given.sum(), ada.id(), REASON, "", "");
    assertThat(answer(ada).points()).isEqualTo(4);
  }

  @Test
  void anOwnCriterionCountsWhileItHasAText() {
    scheme.enterPoints(criterion(2), entry("0,5"));
    scheme.enterWording(criterion(2), entry("Beispiel"));
    tick(ada, 0);
    tick(ada, 2);
    assertThat(answer(ada).points()).isEqualTo(2.5);

    scheme.enterWording(criterion(2), entry(""));
    assertThat(answer(ada).points()).isEqualTo(2);
  }

  @Test
  void whatTwoTeachersEnterAtOnceAllCountsAndAnOlderTickDoesNotUndoANewerOne() throws Exception {
    PartAnswer adas = answer(ada);
    Entry older = entry("");
    atOnce(
        teacher,
        List.<Callable<Receipt>>of(
            () -> marking.enterTick(adas.target(), adas.id(), 0, entry("true")),
            () -> marking.enterTick(adas.target(), adas.id(), 1, entry("true")),
            () -> scheme.enterPoints(criterion(1), entry("4")),
            () -> marking.enterComment(adas.target(), entry("Gut"))));
    tick(ada, 0, older);

    assertThat(answer(ada))
        .returns(6.0, PartAnswer::points)
        .returns("Gut", answer -> answer.mark().comment());
  }

  @Test
  void ticksStopCountingWhenTheAnswerChanges() {
    tick(ada, 1);
    signIn(ada);
    draft(given.sum(), REASON, "Wegen der Inflation.");
    assertThat(answer(ada))
        .returns(0.0, PartAnswer::points)
        .returns(Optional.of(6.0), PartAnswer::outdatedPoints);

    tick(ada, 0);
    assertThat(answer(ada).points()).isEqualTo(2);
  }

  @Test
  void aCopyIsMarkedByTheSameCriteriaAndThenGoesItsOwnWay() {
    scheme.enterPoints(criterion(0), entry("1"));
    scheme.enterWording(criterion(2), entry("Beispiel"));
    scheme.enterPoints(criterion(2), entry("0,5"));
    long copy =
        assignments.tasks(assignments.copy(given.id(), classId, rules().build())).getFirst().id();
    scheme.enterWording(criterion(2), entry(""));
    Criteria copied = scheme.criteria(copy, REASON);
    assertThat(copied.inUse()).extracting(copied::pointsOf).containsExactly(1.0, 6.0, 0.5);
  }
}
