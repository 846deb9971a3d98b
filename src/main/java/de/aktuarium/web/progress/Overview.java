package de.aktuarium.web.progress;

import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.ExerciseProgress.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far a learner has come in the whole course. */
public final class Overview {
  public static final Overview NOTHING = new Overview(Map.of());

  public record Position(Lesson lesson, Lesson.Section section) {}

  private final Map<String, String> entries;

  Overview(Map<String, String> entries) {
    this.entries = entries;
  }

  public Status status(Exercise exercise) {
    return EntryStore.parse(entries.get(EntryStore.EXERCISE + exercise.id()))
        .map(progress -> progress.status(exercise))
        .orElse(Status.OPEN);
  }

  public boolean hasSeen(Lesson lesson, Lesson.Section section) {
    return entries.containsKey(SelfStudy.sectionKey(lesson, section));
  }

  /** The section last seen or, after a lesson's last one, the start of its track's next lesson. */
  public Optional<Position> whereToGoOn(Course course) {
    List<Position> all =
        course.lessons().stream()
            .flatMap(
                lesson -> lesson.sections().stream().map(section -> new Position(lesson, section)))
            .toList();
    for (int k = 0; k < all.size(); k++) {
      Position position = all.get(k);
      if ((position.lesson().id() + "/" + position.section().id())
          .equals(entries.get(SelfStudy.PLACE))) {
        boolean endsLesson =
            k + 1 < all.size()
                && course.after(position.lesson()).equals(Optional.of(all.get(k + 1).lesson()));
        return Optional.of(endsLesson ? all.get(k + 1) : position);
      }
    }
    return Optional.empty();
  }
}
