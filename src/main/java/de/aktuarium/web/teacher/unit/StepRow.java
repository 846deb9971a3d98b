package de.aktuarium.web.teacher.unit;

import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.web.teacher.picker.ChosenRow;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import java.util.LinkedHashMap;
import java.util.Map;

/** A step in the form of a period, with its minutes and its note. */
final class StepRow extends ChosenRow {
  private static final String REQUIRED = "required";
  private static final String OPTIONAL = "optional";

  private final String key;
  private final NumberField minutes = numberField("Minuten");
  private final Picker obligation;
  private final TextBox note = TextBox.forSentences();

  StepRow(String title, String facts, PeriodPlan.Step start, Runnable onChange) {
    super(title, facts);
    key = start.key();
    Map<String, String> options = new LinkedHashMap<>();
    options.put(REQUIRED, "für alle");
    options.put(OPTIONAL, "Zusatz");
    obligation = new Picker(options);
    obligation.getElement().setAttribute("aria-label", "Für wen: " + title);
    obligation.setValue(start.optional() ? OPTIONAL : REQUIRED);
    obligation.addValueChangeListener(change -> onChange.run());
    minutes.setNumber(start.minutes());
    minutes.box().onTyped(onChange);
    note.setValue(start.note());
    note.labelled("Notiz: " + title).getElement().setAttribute("placeholder", "Notiz");
    add(obligation, minutes, note);
  }

  /** What it takes of the period's time. */
  int plannedMinutes() {
    return isOptional() ? 0 : (int) numberOrZero(minutes, PeriodPlan.MAX_MINUTES);
  }

  /**
   * @throws Rejection if its minutes are no allowed number
   */
  PeriodPlan.Step read() {
    return new PeriodPlan.Step(
        key,
        (int) Form.number(minutes, 1, PeriodPlan.MAX_MINUTES, true),
        note.getValue(),
        isOptional());
  }

  private boolean isOptional() {
    return obligation.getValue().equals(OPTIONAL);
  }
}
