package de.aktuarium.classroom.hand;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class RaisedHandsTest extends ClassroomFixture {
  private void raise(Person.Pupil pupil, Given given, long taskId, int atMinute) {
    clock.set(minute(atMinute));
    signIn(pupil);
    hands.raise(given.id(), taskId);
  }

  private List<RaisedHand> waiting(Given given) {
    signIn(teacher);
    return hands.waiting(given.id());
  }

  @Test
  void aHandThatMovesKeepsItsPlaceAndOneThatWasLoweredLosesIt() {
    Given given = assignWithEssay(rules());
    raise(ben, given, given.sum(), 1);
    raise(ada, given, given.sum(), 2);
    raise(ben, given, given.essay(), 3);
    assertThat(waiting(given))
        .containsExactly(
            new RaisedHand(ben.id(), given.essay(), minute(1)),
            new RaisedHand(ada.id(), given.sum(), minute(2)));
    signIn(ben);
    hands.lower(given.id());
    hands.lower(given.id());
    raise(ben, given, given.sum(), 4);
    assertThat(waiting(given)).extracting(RaisedHand::pupilId).containsExactly(ada.id(), ben.id());
    assertThat(result(given, ben).tookPart()).isFalse();
  }

  @Test
  void anOutdatedPageDoesNotLowerAHandThatWasRaisedAnew() {
    Given given = assign(rules());
    raise(ada, given, given.sum(), 1);
    RaisedHand seen = waiting(given).getFirst();
    hands.markDealtWith(given.id(), seen);
    assertThat(waiting(given)).isEmpty();
    raise(ada, given, given.sum(), 2);
    signIn(teacher);
    hands.markDealtWith(given.id(), seen);
    assertThat(waiting(given)).extracting(RaisedHand::raisedAt).containsExactly(minute(2));
  }

  @Test
  void devicesThatRaiseAtOnceGiveOneHand() throws Exception {
    Given given = assign(rules());
    Callable<Boolean> raise =
        () -> {
          hands.raise(given.id(), given.sum());
          return true;
        };
    atOnce(ada, Collections.nCopies(4, raise));
    assertThat(waiting(given)).hasSize(1);
  }

  @Test
  void noHandIsUpAtAnExerciseThatThePupilCannotSee() {
    Given test = assign(rules().test(45));
    assertRejected(() -> raise(ada, test, test.sum(), 1), "nicht geöffnet");
    Given given = assignWithEssay(rules());
    raise(ada, given, given.sum(), 2);
    signIn(teacher);
    assignments.update(
        given.id(),
        rules().build(),
        List.of(new Assignments.Weight(given.sum(), 10, Obligation.DROPPED)));
    assertThat(waiting(given)).isEmpty();
    assertRejected(() -> raise(ben, given, given.sum(), 3), "nicht geöffnet");
  }

  @Test
  void aMergeKeepsTheLongerWaitAndTheExportHasIt() {
    Given given = assign(rules());
    raise(ben, given, given.sum(), 1);
    raise(ada, given, given.sum(), 2);
    signIn(teacher);
    merges.merge(ada.id(), ben.id());
    assertThat(waiting(given)).containsExactly(new RaisedHand(ada.id(), given.sum(), minute(1)));
    assertThat(records.export(ada.id()).toString())
        .contains("raisedHands=[{exercise=1. Ein Sparziel, raisedAt=2030-01-07T08:01:00Z}]");
  }
}
