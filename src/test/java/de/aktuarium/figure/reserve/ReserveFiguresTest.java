package de.aktuarium.figure.reserve;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.encoding.Json;
import de.aktuarium.figure.Figure;
import de.aktuarium.figure.FigureSetup;
import de.aktuarium.figure.Scene;
import de.aktuarium.figure.SettingText;
import de.aktuarium.fixture.FigureSetups;
import de.aktuarium.notation.EnumIds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReserveFiguresTest {
  private static final Figure TANK = new TankFigure();
  private static final Figure FLOW = new FlowFigure();

  /** K = 50,000 €, Z = 60,000 €, a risk result of 30,000 € and another of 10,000 €. */
  private static final String LEAN_YEAR =
      "capital=2000000; interest=0.03; earnedInterest=0.025; plannedClaims=120000; plannedCosts=50000";

  private static Scene scene(Figure figure, String setting) {
    return FigureSetup.usual(figure, TABLES).scene(SettingText.read(setting).orElseThrow());
  }

  private static Scene answer(Figure figure, String setting, String... handles) {
    return FigureSetups.asAnswer(figure, List.of(handles))
        .scene(SettingText.read(setting).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product=term-insurance",
        "product=endowment; alpha=0.04",
        "product=pure-endowment",
        "product=annuity; age=65",
        "product=annuity; deferral=25; alpha=0.02"
      })
  void theFlowsAndBothSidesAddUpToTheLevel(String contract) {
    for (TankFigure.Method method : TankFigure.Method.values()) {
      TankFigure.Data data =
          (TankFigure.Data)
              scene(TANK, contract + "; interest=0.02; method=" + EnumIds.of(method)).data();
      for (int t = 1; t <= data.years(); t++) {
        double surplus = at(data, "premium", t) - at(data, "benefit", t);
        double level =
            switch (method) {
              case RECURSIVE ->
                  at(data, "reserve", t - 1)
                      + surplus
                      + at(data, "repayment", t)
                      + at(data, "interest", t)
                      + at(data, "inheritance", t);
              case PROSPECTIVE -> -surplus;
              case RETROSPECTIVE -> surplus;
            };
        assertThat(level).as("%s at %d", method, t).isCloseTo(at(data, "reserve", t), within(0.04));
      }
    }
  }

  private static double at(TankFigure.Data data, String series, int t) {
    return data.series().containsKey(series) ? data.series().get(series)[t] : 0;
  }

  @Test
  void fallingMortalityAfterTwentyPutsTheTankBelowZero() {
    // By hand from the printed q₂₃ = 0.000634 and q₂₄ = 0.000604: the second premium exceeds its
    // claims by 1.50 €.
    Scene scene = scene(TANK, "age=23; term=2; years=1");
    assertThat(scene.numbers().get("reserve")).isCloseTo(-1.5, within(0.06));
    assertThat(scene.caption()).contains("im Minus");
  }

  @Test
  void asAnAnswerTheTankHidesItsLevelAndNamesAYearOff() {
    Scene expected = answer(TANK, "years=12", "years");
    assertThat(((TankFigure.Data) expected.data()).series()).containsOnlyKeys("premium", "benefit");
    assertThat(expected.description()).isEqualTo(answer(TANK, "years=3", "years").description());
    assertThat(TANK.mistake(expected, answer(TANK, "years=13", "years")))
        .map(Figure.Mistake::id)
        .contains("one-year-off");
    assertThat(TANK.mistake(expected, answer(TANK, "years=20", "years")))
        .map(Figure.Mistake::id)
        .contains("too-late");
  }

  @Test
  void aShortfallOfInvestmentIncomeCountsInFull() {
    Scene scene = scene(FLOW, LEAN_YEAR);
    assertThat(scene.numbers().get("customers")).isCloseTo(22_000, within(1e-6));
    assertThat(scene.numbers().get("insurer")).isCloseTo(8_000, within(1e-6));
  }

  @Test
  void askedForTheSharesTheFlowHidesThemAndNamesTheWrongSource() {
    String[] handles = {"interestShare", "riskShare", "otherShare"};
    Scene expected =
        answer(
            FLOW, LEAN_YEAR + "; interestShare=-10000; riskShare=27000; otherShare=5000", handles);
    Scene given =
        answer(
            FLOW, LEAN_YEAR + "; interestShare=-10000; riskShare=15000; otherShare=5000", handles);
    assertThat(expected.limited()).isEmpty();
    assertThat(Json.MAPPER.writeValueAsString(given))
        .doesNotContain("27000", "27.000", "22000", "22.000");
    assertThat(FLOW.mistake(expected, given)).map(Figure.Mistake::id).contains("risk-share");
  }

  @Test
  void askedWhatHappenedTheFlowHidesTheResult() {
    Scene scene = answer(FLOW, LEAN_YEAR, "mortalityFactor");
    assertThat(Json.MAPPER.writeValueAsString(scene)).doesNotContain("30000.0", "30.000", "27000");
  }
}
