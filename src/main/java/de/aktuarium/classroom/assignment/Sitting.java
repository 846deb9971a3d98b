package de.aktuarium.classroom.assignment;

import de.aktuarium.course.progress.Policy;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One pupil's own times: what the teacher has arranged, and when they began and handed in a test.
 */
public record Sitting(
    Arrangement arrangement, Optional<Instant> startedAt, Optional<Instant> handedInAt) {
  public static final Sitting USUAL =
      new Sitting(
          new Arrangement(Optional.empty(), Optional.empty(), 0),
          Optional.empty(),
          Optional.empty());

  /** A start and a deadline in place of the class's, and extra time in a test. */
  public record Arrangement(
      Optional<Instant> startsAt, Optional<Instant> dueAt, int extraMinutes) {}

  public enum Phase {
    UPCOMING,
    /** A test that can be begun. */
    READY,
    OPEN,
    OVER,
    /** A test whose deadline passed before it was begun. */
    MISSED
  }

  public Instant startsAt(Rules rules) {
    return arrangement.startsAt().orElse(rules.startsAt());
  }

  /**
   * A test ends after its duration or at the deadline, whichever is first; extra time extends both.
   */
  public Optional<Instant> endsAt(Rules rules) {
    Optional<Instant> due = arrangement.dueAt().or(rules::dueAt);
    if (!rules.test()) {
      return due;
    }
    Optional<Instant> elapsed =
        startedAt.map(start -> start.plus(Duration.ofMinutes(rules.minutes())));
    return Stream.concat(due.stream(), elapsed.stream())
        .min(Comparator.naturalOrder())
        .map(end -> end.plus(Duration.ofMinutes(arrangement.extraMinutes())));
  }

  Phase phase(Rules rules, Instant now) {
    boolean ended = endsAt(rules).filter(end -> !now.isBefore(end)).isPresent();
    if (rules.test() && startedAt.isPresent()) {
      return ended || handedInAt.isPresent() ? Phase.OVER : Phase.OPEN;
    }
    if (now.isBefore(startsAt(rules))) {
      return Phase.UPCOMING;
    }
    if (rules.test()) {
      return ended ? Phase.MISSED : Phase.READY;
    }
    return ended ? Phase.OVER : Phase.OPEN;
  }

  public Policy policy(Assignment assignment, Instant now) {
    Rules rules = assignment.rules();
    Phase phase = phase(rules, now);
    boolean open = phase == Phase.OPEN;
    boolean reviewed = phase == Phase.OVER && (!rules.test() || assignment.released());
    Policy.Mode mode =
        open
            ? (rules.test() ? Policy.Mode.DEFERRED : Policy.Mode.FEEDBACK)
            : reviewed ? Policy.Mode.REVIEW : Policy.Mode.SEALED;
    boolean solutions =
        open
            ? !rules.test() && rules.solutions() == Rules.Solutions.AFTER_TRYING
            : reviewed && rules.solutions() != Rules.Solutions.NEVER;
    return new Policy(
        mode,
        rules.test() ? 0 : rules.attempts(),
        rules.hints(),
        solutions,
        rules.padRequired(),
        false);
  }
}
