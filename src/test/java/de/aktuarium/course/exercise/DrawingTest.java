package de.aktuarium.course.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.source.ContentException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever an assignment holds can be drawn for everyone, at a bounded cost. */
class DrawingTest {
  private static final String TEMPLATE =
      """
      id: selten
      title: Selten erfüllbar
      level: apply
      parameters:
        n: { first: 5, from: 3, to: %d }
      require: [%s]
      text: Rechne mit [[%s]].
      parts:
        - id: a
          ask: Wie viel?
          unit: euro
          answer: %s
          range: { from: -1000000, to: 1000000 }
          solution: So.
      """;

  /** Each takes about 90,000 steps, and little time. */
  private static final String COSTLY_CONDITIONS =
      String.join(", ", Collections.nCopies(40, "'SUMME(j = 1 bis 90; BINOMKUM(2; 0,5; 5)) > 0'"));

  private static Exercise frozen(int highest, String conditions, String shown, String answer) {
    return new FrozenExercise(TEMPLATE.formatted(highest, conditions, shown, answer), Map.of())
        .thaw();
  }

  private static List<Double> drawn(Exercise exercise, long firstSeed, int seeds) {
    return LongStream.range(firstSeed, firstSeed + seeds)
        .mapToObj(seed -> Variant.draw(exercise, seed).parameters().get("n"))
        .toList();
  }

  @Test
  void aConditionThatIsRarelyMetIsMetForEveryone() {
    assertThat(drawn(frozen(102, "n = 5", "n", "n * 100"), 1, 1_000)).containsOnly(5.0);
  }

  @Test
  void aSeedThatFindsNothingGetsTheFirstNumbers() {
    Exercise exercise = frozen(4, "n = 5", "n", "n * 100");
    assertThat(drawn(exercise, 1, 3)).containsOnly(5.0);
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> SelfTest.run(exercise, List::of))
        .withMessageContainingAll("Zeile 6", "kaum brauchbare Zahlen");
  }

  @ParameterizedTest
  @CsvSource({"1/(n-3) > 0, n, n", "n > 0, 2/(n-3), n", "n > 0, 1/n, n", "n > 0, n, 100/(n-3)"})
  void numbersThatCannotBeComputedOrShownArePassedOverButFailTheSelfTest(
      String condition, String shown, String answer) {
    Exercise exercise = frozen(5, condition, shown, answer);
    assertThat(drawn(exercise, 1, 50)).containsOnly(4.0, 5.0);
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> SelfTest.run(exercise, List::of))
        .withMessageContaining("n = 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1/n | Rechne mit 0,333333.", "1/(n-3) | Rechne mit ?."})
  void storedNumbersStayEvenIfATextFailsWithThem(String shown, String text) {
    Exercise exercise = frozen(5, "", shown, "n");
    assertThat(Variant.restore(exercise, 7, Map.of("n", 3.0)).orElseThrow().fill(exercise.text()))
        .isEqualTo(text);
  }

  @Test
  void costlyConditionsEndADrawAndTheSelfTest() {
    Exercise exercise = frozen(9_000, COSTLY_CONDITIONS + ", n >= 8980", "n", "n * 100");
    // Searching on would find numbers that meet the last condition.
    Variant variant = Variant.draw(exercise, 1);
    assertThat(variant.parameters()).containsEntry("n", 5.0);
    assertThat(Grader.check(variant, Map.of("a", "500"), variant.learnerScope()).get("a").verdict())
        .isEqualTo(Verdict.CORRECT);

    Exercise rare = frozen(9_000, COSTLY_CONDITIONS + ", n = 5", "n", "n * 100");
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> SelfTest.run(rare, List::of))
        .withMessageContaining("Der Selbsttest dauert zu lange.");
  }

  @Test
  void theTimeLimitHoldsWithinOneVariant() {
    Exercise exercise = frozen(5, "", "n", "n");
    assertThatExceptionOfType(StepBudget.Exceeded.class)
        .isThrownBy(() -> Variant.drawStrictly(exercise, 1, new StepBudget(Duration.ofNanos(-1))));
  }

  @Test
  void everyBitOfASeedCounts() {
    Exercise exercise = frozen(10_002, "", "n", "n");
    long seed = 0x5DEECE66D1234567L;
    assertThat(Variant.draw(exercise, seed).number()).isEqualTo(seed);
    for (int bit = 0; bit < Long.SIZE; bit++) {
      assertThat(drawn(exercise, seed ^ (1L << bit), 1))
          .as("bit " + bit)
          .isNotEqualTo(drawn(exercise, seed, 1));
    }
  }

  @Test
  void aPrivateSeedNeverDrawsAChoiceWithoutOneRightOption() {
    Exercise exercise =
        new FrozenExercise(
                """
                id: wahl
                title: Wahl
                level: apply
                parameters:
                  n: { first: 5, from: 3, to: 5 }
                text: Es geht um [[n]].
                parts:
                  - id: a
                    type: single-choice
                    ask: Was gilt?
                    solution: So.
                    options:
                      - { id: klein, text: unter 4, right: n < 4, feedback: Nein. }
                      - { id: gross, text: über 4, right: n > 4, feedback: Nein. }
                """,
                Map.of())
            .thaw();
    assertThat(drawn(exercise, Variant.LAST + 1, 50)).containsOnly(3.0, 5.0);
  }
}
