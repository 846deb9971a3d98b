package de.aktuarium.actuarial;

/** An effective yearly rate i, as a fraction. It may be zero or negative. */
public record InterestRate(double rate) {
  public InterestRate {
    if (!(rate > -1)) {
      throw new IllegalArgumentException("An interest rate must be above -1: " + rate);
    }
  }

  /** v = 1 / (1 + i). */
  public double discountFactor() {
    return 1 / (1 + rate);
  }

  /** vᵗ. */
  public double discount(double years) {
    return Math.pow(1 + rate, -years);
  }
}
