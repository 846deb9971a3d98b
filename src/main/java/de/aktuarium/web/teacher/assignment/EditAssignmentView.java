package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;

/** Changes an assignment's items, points and rules, or deletes it. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE + "/bearbeiten", layout = SiteFrame.class)
public class EditAssignmentView extends SitePage implements BeforeEnterObserver {
  private final AssignmentForms forms;
  private final Assignments assignments;

  EditAssignmentView(AssignmentForms forms, Assignments assignments) {
    this.forms = forms;
    this.assignments = assignments;
    addClassNames("roomy", "chosen-first");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Assignment assignment = assignments.get(PageAddress.id(event));
    begin(
        "Auftrag bearbeiten",
        "Änderungen gelten sofort für alle. Eine Aufgabe, zu der es schon Antworten gibt, lässt sich nur streichen; die Antworten bleiben dann erhalten.");
    linkBack(ClassAddresses.ofAssignment(assignment.id()), assignment.rules().title());
    ClassTab.TEACHING.showAbove(this, assignment.classId());
    add(forms.forChanging(assignment));
  }
}
