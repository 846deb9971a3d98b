package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.Tick;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The settings that only a test has. */
final class GradedTestFields extends Div {
  private static final String AFTER_RELEASE = EnumIds.of(AssignmentMode.Solutions.AFTER_TRYING);
  private static final String NEVER = EnumIds.of(AssignmentMode.Solutions.NEVER);

  private final FormBinder<AssignmentMode.Test> binder =
      new FormBinder<>(AssignmentMode.Test.class);

  GradedTestFields(AssignmentMode.Test start) {
    NumberField minutes = new NumberField("Dauer in Minuten", Unit.NUMBER);
    NumberField share =
        new NumberField("Anteil der Punkte für eine ungenaue Antwort", Unit.PERCENT);
    Map<String, String> options = new LinkedHashMap<>();
    options.put(AFTER_RELEASE, "nach der Freigabe");
    options.put(NEVER, "nie");
    Picker solutions = new Picker(options);
    Options aids = new Options("segments", "Hilfsmittel", true, () -> {});
    Stream.of(Aid.values()).forEach(aid -> aids.addOption(EnumIds.of(aid), aid.label()));
    Tick onPaper = Tick.checkbox();
    addClassName("form-fields");
    add(
        onPaper.withLabel(new Span("Nur auf Papier: Niemand kann den Test am Bildschirm beginnen")),
        minutes,
        share,
        solutions.withLabel("Lösungen im Test zeigen"),
        Boxes.paragraph(
            "remark",
            "Solange der Test läuft, sind alle anderen Seiten gesperrt, bis auf diese Hilfsmittel:"),
        aids);

    binder
        .forField(minutes.box())
        .withConverter(minutes.wholeBetween(1, AssignmentMode.Test.MAX_MINUTES))
        .bind("minutes");
    binder.forField(share.box()).withConverter(share.between(0, 1)).bind("impreciseShare");
    binder
        .forField(solutions)
        .withConverter(AFTER_RELEASE::equals, shown -> shown ? AFTER_RELEASE : NEVER)
        .bind("showsSolutions");
    binder.forField(aids).withConverter(aids.asSetOf(Aid.class)).bind("aids");
    binder.forField(onPaper).bind("onPaper");
    binder.readRecord(start);
  }

  FormBinder<AssignmentMode.Test> binder() {
    return binder;
  }
}
