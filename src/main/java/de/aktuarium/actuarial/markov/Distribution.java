package de.aktuarium.actuarial.markov;

import java.util.Arrays;

/**
 * The distribution of a present value: its possible values, rising, with their probabilities. Where
 * they are too many, neighbours are pooled on a grid whose cells are narrow and hold little
 * probability. That keeps the mean, and the likeliest value of each cell.
 */
public final class Distribution {
  static final int MOST_VALUES = 1 << 17;

  private static final int FEWEST_VALUES = 1 << 7;

  /** Values times moves times years; it bounds the work for a large model. */
  private static final double WORK = 3e7;

  /** What rounding may do to a sum, as a share of its terms' sizes. */
  private static final double ROUNDING = 1e-13;

  private static final Distribution NOTHING = new Collector(0).distribution(true);

  private final double[] values;
  private final double[] probabilities;

  /** How far rounding may have moved each value. It is large where payments cancel. */
  private final double[] slack;

  private final boolean exact;

  private Distribution(double[] values, double[] probabilities, double[] slack, boolean exact) {
    this.values = values;
    this.probabilities = probabilities;
    this.slack = slack;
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
        Arrays.stream(terms.maturity).mapToObj(Distribution::certain).toArray(Distribution[]::new);
    for (int t = terms.years - 1; t >= 0; t--) {
      Distribution[] now = new Distribution[later.length];
      Arrays.fill(now, NOTHING);
      for (int state = 0; state < now.length; state++) {
        int at = terms.at(t, state);
        double v = terms.discountFactors[at];
        for (int move = model.firstMove[state]; move < model.firstMove[state + 1]; move++) {
          double p = model.probabilities[t][move];
          if (reached[at] > 0 && p > 0) {
            Year year = new Year(terms.payments[at], v * model.movePayments[t][move], v, p);
            now[state] = now[state].plus(year, later[model.target[move]]).within(most);
          }
        }
      }
      later = now;
    }
    return later[terms.index(start)];
  }

  private static Distribution certain(double amount) {
    Collector one = new Collector(1);
    one.add(amount, 1, ROUNDING * Math.abs(amount));
    return one.distribution(true);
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
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      if (values[k] - slack[k] > threshold) {
        return Math.min(1, sum);
      }
      sum += probabilities[k];
    }
    return 1;
  }

  /** One way through a year; both payments are valued at its start. */
  private record Year(double atStart, double atEnd, double v, double probability) {}

  /** With the outcomes of this year followed by those of {@code later}. */
  private Distribution plus(Year year, Distribution later) {
    Collector merged = new Collector(size() + later.size());
    double yearSlack = ROUNDING * (Math.abs(year.atStart()) + Math.abs(year.atEnd()));
    int k = 0;
    for (int j = 0; j < later.size(); j++) {
      double value = year.atStart() + year.atEnd() + year.v() * later.values[j];
      for (; k < size() && values[k] <= value; k++) {
        merged.add(values[k], probabilities[k], slack[k]);
      }
      merged.add(
          value,
          year.probability() * later.probabilities[j],
          yearSlack + year.v() * later.slack[j]);
    }
    for (; k < size(); k++) {
      merged.add(values[k], probabilities[k], slack[k]);
    }
    return merged.distribution(exact && later.exact);
  }

  private Distribution within(int most) {
    if (size() <= most) {
      return this;
    }
    // A cell ends at its width or at its weight, and keeps up to three values.
    double cells = most / 7.0;
    double width = (values[size() - 1] - values[0]) / cells;
    double weight = Arrays.stream(probabilities).sum() / cells;
    Collector pooled = new Collector(size());
    for (int first = 0, end; first < size(); first = end) {
      int likeliest = first;
      double held = 0;
      for (end = first;
          end < size() && values[end] - values[first] <= width && held <= weight;
          end++) {
        likeliest = probabilities[end] > probabilities[likeliest] ? end : likeliest;
        held += probabilities[end];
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
      into.add(values[first] + excess / probability, probability, slack[first]);
    }
  }

  /** Takes rising values, and joins those that differ by rounding alone. */
  private static final class Collector {
    private final double[] values;
    private final double[] probabilities;
    private final double[] slack;
    private int size;

    Collector(int capacity) {
      values = new double[capacity];
      probabilities = new double[capacity];
      slack = new double[capacity];
    }

    void add(double value, double probability, double itsSlack) {
      if (size == 0 || value - values[size - 1] > Math.max(itsSlack, slack[size - 1])) {
        values[size++] = Math.abs(value) <= itsSlack ? 0 : value;
      }
      probabilities[size - 1] += probability;
      slack[size - 1] = Math.max(itsSlack, slack[size - 1]);
    }

    Distribution distribution(boolean exact) {
      return new Distribution(
          Arrays.copyOf(values, size),
          Arrays.copyOf(probabilities, size),
          Arrays.copyOf(slack, size),
          exact);
    }
  }
}
