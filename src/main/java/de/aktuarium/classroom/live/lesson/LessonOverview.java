package de.aktuarium.classroom.live.lesson;

import de.aktuarium.classroom.live.Participant;
import java.util.List;
import java.util.Optional;

/**
 * What the teacher and the projector show of a live lesson.
 *
 * @param results of what is being asked now, or of what an outcome is about
 */
public record LessonOverview(
    LiveLesson live, List<Participant> participants, Optional<Results> results) {
  /**
   * @param answered how many have an answer in the current round
   * @param tallies none until the teacher has revealed them
   * @param texts the free texts to pick from, in an order that tells nothing of their writers
   */
  public record Results(
      Question question,
      Poll poll,
      int answered,
      List<Tally> tallies,
      List<Tally.Vote<Answer>> texts) {}

  /** Those of a question that is being asked. An outcome has results too, but asks nothing. */
  public Optional<Results> asked() {
    return results.filter(
        any -> live.question().isPresent() && live.state().screen() != LessonState.Screen.CODE);
  }
}
