package de.aktuarium.course;

import de.aktuarium.course.exercise.file.FrozenExercise;
import java.util.Optional;

/** Somewhere to look exercises up, with the tables that they use. */
public interface ExerciseSource {
  /** As it is now, unless there is none or it has not passed its self-test. */
  Optional<FrozenExercise> freeze(String key);
}
