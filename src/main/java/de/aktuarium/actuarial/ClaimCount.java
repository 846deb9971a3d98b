package de.aktuarium.actuarial;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/** The binomial number of payments among independent persons who share one probability. */
public record ClaimCount(int persons, double probability) {
  /** Lets a level that a cumulative probability meets exactly count as met, despite rounding. */
  private static final double TIE = 1e-13;

  public ClaimCount {
    if (persons < 0 || !(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("Need persons >= 0 and a probability");
    }
  }

  public double mean() {
    return persons * probability;
  }

  public double variance() {
    return mean() * (1 - probability);
  }

  public double exactly(int count) {
    return isCertain() ? (count == mean() ? 1 : 0) : binomial().probability(count);
  }

  public double atMost(int count) {
    return isCertain() ? (count >= mean() ? 1 : 0) : binomial().cumulativeProbability(count);
  }

  /** The smallest count that is not exceeded with the given confidence. */
  public int quantile(double confidence) {
    if (isCertain()) {
      return (int) mean();
    }
    int count = binomial().inverseCumulativeProbability(confidence);
    double slack = TIE * Math.min(confidence, 1 - confidence);
    return count > 0 && atMost(count - 1) >= confidence - slack ? count - 1 : count;
  }

  /** μ + z·σ, without a continuity correction. */
  public double normalQuantile(double confidence) {
    return mean()
        + new NormalDistribution().inverseCumulativeProbability(confidence) * Math.sqrt(variance());
  }

  private boolean isCertain() {
    return variance() == 0;
  }

  private BinomialDistribution binomial() {
    return new BinomialDistribution(persons, probability);
  }
}
