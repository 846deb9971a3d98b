package de.aktuarium.figure.graduation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.figure.Figure;
import de.aktuarium.figure.Scene;
import de.aktuarium.fixture.FigureSetups;
import de.aktuarium.notation.EnumIds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraduationFiguresTest {
  @Test
  void sixDeathsAmongManyHaveTheTabulatedPoissonBounds() {
    Scene scene = scene(new IntervalFigure(), Map.of("persons", 100_000.0, "deaths", 6.0));
    assertThat(100_000 * scene.numbers().get("lower")).isCloseTo(2.202, within(0.002));
    assertThat(100_000 * scene.numbers().get("upper")).isCloseTo(13.059, within(0.002));
  }

  @Test
  void atExactlyTheRawRateTheLowerTailCounts() {
    Scene scene =
        scene(
            new IntervalFigure(), Map.of("persons", 5_000.0, "deaths", 6.0, "probability", 0.0012));
    assertThat(scene.description()).contains("Höchstens 6 Todesfälle");
  }

  @Test
  void aLineFromOneToFourPerMilleDoublesInTenYears() {
    Scene scene = scene(new FitFigure(), Map.of("young", 0.001, "old", 0.004));
    assertThat(scene.numbers().get("growth")).isCloseTo(0.071773, within(1e-6));
    assertThat(scene.numbers().get("squares")).isGreaterThan(scene.numbers().get("leastSquares"));
  }

  @Test
  void onlyTheLastDetailSendsTheTrueLaw() {
    for (FitFigure.Detail detail : FitFigure.Detail.values()) {
      FitFigure.Data data =
          (FitFigure.Data) scene(new FitFigure(), Map.of("detail", EnumIds.of(detail))).data();
      assertThat(data.truth()).hasSize(detail == FitFigure.Detail.TRUTH ? 31 : 0);
    }
  }

  private static Scene scene(Figure figure, Map<String, Object> inputs) {
    return FigureSetups.withHandles(figure, List.copyOf(inputs.keySet())).scene(inputs);
  }
}
