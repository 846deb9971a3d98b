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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A store on the server, with the browser as a buffer: typed text stays there until the server has
 * saved it, and what is left after a lost connection or a crash is sent when the page opens again.
 */
public final class BufferedStore implements PageStore {
  /** After a field's key: that the server has received this text, and what was saved until then. */
  private static final String RECEIPT = "#receipt";

  private final BrowserStorage browser = new BrowserStorage();
  private final Map<String, String> lastSaved = new ConcurrentHashMap<>();
  private final ProgressStore server;
  private final String prefix;
  private final BooleanSupplier closesSoon;

  /**
   * @param name tells this exercise from the pupil's others
   * @param closesSoon whether a text that waited could miss a deadline
   */
  public BufferedStore(
      ProgressStore server, long pupilId, String name, BooleanSupplier closesSoon) {
    this.server = server;
    this.closesSoon = closesSoon;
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
                  lastSaved.putAll(saved.drafts());
                  Map<String, String> unsent =
                      saved.progress().map(policy()::acceptsInput).orElse(true)
                          ? unsent(entries)
                          : Map.of();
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
    if (action instanceof Action.Restart) {
      lastSaved.clear();
    }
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
    String key = prefix + field;
    String receipt = receipt(field, text);
    browser.write(key + RECEIPT, receipt);
    WriteBuffer.ofThisBrowser()
        .put(
            key,
            Map.of(key, text, key + RECEIPT, receipt),
            () -> {
              server.saveDraft(field, text);
              lastSaved.put(field, DraftFields.storable(text));
            });
  }

  /**
   * Leaves out a text that the server received and has since saved something for. Its tab closed
   * before it was told, and it must not replace what was written later on another device.
   */
  private Map<String, String> unsent(Map<String, String> entries) {
    Map<String, String> unsent = Entries.under(prefix, entries);
    unsent.keySet().retainAll(DraftFields.of(exercise()));
    Map.copyOf(unsent)
        .forEach(
            (field, text) -> {
              String receipt = entries.get(prefix + field + RECEIPT);
              if (receipt != null
                  && receipt.startsWith(text.hashCode() + " ")
                  && !receipt.equals(receipt(field, text))
                  && !lastSaved.getOrDefault(field, "").isEmpty()) {
                unsent.remove(field);
                browser.eraseIfStill(prefix + field, text);
                browser.eraseIfStill(prefix + field + RECEIPT, receipt);
              }
            });
    return unsent;
  }

  private String receipt(String field, String text) {
    return text.hashCode() + " " + lastSaved.getOrDefault(field, "").hashCode();
  }
}
