package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.UI;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.exam.Exams;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.teacher.assignment.TimeField;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Picker;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a test of a draft, for a class and a time. */
final class ExamSchedulingForm extends Form {
  private final Picker schoolClass;
  private final TimeField start;
  private final List<SchoolClass> mine;

  /**
   * @param mine the teacher's classes, of which there is at least one
   */
  ExamSchedulingForm(long draftId, List<SchoolClass> mine, Exams exams, SchoolTime time) {
    this.mine = mine;
    Map<String, String> options = new LinkedHashMap<>();
    if (mine.size() > 1) {
      // A Klausur that is set in the wrong class is given away there.
      options.put("", "bitte wählen");
    }
    mine.forEach(each -> options.put(String.valueOf(each.id()), each.name()));
    schoolClass = new Picker(options);
    schoolClass.setValue(options.keySet().iterator().next());
    include(schoolClass.withLabel("Klasse"));
    start = include(new TimeField("Beginn", Optional.empty(), false, time));
    for (Exams.Medium medium : Exams.Medium.values()) {
      boolean onPaper = medium == Exams.Medium.PAPER;
      BrowserEntries.afterSaving(
          button(
              onPaper ? "primary" : "",
              onPaper ? "Auf Papier schreiben" : "Am Bildschirm schreiben",
              () -> {
                long id = exams.set(draftId, classId(), start(), medium);
                UI.getCurrent()
                    .navigate(
                        onPaper
                            ? PageAddress.of(ExamPrintView.class, id)
                            : ClassAddresses.ofAssignment(id));
              }));
    }
  }

  private long classId() {
    return mine.stream()
        .map(SchoolClass::id)
        .filter(id -> schoolClass.getValue().equals(String.valueOf(id)))
        .findAny()
        .orElseThrow(() -> new Rejection("Wählen Sie eine Ihrer Klassen."));
  }

  /** There is no default, since the class can read the tasks from then on. */
  private Instant start() {
    if (start.getValue().day().isEmpty() || start.getValue().hour().isEmpty()) {
      throw new Rejection("Geben Sie den Tag und die Uhrzeit an, zu der die Klausur beginnt.");
    }
    return start.read().orElseThrow();
  }
}
