package de.aktuarium.actuarial.markov;

/** The arrows that leave a state are no probability law in one of the years. */
public final class InvalidModelException extends RuntimeException {
  public enum Reason {
    /** A probability or an intensity is negative or no number. */
    NEGATIVE,
    /** The probabilities add up to more than 1. */
    MORE_THAN_CERTAIN,
    /** The intensities are too high to integrate within the step limit. */
    TOO_FAST
  }

  private final Reason reason;
  private final String state;
  private final int year;
  private final double value;

  InvalidModelException(Reason reason, String state, int year, double value) {
    super(reason + " in state " + state + " at t = " + year + ": " + value);
    this.reason = reason;
    this.state = state;
    this.year = year;
    this.value = value;
  }

  public Reason reason() {
    return reason;
  }

  public String state() {
    return state;
  }

  /** Counted from 0. */
  public int year() {
    return year;
  }

  /** The probability, intensity or sum at fault. */
  public double value() {
    return value;
  }
}
