package de.aktuarium.web.progress;

import com.vaadin.flow.component.Component;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.RecentVariants;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.ExerciseEntries;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.entry.MemoryEntries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Stores the work on an exercise of the lessons. It earns no marks, so the page judges it and keeps
 * the result as entries.
 */
public final class LessonStore implements ExerciseStore {
  private final Entries entries;
  private final Exercise exercise;
  private final Policy policy;
  private final Consumer<Action> check;
  private long lastChanged;

  /**
   * @param check throws if the learner may not act so now
   */
  public LessonStore(Entries entries, Exercise exercise, Policy policy, Consumer<Action> check) {
    this.entries = entries;
    this.exercise = exercise;
    this.policy = policy;
    this.check = check;
  }

  /** With these numbers, and keeping nothing beyond the page. */
  public static LessonStore forPreview(Variant variant, Policy policy) {
    LessonStore store =
        new LessonStore(new MemoryEntries(), variant.exercise(), policy, action -> {});
    store.returnTo(ExerciseProgress.start(variant));
    return store;
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public Saved expected() {
    Variant first = RecentVariants.draw(exercise, 0);
    return new Saved(first, ExerciseProgress.start(first), Map.of(), Optional.empty());
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    entries.read(
        ExerciseEntries.prefixes(exercise),
        found -> whenLoaded.accept(saved(new ExerciseEntries(exercise, found))));
  }

  private Saved saved(ExerciseEntries stored) {
    lastChanged = stored.lastChanged();
    List<ExerciseProgress> rounds = stored.rounds();
    for (int k = 0; k < rounds.size(); k++) {
      ExerciseProgress round = rounds.get(k);
      Optional<Variant> variant = variant(round);
      if (variant.isPresent()) {
        return new Saved(
            variant.get(),
            round,
            stored.drafts(round),
            rounds.stream().skip(k + 1).filter(other -> variant(other).isPresent()).findFirst());
      }
    }
    // After an edit of the exercise, no stored numbers may fit it any more; how it went is kept.
    Variant first = RecentVariants.draw(exercise, 0);
    ExerciseProgress afresh = rounds.get(0).restartedWith(first);
    return new Saved(first, afresh, stored.drafts(afresh), Optional.empty());
  }

  private Optional<Variant> variant(ExerciseProgress round) {
    return Optional.of(round)
        .filter(each -> each.variant() == 0)
        .map(each -> RecentVariants.draw(exercise, 0))
        .filter(first -> first.parameters().equals(round.parameters()))
        .or(() -> RecentVariants.restore(exercise, round.variant(), round.parameters()));
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    check.accept(action);
    Action.Effect effect = Actions.apply(action, variant, known, policy);
    if (action instanceof Action.Restart) {
      // So that there is a way back to numbers on which nothing was entered.
      returnTo(known);
    }
    if (!effect.progress().equals(known)) {
      entries.write(ExerciseEntries.changes(exercise, known, effect.progress()), lastChanged);
      if (!effect.judged().isEmpty()) {
        ProgressChange.announce();
      }
    }
    return effect;
  }

  @Override
  public Entries entries() {
    return entries;
  }

  @Override
  public String draftPrefix() {
    return ExerciseEntries.draftPrefix(exercise);
  }

  @Override
  public void returnTo(ExerciseProgress previous) {
    entries.write(ExerciseEntries.choosing(exercise, previous), lastChanged);
  }

  @Override
  public void follow(Component view, Runnable action) {
    entries.follow(view, ExerciseEntries.PROGRESS + exercise.id() + "@", action);
  }
}
