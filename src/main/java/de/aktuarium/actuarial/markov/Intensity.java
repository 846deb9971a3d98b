package de.aktuarium.actuarial.markov;

/** μ(age) = a + b·c^age, per year. */
public record Intensity(double a, double b, double c) {
  public Intensity {
    if (!(c > 0)) {
      throw new IllegalArgumentException("Need c > 0");
    }
  }

  public double at(double age) {
    return b == 0 ? a : a + b * Math.pow(c, age);
  }
}
