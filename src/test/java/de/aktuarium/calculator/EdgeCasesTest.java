package de.aktuarium.calculator;

import static de.aktuarium.fixture.Calculations.calculate;
import static de.aktuarium.fixture.Tolerance.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked out by hand, unless a comment names R. */
class EdgeCasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # The table's last age, and a term past its end
      survival       | table: dav2004r, age: 121                                 | survival        | 0
      survival       | table: dav2008t, age: 121                                 | lifeExpectancy  | 0.5
      survival       | table: koller, age: 115, years: 200                       | death           | 1
      survival       | table: sult, age: 40, years: 0                            | survival        | 1
      term-insurance | table: dav2004r, age: 121, sum: 110, interest: 0.1        | singlePremium   | 100
      term-insurance | table: dav2008t, age: 40, term: 200, sum: 100             | singlePremium   | 100
      pure-endowment | table: dav2008t, age: 40, term: 200, sum: 100             | singlePremium   | 0
      annuity        | table: dav2004r, age: 121, amount: 100                    | singlePremium   | 100
      annuity        | table: dav2004r, age: 121, amount: 100, deferral: 5       | singlePremium   | 0
      annuity        | table: dav2004r, age: 121, amount: 100, guaranteeYears: 5 | singlePremium   | 500
      # Who is alive after the last q, or at the last l, dies within that year
      survival       | table: {firstAge: 7, q: [0.1, 0.5]}, age: 7, years: 2     | deathInNextYear | 0.45
      survival       | table: {firstAge: 7, q: [0.1, 0.5]}, age: 7               | lifeExpectancy  | 1.85
      survival       | table: {firstAge: 7, l: [100, 90, 45]}, age: 7            | lifeExpectancy  | 1.85
      survival       | table: {firstAge: 7, l: [100, 90, 45]}, age: 9            | death           | 1
      survival       | table: {firstAge: 0, q: [1, 0.25]}, age: 1                | survival        | 0.75
      survival       | table: {firstAge: 0, q: [1.0e-15]}, age: 0                | death           | 1e-15
      annuity        | table: {firstAge: 0, q: [0.1, 0.5]}, age: 0, amount: 100  | singlePremium   | 235
      annuity        | table: {firstAge: 0, q: [0.1, 0.5]}, age: 0, amount: 190, deferral: 2 | annualPremium | 45
      # Zero and negative interest
      endowment      | table: sult, age: 40, term: 20, sum: 100                  | singlePremium   | 100
      endowment      | table: {firstAge: 0, q: [0.5]}, age: 0, term: 2, sum: 81, interest: -0.1 | singlePremium | 95
      endowment      | table: {firstAge: 0, q: [0.5]}, age: 0, term: 2, sum: 81, interest: -0.1 | variance      | 25
      endowment      | table: {firstAge: 0, q: [0.5]}, age: 0, term: 2, sum: 120, premiumYears: 1 | monthlyPremium | 10
      cash-flow      | payments: [-100, 90], interest: -0.1                      | finalValue      | 0
      cash-flow      | payments: [10, 110, 132], interest: [0.1, 0.2]            | presentValue    | 210
      cash-flow      | payments: [10, 110, 132], interest: [0.1, 0.2]            | finalValue      | 277.2
      cash-flow      | payments: [-7]                                            | presentValue    | -7
      """)
  void givesTheHandCalculation(String calculator, String request, String output, double expected) {
    assertThat(calculate(calculator, request).values().get(output))
        .isCloseTo(expected, within(expected == 0 ? 1e-12 : 1e-9 * Math.abs(expected)));
  }

  /**
   * From qbinom and qnorm in R, but 625 from exact fractions. Where a level is met exactly, that
   * suffices.
   */
  @ParameterizedTest
  @CsvSource({
    "1000, 0.9, 0.99, 921, 922.069673735579",
    "10000000, 0.5, 0.999, 5004886, 5004886.08629326",
    "10000000, 1e-6, 0.995, 19, 18.145483390275",
    "10000000, 0.3, 1e-12, 2989809, 2989806.06446726",
    "1000, 0.5, 1e-20, 355, 353.549544263014",
    "1000, 0.5, 0.999999999999999, 625, 625.565261",
    "1, 0.0001, 0.9999, 0, 0.0372883052998243",
    "5000, 0.004, 0.999999999, 52, 46.7693086530845",
    "100, 0.999, 0.01, 99, 99.1647121287126",
    "10, 0.01, 0.5, 0, 0.1",
    "10, 0, 0.9, 0, 0",
    "10, 1, 0.1, 10, 10",
    "2, 0.5, 0.75, 1, 1.47693627620447",
    "1, 0.3, 0.7, 0, 0.540310504395825"
  })
  void safetyMarginsAreTheQuantiles(
      int persons, double probability, double confidence, int exact, double normal) {
    Map<String, Double> values =
        calculate(
                "safety-margin",
                Map.of(
                    "persons",
                    persons,
                    "probability",
                    probability,
                    "amount",
                    persons,
                    "confidence",
                    confidence))
            .values();
    assertThat(values.get("premiumExact")).isCloseTo(exact, near(exact));
    assertThat(values.get("premiumNormal")).isCloseTo(normal, within(1e-8 * normal));
  }

  /** Present values of 10⁹ and more must not swallow the digits of a reserve below 1. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 0.03, 1})
  void theReserveOfAnImmortalIsHerSavingsAccount(double i) {
    List<Double> reserve =
        calculate(
                "endowment",
                Map.of(
                    "table",
                    Map.of("firstAge", 0, "q", Collections.nCopies(200, 0)),
                    "age",
                    0,
                    "term",
                    200,
                    "sum",
                    1,
                    "interest",
                    i))
            .series()
            .get("reserve");
    assertThat(reserve).hasSize(201);
    for (int t = 0; t <= 200; t++) {
      double saved = (Math.pow(1 + i, t) - 1) / (Math.pow(1 + i, 200) - 1);
      assertThat(reserve.get(t)).as("t = %d", t).isCloseTo(saved, within(1e-7 * Math.abs(saved)));
    }
  }

  @Test
  void aNegativeReserveIsNotFloored() {
    // P = (0.5 + 0.5 · 0.1) · 300 / 1.5 = 110, against a risk of 30 in the second year.
    assertThat(
            calculate(
                    "term-insurance",
                    "table: {firstAge: 0, q: [0.5, 0.1]}, age: 0, term: 2, sum: 300")
                .series()
                .get("reserve")
                .get(1))
        .isCloseTo(-80, near(80));
  }
}
