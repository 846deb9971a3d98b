package de.aktuarium.classroom.submission;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedVariants;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.fixture.ExampleCourse;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class NewNumbersTest extends ClassroomFixture {
  @Autowired private AssignedVariants variants;

  @Test
  void askingTwiceFromOnePageGivesNewNumbersOnce() throws Exception {
    Given given = assign(rules());
    signIn(ada);
    act(given.id(), given.sum(), new Action.ShowSteps(PART));
    ExerciseWork helped = work(given);
    Callable<Boolean> tap =
        () -> {
          try {
            return pupilAssignments
                .apply(
                    given.id(),
                    given.sum(),
                    new Action.Restart(helped.variant()),
                    helped.progress().numbersId())
                .refusal()
                .isEmpty();
          } catch (Rejection outdated) {
            return false;
          }
        };
    assertThat(atOnce(ada, Collections.nCopies(4, tap))).containsOnlyOnce(true);
    assertThat(submission(given, ada).renewals())
        .extracting(Renewal::before)
        .containsExactly(helped.progress());
  }

  @Test
  void theResultThatWasShownIsWrongWithTheNewNumbers() {
    Given given = assign(rules());
    // The drawn sum no longer bears on the answer, so one draw in about 30 has the same result.
    Exercise exercise =
        ExampleCourse.edited("sparziel.yaml", "answer: v^n * K", "answer: v^n * 5000")
            .exercise("sparziel")
            .orElseThrow()
            .exercise();
    AssignedExercise task = new AssignedExercise(given.sum(), 1, exercise, 1, Obligation.REQUIRED);
    for (int number = 1; number <= 150; number++) {
      Variant helped = Variant.draw(exercise, number);
      Variant next = variants.after(given.id(), task, helped, exercise.parts());
      assertThat(Math.abs(presentValue(next) - presentValue(helped))).isGreaterThan(0.01);
    }
  }

  @Test
  void anEntryFromBeforeAnExtensionDoesNotReturnWithNewNumbers() {
    Given given = assign(rules().due(minute(10)));
    clock.set(minute(11));
    signIn(ada);
    draft(given.sum(), PART, "4711");
    signIn(teacher);
    sittings.arrange(
        given.id(),
        ada.id(),
        new Sitting.Arrangement(Optional.empty(), Optional.of(minute(60)), 0));
    signIn(ada);
    renewAfterTheSteps(given);
    assertThat(work(given).drafts().texts()).isEmpty();
    assertThat(result(given, ada).pending()).isEmpty();
  }

  @Test
  void theRecordOfHelpOutlastsAMergeAndIsExported() {
    Given given = assign(rules());
    signIn(ben);
    renewAfterTheSteps(given);
    signIn(teacher);
    merges.merge(ada.id(), ben.id());
    assertThat(submission(given, ada).renewals()).hasSize(1);
    assertThat(records.export(ada.id()).toString()).contains("renewals=[Renewal", "guided=true");
  }

  private static double presentValue(Variant variant) {
    return 5000 / Math.pow(1 + variant.parameters().get("i"), variant.parameters().get("n"));
  }
}
