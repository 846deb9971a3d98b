package de.aktuarium.web.exercise;

import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.web.progress.PageStore;
import de.aktuarium.web.ui.TextBox;
import java.util.HashMap;
import java.util.Map;

/** What stands in one exercise's fields, sent or not. */
final class Drafts {
  private final Map<String, String> texts;
  private final PageStore store;

  Drafts(Map<String, String> saved, PageStore store) {
    this.texts = new HashMap<>(saved);
    this.store = store;
  }

  Map<String, String> all() {
    return Map.copyOf(texts);
  }

  String text(String field) {
    return texts.getOrDefault(field, "");
  }

  void save(String field, String text) {
    texts.put(field, text);
    store.saveDraft(field, text);
  }

  /** Fills the box with its draft, and keeps what is typed into it. */
  TextBox keep(TextBox box, String field) {
    box.setValue(text(field));
    store.browserKey(field).ifPresent(key -> box.getElement().setAttribute("data-draft", key));
    box.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            texts.put(field, DraftFields.storable(change.getValue()));
            store.typed(field, change.getValue());
          } else {
            save(field, change.getValue());
          }
        });
    return box;
  }
}
