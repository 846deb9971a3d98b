package de.aktuarium.course.guide;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideTest {
  private static Variant exercise(String values, String part) {
    return Variant.draw(
        ExerciseReader.read(
            Yaml.parse(
                """
        id: probe
        title: Probe
        level: apply
        table: dav2008t
        parameters: { x: 40, n: 10, V: 300000, i: 2%%, N: 50 }
        values: { %s }
        text: Eine Aufgabe.
        parts:
          - { id: a, ask: 'Wie viel?', unit: euro, range: { from: 0, to: 1e9 }, solution: So., %s }
        """
                    .formatted(values, part),
                new Place("probe.yaml", 1)),
            TABLES),
        0);
  }

  private static List<GuideStep> steps(String values, String part) {
    Variant variant = exercise(values, part);
    SelfTest.run(variant.exercise(), TABLES);
    return Guide.of(variant, variant.exercise().parts().getFirst())
        .map(Guide::steps)
        .orElse(List.of());
  }

  private static List<String> solutions(List<GuideStep> steps) {
    return steps.stream().map(step -> step.solution().replace('\u00a0', ' ')).toList();
  }

  /** The booklet's table has L₄₀ = 976.503,87 and L₅₀ = 957.962,33, and 1,02¹⁰ = 1,218994. */
  @Test
  void aPresentValueFallsIntoDiscountRowAndProbability() {
    List<GuideStep> steps = steps("v: 1/(1+i)", "answer: v^n * (L(x+n)/L(x)) * V");
    assertThat(solutions(steps))
        .containsExactly("0,9803922", "0,8203483", "50", "957.962,33", "0,9810123");
    assertThat(steps.getLast().ask()).contains("im Alter 40 das Alter 50");
  }

  @Test
  void aYearlyPremiumFallsIntoDeathsAndPayers() {
    assertThat(
            solutions(
                steps(
                    "E: (L(x) - L(x+n))/L(x) * V, ä: 'SUMME(L(x):L(x+n-1))/L(x)'",
                    "answer: E / ä")))
        .hasSizeLessThanOrEqualTo(7)
        .containsSubsequence("50", "18.541,54", "0,01898768", "5.696,303", "9,931712");
  }

  @Test
  void aSingleOperationHasNoStepsUnlessItsAuthorWritesSome() {
    assertThat(steps("", "answer: N * V")).isEmpty();
    assertThat(
            steps(
                "",
                "answer: N * V, steps: [{ ask: 'Wie viele von [[N]] zahlen?', answer: N, unit: persons }]"))
        .singleElement()
        .satisfies(step -> assertThat(step.ask()).isEqualTo("Wie viele von 50 zahlen?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,981         | CORRECT
      98,1 %        | CORRECT
      L(50)/L(40)   | CORRECT
      0,98          | IMPRECISE
      1             | IMPRECISE
      L(49)/L(40)   | WRONG
      0,019         | WRONG
      hoch          | UNREADABLE
      """)
  void aStepTakesThreeRightDigits(String typed, Verdict verdict) {
    Variant variant = exercise("", "answer: L(x+n)/L(x) * V");
    GuideStep probability =
        Guide.of(variant, variant.exercise().parts().getFirst()).orElseThrow().steps().getLast();
    assertThat(probability.judge(typed, variant.learnerScope()).verdict()).isEqualTo(verdict);
  }

  @Test
  void theSelfTestFindsAStepThatCannotBeComputed() {
    assertThatThrownBy(
            () -> steps("", "answer: N * V, steps: [{ ask: 'Und?', answer: 1 / (x - 40) }]"))
        .hasMessageContaining("probe.yaml");
  }

  @Test
  void moneyIsShownInWholeEurosOrWithBothCents() {
    assertThat(
            solutions(
                steps(
                    "",
                    "answer: N * V, steps: [{ ask: 'A?', answer: 125 / 2, unit: euro }, { ask: 'B?', answer: N, unit: euro }]")))
        .containsExactly("62,50 €", "50 €");
  }

  @Test
  void aNegativeResultKeepsItsBracketsUnderAMinus() {
    Variant variant = exercise("d: x - N", "answer: -d + V, steps: [{ ask: 'A?', answer: d }]");
    assertThat(Guide.of(variant, variant.exercise().parts().getFirst()).orElseThrow().last())
        .contains("-(-10)");
  }

  @Test
  void stepsThatShowATablesCellsCountAsHelpWithThatTable() {
    Exercise exercise =
        ExerciseReader.read(
            Yaml.parse(
                """
      id: probe
      title: Probe
      level: apply
      parameters: { N: 50 }
      values: { doppelt: 2 * N, halb: N / 2 }
      text: Eine Aufgabe.
      parts:
        - { id: a, type: table, ask: Erst., unit: number, solution: So., columns: [Wert], rows: [{ label: Doppelt, cells: [{ answer: doppelt }] }] }
        - { id: b, ask: Dann., unit: number, range: { from: 0, to: 1e9 }, solution: So., answer: halb }
        - { id: c, ask: Zuletzt., unit: number, range: { from: 0, to: 1e9 }, solution: So., answer: 3 * doppelt + 1 }
      """,
                new Place("probe.yaml", 1)),
            TABLES);
    assertThat(Guide.partsShownBy(exercise, exercise.parts().getLast()))
        .extracting(Part::id)
        .containsExactly("a", "c");
  }

  /** The steps are the age 50, L₅₀ = 957.962,33 and the probability; the answer is 294.303,70 €. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,981 | true", "294303,70 | true", "49 | false"})
  void anAnswerToALaterStepIsNoMistake(String typed, boolean runsAhead) {
    Variant variant = exercise("", "answer: L(x+n)/L(x) * V");
    Guide guide = Guide.of(variant, variant.exercise().parts().getFirst()).orElseThrow();
    assertThat(guide.runsAhead(0, typed, variant.learnerScope())).isEqualTo(runsAhead);
  }
}
