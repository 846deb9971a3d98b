package de.aktuarium.actuarial.reinsurance;

/**
 * The part of an amount above {@code priority}, up to {@code width}: "width xs priority", in euros.
 *
 * @param width infinite for an unlimited layer
 */
public record Layer(double priority, double width) {
  public Layer {
    if (!(priority >= 0 && width >= 0)) {
      throw new IllegalArgumentException("Need priority >= 0 and width >= 0");
    }
  }

  public static Layer above(double priority) {
    return new Layer(priority, Double.POSITIVE_INFINITY);
  }

  /** min(max(amount − priority, 0), width). */
  public double inside(double amount) {
    return Math.min(Math.max(amount - priority, 0), width);
  }

  /** The rest, below and above the layer. A plain difference would lose a small rest's digits. */
  public double outside(double amount) {
    return Math.min(amount, priority) + Math.max(amount - priority - width, 0);
  }
}
