package de.aktuarium.actuarial.markov;

import java.util.Collection;

/** Expected values of a {@link MarkovModel}, in time linear in its years and its arrows. */
public final class Thiele {
  private Thiele() {}

  /**
   * Vⱼ(t) = aⱼ(t) + vⱼ(t) · Σₖ pⱼₖ(t) · (bⱼₖ(t) + Vₖ(t + 1)), back from the maturity amounts. A
   * reserve includes the payment due at t.
   */
  public static ByState reserves(MarkovModel model) {
    Terms terms = model.terms;
    int states = terms.states.size();
    int[] firstMove = model.firstMove;
    int[] target = model.target;
    ByState reserves = new ByState(terms);
    double[] values = reserves.values;
    System.arraycopy(terms.maturity, 0, values, terms.years * states, states);
    for (int t = terms.years - 1; t >= 0; t--) {
      double[] probabilities = model.probabilities[t];
      double[] payments = model.movePayments[t];
      int now = t * states;
      int next = now + states;
      for (int state = 0; state < states; state++) {
        double inAYear = 0;
        for (int move = firstMove[state]; move < firstMove[state + 1]; move++) {
          inAYear += probabilities[move] * (payments[move] + values[next + target[move]]);
        }
        values[now + state] =
            terms.payments[now + state] + terms.discountFactors[now + state] * inAYear;
      }
    }
    return reserves;
  }

  public static double presentValue(MarkovModel model, String start) {
    return reserves(model).at(start, 0);
  }

  /** ä: the present value of 1 at the start of each of the first years, in any of these states. */
  public static double annuity(
      MarkovModel model, String start, Collection<String> states, int years) {
    return presentValue(model.withoutPayments().plus(states, t -> t < years ? 1 : 0), start);
  }

  /**
   * The level premium by the equivalence principle, due in the paying states in the first years.
   * Not finite if nobody ever pays.
   */
  public static double premium(
      MarkovModel benefits, String start, Collection<String> paying, int years) {
    return presentValue(benefits, start) / annuity(benefits, start, paying, years);
  }

  /** P(Xₜ = j), forwards from the start. */
  public static ByState probabilities(MarkovModel model, String start) {
    return forwards(model, start, 0);
  }

  /** E[(discount to t)^power ; Xₜ = j]. */
  static ByState forwards(MarkovModel model, String start, int power) {
    Terms terms = model.terms;
    ByState weights = new ByState(terms);
    weights.values[terms.index(start)] = 1;
    for (int t = 0; t < terms.years; t++) {
      for (int state = 0; state < terms.states.size(); state++) {
        int now = terms.at(t, state);
        double weight = weights.values[now] * Math.pow(terms.discountFactors[now], power);
        for (int move = model.firstMove[state]; move < model.firstMove[state + 1]; move++) {
          weights.values[terms.at(t + 1, model.target[move])] +=
              weight * model.probabilities[t][move];
        }
      }
    }
    return weights;
  }
}
