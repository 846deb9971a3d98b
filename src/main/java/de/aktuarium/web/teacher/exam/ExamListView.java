package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.exam.ExamDraft;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.unit.ClassPeriod;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;

/** A teacher's drafts of Klausuren, and the start of a new one. */
@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.EXAMS, layout = SiteFrame.class)
public class ExamListView extends SitePage implements BeforeEnterObserver {
  /** In the query, it names the class whose units give the topics. */
  private static final String FOR_CLASS = "klasse";

  private final ExamDrafts drafts;
  private final Classes classes;
  private final ClassUnits units;
  private final SchoolTime time;

  ExamListView(ExamDrafts drafts, Classes classes, ClassUnits units, SchoolTime time) {
    this.classes = classes;
    this.units = units;
    this.drafts = drafts;
    this.time = time;
  }

  public static String forClass(long classId) {
    return SiteFrame.EXAMS + "?" + FOR_CLASS + "=" + classId;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Klausuren",
        "Wählen Sie Zeit, Niveau und Themen. Sie erhalten einen Entwurf, den Sie ändern und dann drucken oder am Bildschirm schreiben lassen.");
    List<ExamDraft> mine = drafts.mine();
    if (!mine.isEmpty()) {
      add(
          Cards.list(
              mine.stream()
                  .map(
                      draft ->
                          Cards.of(
                              PageAddress.of(ExamDraftView.class, draft.id()),
                              ExamDraftView.titleOf(draft),
                              PlanForm.summary(draft.outline().plan()),
                              "Geändert " + time.moment(draft.changedAt())))));
    }
    String asked = PageAddress.query(event).get(FOR_CLASS);
    Optional<ExamPlan> taught =
        classes.mine().stream()
            .filter(each -> String.valueOf(each.id()).equals(asked))
            .findAny()
            .flatMap(
                each ->
                    ExamPlan.after(
                        units.of(each.id()).stream()
                            .flatMap(unit -> unit.periods().stream())
                            .map(ClassPeriod::plan)
                            .toList()));
    PlanForm form = new PlanForm(taught.orElse(ExamPlan.USUAL));
    if (taught.isPresent()) {
      form.addComponentAsFirst(
          Boxes.paragraph(
              "remark",
              "Von den Themen des Kurses sind die aus den Einheiten Ihrer Klasse angehakt."));
    }
    form.submit(
        "Entwurf erstellen",
        () ->
            UI.getCurrent()
                .navigate(ExamDraftView.class, PageAddress.withId(drafts.create(form.read()))));
    add(
        Boxes.div("panel", new H2("Neue Klausur"), form),
        Boxes.div(
            "actions",
            Boxes.link("button quiet", SiteFrame.EXAM_TASKS, "Prüfungsaufgaben ansehen"),
            Boxes.link("button quiet", "seite/klausur", "Öffentliche Übungsklausur")));
  }
}
