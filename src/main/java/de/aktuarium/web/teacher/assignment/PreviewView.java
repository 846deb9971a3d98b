package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.exercise.ExplorationPanes;
import de.aktuarium.web.exercise.WorkedExamples;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.LessonStore;
import de.aktuarium.web.pupil.AssignmentPages;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;

/** An assignment as a pupil meets it. Nothing here is stored. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE + "/vorschau", layout = SiteFrame.class)
public class PreviewView extends SitePage implements BeforeEnterObserver {
  private final Assignments assignments;
  private final Results results;
  private final WorkedExamples examples;
  private final ExplorationPanes explorations;

  PreviewView(
      Assignments assignments,
      Results results,
      WorkedExamples examples,
      ExplorationPanes explorations) {
    this.explorations = explorations;
    this.examples = examples;
    this.assignments = assignments;
    this.results = results;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Assignment assignment = assignments.get(PageAddress.id(event));
    Rules rules = assignment.rules();
    List<AssignmentItem> items = AssignmentItem.kept(assignments.items(assignment.id()));
    begin(rules.title(), AssignmentPages.rules(rules, items));
    linkBack(ClassAddresses.ofAssignment(assignment.id()), rules.title());
    ClassTab.TEACHING.showAbove(this, assignment.classId());
    add(
        Boxes.paragraph(
            "warning",
            "So sieht die Klasse den Auftrag, solange er läuft. Ihre Antworten auf seine Aufgaben werden nicht gespeichert."));
    add(AssignmentPages.instruction(rules));
    Policy policy = rules.policyWhileOpen();
    List<Variant> variants = results.variantsOfGroup(assignment.id(), "");
    List<ExerciseView> views = new ArrayList<>();
    add(
        AssignmentPages.items(
            items,
            task -> {
              views.add(
                  new ExerciseView(
                          LessonStore.forPreview(variants.get(views.size()), policy),
                          AssignmentTexts.label(task))
                      .withExample(examples));
              return views.getLast();
            },
            explorations));
    if (!policy.immediateFeedback()) {
      add(
          Buttons.of(
              "primary",
              "Abgeben und die Rückmeldungen ansehen",
              () -> views.forEach(ExerciseView::handIn)));
    }
  }
}
