package de.aktuarium.classroom;

import java.util.Objects;

/**
 * Input or a request that cannot be accepted. The message is German and says what to do instead.
 */
public final class Rejection extends RuntimeException {
  public Rejection(String message) {
    super(message, null, false, false);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
