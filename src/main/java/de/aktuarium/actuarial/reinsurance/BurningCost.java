package de.aktuarium.actuarial.reinsurance;

import java.util.List;

/**
 * Prices an excess-of-loss layer by what it would have paid in past years. Amounts are in euros.
 */
public record BurningCost(Layer layer, List<Year> years) {
  /** A year's premium income and its single losses. */
  public record Year(double premium, List<Double> losses) {}

  public double ceded(Year year) {
    return year.losses().stream().mapToDouble(layer::inside).sum();
  }

  public double ceded() {
    return years.stream().mapToDouble(this::ceded).sum();
  }

  public double premiums() {
    return years.stream().mapToDouble(Year::premium).sum();
  }

  /** All that is ceded over all premiums, which is not the mean of the yearly rates. */
  public double rate() {
    return ceded() / premiums();
  }
}
