package de.aktuarium.course.source;

import java.util.Objects;

/** A fault in a content file. Its message names the file, the line and the cure, in German. */
public final class ContentException extends RuntimeException {
  public ContentException(String message) {
    super(message, null, false, false);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
