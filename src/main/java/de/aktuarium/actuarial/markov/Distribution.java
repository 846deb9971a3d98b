package de.aktuarium.actuarial.markov;

import java.util.Arrays;

/**
 * The distribution of a present value: its possible values, rising, with their probabilities. Where
 * they are too many, neighbours are pooled on a grid. That keeps the mean, and the likeliest value
 * of each cell.
 */
public final class Distribution {
  public static final int MOST_VALUES = 1 << 17;

  private static final int FEWEST_VALUES = 1 << 7;

  /** Values times moves times years; it bounds the work for a large model. */
  private static final double WORK = 3e7;

  /** Two paths to the same amount may round differently. */
  private static final double SAME = 1e-12;

  private static final Distribution NOTHING = new Distribution(new double[0], new double[0], true);

  private final double[] values;
  private final double[] probabilities;
  private final boolean exact;

  private Distribution(double[] values, double[] probabilities, boolean exact) {
    this.values = values;
    this.probabilities = probabilities;
    this.exact = exact;
  }

  public static Distribution of(MarkovModel model, String start) {
    return of(model, start, MOST_VALUES);
  }

  /**
   * @param mostValues fewer are quicker, as a chart that follows a slider needs
   */
  public static Distribution of(MarkovModel model, String start, int mostValues) {
    Terms terms = model.terms;
    int affordable = (int) Math.min(mostValues, WORK / model.target.length / (terms.years + 1));
    int most = Math.max(FEWEST_VALUES, affordable);
    double[] reached = Thiele.probabilities(model, start).values;
    Distribution[] later =
        Arrays.stream(terms.maturity)
            .mapToObj(amount -> new Distribution(new double[] {amount}, new double[] {1}, true))
            .toArray(Distribution[]::new);
    for (int t = terms.years - 1; t >= 0; t--) {
      Distribution[] now = new Distribution[later.length];
      Arrays.fill(now, NOTHING);
      for (int state = 0; state < now.length; state++) {
        int at = terms.at(t, state);
        double v = terms.discountFactors[at];
        for (int move = model.firstMove[state]; move < model.firstMove[state + 1]; move++) {
          double p = model.probabilities[t][move];
          if (reached[at] > 0 && p > 0) {
            double due = terms.payments[at] + v * model.movePayments[t][move];
            now[state] = now[state].plus(later[model.target[move]], due, v, p).within(most);
          }
        }
      }
      later = now;
    }
    return later[terms.index(start)];
  }

  /** False if values were pooled on a grid. */
  public boolean isExact() {
    return exact;
  }

  public int size() {
    return values.length;
  }

  public double value(int k) {
    return values[k];
  }

  public double probability(int k) {
    return probabilities[k];
  }

  /** P(Z ≤ threshold). */
  public double atMost(double threshold) {
    double size = Math.max(Math.abs(values[0]), Math.abs(values[size() - 1]));
    double bound = threshold + SAME * Math.abs(threshold) + Math.ulp(size);
    double sum = 0;
    for (int k = 0; k < size() && values[k] <= bound; k++) {
      sum += probabilities[k];
    }
    return values[size() - 1] <= bound ? 1 : Math.min(1, sum);
  }

  /** The smallest value that is not exceeded with this probability. */
  public double quantile(double level) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += probabilities[k];
      if (sum >= level * (1 - SAME)) {
        return values[k];
      }
    }
    return values[size() - 1];
  }

  /** With the outcomes due + v·Z of {@code other}, which has the probability p. */
  private Distribution plus(Distribution other, double due, double v, double p) {
    Collector merged = new Collector(size() + other.size());
    int k = 0;
    for (int j = 0; j < other.size(); j++) {
      double value = due + v * other.values[j];
      for (; k < size() && values[k] <= value; k++) {
        merged.add(values[k], probabilities[k]);
      }
      // What cancels to nearly nothing is nothing: a threshold of 0 must count it.
      merged.add(Math.abs(value) <= SAME * Math.abs(due) ? 0 : value, p * other.probabilities[j]);
    }
    for (; k < size(); k++) {
      merged.add(values[k], probabilities[k]);
    }
    return merged.distribution(exact && other.exact);
  }

  private Distribution within(int most) {
    if (size() <= most) {
      return this;
    }
    double width = (values[size() - 1] - values[0]) / (most / 4.0);
    Collector pooled = new Collector(size());
    for (int first = 0, end; first < size(); first = end) {
      int likeliest = first;
      for (end = first; end < size() && values[end] - values[first] <= width; end++) {
        likeliest = probabilities[end] > probabilities[likeliest] ? end : likeliest;
      }
      pool(first, likeliest, pooled);
      pool(likeliest, likeliest + 1, pooled);
      pool(likeliest + 1, end, pooled);
    }
    return pooled.distribution(false);
  }

  private void pool(int first, int end, Collector into) {
    double probability = 0;
    double excess = 0;
    for (int k = first; k < end; k++) {
      probability += probabilities[k];
      excess += probabilities[k] * (values[k] - values[first]);
    }
    if (probability > 0) {
      into.add(values[first] + excess / probability, probability);
    }
  }

  /** Takes rising values, and joins those that are the same. */
  private static final class Collector {
    private final double[] values;
    private final double[] probabilities;
    private int size;

    Collector(int capacity) {
      values = new double[capacity];
      probabilities = new double[capacity];
    }

    void add(double value, double probability) {
      if (size == 0 || value - values[size - 1] > SAME / 10 * Math.abs(value)) {
        values[size++] = value;
      }
      probabilities[size - 1] += probability;
    }

    Distribution distribution(boolean exact) {
      return new Distribution(
          Arrays.copyOf(values, size), Arrays.copyOf(probabilities, size), exact);
    }
  }
}
