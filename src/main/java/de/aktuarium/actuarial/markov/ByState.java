package de.aktuarium.actuarial.markov;

import java.util.Collection;

/** One number for each state and each t = 0…years. */
public final class ByState {
  private final Terms terms;
  final double[] values;

  ByState(Terms terms) {
    this.terms = terms;
    values = new double[terms.at(terms.years + 1, 0)];
  }

  public double at(String state, int t) {
    return values[terms.at(t, terms.index(state))];
  }

  /** The sum over several states. */
  public double in(Collection<String> states, int t) {
    return states.stream().mapToDouble(state -> at(state, t)).sum();
  }
}
