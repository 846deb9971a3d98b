package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.group.PupilGroups;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.course.assignable.Catalog;
import de.aktuarium.web.ui.form.Form;
import java.util.List;
import java.util.function.ToLongBiFunction;

/** Makes the forms with which a teacher sets an assignment, or changes one. */
@org.springframework.stereotype.Component
public class AssignmentForms {
  private final Catalog catalog;
  private final TeacherExercises forTeachers;
  private final OwnExercises own;
  private final Assignments assignments;
  private final Pupils pupils;
  private final PupilGroups groups;
  private final SchoolTime time;
  private final SheetVersions versions;

  AssignmentForms(
      Catalog catalog,
      TeacherExercises forTeachers,
      OwnExercises own,
      Assignments assignments,
      Pupils pupils,
      PupilGroups groups,
      SchoolTime time,
      SheetVersions versions) {
    this.catalog = catalog;
    this.forTeachers = forTeachers;
    this.own = own;
    this.assignments = assignments;
    this.pupils = pupils;
    this.groups = groups;
    this.time = time;
    this.versions = versions;
  }

  /**
   * @param create returns the new assignment's id
   */
  public List<Component> forNew(
      long classId, Rules start, ToLongBiFunction<Rules, List<Assignments.Pick>> create) {
    AssignmentPicker picker = picker();
    RulesForm rules = rules(classId, start, picker);
    picker.onPick(rules::suggestTitle);
    return List.of(
        picker,
        AssignmentPanel.of(
            rules, "Auftrag stellen", () -> create.applyAsLong(rules.read(), picker.picks())));
  }

  List<Component> forChanging(Assignment assignment) {
    long id = assignment.id();
    AssignmentPicker picker = picker();
    picker.startWith(assignments.items(id), assignments.workedOn(id));
    RulesForm rules = rules(assignment.classId(), assignment.rules(), picker);
    Form form =
        AssignmentPanel.of(
            rules,
            "Speichern",
            () ->
                versions.wouldChangeTest(id, rules.read(), picker.changes())
                    ? "Andere Aufgaben, eine andere Reihenfolge oder andere Zahlen ergeben eine neue Fassung. Was schon gedruckt ist, passt dann nicht mehr zum Test. Trotzdem speichern?"
                    : "",
            () -> {
              assignments.update(id, rules.read(), picker.changes());
              return id;
            });
    return List.of(
        picker,
        form.confirmed(
            "Auftrag löschen",
            "Den Auftrag mit allen Antworten endgültig löschen?",
            () -> {
              assignments.delete(id);
              UI.getCurrent().navigate(ClassAddresses.ofClass(assignment.classId()));
            }));
  }

  private AssignmentPicker picker() {
    return new AssignmentPicker(catalog, forTeachers.all(), own.assignable());
  }

  private RulesForm rules(long classId, Rules start, AssignmentPicker picker) {
    RulesForm rules = new RulesForm(start, time);
    rules.askForAudience(new AudienceField(classId, pupils.of(classId), groups, start.audience()));
    rules.onKind(picker::setForTest);
    picker.leadOnTo(rules);
    return rules;
  }
}
