package de.aktuarium.figure.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.course.source.Place;
import de.aktuarium.course.text.TexCheck;
import de.aktuarium.figure.Figure;
import de.aktuarium.figure.Scene;
import de.aktuarium.figure.SettingText;
import de.aktuarium.figure.Stops;
import de.aktuarium.figure.check.FigureCheck;
import de.aktuarium.fixture.Calculations;
import de.aktuarium.fixture.FigureSetups;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.notation.GermanNumbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContractFiguresTest {
  private static final Figure TIMELINE = new TimelineFigure();
  private static final Figure BALANCE = new BalanceFigure();
  private static final Figure PAYMENTS = new PaymentsFigure();

  private static Scene scene(Figure figure, String setting, String... handles) {
    return FigureSetups.withHandles(figure, List.of(handles))
        .scene(SettingText.read(setting).orElseThrow());
  }

  /** The DGVFM booklet's examples, in chapters 5 and 9. */
  @ParameterizedTest
  @CsvSource({"age=40; term=10; sum=300000, 5696.30", "age=40; term=5; interest=0.03, 625.42"})
  void theBarsAddUpToThePublishedPremium(String setting, double premium) {
    assertThat(scene(TIMELINE, setting).numbers().get("benefits")).isCloseTo(premium, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(ContractKind.class)
  void everyProductAgreesWithItsCalculator(ContractKind kind) {
    String contract = "product=" + EnumIds.of(kind) + "; deferral=12; interest=0.02; ";
    for (String more :
        List.of(
            "side=both",
            "premiumYears=7; guaranteeYears=5; notation=commutation",
            "timing=arrears; notation=probabilities")) {
      assertAgrees(TIMELINE, scene(TIMELINE, contract + more, "year"));
    }
    for (String more :
        List.of(
            "premiumYears=1",
            "premiumYears=7; alpha=0.025; alphaBase=premium-sum; beta=0.03; gamma=0.002; gammaPaidUp=0.001; unitCost=50")) {
      Scene scene = scene(BALANCE, contract + more);
      assertAgrees(BALANCE, scene);
      double fair = GermanNumbers.round(scene.numbers().get("fairPremium"), 6);
      assertThat(scene(BALANCE, contract + more + "; premium=" + fair).numbers().get("gap"))
          .isCloseTo(0, within(1e-3));
    }
  }

  private static void assertAgrees(Figure figure, Scene scene) {
    FigureCheck.of(figure)
        .expected(scene.setting())
        .forEach(
            (name, value) ->
                assertThat(scene.numbers().get(name)).as(name).isCloseTo(value, within(1e-6)));
    scene.formulas().forEach(tex -> TexCheck.require(tex, new Place(figure.kind(), 1)));
  }

  @Test
  void aRisingCoverIsALevelOneAndAStair() {
    Map<String, Double> perEuro =
        Calculations.calculate("commutation", "table: dav2008t, age: 35, term: 10, interest: 0.02")
            .values();
    Scene scene =
        scene(
            TIMELINE,
            "age=35; term=10; interest=0.02; sum=50000; increase=5000; notation=commutation");
    assertThat(scene.numbers().get("benefits"))
        .isCloseTo(
            45_000 * perEuro.get("insurance") + 5_000 * perEuro.get("increasingInsurance"),
            within(1e-6));
    assertThat(scene.formulas().getLast())
        .contains("45.000", "M_{35} - M_{45}", "R_{35} - R_{45} - 10 \\cdot M_{45}");
  }

  @Test
  void guaranteedPaymentsInArrearsAreOnlyDiscounted() {
    Scene scene =
        scene(
            TIMELINE,
            "product=temporary-annuity; age=80; term=2; guaranteeYears=2; timing=arrears; amount=1000; interest=0.25");
    assertThat(scene.numbers().get("benefits")).isCloseTo(800 + 640, within(1e-9));
  }

  @Test
  void aPickedYearShowsItsOwnTerm() {
    assertThat(
            scene(TIMELINE, "age=40; term=5; interest=0.03; year=2", "year").formulas().getFirst())
        .contains("v^{2}", "L_{41} - L_{42}", "0{,}942596");
  }

  @Test
  void oneStopOfThePremiumLevelsTheScale() {
    Stops stops =
        Objects.requireNonNull(scene(BALANCE, "age=60", "premium").handles().getFirst().stops());
    assertThat(
            DoubleStream.iterate(0, stops::contains, premium -> premium + stops.step())
                .filter(
                    premium ->
                        scene(BALANCE, "age=60; premium=" + premium, "premium")
                                .numbers()
                                .get("level")
                            == 1))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "[41 42 43], [43], premiums-at-year-end",
    "[40 41 42 43], [43], premiums-one-too-many",
    "[41 42], [43], premiums-first-missing",
    "[40 41], [43], premiums-last-missing",
    "[40], [43], premiums-miscounted",
    "[43], [40 41 42], swapped",
    "[40 41 42], [44], benefits-late",
    "[40 41 42], [42], benefits-early",
    "[40 41 42], [42 43], benefits-starts-early",
    "[40 41 42], [46], benefits-misplaced",
    "[40 41 42], [], benefits-none"
  })
  void misplacedPaymentsAreNamed(String premiums, String benefits, String mistake) {
    Scene expected = scene(PAYMENTS, "premiums=[40 41 42]; benefits=[43]");
    assertThat(
            PAYMENTS.mistake(
                expected, scene(PAYMENTS, "premiums=" + premiums + "; benefits=" + benefits)))
        .map(Figure.Mistake::id)
        .contains(mistake);
  }
}
