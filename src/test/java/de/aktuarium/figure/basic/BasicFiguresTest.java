package de.aktuarium.figure.basic;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.encoding.Json;
import de.aktuarium.figure.Figure;
import de.aktuarium.figure.FigureSetup;
import de.aktuarium.figure.Scene;
import de.aktuarium.fixture.FigureSetups;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicFiguresTest {
  private static Scene scene(Figure figure, Map<String, ?> setting) {
    return FigureSetup.usual(figure, TABLES).scene(setting);
  }

  private static String mistake(Figure figure, Map<String, ?> expected, Map<String, ?> given) {
    return figure.mistake(scene(figure, expected), scene(figure, given)).orElseThrow().id();
  }

  /** The booklet's worksheet 2, task 3. */
  @ParameterizedTest
  @CsvSource({"10, 1, 2030, 0", "25, 0, 2045, 0", "40, 0, 2050, 11"})
  void contractsPayInTheBookletsYears(
      int survived, double term, double endowment, double deferred) {
    Scene scene =
        scene(
            new ProductsFigure(),
            Map.of(
                "start",
                2020,
                "term",
                15,
                "endowmentTerm",
                30,
                "deferral",
                30,
                "survived",
                survived));

    assertThat(scene.numbers())
        .containsEntry("termPayments", term)
        .containsEntry("endowmentYear", endowment)
        .containsEntry("deferredPayments", deferred);
  }

  @Test
  void aStreamIsCarriedForwardsAndBackwardsToOneYear() {
    Scene scene =
        scene(
            new InterestFigure(),
            Map.of("payments", List.of(100, 0, 0, 121), "interest", 0.1, "time", 1));

    assertThat(scene.numbers().get("worth")).isCloseTo(110 + 100, within(1e-9));
  }

  /** The booklet's worksheet 3, task 3, whose solution is 92,21 €. */
  @Test
  void theBellGivesTheBookletsPremium() {
    Scene scene =
        scene(
            new MarginFigure(),
            Map.of(
                "persons",
                1000,
                "probability",
                0.9,
                "amount",
                100,
                "model",
                "normal",
                "quantile",
                2.326));

    assertThat(scene.values())
        .extracting(Scene.Value::text)
        .containsExactly("99,00\u00a0%", "92,21\u00a0€");
  }

  @Test
  void aWrongAssumptionMovesTheDistributionAndLeavesThePremium() {
    Scene scene =
        scene(
            new MarginFigure(),
            Map.of("persons", 2, "probability", 0.5, "actualProbability", 0.9, "covered", 1));

    assertThat(scene.numbers().get("confidence")).isCloseTo(1 - 0.9 * 0.9, within(1e-12));
    assertThat(scene.numbers()).containsEntry("premium", 500.0);
  }

  @Test
  void groupsMustDivideThePool() {
    assertThatThrownBy(() -> scene(new PoolFigure(), Map.of("together", 7)))
        .hasMessageContaining("teilbar");
  }

  @Test
  void theUsualMistakesAreNamed() {
    Figure interest = new InterestFigure();
    Map<String, ?> right = Map.of("due", 5, "time", 2);

    assertThat(mistake(interest, right, Map.of("due", 5, "time", 8))).isEqualTo("direction");
    assertThat(mistake(interest, right, Map.of("due", 5, "time", 3))).isEqualTo("steps");
    assertThat(mistake(interest, right, Map.of("due", 3, "time", 0))).isEqualTo("other-years");
    assertThat(mistake(new ProductsFigure(), Map.of("survived", 9), Map.of("survived", 10)))
        .isEqualTo("one-year-off");
    assertThat(mistake(new MarginFigure(), Map.of("covered", 330), Map.of("covered", 320)))
        .isEqualTo("too-low");
  }

  @Test
  void anAnswerTellsNoPayments() {
    Scene scene = FigureSetups.asAnswer(new ProductsFigure()).scene(Map.of());

    assertThat(Json.MAPPER.writeValueAsString(scene))
        .doesNotContain("count", "zahlt 20", "zahlt von");
  }
}
