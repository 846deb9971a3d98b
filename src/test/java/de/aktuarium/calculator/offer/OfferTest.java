package de.aktuarium.calculator.offer;

import static de.aktuarium.fixture.Calculations.calculate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OfferTest {
  /** Half die in the first year, and the rest in the second. */
  private static final Map<String, Object> TWO_YEARS = Map.of("firstAge", 60, "q", List.of(0.5, 1));

  private static Result annuity(
      Object table, int age, double capital, double monthly, int guarantee) {
    return calculate(
        "annuity-offer",
        Map.of(
            "table",
            table,
            "age",
            age,
            "capital",
            capital,
            "monthlyAmount",
            monthly,
            "guaranteeYears",
            guarantee));
  }

  private static Result term(Object table, int age, int term, double monthly) {
    return calculate(
        "term-offer",
        Map.of("table", table, "age", age, "term", term, "sum", 1_200, "monthlyPremium", monthly));
  }

  private static Result savings(double payout) {
    return calculate(
        "savings-offer",
        Map.of(
            "monthlyPremium",
            100,
            "term",
            2,
            "payout",
            payout,
            "fundReturn",
            0.05,
            "inflation",
            0.25));
  }

  private static String leftOut(Result result) {
    return remark(result, "leftOut");
  }

  private static String remark(Result result, String name) {
    return result.exhibits().stream()
        .filter(exhibit -> exhibit.name().equals(name))
        .map(exhibit -> ((Exhibit.Remark) exhibit).text())
        .collect(Collectors.joining());
  }

  @Test
  void anAnnuityOnATinyTableIsWorthWhatItsMonthsAddUpTo() {
    // Expected payments: 12 − 5.5 · 0.5 in the first year, and 0.5 · 6.5 in the second.
    Map<String, Double> values = annuity(TWO_YEARS, 60, 1_500, 100, 0).values();
    assertThat(values.get("valuePerEuro")).isCloseTo(1_250 / 1_500.0, within(1e-12));
    assertThat(values.get("breakEvenAge")).isCloseTo(61.25, within(1e-12));
    assertThat(values.get("breakEvenProbability")).isCloseTo(0.5 * 0.75, within(1e-12));
  }

  @Test
  void aGuaranteeOutlastsTheTable() {
    Map<String, Double> values = annuity(TWO_YEARS, 60, 6_000, 100, 5).values();
    assertThat(values.get("impliedInterest")).isCloseTo(0, within(1e-12));
    assertThat(values.get("breakEvenProbability")).isZero();
  }

  @Test
  void thePopulationsValuesAreThoseOfItsTables() {
    assertThat(annuity("dav2004r", 67, 100_000, 300, 10).values())
        .containsEntry(
            "valuePerEuroMen",
            annuity("de2023m", 67, 100_000, 300, 10).values().get("valuePerEuro"))
        .containsEntry(
            "valuePerEuroWomen",
            annuity("de2023f", 67, 100_000, 300, 10).values().get("valuePerEuro"));
    assertThat(term("sult", 125, 1, 10).values())
        .containsKey("valuePerEuro")
        .doesNotContainKey("valuePerEuroMen");
  }

  @Test
  void theImpliedMortalityScalesEveryQAndCapsItAtOne() {
    // c = 0.5 gives q = 0.25 and 0.5; c = 1.5 gives q = 0.75 and 1.
    assertThat(
            term(TWO_YEARS, 60, 2, 100 * (0.25 + 0.75 * 0.5) / 1.75)
                .values()
                .get("impliedMortality"))
        .isCloseTo(0.5, within(1e-10));
    assertThat(term(TWO_YEARS, 60, 2, 100 / 1.25).values().get("impliedMortality"))
        .isCloseTo(1.5, within(1e-10));
  }

  @Test
  void aPayoutOfThePremiumsYieldsNothing() {
    Map<String, Double> values = savings(2_400).values();
    assertThat(values.get("impliedInterest")).isCloseTo(0, within(1e-12));
    assertThat(values.get("reductionInYield")).isCloseTo(0.05, within(1e-12));
    assertThat(values.get("realPayout")).isCloseTo(1_536, within(1e-9));
    // 24 payments of 100 in advance grow to 2,526.13 at 5 % a year.
    assertThat(remark(savings(2_400), "reading")).contains("macht das 126");
  }

  @Test
  void whatLiesOutOfRangeIsLeftOutWithItsReason() {
    assertThat(savings(0).values())
        .containsKey("paid")
        .doesNotContainKeys("impliedInterest", "reductionInYield");
    assertThat(leftOut(savings(0))).contains("unter");
    assertThat(leftOut(savings(100_000))).contains("über 100");
    assertThat(leftOut(savings(2_500))).isEmpty();
    assertThat(leftOut(annuity("dav2004r", 67, 1_000, 300, 0))).contains("über 100");
    assertThat(leftOut(annuity("dav2004r", 67, 1e9, 300, 0))).contains("unter");
    Result dear = term("dav2008t", 35, 1, 50);
    assertThat(dear.values()).doesNotContainKey("impliedMortality");
    assertThat(leftOut(dear)).contains("Zehnfachen");
  }

  @Test
  void aPremiumBelowTheTablesIsExplainedBesideTheResult() {
    assertThat(remark(term(TWO_YEARS, 60, 1, 49), "reading")).contains("kein Geschenk");
    assertThat(remark(term(TWO_YEARS, 60, 1, 51), "reading"))
        .contains("höheres Risiko")
        .doesNotContain("kein Geschenk");
  }
}
