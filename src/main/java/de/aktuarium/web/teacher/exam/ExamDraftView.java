package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.exam.Exam;
import de.aktuarium.classroom.exam.ExamDraft;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamOutline;
import de.aktuarium.classroom.exam.Exams;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.function.UnaryOperator;

/** The draft of a Klausur: its balance, its tasks, and the way to a class. */
@RolesAllowed(Person.TEACHER)
@Route(value = ExamDraftView.ROUTE, layout = SiteFrame.class)
public class ExamDraftView extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = SiteFrame.EXAMS + "/" + PageAddress.ID;

  private final ExamDrafts drafts;
  private final Exams exams;
  private final Classes classes;
  private final Access access;
  private final SchoolTime time;
  private final Div balance = Boxes.div("exam-balance");
  private final TaskList tasks = new TaskList(this::edit);
  private long id;

  ExamDraftView(ExamDrafts drafts, Exams exams, Classes classes, Access access, SchoolTime time) {
    this.drafts = drafts;
    this.exams = exams;
    this.classes = classes;
    this.access = access;
    this.time = time;
    balance.getElement().setAttribute("role", "status");
  }

  static String titleOf(ExamDraft draft) {
    String title = draft.title().text().strip();
    return title.isEmpty()
        ? "Ohne Titel"
        : title.substring(0, Math.min(title.length(), Labels.TITLE_LENGTH));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    show();
  }

  private void show() {
    Exam exam = drafts.get(id);
    begin("Entwurf einer Klausur", PlanForm.summary(exam.plan()));
    linkBack(SiteFrame.EXAMS, "Klausuren");
    PlanForm plan = new PlanForm(exam.plan());
    plan.confirmed(
        "Neu zusammenstellen",
        "Alle Aufgaben neu wählen? Ihre Umformulierungen bleiben erhalten.",
        () -> {
          drafts.recompose(id, plan.read());
          show();
          arrive();
        });
    EntryBoxes boxes = new EntryBoxes(access.teacher(), id, () -> {});
    Confirmation delete =
        new Confirmation(
            "quiet",
            "Entwurf löschen",
            () -> "Diesen Entwurf löschen? Schon gestellte Klausuren bleiben.",
            "Ja, löschen",
            () -> {
              drafts.delete(id);
              UI.getCurrent().navigate(ExamListView.class);
            });
    BrowserEntries.afterSaving(delete.yes());
    add(
        Boxes.div("panel", balance, Boxes.details("Zeit, Niveau und Themen ändern", plan)),
        tasks,
        Boxes.div(
            "actions",
            Buttons.of("", "Andere Beispielzahlen", () -> edit(ExamOutline::withNextSample))),
        Boxes.paragraph(
            "remark",
            "Der Entwurf zeigt Beispielzahlen. Die Gruppen A und B erhalten ihre Zahlen beim Stellen, und vor dem Drucken können Sie diese neu ziehen."),
        Boxes.div(
            "panel",
            new H2("Kopf der Klausur"),
            Boxes.div(
                "form-fields",
                boxes.line("Titel", ExamDraft.TITLE, exam.draft().title()),
                boxes.sentences(
                    "Hilfsmittel und Hinweise",
                    ExamDraft.INSTRUCTION,
                    exam.draft().instruction()))),
        setting(exam.draft()),
        Boxes.div("actions", delete.opener()),
        delete);
    showTasks(exam);
  }

  private Div setting(ExamDraft draft) {
    List<SchoolClass> mine = classes.mine();
    Div panel = Boxes.div("panel", new H2("Klausur stellen"));
    if (mine.isEmpty()) {
      panel.add(
          Boxes.paragraph(
              "",
              "Eine Klausur gehört zu einer Klasse, auch auf Papier. Dafür genügt ein Name; beitreten muss niemand. Ihr Entwurf bleibt solange erhalten."),
          Boxes.div("actions", Boxes.link("button primary", SiteFrame.CLASSES, "Klasse anlegen")));
      return panel;
    }
    panel.add(
        new ExamSchedulingForm(id, mine, exams, time),
        Boxes.paragraph(
            "remark",
            "In beiden Fällen entsteht ein Test, von dem die Klasse vor dem Beginn nichts sieht. Spätere Änderungen am Entwurf ändern ihn nicht. Am Bildschirm sind alle Aufgaben zugleich offen; die ohne Hilfsmittel haben dort nur keinen Rechenblock."));
    for (Assignment set : exams.setFrom(draft.outline())) {
      panel.add(
          Boxes.div(
              "actions",
              new Span(
                  "Gestellt: "
                      + classes.get(set.classId()).name()
                      + ", "
                      + time.moment(set.rules().startsAt())),
              Boxes.link("button quiet", PageAddress.of(ExamPrintView.class, set.id()), "Drucken"),
              Boxes.link("button quiet", ClassAddresses.ofAssignment(set.id()), "Zum Test")));
    }
    return panel;
  }

  private void edit(UnaryOperator<ExamOutline> change) {
    drafts.edit(id, change);
    showTasks(drafts.get(id));
  }

  private void showTasks(Exam exam) {
    Markup.replace(balance, BalanceMarkup.of(exam));
    tasks.show(exam);
  }
}
