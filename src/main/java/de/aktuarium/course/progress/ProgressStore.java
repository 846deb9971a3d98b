package de.aktuarium.course.progress;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Where one learner's work on exercises is kept. */
public interface ProgressStore {
  /**
   * @param drafts what stood in the fields, sent or not, by field name
   */
  record Saved(Optional<ExerciseProgress> progress, Map<String, String> drafts) {}

  /** The answer may come later, as it does from a browser. */
  void load(String exercise, Consumer<Saved> whenLoaded);

  void save(String exercise, ExerciseProgress progress);

  void saveDraft(String exercise, String field, String text);

  void eraseDrafts(String exercise);
}
