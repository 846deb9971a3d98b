package de.aktuarium.classroom.live.lesson;

/**
 * What a teacher asks of a live lesson. Each names its result, so asking twice does no more than
 * asking once.
 */
public sealed interface LessonCommand {
  /**
   * Revealing a slide's solution also reveals its tally.
   *
   * @param place a {@link SlideState#address}
   */
  record Move(String place) implements LessonCommand {}

  /**
   * For the teacher's pages alone. It does nothing once the lesson has moved on from the place.
   *
   * @param setting a {@link SettingText}
   */
  record SetFigure(String place, String setting) implements LessonCommand {}

  record Pace(Pacing pacing) implements LessonCommand {}

  record Show(LessonState.Screen screen) implements LessonCommand {}

  /**
   * Revealing a tally ends the round, unless the class works freely. Hiding it opens the round
   * again.
   */
  record ShowTally(String question, boolean shown) implements LessonCommand {}

  /** It also ends a pause or free work, in which nobody would see the question. */
  record AskAgain(String question) implements LessonCommand {}

  record ShowNames(boolean shown) implements LessonCommand {}
}
