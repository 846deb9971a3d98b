package de.aktuarium.classroom;

/**
 * The caller is not signed in as someone who may do this. It does not say whether the thing exists.
 */
public final class NotAllowed extends RuntimeException {
  public NotAllowed() {
    super("Not allowed", null, false, false);
  }
}
