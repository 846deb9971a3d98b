package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.classroom.assignment.AssignmentMode.Practice;
import de.aktuarium.classroom.assignment.AssignmentMode.Solutions;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.Tick;
import java.util.LinkedHashMap;
import java.util.Map;

/** The settings that only practice has. */
final class PracticeFields extends Div {
  private final FormBinder<Practice> binder = new FormBinder<>(Practice.class);

  PracticeFields(Practice start) {
    NumberField attempts = new NumberField("Versuche je Teil (leer: beliebig viele)", Unit.NUMBER);
    Map<String, String> options = new LinkedHashMap<>();
    options.put(EnumIds.of(Solutions.AFTER_TRYING), "nach eigenem Versuch");
    options.put(EnumIds.of(Solutions.AFTER_DEADLINE), "nach der Frist");
    options.put(EnumIds.of(Solutions.NEVER), "nie");
    Picker solutions = new Picker(options);
    Tick marks = Tick.checkbox();
    addClassName("form-fields");
    add(
        attempts,
        solutions.withLabel("Lösungen zeigen"),
        marks.withLabel(new Span("Aus den Punkten Noten berechnen")));
    binder.forField(marks).bind("givesMarks");

    binder
        .forField(attempts.box())
        .withConverter(attempts.wholeOrBlank(Practice.MAX_ATTEMPTS))
        .bind("attempts");
    binder
        .forField(solutions)
        .withConverter(id -> EnumIds.find(Solutions.class, id).orElse(Solutions.NEVER), EnumIds::of)
        .bind("solutions");
    binder.readRecord(start);
  }

  FormBinder<Practice> binder() {
    return binder;
  }
}
