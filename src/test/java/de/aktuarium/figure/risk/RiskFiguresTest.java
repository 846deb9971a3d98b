package de.aktuarium.figure.risk;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.encoding.Json;
import de.aktuarium.figure.Figure;
import de.aktuarium.figure.FigureSetup;
import de.aktuarium.figure.Scene;
import de.aktuarium.figure.SettingText;
import de.aktuarium.fixture.FigureSetups;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out on paper. */
class RiskFiguresTest {
  private static final String TWO_YEARS = "mortality=[0.1 0.2]; sum=1000; interest=0.25; ";

  private static Scene scene(Figure figure, String setting) {
    return FigureSetup.usual(figure, TABLES).scene(SettingText.read(setting).orElseThrow());
  }

  private static void assertNumber(Scene scene, String name, double expected) {
    assertThat(scene.numbers().get(name)).as(name).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aSurplusTreatySharesAPartialLossThatAnExcessOfLossLeavesAlone() {
    String claim = "losses=[80000]; sums=[400000]; retention=100000; limit=300000; treaty=";
    assertNumber(scene(new LayersFigure(), claim + "surplus"), "ceded", 60_000);
    assertNumber(scene(new LayersFigure(), claim + "excess-of-loss"), "ceded", 0);
  }

  @ParameterizedTest
  @CsvSource({
    "retention=200000; limit=100000, swapped",
    "limit=300000, limit-as-end",
    "limit=100000, limit-as-end",
    "share=0.7, retained-share",
    "treaty=stop-loss, other-treaty",
    "limit=210000,"
  })
  void layersNamesTheUsualMistakes(String given, String id) {
    LayersFigure figure = new LayersFigure();
    assertThat(
            figure
                .mistake(scene(figure, ""), scene(figure, given))
                .map(Figure.Mistake::id)
                .orElse(null))
        .isEqualTo(id);
  }

  @Test
  void anAnswerShowsNeitherTheSplitNorTheMeasures() {
    assertThat(asAnswer(new LayersFigure())).contains("\"splits\":[]").doesNotContain("zahlt 50");
    assertThat(asAnswer(new DistributionFigure()))
        .contains("\"rulers\":[]")
        .doesNotContain("reichen");
  }

  private static String asAnswer(Figure figure) {
    return Json.MAPPER.writeValueAsString(FigureSetups.asAnswer(figure).scene(Map.of()));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.72", "630, 0.72", "640, 0.9", "790, 0.9", "800, 1"})
  void anAmountThatEqualsAnOutcomeCoversIt(int premium, double probability) {
    assertNumber(
        scene(new DistributionFigure(), TWO_YEARS + "premium=" + premium), "atMost", probability);
  }

  @Test
  void gainAndLossAreTheAreasOnBothSidesOfTheAmount() {
    Scene scene = scene(new DistributionFigure(), TWO_YEARS + "premium=200; principle=variance");
    assertNumber(scene, "expectedGain", 0.72 * 200);
    assertNumber(scene, "expectedLoss", 0.18 * 440 + 0.1 * 600);
    assertNumber(scene, "standardDeviation", Math.sqrt(99_624.96));
    assertNumber(scene, "factor", (0.2 - 0.1952) / 0.09962496);
  }

  @Test
  void aCertainPaymentHasNoFactorToShow() {
    Scene scene = scene(new DistributionFigure(), "product=endowment; interest=0");
    assertThat(scene.numbers().get("standardDeviation")).isZero();
    assertThat(scene.values()).extracting(Scene.Value::name).doesNotContain("factor");
  }

  @Test
  void capitalForOneClaimLeavesOnlyTheSecondUncovered() {
    double q = TABLES.get("dav2008t").mortality().q(80);
    assertNumber(
        scene(new PortfolioFigure(), "age=80; term=1; contracts=2; capital=100000"),
        "safety",
        1 - q * q);
  }

  @Test
  void theLowerEdgeDipsDeepestWhereTheLoadingCatchesUp() {
    // K + G·t − 2σ√t is least at t = (σ/G)² = 24.9, and σ² = 3.984 claims².
    assertNumber(
        scene(new RuinFigure(), "loading=0.1"),
        "lowest",
        500_000 + 25 * 40_000 - 2 * Math.sqrt(3.984) * 100_000 * 5);
  }
}
