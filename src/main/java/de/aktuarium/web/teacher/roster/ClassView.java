package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.unit.ClassUnit;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.SessionList;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.assignment.AssignmentSummary;
import de.aktuarium.web.teacher.assignment.NewAssignmentView;
import de.aktuarium.web.teacher.exam.ExamListView;
import de.aktuarium.web.teacher.marking.GridView;
import de.aktuarium.web.teacher.unit.ClassUnitView;
import de.aktuarium.web.teacher.unit.TakeUnitView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;

/** Where a class opens: what is running now, its units and its assignments. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE, layout = SiteFrame.class)
public class ClassView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final Assignments assignments;
  private final ClassUnits units;
  private final SchoolTime time;
  private final LiveSessions live;
  private final GradeReturns returns;
  private final ContentChoices choices;

  ClassView(
      Classes classes,
      Assignments assignments,
      ClassUnits units,
      SchoolTime time,
      LiveSessions live,
      GradeReturns returns,
      ContentChoices choices) {
    this.classes = classes;
    this.assignments = assignments;
    this.units = units;
    this.time = time;
    this.live = live;
    this.returns = returns;
    this.choices = choices;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    SchoolClass schoolClass = classes.get(PageAddress.id(event));
    long id = schoolClass.id();
    begin(schoolClass.name(), ClassPupilsView.summary(schoolClass));
    ClassTab.TEACHING.showAbove(this, id);
    addNotices(schoolClass);
    add(
        new SessionList(
            "Läuft gerade",
            live.mine().stream()
                .filter(session -> session.isRunning() && session.classId().equals(Optional.of(id)))
                .toList(),
            time));
    add(
        new H2("Einheiten"),
        Boxes.div(
            "actions",
            Boxes.link("button", PageAddress.of(TakeUnitView.class, id), "Einheit übernehmen")),
        unitCards(units.of(id)));
    Div setting =
        Boxes.div(
            "actions",
            Boxes.link("button", PageAddress.of(NewAssignmentView.class, id), "Auftrag stellen"));
    if (!SampleLimits.apply()) {
      setting.add(Boxes.link("button", ExamListView.forClass(id), "Klausur erstellen"));
    }
    add(new H2("Aufträge und Klausuren"), setting, assignmentCards(assignments.of(id)));
  }

  private void addNotices(SchoolClass schoolClass) {
    long id = schoolClass.id();
    if (schoolClass.expiresSoon(time.now())) {
      add(
          Boxes.paragraph(
              "warning",
              ClassSettingsView.expiry(schoolClass, time)
                  + " Exportieren Sie vorher die Noten, oder verlängern Sie die Klasse unter „Einstellungen“."));
    }
    Optional<String> issuer = returns.issuerOf(id);
    if (issuer.isPresent()) {
      add(
          Boxes.paragraph(
              "remark platform",
              "Diese Klasse gehört zu einem Kurs in "
                  + issuer.get()
                  + ". Wer dort eine Aktivität öffnet, kommt ohne Code hinzu."));
    } else if (schoolClass.pupils() == 0) {
      add(
          Boxes.div(
              "panel", new Paragraph(ClassPupilsView.NOBODY), ClassPupilsView.waysIn(classes, id)));
    }
    if (choices.isAwaited(id)) {
      add(
          Boxes.div(
              "actions",
              Boxes.link(
                  "button", ClassAddresses.ofContentChoice(id), "Inhalt für den Kurs wählen")));
    }
  }

  private Component unitCards(List<ClassUnit> all) {
    return all.isEmpty()
        ? Boxes.paragraph(
            "remark",
            "Noch keine. Eine Einheit bereitet alle Stunden und Hausaufgaben auf einmal vor.")
        : Cards.list(all.stream().map(unit -> ClassUnitView.card(unit, time.today())));
  }

  /** A unit's future homework is folded away. A future test is not, since it wants printing. */
  private Component assignmentCards(List<Assignment> all) {
    if (all.isEmpty()) {
      return Boxes.paragraph(
          "remark", "Noch keine. Zu jeder Lektion gibt es eine fertige Auswahl.");
    }
    List<Assignment> prepared =
        all.stream()
            .filter(
                assignment ->
                    assignment.rules().isHiddenAt(time.now())
                        && assignment.rules().mode() instanceof AssignmentMode.Practice)
            .toList();
    Div lists =
        new Div(
            cards(
                all.reversed().stream()
                    .filter(assignment -> !prepared.contains(assignment))
                    .toList()));
    if (!prepared.isEmpty()) {
      lists.add(
          Boxes.details(
              "Vorbereitet und noch verborgen (" + prepared.size() + ")", cards(prepared)));
    }
    return lists;
  }

  private Div cards(List<Assignment> shown) {
    Div cards =
        Cards.list(
            shown.stream()
                .map(
                    assignment ->
                        Cards.of(
                            PageAddress.of(GridView.class, assignment.id()),
                            assignment.rules().title(),
                            AssignmentSummary.of(assignment, time))));
    cards.setVisible(!shown.isEmpty());
    return cards;
  }
}
