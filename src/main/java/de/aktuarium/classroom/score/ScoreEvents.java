package de.aktuarium.classroom.score;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** Stores an event for each score that a transaction changes. */
@org.springframework.stereotype.Component
public class ScoreEvents {
  private static final Duration USUAL_WAIT = Duration.ofSeconds(10);

  private final Supplier<List<ScoreListener>> listeners;
  private final ScoreEventRepository events;
  private final Clock clock;

  ScoreEvents(ObjectProvider<ScoreListener> listeners, ScoreEventRepository events, Clock clock) {
    this.listeners = SingletonSupplier.of(() -> listeners.stream().toList());
    this.events = events;
    this.clock = clock;
  }

  /**
   * Runs the change and compares the scores before and after it, so that no kind of change can be
   * overlooked. For a class that no listener follows, they are not even read. Callers hold the
   * pupils' locks.
   *
   * @param scores reads those that the change may affect
   */
  public <T> T recordChanges(long classId, Supplier<List<Score>> scores, Supplier<T> change) {
    List<ScoreListener> following =
        listeners.get().stream().filter(listener -> listener.follows(classId)).toList();
    if (following.isEmpty()) {
      return change.get();
    }
    Map<Long, Score> before =
        scores.get().stream().collect(Collectors.toMap(Score::pupilId, score -> score));
    T outcome = change.get();
    for (Score score : scores.get()) {
      // Someone who has joined meanwhile is not locked, and their own transactions record theirs.
      if (score.differsFrom(before.getOrDefault(score.pupilId(), score))) {
        following.forEach(listener -> events.save(listener.name(), score, clock.instant()));
      }
    }
    return outcome;
  }

  /** Stores events for scores that have not changed. Callers hold the pupils' locks. */
  public void repeat(String listener, List<Score> scores) {
    scores.forEach(score -> events.save(listener, score, clock.instant()));
  }

  /**
   * Those whose score the listener has failed to take, or whose points have waited longer than
   * usual.
   */
  public List<Long> waitingPupils(String listener, long assignmentId) {
    return events.waitingPupils(listener, assignmentId, clock.instant().minus(USUAL_WAIT));
  }
}
