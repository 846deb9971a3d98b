package de.aktuarium.web.progress;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an exercise of the lessons in entries. As a page store, it takes these to be the browser's
 * own.
 */
record EntryStore(Entries entries, Exercise exercise, Policy policy) implements PageStore {
  static final String EXERCISE = "exercise.";
  private static final ObjectMapper JSON = new ObjectMapper();

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    entries.read(
        List.of(EXERCISE + exercise.id(), draftPrefix()),
        found ->
            whenLoaded.accept(
                new Saved(
                    parse(found.get(EXERCISE + exercise.id())),
                    Entries.under(draftPrefix(), found))));
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    Action.Effect effect = Actions.apply(action, variant, known, policy);
    keep(effect.progress());
    if (action instanceof Action.Restart) {
      eraseDrafts();
    }
    return effect;
  }

  void keep(ExerciseProgress progress) {
    entries.write(EXERCISE + exercise.id(), JSON.valueToTree(progress).toString());
  }

  void eraseDrafts() {
    entries.erase(draftPrefix());
  }

  @Override
  public void saveDraft(String field, String text) {
    entries.write(draftPrefix() + field, DraftFields.storable(text));
  }

  @Override
  public Optional<String> browserKey(String field) {
    return Optional.of(draftPrefix() + field);
  }

  @Override
  public void typed(String field, String text) {}

  /** A damaged entry costs its own exercise, and no other. */
  static Optional<ExerciseProgress> parse(@Nullable String json) {
    try {
      return json == null
          ? Optional.empty()
          : Optional.ofNullable(JSON.readValue(json, ExerciseProgress.class));
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }

  private String draftPrefix() {
    return "draft." + exercise.id() + ".";
  }
}
