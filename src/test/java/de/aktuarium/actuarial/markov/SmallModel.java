package de.aktuarium.actuarial.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random model in plain arrays, and every path through it, found without the engine. */
final class SmallModel {
  /**
   * {@code path} holds the state at each time, {@code paid} each year's payments discounted to 0.
   */
  record Way(double probability, List<Integer> path, List<Double> paid, List<Double> discounts) {
    double value() {
      return paid.stream().mapToDouble(amount -> amount).sum();
    }

    int last() {
      return path.get(path.size() - 1);
    }
  }

  private record Arrow(
      int from, int to, IntToDoubleFunction probability, IntToDoubleFunction payment) {}

  final int years;
  final List<String> states;
  private final double[][] payments;
  private final double[][] rates;
  private final double[] maturity;
  private final List<Arrow> arrows = new ArrayList<>();

  /** Probabilities are sixteenths, so that they often add up to exactly 0 or 1. */
  SmallModel(long seed) {
    Random random = new Random(seed);
    years = 1 + random.nextInt(5);
    int count = 1 + random.nextInt(4);
    states = IntStream.range(0, count).mapToObj(state -> "s" + state).toList();
    payments = new double[count][];
    rates = new double[count][];
    maturity = amounts(random, count);
    boolean withInterest = random.nextInt(4) > 0;
    for (int state = 0; state < count; state++) {
      payments[state] = amounts(random, years);
      rates[state] = withInterest ? random.doubles(years, -0.1, 0.2).toArray() : new double[years];
      int[] left = IntStream.range(0, years).map(t -> 16).toArray();
      for (int k = random.nextInt(4); k > 0; k--) {
        double[] probability = new double[years];
        for (int t = 0; t < years; t++) {
          int taken = random.nextInt(left[t] + 1);
          left[t] -= taken;
          probability[t] = taken / 16.0;
        }
        int to = random.nextInt(count);
        double[] payment = amounts(random, years);
        arrows.add(new Arrow(state, to, t -> probability[t], t -> payment[t]));
      }
    }
  }

  private static double[] amounts(Random random, int count) {
    return random.ints(count, -3, 6).mapToDouble(k -> 100.1 * k).toArray();
  }

  MarkovModel build() {
    MarkovModel.Builder builder = MarkovModel.over(years, states);
    for (int state = 0; state < states.size(); state++) {
      double[] amounts = payments[state];
      double[] interest = rates[state];
      builder
          .payment(states.get(state), t -> amounts[t])
          .interest(states.get(state), t -> interest[t])
          .maturity(states.get(state), maturity[state]);
    }
    for (Arrow arrow : arrows) {
      builder.transition(
          states.get(arrow.from()), states.get(arrow.to()), arrow.probability(), arrow.payment());
    }
    return builder.build();
  }

  /** Every way from this state and time to the end; its last payment is the maturity amount. */
  List<Way> ways(int state, int from) {
    List<Way> ways = List.of(new Way(1, List.of(state), List.of(), List.of(1.0)));
    for (int t = from; t < years; t++) {
      int year = t;
      ways = ways.stream().flatMap(way -> continuations(way, year).stream()).toList();
    }
    return ways.stream().map(this::matured).toList();
  }

  double expected(int state, int from) {
    return ways(state, from).stream().mapToDouble(way -> way.probability() * way.value()).sum();
  }

  private List<Way> continuations(Way way, int t) {
    List<Way> longer = new ArrayList<>();
    double stay = 1;
    for (Arrow arrow : arrows) {
      if (arrow.from() == way.last()) {
        longer.add(
            step(
                way,
                t,
                arrow.to(),
                arrow.probability().applyAsDouble(t),
                arrow.payment().applyAsDouble(t)));
        stay -= arrow.probability().applyAsDouble(t);
      }
    }
    longer.add(step(way, t, way.last(), stay, 0));
    return longer.stream().filter(next -> next.probability() > 0).toList();
  }

  private Way step(Way way, int t, int to, double probability, double payment) {
    double before = way.discounts().get(way.paid().size());
    double after = before / (1 + rates[way.last()][t]);
    return new Way(
        way.probability() * probability,
        with(way.path(), to),
        with(way.paid(), before * payments[way.last()][t] + after * payment),
        with(way.discounts(), after));
  }

  private Way matured(Way way) {
    double amount = way.discounts().get(way.paid().size()) * maturity[way.last()];
    return new Way(way.probability(), way.path(), with(way.paid(), amount), way.discounts());
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
