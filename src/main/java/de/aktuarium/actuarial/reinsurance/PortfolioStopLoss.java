package de.aktuarium.actuarial.reinsurance;

import de.aktuarium.actuarial.ClaimCount;
import de.aktuarium.actuarial.InterestRate;
import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/**
 * A stop-loss on N equal payments, N binomial: the reinsurer pays V · max(N − d, 0) with d = point
 * · n.
 *
 * @param amount V, the euros of one payment
 * @param point the retention, as a fraction of the largest possible total n · V
 */
public record PortfolioStopLoss(ClaimCount payments, double amount, double point) {
  /** A tail is summed until its terms fall below this fraction of its first probability. */
  private static final double NEGLIGIBLE = 1e-20;

  /** (1 − point) · n · V, in euros. */
  public double largestPayment() {
    return beyondRetention(BigDecimal.valueOf(payments.persons())) * amount;
  }

  /**
   * v^½ · p · the largest payment, in euros: the price if either everybody is paid or nobody is. It
   * is the most that any dependence between the persons can cost.
   */
  public double allOrNothingPremium(InterestRate interest) {
    return interest.discount(0.5) * payments.probability() * largestPayment();
  }

  /** V · E max(N − d, 0), in euros and undiscounted. */
  public double expectedCost() {
    int last = lastRetained();
    double fraction = -beyondRetention(BigDecimal.valueOf(last));
    if (last + 1 > payments.mean()) {
      return amount * tail(last + 1, 1, steps -> steps + 1 - fraction);
    }
    // max(N − d, 0) = N − d + max(d − N, 0), which leaves the short tail to be summed.
    BigDecimal mean = timesPersons(payments.probability());
    return amount * (beyondRetention(mean) + tail(last, -1, steps -> steps + fraction));
  }

  /** P(N > d), the probability that the reinsurer pays anything. */
  public double paymentProbability() {
    int last = lastRetained();
    return last + 1 > payments.mean()
        ? tail(last + 1, 1, steps -> 1)
        : 1 - tail(last, -1, steps -> 1);
  }

  /**
   * Σ weight(j) · P(N = start + j · direction), away from the mean. No term is negative, so a far
   * tail keeps its digits, and about ten standard deviations of terms suffice.
   */
  private double tail(int start, int direction, IntToDoubleFunction weight) {
    int n = payments.persons();
    double p = payments.probability();
    double first = payments.exactly(start);
    if (first == 0) {
      return 0;
    }
    double sum = 0;
    double ratio = 1;
    for (int steps = 0; ratio > NEGLIGIBLE; steps++) {
      int k = start + steps * direction;
      sum += weight.applyAsDouble(steps) * ratio;
      ratio *= direction > 0 ? (n - k) * p / ((k + 1) * (1 - p)) : k * (1 - p) / ((n - k + 1) * p);
    }
    return first * sum;
  }

  private int lastRetained() {
    return timesPersons(point).intValue();
  }

  private double beyondRetention(BigDecimal count) {
    return count.subtract(timesPersons(point)).doubleValue();
  }

  /** In decimal, because 0.29 · 100 must be 29: in a far tail the count 29 outweighs all above. */
  private BigDecimal timesPersons(double fraction) {
    return BigDecimal.valueOf(fraction).multiply(BigDecimal.valueOf(payments.persons()));
  }
}
