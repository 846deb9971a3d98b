package de.aktuarium.web.progress;

import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.progress.ProgressStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An exercise of the lessons for a signed-in pupil. No points hang on it, so it is judged during an
 * outage too, and the {@link WriteBuffer} saves it later and says so.
 */
final class AccountStore implements ProgressStore {
  private final EntryStore stored;

  /** Whether the page began afresh because it could not read what is stored. */
  private volatile boolean unread;

  AccountStore(EntryStore stored) {
    this.stored = stored;
  }

  @Override
  public Exercise exercise() {
    return stored.exercise();
  }

  @Override
  public Policy policy() {
    return stored.policy();
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    List<Saved> found = new ArrayList<>();
    unread = !Outage.survives(() -> stored.load(found::add));
    whenLoaded.accept(unread ? new Saved(Optional.empty(), Map.of()) : found.get(0));
  }

  /** Only queues the effect: {@link BufferedStore} flushes before the verdict shows. */
  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    Action.Effect effect = Actions.apply(action, variant, known, policy());
    queue("progress.", () -> stored.keep(effect.progress()));
    if (action instanceof Action.Restart) {
      queue("restart.", stored::eraseDrafts);
    }
    return effect;
  }

  @Override
  public void saveDraft(String field, String text) {
    requireNothingUnread();
    stored.saveDraft(field, text);
  }

  private void queue(String kind, Runnable save) {
    WriteBuffer.ofThisBrowser()
        .put(
            kind + exercise().id(),
            Map.of(),
            () -> {
              requireNothingUnread();
              save.run();
            });
  }

  private void requireNothingUnread() {
    if (unread) {
      stored.load(
          saved -> {
            if (saved.progress().isPresent()) {
              throw new Rejection(
                  "Nicht gespeichert: Zu „"
                      + exercise().title()
                      + "“ gibt es schon einen früheren Stand. Lade die Seite neu, um dort weiterzumachen.");
            }
          });
      unread = false;
    }
  }
}
