package de.aktuarium.actuarial.markov;

import de.aktuarium.actuarial.InterestRate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * What a contract in discrete and one in continuous time share: states, what is paid in them, and
 * interest. Yearly values lie at {@code t · states + state}.
 */
final class Terms {
  final List<String> states;
  final int years;
  final double[] payments;
  final double[] maturity;
  final double[] discountFactors;

  private Terms(
      List<String> states, int years, double[] payments, double[] maturity, double[] factors) {
    this.states = states;
    this.years = years;
    this.payments = payments;
    this.maturity = maturity;
    this.discountFactors = factors;
  }

  /** Without payments and without interest. */
  static Terms of(int years, List<String> states) {
    if (years < 0 || states.isEmpty() || Set.copyOf(states).size() < states.size()) {
      throw new IllegalArgumentException("Need years >= 0 and distinct states");
    }
    double[] factors = new double[years * states.size()];
    Arrays.fill(factors, 1);
    return new Terms(
        List.copyOf(states), years, new double[factors.length], new double[states.size()], factors);
  }

  Terms copy() {
    return new Terms(states, years, payments.clone(), maturity.clone(), discountFactors.clone());
  }

  Terms withoutPayments() {
    return new Terms(
        states, years, new double[payments.length], new double[maturity.length], discountFactors);
  }

  int index(String state) {
    int index = states.indexOf(state);
    if (index < 0) {
      throw new IllegalArgumentException("No such state: " + state);
    }
    return index;
  }

  int at(int t, int state) {
    return t * states.size() + state;
  }

  void addPayment(String state, IntToDoubleFunction amount) {
    int index = index(state);
    for (int t = 0; t < years; t++) {
      payments[at(t, index)] += amount.applyAsDouble(t);
    }
  }

  void setInterest(String state, IntToDoubleFunction rate) {
    int index = index(state);
    for (int t = 0; t < years; t++) {
      discountFactors[at(t, index)] = new InterestRate(rate.applyAsDouble(t)).discountFactor();
    }
  }
}
