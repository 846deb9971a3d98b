package de.aktuarium.classroom.submission;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Entry;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LateEntriesTest extends ClassroomFixture {
  private static final long BEFORE_THE_END = minute(45).minusSeconds(25).toEpochMilli();

  /** Ada's "12" is in time. Her right answer, typed 25 s before the end, arrives after it. */
  private Given answeredLate(RulesBuilder rules) {
    Given given = assign(rules);
    signIn(ada);
    pupilAssignments.begin(given.id());
    draft(given.sum(), PART, "12");
    waitUntil(minute(47));
    assertThat(sendAgain(given).status()).isEqualTo(Receipt.Status.LATE);
    return given;
  }

  private Receipt sendAgain(Given given) {
    signIn(ada);
    return pupilEntries.enter(given.sum(), PART, new Entry(right(given), BEFORE_THE_END));
  }

  private AssignmentResult decide(Given given, LateEntry.Decision decision) {
    result(given, ada);
    lateEntries.decide(new Marking.Target(given.sum(), ada.id(), PART), BEFORE_THE_END, decision);
    return result(given, ada);
  }

  @Test
  void itCountsOnlyOnceAcceptedAndTheDecisionCanBeChanged() {
    Given test = answeredLate(rules().test(45));
    assertThat(result(test, ada))
        .returns(0.0, AssignmentResult::points)
        .returns(Set.of(Pending.LATE_ENTRY), AssignmentResult::pending);
    assertThat(submission(test, ada).works().get(0).drafts().late().get(PART).entry().changed())
        .isEqualTo(BEFORE_THE_END);

    assertThat(decide(test, LateEntry.Decision.ACCEPTED))
        .returns(10.0, AssignmentResult::points)
        .returns(Set.of(), AssignmentResult::pending);
    assertThat(decide(test, LateEntry.Decision.ACCEPTED).points()).isEqualTo(10);
    assertThat(submission(test, ada).attempts()).hasSize(2);
    assertThat(decide(test, LateEntry.Decision.DECLINED))
        .returns(0.0, AssignmentResult::points)
        .returns(Set.of(), AssignmentResult::pending);
  }

  @ParameterizedTest
  @EnumSource(names = {"ACCEPTED", "DECLINED"})
  void arrivingAgainDoesNotUndoADecision(LateEntry.Decision decision) {
    Given test = answeredLate(rules().test(45));
    AssignmentResult decided = decide(test, decision);

    sendAgain(test);

    assertThat(result(test, ada).works()).isEqualTo(decided.works());
  }

  @Test
  void anEntryThatTheTeacherHasNotSeenStaysUndecided() {
    Given test = answeredLate(rules().test(45));
    draft(test.sum(), PART, "13");

    assertThat(decide(test, LateEntry.Decision.ACCEPTED).pending())
        .containsExactly(Pending.LATE_ENTRY);
  }

  @Test
  void withMoreTimeItIsSimplyThePupilsDraft() {
    Given test = answeredLate(rules().test(45));
    signIn(teacher);
    sittings.arrange(
        test.id(), ada.id(), new Sitting.Arrangement(Optional.empty(), Optional.empty(), 10));
    waitUntil(minute(55));

    assertThat(result(test, ada))
        .returns(10.0, AssignmentResult::points)
        .returns(Set.of(), AssignmentResult::pending);
  }

  @Test
  void inPracticeAcceptingChecksItForGood() {
    Given homework = answeredLate(rules().due(minute(45)));
    AssignmentResult accepted = decide(homework, LateEntry.Decision.ACCEPTED);
    assertThat(accepted.points()).isEqualTo(10);
    assertThat(decide(homework, LateEntry.Decision.DECLINED).works()).isEqualTo(accepted.works());
  }

  @Test
  void aDraftThatWasInTimeAndArrivesAgainIsNotLate() {
    Given test = assign(rules().test(45));
    signIn(ada);
    pupilAssignments.begin(test.id());
    Entry typed = entry("12");
    pupilEntries.enter(test.sum(), PART, typed);
    waitUntil(minute(47));

    assertThat(pupilEntries.enter(test.sum(), PART, typed).status())
        .isEqualTo(Receipt.Status.SAVED);
  }

  @Test
  void readingTheSolutionAfterTheDeadlineCostsAnAcceptedAnswerNothing() {
    Given homework = answeredLate(rules().due(minute(45)));
    act(homework.id(), homework.sum(), new Action.ShowSolution(PART));

    assertThat(decide(homework, LateEntry.Decision.ACCEPTED).points()).isEqualTo(10);
  }

  @Test
  void aMergeWaitsForTheDecision() {
    Given test = answeredLate(rules().test(45));
    signIn(teacher);
    assertRejected(() -> merges.merge(ben.id(), ada.id()), "verspäteten Eingaben");

    decide(test, LateEntry.Decision.ACCEPTED);
    merges.merge(ben.id(), ada.id());

    assertThat(result(test, ben).points()).isEqualTo(10);
  }
}
