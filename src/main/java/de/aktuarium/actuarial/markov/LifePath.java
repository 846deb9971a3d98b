package de.aktuarium.actuarial.markov;

import de.aktuarium.actuarial.simulation.Chance;
import java.util.ArrayList;
import java.util.List;

/**
 * One way through a model, drawn at random.
 *
 * @param states the state at each t = 0…years
 * @param presentValue of all that is paid along it
 */
public record LifePath(List<String> states, double presentValue) {
  public static LifePath draw(MarkovModel model, String start, Chance chance) {
    Terms terms = model.terms;
    List<String> states = new ArrayList<>(List.of(start));
    int state = terms.index(start);
    double discount = 1;
    double value = 0;
    for (int t = 0; t < terms.years; t++) {
      int move = drawMove(model, t, state, chance.uniform());
      value += discount * terms.payments[terms.at(t, state)];
      discount *= terms.discountFactors[terms.at(t, state)];
      value += discount * model.movePayments[t][move];
      state = model.target[move];
      states.add(terms.states.get(state));
    }
    return new LifePath(List.copyOf(states), value + discount * terms.maturity[state]);
  }

  private static int drawMove(MarkovModel model, int t, int state, double uniform) {
    double rest = uniform;
    for (int move = model.firstMove[state] + 1; move < model.firstMove[state + 1]; move++) {
      rest -= model.probabilities[t][move];
      if (rest < 0) {
        return move;
      }
    }
    return model.firstMove[state];
  }
}
