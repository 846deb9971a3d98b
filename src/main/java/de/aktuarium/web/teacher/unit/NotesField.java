package de.aktuarium.web.teacher.unit;

import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.TextBox;

/** A field for a teacher's longer notes. */
final class NotesField {
  private NotesField() {}

  static void add(Form form, FormBinder<?> binder, String label, String component) {
    TextBox box = TextBox.forSentences();
    form.include(Boxes.styled(box.withLabel(label + " (Markdown)"), "notes-field"));
    binder
        .forField(box)
        .withValidator(FormBinder.text("Der Text", TeachingUnit.Overview.NOTES_LENGTH))
        .bind(component);
  }
}
