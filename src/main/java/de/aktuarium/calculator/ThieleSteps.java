package de.aktuarium.calculator;

import de.aktuarium.actuarial.markov.ByState;
import de.aktuarium.actuarial.markov.MarkovModel;
import de.aktuarium.actuarial.markov.Thiele;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The Rechenweg of any model: Thiele's recursion state by state, or its last step alone. */
final class ThieleSteps {
  private static final int MOST_STATES = 10;
  private static final int MOST_ARROWS = 24;

  private final MarkovModel model;
  private final String start;
  private final Working.Builder working;

  ThieleSteps(MarkovModel model, String start, Working.Form form) {
    this.model = model;
    this.start = start;
    working = new Working.Builder(form);
  }

  Working working() {
    if (model.states().size() > MOST_STATES || model.arrows() > MOST_ARROWS) {
      return lastStep();
    }
    working.given("n", "Laufzeit", Unit.YEARS, model.years(), ModelReader.YEARS.range());
    boolean oneRate =
        model.states().stream()
            .allMatch(
                state ->
                    Arrays.equals(
                        byYear(t -> model.discountFactor(state, t)),
                        byYear(t -> model.discountFactor(start, t))));
    String rate = oneRate ? rate("i", "Zins", start) : "";
    List<String> formulas = model.states().stream().map(state -> recursion(state, rate)).toList();
    for (String state : model.states()) {
      working
          .symbol(reserve(state), "\\text{DK}^{(" + number(state) + ")}")
          .backwards(
              reserve(state),
              "Deckungskapital im Zustand %d, %s"
                  .formatted(number(state), ModelReader.quoted(state)),
              Unit.EURO,
              "n",
              model.maturity(state) == 0 ? "0" : "E_" + number(state),
              formulas.get(number(state) - 1),
              "reserve." + state);
    }
    return working.step("BW", "Barwert", Unit.EURO, reserve(start) + "(0)", "presentValue").build();
  }

  /** Adds the state's givens, and gives its formula. */
  private String recursion(String state, String commonRate) {
    int number = number(state);
    String inState = " im Zustand " + ModelReader.quoted(state);
    if (model.maturity(state) != 0) {
      working.given(
          "E_" + number,
          "Zahlung bei Ablauf" + inState,
          Unit.EURO,
          model.maturity(state),
          YearlyValues.AMOUNT.range());
    }
    String due = amount("a_" + number, "Zahlung" + inState, t -> model.payment(state, t));
    List<MarkovModel.Move> moves = model.moves(state, 0);
    StringBuilder staying = new StringBuilder("1");
    StringBuilder leaving = new StringBuilder();
    for (int k = 1; k < moves.size(); k++) {
      int index = k;
      String to = moves.get(k).to();
      String arrow = " von " + ModelReader.quoted(state) + " nach " + ModelReader.quoted(to);
      String suffix = "_" + number + "_" + k;
      String between = "^{(" + number + "\\to " + number(to) + ")}";
      working.symbol("p" + suffix, "p" + between).symbol("b" + suffix, "b" + between);
      String probability =
          given(
              "p" + suffix,
              "Wahrscheinlichkeit" + arrow,
              YearlyValues.PROBABILITY,
              t -> model.moves(state, t).get(index).probability());
      String payment =
          amount("b" + suffix, "Zahlung" + arrow, t -> model.moves(state, t).get(index).payment());
      staying.append(" - ").append(probability);
      leaving.append(" + %s * (%s%s(t+1))".formatted(probability, payment, reserve(to)));
    }
    String inAYear =
        (moves.size() == 1 ? "" : "(" + staying + ") * ") + reserve(state) + "(t+1)" + leaving;
    String rate = commonRate.isEmpty() ? rate("i_" + number, "Zins" + inState, state) : commonRate;
    return "%s1/(1 + %s) * (%s)".formatted(due, rate, inAYear);
  }

  private String rate(String name, String label, String state) {
    return given(
        name,
        label,
        CommonInputs.INTEREST,
        t -> GermanNumbers.round(1 / model.discountFactor(state, t) - 1, 14));
  }

  /** "a + ", or nothing where nothing is ever paid. */
  private String amount(String name, String label, IntToDoubleFunction amount) {
    return Arrays.stream(byYear(amount)).allMatch(value -> value == 0)
        ? ""
        : given(name, label, YearlyValues.AMOUNT, amount) + " + ";
  }

  /** How a formula refers to it in year t. */
  private String given(String name, String label, NumberInput kind, IntToDoubleFunction value) {
    double[] values = byYear(value);
    if (working.spellsOut(Arrays.stream(values).anyMatch(other -> other != values[0]))) {
      working.givenYearly(name, label, kind.unit(), values, kind.range());
      return name + "(t)";
    }
    working.given(name, label, kind.unit(), values[0], kind.range());
    return name;
  }

  private Working lastStep() {
    ByState reserves = Thiele.reserves(model);
    List<MarkovModel.Move> moves = model.moves(start, 0);
    return working
        .given("a", "Zahlung zu Beginn", Unit.EURO, model.payment(start, 0))
        .given("v", "Diskontierungsfaktor", Unit.NUMBER, model.discountFactor(start, 0))
        .given(
            "b",
            "Erwartete Zahlung am Ende des ersten Jahres",
            Unit.EURO,
            moves.stream().mapToDouble(move -> move.probability() * move.payment()).sum())
        .given(
            "DK",
            "Erwartetes Deckungskapital nach einem Jahr",
            Unit.EURO,
            moves.stream()
                .mapToDouble(move -> move.probability() * reserves.at(move.to(), 1))
                .sum())
        .step(
            "BW",
            "Barwert: bei einem so großen Modell nur der letzte Schritt der Rekursion",
            Unit.EURO,
            "a + v * (b + DK)",
            "presentValue")
        .build();
  }

  private double[] byYear(IntToDoubleFunction value) {
    return IntStream.range(0, model.years()).mapToDouble(value).toArray();
  }

  private int number(String state) {
    return model.states().indexOf(state) + 1;
  }

  private String reserve(String state) {
    return "DK_" + number(state);
  }
}
