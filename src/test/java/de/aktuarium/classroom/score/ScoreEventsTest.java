package de.aktuarium.classroom.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.RecordingScoreListener;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.classroom.marking.AssignedPart;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.PartAnswer;
import de.aktuarium.classroom.submission.LateEntry;
import de.aktuarium.classroom.submission.Sitting;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

/** A listener follows the class of Ada and Ben. */
class ScoreEventsTest extends ClassroomFixture {
  @Autowired private RecordingScoreListener listener;
  @Autowired private ScoreDelivery delivery;
  @Autowired private TransactionTemplate transaction;

  @BeforeEach
  void follow() {
    listener.follow(classId);
  }

  private List<Score> delivered() {
    runJob(ScoreDelivery.class);
    return listener.drain();
  }

  private List<Score> deliveredAfter(Duration pause) {
    clock.advance(pause);
    return delivered();
  }

  private long waiting() {
    return sql.sql("SELECT COUNT(*) FROM score_event").query(Long.class).single();
  }

  private static Score score(Given given, Person.Pupil pupil, double points, double possible) {
    return new Score(given.id(), pupil.id(), OptionalDouble.of(points), possible, false, true);
  }

  private void givePoints(Given given, Person.Pupil pupil, int points) {
    signIn(teacher);
    mark(given.id(), given.sum(), pupil.id(), PART, String.valueOf(points), "");
  }

  private void failFor(Predicate<Score> refused) {
    listener.beforeTaking(
        score -> {
          if (refused.test(score)) {
            throw new IllegalStateException("away");
          }
        });
  }

  @Test
  void inPracticeEachChangeIsAnEventAndNothingElseIs() {
    Given homework = assign(rules());
    signIn(ada);
    send(homework, "12");
    assertThat(delivered()).containsExactly(score(homework, ada, 0, 10));

    send(homework, "13");
    draft(homework.sum(), PART, "14");
    assertThat(delivered()).isEmpty();

    solve(homework, ada);
    assertThat(delivered()).containsExactly(score(homework, ada, 10, 10));

    givePoints(homework, ada, 5);
    assertThat(delivered()).containsExactly(score(homework, ada, 5, 10));

    assignments.update(
        homework.id(),
        rules().build(),
        List.of(new Assignments.Weight(homework.sum(), 4, Obligation.REQUIRED)));
    assertThat(delivered()).containsExactly(score(homework, ada, 2, 4));

    merges.merge(ben.id(), ada.id());
    assertThat(delivered()).containsExactly(score(homework, ben, 2, 4));
    assertThat(waiting()).isZero();
  }

  @Test
  void newPointsOfACriterionAreAnEventForThoseWhoHaveItsTick() {
    Given homework = assign(rules());
    MarkingScheme.Target criterion = new MarkingScheme.Target(homework.sum(), PART, 0);
    scheme.enterWording(criterion, entry("Ansatz"));
    PartAnswer adas =
        AssignedPart.allOf(assignments.tasks(homework.id()))
            .getFirst()
            .answerOf(result(homework, ada));
    marking.enterTick(adas.target(), adas.id(), 0, entry("true"));
    givePoints(homework, ben, 1);
    delivered();

    scheme.enterPoints(criterion, entry("3"));

    assertThat(delivered()).containsExactly(score(homework, ada, 3, 10));
  }

  @Test
  void aTestGivesEventsFromItsTimeOutToATakenBackHandIn() {
    Given test = assign(rules().test(45));
    signIn(ada);
    pupilAssignments.begin(test.id());
    draft(test.sum(), PART, right(test));
    assertThat(delivered()).isEmpty();

    waitUntil(minute(45));
    assertThat(delivered())
        .containsExactly(new Score(test.id(), ada.id(), OptionalDouble.of(10), 10, false, false));

    draft(test.sum(), PART, "12");
    assertThat(delivered()).extracting(Score::provisional).containsExactly(true);

    signIn(teacher);
    lateEntries.decide(
        new Marking.Target(test.sum(), ada.id(), PART),
        Long.MAX_VALUE,
        LateEntry.Decision.ACCEPTED);
    assignments.setReleased(test.id(), true);
    assertThat(delivered()).containsExactly(score(test, ada, 0, 10));

    sittings.arrange(
        test.id(), ada.id(), new Sitting.Arrangement(Optional.empty(), Optional.empty(), 10));
    sittings.takeBackHandIn(test.id(), ada.id());
    assertThat(delivered()).extracting(Score::points).containsExactly(OptionalDouble.empty());

    signIn(ada);
    pupilAssignments.handIn(test.id());
    assertThat(delivered()).containsExactly(score(test, ada, 0, 10));
  }

