package de.aktuarium.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.gradebook.FrequentMistake;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.Pending;
import de.aktuarium.classroom.submission.PupilAssignment;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.course.progress.ExerciseProgress;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** "sparziel" asks for K / (1 + i)ⁿ, and lists the mistake of discounting over n − 1 years. */
class PaperMarkingTest extends ClassroomFixture {
  private Given test;

  @BeforeEach
  void setATest() {
    test = assign(rules().test(45));
  }

  private void sheet(Person.Pupil pupil, String letter) {
    paper.enterSheet(test.id(), pupil.id(), entry(letter));
  }

  private void copy(Person.Pupil pupil, String result) {
    paper.enterResult(new Marking.Target(test.sum(), pupil.id(), PART), entry(result));
  }

  private Map<String, Double> printed(String group) {
    return results.variantsOfGroup(test.id(), group).getFirst().parameters();
  }

  private String discountedOn(String group, int moreYears) {
    Map<String, Double> numbers = printed(group);
    return typed(numbers.get("K") / Math.pow(1 + numbers.get("i"), numbers.get("n") + moreYears));
  }

  private ExerciseProgress progress(Person.Pupil pupil) {
    return submission(test, pupil).works().getFirst().progress();
  }

  @Test
  void aSheetGivesThePrintedNumbersAndClearingItGivesTheOwnOnesBack() {
    Map<String, Double> own = progress(ada).parameters();
    sheet(ada, "b");
    sheet(ben, "A");
    assertThat(progress(ada).parameters()).isEqualTo(printed("B"));
    assertThat(progress(ben).parameters()).isEqualTo(printed("A"));
    assertThat(result(test, ada).pending()).containsExactly(Pending.PAPER);

    sheet(ada, "E");
    assertThat(progress(ada).parameters()).isEqualTo(own);
    sheet(ada, "");
    assertThat(result(test, ada))
        .returns(false, AssignmentResult::tookPart)
        .returns(Sitting.Phase.READY, AssignmentResult::phase);
    assertRejected(() -> sheet(ada, "C"), "A oder B");
  }

  @Test
  void aResultIsJudgedWithTheSheetsNumbersWhicheverArrivesFirst() {
    copy(ada, discountedOn("A", 0));
    assertThat(result(test, ada).tookPart()).isFalse();
    sheet(ada, "A");
    sheet(ben, "A");
    copy(ben, discountedOn("A", 0));

    assertThat(results.grid(test.id()).pupilResults())
        .extracting(AssignmentResult::points, AssignmentResult::isProvisional)
        .containsOnly(tuple(10.0, false));
  }

  @Test
  void aCorrectedCopyLeavesNoMistakeBehindAndKeepsThePoints() {
    sheet(ada, "A");
    mark(test.id(), test.sum(), ada.id(), PART, "4", "");
    copy(ada, discountedOn("A", -1));
    assertThat(results.mistakes(test.id()))
        .extracting(FrequentMistake::mistake)
        .containsExactly("ein-jahr-zu-wenig");

    copy(ada, discountedOn("A", 0));
    assertThat(results.mistakes(test.id())).isEmpty();
    sheet(ada, "B");
    assertThat(result(test, ada))
        .returns(4.0, AssignmentResult::points)
        .returns(false, AssignmentResult::isProvisional);
  }

  @Test
  void thePupilCannotWriteItAgainAndSeesThePointsAfterTheRelease() {
    sheet(ada, "A");
    mark(test.id(), test.sum(), ada.id(), PART, "4", "");
    signIn(ada);
    pupilAssignments.begin(test.id());
    assertThat(pupilAssignments.get(test.id()))
        .returns(true, PupilAssignment::awaitsRelease)
        .returns(OptionalDouble.empty(), PupilAssignment::points);

    signIn(teacher);
    assertRejected(() -> sittings.takeBackHandIn(test.id(), ada.id()), "auf Papier");
    assignments.setReleased(test.id(), true);
    signIn(ada);
    assertThat(pupilAssignments.get(test.id()).points()).hasValue(4);
  }

  @Test
  void answersFromTheScreenAreNeverReplaced() {
    test = assign(rules());
    solve(test, ada);
    signIn(teacher);

    assertRejected(() -> sheet(ada, "A"), "am Bildschirm");
    assertRejected(() -> copy(ada, "1"), "am Bildschirm");
    assertThat(result(test, ada).points()).isEqualTo(10);
  }

  @Test
  void aMergeAndTheExportKeepTheSheet() {
    sheet(ben, "B");
    copy(ben, discountedOn("B", 0));
    merges.merge(ada.id(), ben.id());

    assertThat(paper.sheets(test.id()).get(ada.id()).text()).isEqualTo("B");
    assertThat(result(test, ada).share()).hasValue(1);
    assertThat(records.export(ada.id()).toString()).contains("paperSheet=B");
  }
}
