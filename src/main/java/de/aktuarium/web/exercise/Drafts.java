package de.aktuarium.web.exercise;

import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.progress.BrowserProgress;
import de.aktuarium.web.ui.TextBox;
import java.util.Map;

/** What stands in one exercise's fields, sent or not. */
record Drafts(String exercise, Map<String, String> saved, ProgressStore store) {
  /** No part has such an id. */
  static final String PAD = "_pad";

  String text(String field) {
    return saved.getOrDefault(field, "");
  }

  void save(String field, String text) {
    store.saveDraft(exercise, field, text);
  }

  /** Fills the box with its draft, and keeps what is typed into it. */
  TextBox keep(TextBox box, String field) {
    box.setValue(text(field));
    BrowserProgress.keepDraft(box, exercise, field);
    box.addValueChangeListener(
        change -> {
          if (!change.isFromClient()) {
            save(field, change.getValue());
          }
        });
    return box;
  }
}
