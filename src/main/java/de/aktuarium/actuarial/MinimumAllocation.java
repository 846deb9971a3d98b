package de.aktuarium.actuarial;

/** The least that German law (Mindestzuführungsverordnung) gives customers from each source. */
public record MinimumAllocation(double fromInvestments, double fromRisk, double fromOther) {
  /** A loss in one source is not passed on, so no share is below 0. */
  public static MinimumAllocation of(
      double investmentIncome, double technicalInterest, double riskResult, double otherResult) {
    return new MinimumAllocation(
        Math.max(0, 0.9 * investmentIncome - technicalInterest),
        Math.max(0, 0.9 * riskResult),
        Math.max(0, 0.5 * otherResult));
  }

  public double total() {
    return fromInvestments + fromRisk + fromOther;
  }
}
