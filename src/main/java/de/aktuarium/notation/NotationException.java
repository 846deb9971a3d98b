package de.aktuarium.notation;

import java.util.Objects;
import java.util.OptionalInt;

/** A text that cannot be read or computed. The message is German and meant for whoever typed it. */
public final class NotationException extends RuntimeException {
  private static final int NOWHERE = -1;

  private final int position;

  public NotationException(String message) {
    this(message, NOWHERE);
  }

  NotationException(String message, int position) {
    // Bad input is routine, and the stack says nothing about it.
    super(message, null, false, false);
    this.position = position;
  }

  /** The index of the character at fault, where one can be named. */
  public OptionalInt position() {
    return position == NOWHERE ? OptionalInt.empty() : OptionalInt.of(position);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  NotationException orAt(int fallback) {
    return position == NOWHERE ? new NotationException(getMessage(), fallback) : this;
  }
}
