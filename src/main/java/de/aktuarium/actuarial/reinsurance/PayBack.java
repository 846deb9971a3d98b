package de.aktuarium.actuarial.reinsurance;

/**
 * Prices a layer that is expected to be lost in full once in {@code period} years.
 *
 * @param width in euros
 */
public record PayBack(double width, int period) {
  /** The yearly amount that pays for one total loss within the period. */
  public double riskPremium() {
    return width / period;
  }

  /** Of a total loss within the period, if each year brings one independently with 1 / period. */
  public double lossProbability() {
    return 1 - Math.pow(1 - 1.0 / period, period);
  }
}
