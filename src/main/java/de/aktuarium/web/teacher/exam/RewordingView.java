package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.exam.DraftedTask;
import de.aktuarium.classroom.exam.Exam;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.ExamPaper;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;

/** The texts of one task of a draft, beside the task as they make it. */
@RolesAllowed(Person.TEACHER)
@Route(value = ExamDraftView.ROUTE + "/text", layout = SiteFrame.class)
public class RewordingView extends SitePage implements BeforeEnterObserver {
  private static final String TASK = "aufgabe";

  private final ExamDrafts drafts;
  private final Access access;
  private final Div outcome = new Div();
  private final Div preview = Boxes.div("panel prose exam-preview");
  private long id;
  private String key = "";

  RewordingView(ExamDrafts drafts, Access access) {
    this.drafts = drafts;
    this.access = access;
    outcome.getElement().setAttribute("role", "status");
  }

  static String address(long draftId, String key) {
    return PageAddress.of(RewordingView.class, draftId)
        + "?"
        + PageAddress.encode(Map.of(TASK, key));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    key = PageAddress.query(event).getOrDefault(TASK, "");
    show();
  }

  private void show() {
    Exam exam = drafts.get(id);
    begin(
        "Aufgabe umformulieren",
        "Was in doppelten eckigen Klammern steht, ist eine gezogene oder berechnete Zahl. Lassen Sie es stehen, damit Text und Lösung zusammenpassen.");
    linkBack(PageAddress.of(ExamDraftView.class, id), ExamDraftView.titleOf(exam.draft()));
    exam.task(key)
        .ifPresentOrElse(
            task -> {
              Confirmation restore =
                  new Confirmation(
                      "quiet",
                      "Änderungen verwerfen",
                      () -> "Alle Änderungen an dieser Aufgabe verwerfen?",
                      "Ja, verwerfen",
                      () -> {
                        drafts.restoreWording(id, key);
                        show();
                      });
              BrowserEntries.afterSaving(restore.yes());
              Div actions =
                  Boxes.div(
                      "actions",
                      Buttons.repeatable(
                          BrowserEntries.afterSaving(Buttons.of("primary", "Testen", this::test)),
                          "test"),
                      BrowserEntries.afterSaving(
                          Boxes.link(
                              "button", PageAddress.of(ExamDraftView.class, id), "Zum Entwurf")),
                      restore.opener());
              add(
                  Boxes.div(
                      "exam-rewording",
                      Boxes.div(
                          "panel",
                          fields(task, true),
                          Boxes.details("Lösungen und Kriterien", fields(task, false)),
                          Boxes.div("exam-outcome", outcome, actions, restore)),
                      preview));
              showResult(exam);
            },
            () -> add(Boxes.paragraph("warning", "Diese Aufgabe steht nicht mehr im Entwurf.")));
  }

  private Div fields(DraftedTask task, boolean forPupils) {
    EntryBoxes boxes = new EntryBoxes(access.teacher(), id, () -> showResult(drafts.get(id)));
    return Boxes.div(
        "form-fields",
        task.fields().stream()
            .filter(field -> field.isForPupils() == forPupils)
            .map(
                field ->
                    boxes.sentences(
                        field.label(),
                        field.path(),
                        new Entry(field.text(), field.entry().changed())))
            .toArray(Component[]::new));
  }

  /** With a fault, the last good text stays in view. */
  private void showResult(Exam exam) {
    exam.task(key)
        .ifPresent(
            task -> {
              Markup.replace(outcome, Markup.paragraph("refusal", task.fault()));
              if (task.fault().isEmpty()
                  || preview.getElement().getProperty("innerHTML", "").isEmpty()) {
                Markup.replace(
                    preview,
                    SafeHtml.of(
                        "<h2>%s</h2>%s",
                        task.exercise().title(),
                        ExamPaper.preview(
                            exam.tasks().indexOf(task) + 1,
                            Variant.draw(task.exercise(), exam.draft().outline().sample()))));
              }
            });
  }

  private void test() {
    drafts
        .test(id, key)
        .ifPresentOrElse(
            task ->
                Markup.replace(
                    outcome,
                    task.fault().isEmpty()
                        ? SafeHtml.of(
                            "<p class=\"passed\">%s</p>",
                            Icon.CHECK.html("Der Selbsttest ist bestanden."))
                        : Markup.paragraph("refusal", task.fault())),
            this::show);
  }
}
