package de.aktuarium.actuarial.simulation;

import java.util.function.DoubleSupplier;

/**
 * A premium at the start of each year buys fund units. The yearly growth factors are independent
 * and lognormal, with mean 1 + {@code meanReturn} and standard deviation {@code volatility}.
 */
public record FundSavings(double premium, int term, double meanReturn, double volatility) {
  /** The fund at t = 0…term, before that year's premium. */
  public double[] path(Chance chance) {
    double variance = Math.log1p(Math.pow(volatility / (1 + meanReturn), 2));
    double drift = Math.log1p(meanReturn) - variance / 2;
    double spread = Math.sqrt(variance);
    return grow(() -> Math.exp(drift + spread * chance.normal()));
  }

  /** The same premiums at a fixed rate. At the mean return, this is the expected path. */
  public double[] pathAt(double rate) {
    return grow(() -> 1 + rate);
  }

  private double[] grow(DoubleSupplier growth) {
    double[] fund = new double[term + 1];
    for (int t = 0; t < term; t++) {
      fund[t + 1] = (fund[t] + premium) * growth.getAsDouble();
    }
    return fund;
  }
}