  @Test
  void noneIsStoredForAChangeThatIsRolledBackOrAClassThatNobodyFollows() {
    Given homework = assign(rules());
    transaction.executeWithoutResult(
        status -> {
          givePoints(homework, ada, 5);
          assertThat(waiting()).isOne();
          status.setRollbackOnly();
        });
    listener.follow(classes.create("Mathe Q2"));
    givePoints(homework, ben, 5);

    assertThat(waiting()).isZero();
  }

  @Test
  void theyComeInTheOrderOfTheirChangesAndOnlyTheLatestOfEachPupilWaits() {
    Given homework = assign(rules());
    for (int points = 0; points <= 10; points++) {
      clock.advance(Duration.ofSeconds(1));
      givePoints(homework, points % 2 == 0 ? ada : ben, points);
    }

    assertThat(waiting()).isEqualTo(2);
    assertThat(delivered())
        .containsExactly(score(homework, ben, 9, 10), score(homework, ada, 10, 10));
  }

  @Test
  void aFailureHoldsUpNoOtherAndIsTriedAgainAfterGrowingPauses() {
    Given homework = assign(rules());
    givePoints(homework, ada, 1);
    clock.advance(Duration.ofSeconds(1));
    givePoints(homework, ben, 2);
    List<Instant> tries = new ArrayList<>();
    failFor(score -> score.pupilId() == ada.id() && tries.add(clock.instant()));
    Instant first = clock.instant();
    assertThat(delivered()).containsExactly(score(homework, ben, 2, 10));

    for (int k = 0; k < 96; k++) {
      assertThat(deliveredAfter(Duration.ofSeconds(30))).isEmpty();
    }
    assertThat(tries)
        .extracting(at -> Duration.between(first, at).toSeconds())
        .containsExactly(0L, 30L, 90L, 210L, 450L, 930L, 1_890L, 2_850L);

    givePoints(homework, ada, 3);
    failFor(score -> false);
    assertThat(deliveredAfter(Duration.ofMinutes(16))).containsExactly(score(homework, ada, 3, 10));
  }

  @Test
  void aChangeDuringADeliveryFollowsItAndIsNotOvertaken() {
    Given homework = assign(rules());
    givePoints(homework, ada, 1);
    listener.beforeTaking(
        first -> {
          listener.beforeTaking(second -> {});
          givePoints(homework, ada, 2);
          // As another instance would.
          delivery.tick();
        });

    assertThat(delivered())
        .containsExactly(score(homework, ada, 1, 10), score(homework, ada, 2, 10));
  }

  @Test
  void instancesThatRunAtOnceDeliverEachOnce() throws Exception {
    pupils.add(classId, "8");
    Given homework = assign(rules());
    pupils
        .of(classId)
        .forEach(pupil -> mark(homework.id(), homework.sum(), pupil.id(), PART, "1", ""));
    atOnce(teacher, Collections.nCopies(4, Executors.callable(delivery::tick)));

    assertThat(listener.drain()).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void theEventOfAnInstanceThatDiedIsDeliveredAfterFiveMinutes() {
    Given homework = assign(rules());
    givePoints(homework, ada, 1);
    listener.beforeTaking(
        score -> {
          throw new LinkageError("stands for a crash");
        });
    assertThatThrownBy(delivery::tick).isInstanceOf(LinkageError.class);
    failFor(score -> false);

    assertThat(deliveredAfter(Duration.ofSeconds(299))).isEmpty();
    assertThat(deliveredAfter(Duration.ofSeconds(1))).hasSize(1);
  }

  @Test
  void oneFromAClockThatWasAheadDoesNotWaitForThatDay() {
    Given homework = assign(rules());
    clock.advance(Duration.ofDays(365));
    givePoints(homework, ada, 1);
    clock.set(START);

    assertThat(delivered()).hasSize(1);
  }

  @Test
  void theyGoWithTheirPupilOrAssignment() {
    Given homework = assign(rules());
    givePoints(homework, ada, 1);
    givePoints(homework, ben, 1);

    pupils.remove(ada.id());
    assertThat(waiting()).isOne();
    assignments.delete(homework.id());
    assertThat(waiting()).isZero();
  }
}
