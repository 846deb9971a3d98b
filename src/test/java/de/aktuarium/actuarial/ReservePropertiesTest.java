package de.aktuarium.actuarial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.actuarial.CostRates.AlphaBase;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;

/** The methods for reserves and costs, held against each other on random tables, for a sum of 1. */
class ReservePropertiesTest {
  private static final Offset<Double> ROUNDING = within(1e-8);

  /** A life aged 0, whose term may run past the table's end. */
  record Life(List<Double> q, int term, int premiumYears, double i) {
    NetValuation valued(Product product, int years) {
      return NetValuation.of(
          new LifeContract(product, 0, term, years, 1),
          MortalityTable.ofDeathProbabilities(0, q.stream().mapToDouble(p -> p).toArray()),
          new InterestRate(i));
    }

    NetValuation valued(Product product) {
      return valued(product, premiumYears);
    }
  }

  @Provide
  Arbitrary<Life> lives() {
    return Combinators.combine(
            Arbitraries.doubles().between(0, 0.2).ofScale(6).list().ofMinSize(1).ofMaxSize(40),
            Arbitraries.integers().between(1, 40),
            Arbitraries.integers().between(1, 40),
            Arbitraries.doubles().between(-0.1, 0.1).ofScale(4))
        .as((q, a, b, i) -> new Life(q, Math.max(a, b), Math.min(a, b), i));
  }

  /** Small enough to leave a premium even where only the first of 40 is paid. */
  @Provide
  Arbitrary<CostRates> costs() {
    Arbitrary<Double> rate = Arbitraries.doubles().between(0, 0.02).ofScale(4);
    return Combinators.combine(rate, Arbitraries.of(AlphaBase.class), rate, rate, rate, rate)
        .as(CostRates::new);
  }

  @Property(seed = "1", tries = 300)
  void theThreeReservesAgree(@ForAll("lives") Life life, @ForAll Product product) {
    NetValuation net = life.valued(product);
    ReserveHistory history = new ReserveHistory(net);
    double[] prospective =
        IntStream.rangeClosed(0, history.lastYear()).mapToDouble(net::reserve).toArray();
    assertThat(history.retrospective()).containsExactly(prospective, ROUNDING);
    assertThat(history.recursive()).containsExactly(prospective, ROUNDING);
  }

  @Property(seed = "2", tries = 300)
  void savingsPlusRiskPremiumIsThePremium(@ForAll("lives") Life life, @ForAll Product product) {
    NetValuation net = life.valued(product);
    ReserveHistory history = new ReserveHistory(net);
    for (int t = 0; t < life.term(); t++) {
      assertThat(history.savingsPremium(t) + history.riskPremium(t))
          .isCloseTo(net.premium(t), ROUNDING);
    }
  }

  @Property(seed = "3", tries = 300)
  void anEndowmentsGrossReserveIsLinearInItsNetReserve(
      @ForAll("lives") Life life, @ForAll("costs") CostRates costs) {
    NetValuation net = life.valued(Product.ENDOWMENT, life.term());
    double alpha = costs.alpha();
    GrossValuation gross =
        GrossValuation.of(
            net, new CostRates(alpha, AlphaBase.SUM, costs.beta(), costs.gamma(), 0, 0));
    for (int t = 0; t <= life.term(); t++) {
      assertThat(gross.reserve(t)).isCloseTo((1 + alpha) * net.reserve(t) - alpha, ROUNDING);
    }
  }

  @Property(seed = "4", tries = 300)
  void thePartsAddUpToThePremium(
      @ForAll("lives") Life life, @ForAll Product product, @ForAll("costs") CostRates costs) {
    GrossValuation gross = GrossValuation.of(life.valued(product), costs);
    double costValue =
        gross.acquisitionCosts() + gross.collectionValue() + gross.administrationValue();
    assertThat(gross.netPremium() + costValue / gross.premiumAnnuity())
        .isCloseTo(gross.annualPremium(), ROUNDING);
  }

  @Property(seed = "5", tries = 300)
  void theGrossReservePaysForTheYearAndTheNextReserve(
      @ForAll("lives") Life life, @ForAll Product product, @ForAll("costs") CostRates costs) {
    NetValuation net = life.valued(product);
    GrossValuation gross = GrossValuation.of(net, costs);
    assertThat(gross.reserve(0)).isCloseTo(-gross.acquisitionCosts(), ROUNDING);
    for (int t = 0; t < life.term(); t++) {
      double income =
          t < life.premiumYears()
              ? (1 - costs.beta()) * gross.annualPremium() - costs.gamma()
              : -costs.gammaPaidUp();
      double needs =
          net.q(t) * net.contract().deathBenefit() + (1 - net.q(t)) * gross.reserve(t + 1);
      assertThat((gross.reserve(t) + income) * (1 + life.i())).isCloseTo(needs, ROUNDING);
    }
  }

  @Property(seed = "6", tries = 300)
  void leavingReturnsAtLeastTheZillmerReserveAndBuysAtMostTheSum(
      @ForAll("lives") Life life, @ForAll Product product, @ForAll("costs") CostRates costs) {
    EarlyExit exit = new EarlyExit(life.valued(product), costs);
    for (int t = 0; t <= life.term(); t++) {
      assertThat(exit.surrenderValue(t)).isGreaterThanOrEqualTo(exit.zillmerReserve(t) - 1e-8);
      assertThat(exit.paidUpSum(t)).isBetween(0.0, 1 + 1e-8);
    }
  }
}
