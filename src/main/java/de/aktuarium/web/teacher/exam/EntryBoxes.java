package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.Person;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.entry.EntryKeys;
import de.aktuarium.web.ui.form.TextBox;

/**
 * Text fields whose entries belong to one draft.
 *
 * @param onSaved runs whenever the server has confirmed one
 */
record EntryBoxes(Person.Teacher teacher, long draftId, Runnable onSaved) {
  private static final int CHARACTERS_PER_ROW = 45;

  Div line(String label, String path, Entry entry) {
    return bound(TextBox.forInput("text", "off"), path, entry).withLabel(label);
  }

  Div sentences(String label, String path, Entry entry) {
    TextBox box = bound(TextBox.forSentences(), path, entry);
    box.getElement()
        .setAttribute("rows", String.valueOf(2 + entry.text().length() / CHARACTERS_PER_ROW));
    return box.withLabel(label);
  }

  private TextBox bound(TextBox box, String path, Entry entry) {
    box.setValue(entry.text());
    BrowserEntries.outboxOf(teacher).bind(box, EntryKeys.exam(draftId) + path, entry.changed());
    BrowserEntries.onSaved(box, onSaved);
    return box;
  }
}
