package de.aktuarium.web.progress;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.progress.ProgressStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A store on the server, with the browser as a buffer: typed text stays there until the server has
 * saved it, and what is left after a lost connection is sent when the page opens again.
 */
public final class BufferedStore implements PageStore {
  private final BrowserStorage browser = new BrowserStorage();
  private final ProgressStore server;
  private final String prefix;
  private final BooleanSupplier closesSoon;

  /**
   * @param name tells this exercise from the pupil's others
   * @param closesSoon whether a text that waited could miss a deadline
   */
  public BufferedStore(
      ProgressStore server, long pupilId, String name, BooleanSupplier closesSoon) {
    this.closesSoon = closesSoon;
    this.server = server;
    prefix = "unsent." + pupilId + "." + name + ".";
  }

  @Override
  public Exercise exercise() {
    return server.exercise();
  }

  @Override
  public Policy policy() {
    return server.policy();
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    browser.read(
        List.of(prefix),
        entries ->
            server.load(
                saved -> {
                  Map<String, String> unsent = BrowserStorage.under(prefix, entries);
                  unsent
                      .keySet()
                      .retainAll(
                          saved.progress().map(policy()::acceptsInput).orElse(true)
                              ? DraftFields.of(exercise())
                              : Set.of());
                  Map<String, String> drafts = new HashMap<>(saved.drafts());
                  drafts.putAll(unsent);
                  whenLoaded.accept(new Saved(saved.progress(), drafts));
                  if (!unsent.isEmpty()) {
                    unsent.forEach(this::queue);
                    WriteBuffer.ofThisBrowser().flushOrWarn();
                  }
                }));
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    Action.Effect effect = server.apply(action, variant, known);
    WriteBuffer.ofThisBrowser().flushOrWarn();
    return effect;
  }

  @Override
  public void saveDraft(String field, String text) {
    browser.write(prefix + field, text);
    typed(field, text);
  }

  @Override
  public Optional<String> browserKey(String field) {
    return Optional.of(prefix + field);
  }

  @Override
  public void typed(String field, String text) {
    queue(field, text);
    if (closesSoon.getAsBoolean()) {
      WriteBuffer.ofThisBrowser().flushOrWarn();
    } else {
      WriteBuffer.ofThisBrowser().flushSoon();
    }
  }

  private void queue(String field, String text) {
    WriteBuffer.ofThisBrowser()
        .put(prefix + field, Optional.of(text), () -> server.saveDraft(field, text));
  }
}
