package de.aktuarium.actuarial;

/**
 * Present values, the net premium and the net reserves of a contract, in time linear in its term.
 */
public final class NetValuation {
  private final LifeContract contract;
  private final MortalityTable table;
  private final InterestRate interest;
  private final double[] benefits;
  private final double[] premiumAnnuities;
  private final double[] reserves;

  private NetValuation(LifeContract contract, MortalityTable table, InterestRate interest) {
    this.contract = contract;
    this.table = table;
    this.interest = interest;
    int term = contract.term();
    double v = interest.discountFactor();
    benefits = new double[term + 1];
    premiumAnnuities = new double[term + 1];
    benefits[term] = contract.maturityBenefit();
    for (int t = term - 1; t >= 0; t--) {
      double q = q(t);
      benefits[t] = v * (q * contract.deathBenefit() + (1 - q) * benefits[t + 1]);
      premiumAnnuities[t] =
          t < contract.premiumYears() ? 1 + v * (1 - q) * premiumAnnuities[t + 1] : 0;
    }
    reserves = reserves();
  }

  /**
   * Benefits to come less premiums to come, with P written out and the terms that cancel removed.
   * At negative interest these terms grow large enough to swallow the reserve's digits.
   */
  private double[] reserves() {
    double[] values = new double[contract.term() + 1];
    double pastPremiums = 0;
    double pastBenefits = 0;
    double endowment = 1;
    for (int t = 0; t < contract.term(); t++) {
      pastPremiums += t < contract.premiumYears() ? endowment : 0;
      pastBenefits += endowment * interest.discountFactor() * q(t) * contract.deathBenefit();
      endowment *= interest.discountFactor() * (1 - q(t));
      values[t + 1] =
          t + 1 < contract.premiumYears()
              ? (benefits[t + 1] * pastPremiums - pastBenefits * premiumAnnuities[t + 1])
                  / premiumAnnuities[0]
              : benefits[t + 1];
    }
    return values;
  }

  public static NetValuation of(
      LifeContract contract, MortalityTable table, InterestRate interest) {
    return new NetValuation(contract, table, interest);
  }

  public LifeContract contract() {
    return contract;
  }

  public InterestRate interest() {
    return interest;
  }

  /** The probability of dying in contract year t, counted from 0, when alive at its start. */
  public double q(int t) {
    return table.q(contract.age() + t);
  }

  /** The present value at t of the benefits still to come, for a contract in force. */
  public double benefitValue(int t) {
    return benefits[t];
  }

  public double singlePremium() {
    return benefits[0];
  }

  /** ä: the present value of 1 at the start of each premium year. */
  public double premiumAnnuity() {
    return premiumAnnuities[0];
  }

  /** P = single premium / ä, by the equivalence principle. */
  public double annualPremium() {
    return benefits[0] / premiumAnnuities[0];
  }

  /** The premium due at t: P in the premium years, then 0. */
  public double premium(int t) {
    return t < contract.premiumYears() ? annualPremium() : 0;
  }

  /** ₜV, before that year's premium and before the maturity payment. */
  public double reserve(int t) {
    return reserves[t];
  }

  /** The variance of the benefit's present value, summed around its mean to keep its digits. */
  public double variance() {
    double alive = 1;
    double variance = 0;
    for (int t = 0; t < contract.term(); t++) {
      double deviation = interest.discount(t + 1) * contract.deathBenefit() - benefits[0];
      variance += alive * q(t) * deviation * deviation;
      alive *= 1 - q(t);
    }
    double deviation =
        interest.discount(contract.term()) * contract.maturityBenefit() - benefits[0];
    return variance + alive * deviation * deviation;
  }
}
