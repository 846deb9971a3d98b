package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.Labels;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.table.TableSource;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sets assignments for which no teacher fills in the form, as when a learning platform opens one.
 * Callers check access first, and hold a transaction.
 */
@org.springframework.stereotype.Component
public class AutomaticAssignments {
  private final AssignmentRepository assignments;
  private final AssignmentItems items;
  private final TableSource tables;
  private final Clock clock;

  AutomaticAssignments(
      AssignmentRepository assignments, AssignmentItems items, TableSource tables, Clock clock) {
    this.assignments = assignments;
    this.items = items;
    this.tables = tables;
    this.clock = clock;
  }

  /** The lesson's ready-made set as practice, from now on. */
  public long createReadySet(long classId, Lesson lesson) {
    Rules rules =
        Rules.usual(Labels.shortened(lesson.title(), Labels.TITLE_LENGTH), clock.instant());
    List<Exercise> exercises = lesson.readyMadeSet();
    long id = assignments.insert(classId, rules);
    items.apply(
        id,
        rules.mode(),
        exercises.stream()
            .map(exercise -> new Assignments.Pick(exercise.id(), exercise.points()))
            .toList(),
        exercises.stream()
            .collect(
                Collectors.toMap(Exercise::id, exercise -> FrozenExercise.of(exercise, tables))));
    return id;
  }
}
