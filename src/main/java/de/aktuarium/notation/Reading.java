package de.aktuarium.notation;

import java.util.function.DoublePredicate;
import java.util.Locale;
import java.util.OptionalDouble;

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
    return other.isPresent() && !fits.test(value) && fits.test(other.getAsDouble()) ? other.getAsDouble() : value;
  }

  /** One German sentence that tells the typist what was understood. */
  public String describe(Unit unit) {
    if (other.isEmpty() || computed) {
      double shown = Double.parseDouble(String.format(Locale.ROOT, "%.9e", value));
      return (computed ? "Das ergibt " : "Gelesen als ") + unit.format(shown);
    }
    // Without thousands marks the two readings cannot be mistaken for each other.
    return "Gelesen als " + unit.format(value).replace(".", "") + " (oder meinst du " + unit.format(other.getAsDouble()).replace(".", "") + "?)";
  }
}
