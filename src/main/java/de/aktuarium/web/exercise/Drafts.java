package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.web.progress.ExerciseStore;
import de.aktuarium.web.ui.form.TextBox;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** What stands in one exercise's fields, sent or not. The browser stores what is entered. */
final class Drafts {
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Entry> loaded;
  private final ExerciseStore store;
  private final Exercise exercise;
  private final ExerciseProgress numbers;
  private final Runnable onEntry;

  Drafts(ExerciseStore.Saved saved, ExerciseStore store, Runnable onEntry) {
    this.onEntry = onEntry;
    this.store = store;
    loaded = saved.drafts();
    exercise = saved.variant().exercise();
    numbers = saved.progress();
    loaded.forEach((field, entry) -> texts.put(field, entry.text()));
    for (Part part : exercise.parts()) {
      PartProgress done = numbers.part(part);
      // A closed part shows the answer that was judged, whatever another device has typed since.
      boolean closed = numbers.handedIn() || store.policy().isOver(done);
      if (!done.answer().isEmpty()
          && (closed || DraftFields.of(part).stream().noneMatch(loaded::containsKey))) {
        texts.putAll(DraftFields.texts(part, done.answer()));
      }
    }
  }

  /** As they are judged. A field keeps its whole text, however long. */
  Map<String, String> all() {
    Map<String, String> all = new HashMap<>(texts);
    all.replaceAll((field, text) -> DraftFields.storable(text));
    return all;
  }

  /** Whether a page that shows the other's fields needs no change to show these. */
  boolean isSameAs(Drafts other) {
    return texts.equals(other.texts) && loaded.equals(other.loaded);
  }

  String text(String field) {
    return texts.getOrDefault(field, "");
  }

  /** Those that outlast new numbers, as they stand now. */
  Map<String, Entry> withoutNumbers() {
    return texts.keySet().stream()
        .filter(field -> !DraftFields.dependsOnNumbers(exercise, field))
        .collect(Collectors.toMap(field -> field, field -> new Entry(text(field), changed(field))));
  }

  /** The person has entered this into a control that is {@link #bind bound}. */
  void note(String field, String text) {
    texts.put(field, text);
    onEntry.run();
  }

  <C extends Component> C bind(C control, String field) {
    store.entries().bind(control, key(field), changed(field));
    return control;
  }

  /** Fills the box with its draft, and keeps what is typed or put into it. */
  TextBox keep(TextBox box, String field) {
    box.setValue(text(field));
    box.addValueChangeListener(
        change -> {
          note(field, change.getValue());
          if (!change.isFromClient()) {
            store.entries().write(Map.of(key(field), change.getValue()), changed(field));
          }
        });
    return bind(box, field);
  }

  private String key(String field) {
    return store.draftPrefix() + DraftFields.key(exercise, field, numbers);
  }

  private long changed(String field) {
    return loaded.getOrDefault(field, Entry.NONE).changed();
  }
}
