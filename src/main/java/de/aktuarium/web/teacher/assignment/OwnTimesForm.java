package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.html.NativeDetails;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.classroom.submission.Sittings;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.NumberField;

/** Gives one pupil another start, a later deadline or more time, or takes their hand-in back. */
public final class OwnTimesForm {
  private OwnTimesForm() {}

  /**
   * @param onSaved runs after each change
   */
  public static NativeDetails folded(
      AssignmentResult result, Sittings sittings, SchoolTime time, Runnable onSaved) {
    long assignmentId = result.assignment().id();
    long pupilId = result.pupil().id();
    boolean test = result.assignment().rules().mode() instanceof AssignmentMode.Test;
    Sitting.Arrangement own = result.sitting().arrangement();
    Form form = Boxes.styled(new Form(), "panel narrow");
    TimeField startsAt =
        form.include(
            new TimeField(
                test ? "Nachschreibtermin" : "Eigener Beginn", own.startsAt(), false, time));
    TimeField dueAt = form.include(new TimeField("Eigene Frist", own.dueAt(), true, time));
    NumberField extra = form.include(new NumberField("Mehr Zeit in Minuten", Unit.NUMBER));
    extra.setNumber(own.extraMinutes());
    extra.setVisible(test);
    form.submit(
        "Zeiten speichern",
        () ->
            save(
                onSaved,
                () ->
                    sittings.arrange(
                        assignmentId,
                        pupilId,
                        new Sitting.Arrangement(
                            startsAt.read(),
                            dueAt.read(),
                            (int) Form.number(extra, 0, AssignmentMode.Test.MAX_MINUTES, true)))));
    if (result.sitting().handedInAt().isPresent()) {
      if (result.assignment().wasReleased()) {
        form.include(
            Boxes.paragraph(
                "remark",
                "Die Ergebnisse waren schon freigegeben; die Person kennt vielleicht die Lösungen. Mehr Zeit allein öffnet den Test deshalb nicht wieder, sondern erst „Abgabe zurücknehmen“."));
      }
      form.also(
          "Abgabe zurücknehmen",
          () -> save(onSaved, () -> sittings.takeBackHandIn(assignmentId, pupilId)));
    }
    NativeDetails details =
        Boxes.details(test ? "Mehr Zeit oder Nachschreibtermin" : "Frist verlängern", form);
    details.setOpen(!own.equals(Sitting.USUAL.arrangement()));
    return details;
  }

  private static void save(Runnable onSaved, Runnable change) {
    change.run();
    onSaved.run();
    Notice.show("Gespeichert.");
  }
}
