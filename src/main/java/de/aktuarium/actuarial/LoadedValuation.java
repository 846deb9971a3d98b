package de.aktuarium.actuarial;

/**
 * A contract whose premium, due over the whole term, bears a safety loading. The principle is
 * applied to the present value Z of a sum of 1, and the result is scaled to the sum V.
 */
public final class LoadedValuation {
  private final NetValuation perEuro;
  private final double sum;
  private final PremiumPrinciple principle;
  private final double loading;
  private final double variance;
  private final double[] premiumAnnuities;

  /**
   * @param loading λ
   */
  public LoadedValuation(
      LifeContract contract,
      MortalityTable table,
      InterestRate interest,
      PremiumPrinciple principle,
      double loading) {
    int term = contract.term();
    if (contract.premiumYears() != term) {
      throw new IllegalArgumentException("Need premiums over the whole term");
    }
    this.perEuro = NetValuation.of(contract.withSum(1), table, interest);
    this.sum = contract.sum();
    this.principle = principle;
    this.loading = loading;
    this.variance = perEuro.variance();
    this.premiumAnnuities =
        new LevelFunding(table, interest, contract.age(), term, term).premiumAnnuities();
  }

  /** The same contract for a sum of 1, without the loading. */
  public NetValuation perEuro() {
    return perEuro;
  }

  /** V, in euros. */
  public double sum() {
    return sum;
  }

  /** Var(Z), for a sum of 1. */
  public double variance() {
    return variance;
  }

  /** V · E(Z) / ä, in euros a year. */
  public double netPremium() {
    return sum * perEuro.annualPremium();
  }

  /** V · λ · measure(Z) / ä, in euros a year. */
  double annualLoading() {
    return sum * loadingPerEuro() / perEuro.premiumAnnuity();
  }

  public double annualPremium() {
    return netPremium() + annualLoading();
  }

  /** The loading as a fraction of the net premium; 0 for a contract that never pays. */
  public double relativeLoading() {
    return perEuro.singlePremium() == 0 ? 0 : loadingPerEuro() / perEuro.singlePremium();
  }

  /**
   * The annual premium in euros if the same λ is applied to the benefit counted in units of {@code
   * unit} euros. With V as the unit, this is {@link #annualPremium}.
   */
  public double annualPremiumCountedIn(double unit) {
    double units = sum / unit;
    double measure = principle.measure(units * perEuro.singlePremium(), units * units * variance);
    return netPremium() + unit * loading * measure / perEuro.premiumAnnuity();
  }

  /**
   * Benefits to come less loaded premiums to come, in euros. It lies below the net reserve by the
   * present value of the loadings still due, so it can be negative.
   */
  public double reserve(int t) {
    return sum * perEuro.reserve(t) - annualLoading() * premiumAnnuities[t];
  }

  private double loadingPerEuro() {
    return loading * principle.measure(perEuro.singlePremium(), variance);
  }
}
