package de.aktuarium.actuarial;

import static de.aktuarium.fixture.Tolerance.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

/** The classical identities, and payment-by-payment sums, on random tables. */
class ValuationPropertiesTest {
  /** A life aged 0, whose term may run past the table's end. */
  record Life(List<Double> q, int term, int premiumYears, double i) {
    MortalityTable table() {
      return MortalityTable.ofDeathProbabilities(0, q.stream().mapToDouble(p -> p).toArray());
    }

    double qAt(int age) {
      return age < q.size() ? q.get(age) : 1;
    }

    double alive(int years) {
      return IntStream.range(0, years).mapToDouble(t -> 1 - qAt(t)).reduce(1, (a, b) -> a * b);
    }

    double v(double years) {
      return Math.pow(1 + i, -years);
    }

    NetValuation valued(Product product) {
      return NetValuation.of(
          new LifeContract(product, 0, term, premiumYears, 1), table(), new InterestRate(i));
    }

    /** E(Zᵏ) over every possible year of death. */
    double moment(Product product, int k) {
      double onDeath =
          IntStream.range(0, term).mapToDouble(t -> alive(t) * qAt(t) * v(k * (t + 1))).sum();
      return (product == Product.PURE_ENDOWMENT ? 0 : onDeath)
          + (product == Product.TERM_INSURANCE ? 0 : alive(term) * v(k * term));
    }
  }

  @Provide
  Arbitrary<Life> lives() {
    return Combinators.combine(
            Arbitraries.frequencyOf(
                    Tuple.of(40, Arbitraries.doubles().between(0, 0.3).ofScale(6)),
                    Tuple.of(1, Arbitraries.just(1.0)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(40),
            Arbitraries.integers().between(1, 45),
            Arbitraries.integers().between(1, 45),
            Arbitraries.doubles().between(-0.1, 0.2).ofScale(4))
        .as((q, a, b, i) -> new Life(q, Math.max(a, b), Math.min(a, b), i));
  }

  @Property(seed = "1", tries = 300)
  void premiumsAreWorthTheBenefits(@ForAll("lives") Life life, @ForAll Product product) {
    NetValuation valuation = life.valued(product);
    double benefits = life.moment(product, 1);
    double premiums =
        IntStream.range(0, life.premiumYears())
            .mapToDouble(t -> life.v(t) * life.alive(t) * valuation.annualPremium())
            .sum();
    assertThat(valuation.singlePremium()).isCloseTo(benefits, near(benefits));
    assertThat(premiums).isCloseTo(benefits, near(benefits));
  }

  @Property(seed = "2", tries = 300)
  void anEndowmentIsOneLessDiscountOnTheAnnuity(@ForAll("lives") Life life) {
    double annuity =
        LifeAnnuity.due(0, life.term()).presentValue(life.table(), new InterestRate(life.i()));
    double expected = 1 - life.i() / (1 + life.i()) * annuity;
    assertThat(life.valued(Product.ENDOWMENT).singlePremium()).isCloseTo(expected, near(expected));
  }

  @Property(seed = "3", tries = 300)
  void termInsurancePlusPureEndowmentIsEndowment(@ForAll("lives") Life life) {
    NetValuation whole = life.valued(Product.ENDOWMENT);
    NetValuation death = life.valued(Product.TERM_INSURANCE);
    NetValuation maturity = life.valued(Product.PURE_ENDOWMENT);
    assertThat(death.annualPremium() + maturity.annualPremium())
        .isCloseTo(whole.annualPremium(), near(whole.annualPremium()));
    for (int t = 0; t <= life.term(); t++) {
      assertThat(death.reserve(t) + maturity.reserve(t)).isCloseTo(whole.reserve(t), within(1e-9));
    }
  }

  @Property(seed = "4", tries = 300)
  void reserveAndPremiumPayForTheYearAndTheNextReserve(
      @ForAll("lives") Life life, @ForAll Product product) {
    NetValuation valuation = life.valued(product);
    assertThat(valuation.reserve(0)).isZero();
    assertThat(valuation.reserve(life.term()))
        .isCloseTo(product == Product.TERM_INSURANCE ? 0 : 1, near(1));
    for (int t = 0; t < life.term(); t++) {
      double funds =
          (valuation.reserve(t) + (t < life.premiumYears() ? valuation.annualPremium() : 0))
              * (1 + life.i());
      double needs =
          (product == Product.PURE_ENDOWMENT ? 0 : life.qAt(t))
              + (1 - life.qAt(t)) * valuation.reserve(t + 1);
      assertThat(funds).isCloseTo(needs, within(1e-9));
    }
  }

  @Property(seed = "5", tries = 300)
  void varianceIsTheSecondMomentLessTheSquaredMean(
      @ForAll("lives") Life life, @ForAll Product product) {
    double second = life.moment(product, 2);
    assertThat(life.valued(product).variance())
        .isCloseTo(second - Math.pow(life.moment(product, 1), 2), near(second));
  }

  @Property(seed = "6", tries = 600)
  void annuitiesAreTheSumOfTheirPayments(
      @ForAll("lives") Life life,
      @ForAll FractionalMethod method,
      @ForAll @IntRange(max = 10) int deferral,
      @ForAll @IntRange(max = 10) int mostGuaranteed,
      @ForAll @IntRange(min = 1, max = 12) int m) {
    int term = method == FractionalMethod.HALF_PAYMENT ? 50 : life.term();
    int guarantee = Math.min(mostGuaranteed, term);
    double expected = 0;
    for (int payment = 0; payment < term * m; payment++) {
      int year = deferral + payment / m;
      double s = (double) (payment % m) / m;
      expected +=
          (payment < guarantee * m
                  ? life.alive(deferral) * life.v(year + s)
                  : paymentValue(life, method, year, s))
              / m;
    }
    if (method == FractionalMethod.HALF_PAYMENT && m > 1) {
      expected -= life.alive(deferral + guarantee) * life.v(deferral + guarantee) / 2;
    }
    assertThat(
            new LifeAnnuity(0, deferral, term, guarantee, m, method)
                .presentValue(life.table(), new InterestRate(life.i())))
        .isCloseTo(expected, near(expected));
  }

  private static double paymentValue(Life life, FractionalMethod method, int year, double s) {
    return switch (method) {
      case HALF_PAYMENT -> life.alive(year) * life.v(year);
      case LINEAR ->
          (1 - s) * life.alive(year) * life.v(year) + s * life.alive(year + 1) * life.v(year + 1);
      case UDD -> ((1 - s) * life.alive(year) + s * life.alive(year + 1)) * life.v(year + s);
      case CONSTANT_FORCE -> life.alive(year) * Math.pow(1 - life.qAt(year), s) * life.v(year + s);
    };
  }
}
