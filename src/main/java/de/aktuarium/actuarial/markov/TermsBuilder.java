package de.aktuarium.actuarial.markov;

import de.aktuarium.actuarial.InterestRate;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Collects payments and interest. Every function takes the contract year t = 0…years − 1.
 *
 * @param <B> the builder itself
 */
public abstract class TermsBuilder<B> {
  final Terms terms;

  TermsBuilder(int years, List<String> states) {
    terms = Terms.of(years, states);
  }

  abstract B self();

  /** Adds to what the insurer pays in this state; a premium is negative. */
  public B payment(String state, IntToDoubleFunction amount) {
    terms.addPayment(state, amount);
    return self();
  }

  /** Adds to what is paid to whoever is in this state at the end. */
  public B maturity(String state, double amount) {
    terms.maturity[terms.index(state)] += amount;
    return self();
  }

  /** The effective yearly rate in every state and year. It is 0 until set. */
  public B interest(InterestRate interest) {
    terms.states.forEach(state -> terms.setInterest(state, t -> interest.rate()));
    return self();
  }

  /** The effective yearly rate in one state. */
  public B interest(String state, IntToDoubleFunction rate) {
    terms.setInterest(state, rate);
    return self();
  }
}
