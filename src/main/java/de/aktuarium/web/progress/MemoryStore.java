package de.aktuarium.web.progress;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps nothing beyond the page: for a teacher who tries an assignment out. */
public final class MemoryStore implements PageStore {
  private final Exercise exercise;
  private final Policy policy;
  private final Map<String, String> drafts = new HashMap<>();
  private ExerciseProgress progress;

  public MemoryStore(Exercise exercise, ExerciseProgress start, Policy policy) {
    this.exercise = exercise;
    this.progress = start;
    this.policy = policy;
  }

  @Override
  public Exercise exercise() {
    return exercise;
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    whenLoaded.accept(new Saved(Optional.of(progress), Map.copyOf(drafts)));
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    Action.Effect effect = Actions.apply(action, variant, known, policy);
    progress = effect.progress();
    return effect;
  }

  @Override
  public void saveDraft(String field, String text) {
    drafts.put(field, text);
  }

  @Override
  public Optional<String> browserKey(String field) {
    return Optional.empty();
  }

  @Override
  public void typed(String field, String text) {
    saveDraft(field, text);
  }
}
