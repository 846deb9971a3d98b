package de.aktuarium.course.progress;

/**
 * The rules under which an exercise is worked.
 *
 * @param immediateFeedback whether a part can be checked, with hints and solution, before handing
 *     in
 */
public record Policy(boolean immediateFeedback) {
  public static final Policy PRACTICE = new Policy(true);
  public static final Policy TEST = new Policy(false);
}
