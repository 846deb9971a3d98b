package de.aktuarium.course.progress;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Where one learner's work on one exercise is kept. */
public interface ProgressStore {
  /**
   * @param drafts what stood in the fields, sent or not, by {@link DraftFields field}
   */
  record Saved(Optional<ExerciseProgress> progress, Map<String, String> drafts) {}

  Exercise exercise();

  Policy policy();

  /** The answer may come later, as it does from a browser. */
  void load(Consumer<Saved> whenLoaded);

  /**
   * Applies {@link Actions} and keeps the effect before returning it. A store that others write to
   * as well goes by what it holds, not by what the caller knows.
   */
  Action.Effect apply(Action action, Variant variant, ExerciseProgress known);

  void saveDraft(String field, String text);
}
