package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.Picker;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Copies an assignment to one of the teacher's classes. */
@RolesAllowed(Person.TEACHER)
@Route(
    value = TeacherAddresses.ASSIGNMENT_ROUTE + "/" + ClassAddresses.COPYING,
    layout = SiteFrame.class)
public class CopyAssignmentView extends SitePage implements BeforeEnterObserver {
  public record Target(long classId) {}

  private final Classes classes;
  private final Assignments assignments;
  private final SchoolTime time;

  CopyAssignmentView(Classes classes, Assignments assignments, SchoolTime time) {
    this.classes = classes;
    this.assignments = assignments;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Assignment assignment = assignments.get(PageAddress.id(event));
    begin(
        "Auftrag kopieren",
        "Die Kopie hat dieselben Aufgaben mit neuen Zahlen und gilt für die ganze Klasse. Prüfen Sie Beginn und Frist.");
    linkBack(ClassAddresses.ofAssignment(assignment.id()), assignment.rules().title());
    ClassTab.TEACHING.showAbove(this, assignment.classId());
    if (PageAddress.query(event).containsKey(ClassAddresses.FOR_ACTIVITY)) {
      add(
          Boxes.paragraph(
              "hint",
              "Diese Aktivität führt zu einem Auftrag der Klasse „"
                  + classes.get(assignment.classId()).name()
                  + "“. Der Kurs, aus dem Sie kommen, erhält ihn erst, wenn Sie ihn kopieren. Alle Lehrkräfte dieses Kurses sehen dann seine Aufgaben und Lösungen."));
    }
    Map<String, String> options = new LinkedHashMap<>();
    classes.mine().stream()
        .sorted(Comparator.comparing(other -> other.id() == assignment.classId()))
        .forEach(other -> options.put(String.valueOf(other.id()), other.name()));
    Picker target = new Picker(options);
    target.setValue(
        Optional.ofNullable(PageAddress.query(event).get(ClassAddresses.INTO))
            .filter(options::containsKey)
            .orElse(options.keySet().iterator().next()));
    FormBinder<Target> binder = new FormBinder<>(Target.class);
    binder
        .forField(target)
        .withValidator(target.offered("Wählen Sie eine Ihrer Klassen."))
        .withConverter(Long::valueOf, String::valueOf)
        .bind("classId");
    RulesForm rules = new RulesForm(assignment.rules(), time);
    rules.addComponentAsFirst(target.withLabel("In die Klasse"));
    add(
        AssignmentPanel.of(
            rules,
            "Kopieren",
            () -> assignments.copy(assignment.id(), binder.read().classId(), rules.read())));
  }
}
