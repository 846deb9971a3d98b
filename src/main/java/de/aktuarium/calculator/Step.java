package de.aktuarium.calculator;

import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Unit;
import java.util.List;
import java.util.Optional;

/** One line of a Rechenweg. Later steps use its result under its {@code name}. */
public sealed interface Step {
  /** The name of a yearly step's running index. */
  String YEAR = "t";

  String name();

  /** German. */
  String label();

  Unit unit();

  /** The value or series of the result that this step equals; else empty. */
  String output();

  /** Whether it has a value for each t, and not just one. */
  default boolean isYearly() {
    return this instanceof Yearly || this instanceof GivenYearly;
  }

  /**
   * An input, or a constant of the table.
   *
   * @param range the values that it may be changed to in a workbook; empty for a constant
   */
  record Given(
      String name, String label, Unit unit, double value, Optional<NumberInput.Range> range)
      implements Step {
    @Override
    public String output() {
      return "";
    }
  }

  /** A list of inputs, looked up as name(t). */
  record GivenYearly(
      String name, String label, Unit unit, List<Double> values, NumberInput.Range range)
      implements Step {
    @Override
    public String output() {
      return "";
    }
  }

  record Computed(String name, String label, Unit unit, Formula formula, String output)
      implements Step {}

  /**
   * A value for each t = 0…{@code last}, looked up as name(t). Its formula looks up other yearly
   * steps only at t, t + 1 and t − 1. Yearly steps that follow each other directly may look each
   * other up, as the reserves of several states do.
   *
   * @param start the value at the end that a recursion starts from; empty if there is no recursion
   * @param backwards whether a recursion runs from {@code last} down to 0
   */
  record Yearly(
      String name,
      String label,
      Unit unit,
      Formula last,
      Formula formula,
      Optional<Formula> start,
      boolean backwards,
      String output)
      implements Step {}
}
