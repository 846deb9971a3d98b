package de.aktuarium.course.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ueberleben          | {x=52.0, n=2.0}
      einjaehriger-schutz | {x=40.0, V=100000.0}
      familienkredit      | {x=40.0, n=10.0, V=300000.0}
      leibrente           | {x=30.0, z=65.0, R=10000.0}
      barwert-mit-zins    | {x=20.0, n=30.0, V=100000.0, i=0.02}
      """)
  void variantZeroHasTheBookletsNumbers(String exercise, String parameters) {
    assertThat(BuiltInContent.variant(exercise, 0).parameters()).hasToString(parameters);
  }

  /**
   * A regression guard: these were recorded from the program, because shared links rely on them.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      einjaehriger-schutz | 1 | {x=64.0, V=170000.0}
      familienkredit      | 1 | {x=49.0, n=12.0, V=175000.0}
      familienkredit      | 2 | {x=35.0, n=10.0, V=175000.0}
      barwert-mit-zins    | 1 | {x=21.0, n=25.0, V=200000.0, i=0.015}
      """)
  void aNumberAlwaysDrawsTheSameVariant(String exercise, int number, String parameters) {
    assertThat(BuiltInContent.variant(exercise, number).parameters()).hasToString(parameters);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ueberleben",
        "einjaehriger-schutz",
        "familienkredit",
        "leibrente",
        "barwert-mit-zins"
      })
  void variantsUpToTheLastCanBeDrawnAndRestored(String exercise) {
    for (int number = Variant.LAST; number > 0; number -= 97) {
      Variant variant = BuiltInContent.variant(exercise, number);
      assertThat(
              Variant.restore(variant.exercise(), number, variant.parameters())
                  .map(Variant::parameters))
          .contains(variant.parameters());
    }
  }

  @Test
  void keptVariantsAreToldApartByExerciseNumberAndParameters() {
    Exercise loan = BuiltInContent.variant("familienkredit", 0).exercise();
    Exercise cover = BuiltInContent.variant("einjaehriger-schutz", 0).exercise();
    Map<String, Double> stored = Map.of("x", 40.0, "V", 100_000.0);

    assertThat(RecentVariants.draw(loan, 1).parameters()).containsEntry("x", 49.0);
    assertThat(RecentVariants.draw(loan, 2).parameters()).containsEntry("x", 35.0);
    assertThat(RecentVariants.restore(cover, 1, stored).map(Variant::parameters)).contains(stored);
    assertThat(RecentVariants.draw(cover, 1).parameters()).containsEntry("x", 64.0);
    assertThat(RecentVariants.restore(loan, 1, stored)).isEmpty();
  }

  @Test
  void storedNumbersThatNoLongerFitAreNotRestored() {
    Exercise loan = BuiltInContent.variant("familienkredit", 0).exercise();
    assertThat(Variant.restore(loan, 1, Map.of("x", 40.0, "n", 10.0))).isEmpty();
    assertThat(Variant.restore(loan, 1, Map.of("x", 50.0, "n", 25.0, "V", 300_000.0))).isEmpty();
    assertThat(Variant.restore(loan, 1, Map.of("x", 40.5, "n", 10.0, "V", 300_000.0))).isEmpty();
    assertThat(Variant.restore(loan, 1, Map.of("x", 40.0, "n", 10.0, "V", Double.NaN))).isEmpty();
  }

  @Test
  void aVariantWhoseMistakeIsTheRightAnswerIsNeverHandedOut() {
    // Without interest, a year too few changes nothing.
    Exercise exercise =
        ExampleCourse.edited("sparziel.yaml", "[1%, 2%, 3%]", "[0, 2%]")
            .exercise("sparziel")
            .orElseThrow()
            .exercise();
    assertThat(
            IntStream.range(1, 50)
                .mapToObj(number -> Variant.draw(exercise, number).parameters().get("i")))
        .containsOnly(0.02);
  }
}
