package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.form.Form;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * For a class from a learning platform: which of an assignment's points have gone back, wait, or
 * were refused.
 */
final class GradeReturnPanel extends Div {
  private final GradeReturns returns;
  private final ContentChoices choices;
  private final Div text = new Div();
  private final Form form = new Form();
  private final NativeButton insert;
  private final NativeButton repeat;
  private long assignmentId;
  private long classId;

  GradeReturnPanel(GradeReturns returns, ContentChoices choices) {
    this.returns = returns;
    this.choices = choices;
    insert =
        form.button(
            "primary",
            "In den Kurs einfügen",
            () -> {
              choices.chooseAssignment(assignmentId);
              TeacherAddresses.returnToPlatform(classId);
            });
    repeat =
        form.button(
            "",
            "Erneut senden",
            () -> {
              returns.repeat(assignmentId);
              Notice.show("Die Punkte werden noch einmal gesendet.");
            });
    addClassName("grade-return");
    add(text, form);
  }

  void show(Assignment assignment, boolean withNames) {
    assignmentId = assignment.id();
    classId = assignment.classId();
    Optional<GradeReturns.Status> found = returns.of(assignmentId);
    setVisible(found.isPresent());
    found.ifPresent(
        status -> {
          insert.setVisible(choices.isAwaited(classId));
          repeat.setVisible(!status.refused().isEmpty());
          form.setVisible(insert.isVisible() || repeat.isVisible());
          Markup.replace(
              text,
              Markup.paragraph("remark", "Lernplattform: " + summary(assignment, status))
                  .plus(
                      Markup.paragraph(
                              "warning",
                              "Noch nicht übertragen: "
                                  + people(status.waiting(), withNames)
                                  + ". "
                                  + (status.connected()
                                      ? "Die Lernplattform antwortet nicht, oder die Bewertung ist dort gesperrt. Aktuarium versucht es von selbst weiter."
                                      : "Die Verwaltung hat die Lernplattform getrennt."))
                          .onlyIf(!status.waiting().isEmpty()))
                  .plus(
                      SafeHtml.each(
                          status.refused().entrySet(),
                          refused ->
                              Markup.paragraph(
                                  "refusal",
                                  "Abgelehnt: "
                                      + people(refused.getValue(), withNames)
                                      + ". "
                                      + refused.getKey()))));
        });
  }

  private static String summary(Assignment assignment, GradeReturns.Status status) {
    if (!status.hasColumn()) {
      return "Punkte werden übertragen, sobald dieser Auftrag dort eine bewertete Aktivität ist und jemand sie geöffnet hat.";
    }
    if (!assignment.disclosesResults()) {
      return "Die Punkte werden erst nach der Freigabe übertragen.";
    }
    return "Punkte übertragen für " + Unit.PERSONS.format(status.taken()) + ".";
  }

  private static String people(List<Member> pupils, boolean withNames) {
    return withNames
        ? pupils.stream().map(Member::label).collect(Collectors.joining(", "))
        : Unit.PERSONS.format(pupils.size());
  }
}
