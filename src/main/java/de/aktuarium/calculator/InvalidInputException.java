package de.aktuarium.calculator;

import java.util.Objects;

/**
 * An input that is missing, unknown or not allowed. The message is German and says what is allowed.
 */
public final class InvalidInputException extends RuntimeException {
  private final String input;

  InvalidInputException(String input, String message) {
    super(message, null, false, false);
    this.input = input;
  }

  /** The input's name in the API. */
  public String input() {
    return input;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
