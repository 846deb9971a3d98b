package de.aktuarium.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * What a typed text stands for, in base units.
 *
 * @param value the German reading
 * @param other the value with a point as the decimal mark, where that differs
 * @param computed whether the text was a calculation rather than a number
 */
public record Reading(double value, OptionalDouble other, boolean computed) {
  /** The German reading, unless only the other one fits. */
  public double preferring(DoublePredicate fits) {
    return other.isPresent() && !fits.test(value) && fits.test(other.getAsDouble())
        ? other.getAsDouble()
        : value;
  }

  /** To the ten digits of a pocket calculator. */
  public static double shortened(double value) {
    double rounded = BigDecimal.valueOf(value).round(new MathContext(10)).doubleValue();
    return Double.isFinite(rounded) ? rounded : value;
  }

  /** One German sentence that tells the typist what was understood. */
  public String describe(Unit unit) {
    if (other.isEmpty() || computed) {
      return (computed ? "Das ergibt " : "Gelesen als ") + unit.format(shortened(value));
    }
    // Without thousands marks the two readings cannot be mistaken for each other.
    return "Gelesen als "
        + unit.format(value).replace(".", "")
        + " (oder meinst du "
        + unit.format(other.getAsDouble()).replace(".", "")
        + "?)";
  }
}
