package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.marking.Criteria;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.Batches;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Tick;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A feedback sheet to print for each pupil who has a result. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE + "/korrektur", layout = SiteFrame.class)
public class FeedbackSheetsView extends AssignmentPage implements BeforeEnterObserver {
  /** In the query, it leaves the exercises out. */
  static final String SHORT = "kurz";

  private final Results results;
  private final MarkingScheme scheme;
  private final Classes classes;
  private final Course course;

  FeedbackSheetsView(Results results, MarkingScheme scheme, Classes classes, Course course) {
    this.results = results;
    this.scheme = scheme;
    this.classes = classes;
    this.course = course;
    addClassName("prints-sheets");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Grid grid = results.grid(PageAddress.id(event));
    begin(AssignmentTab.FEEDBACK, grid);
    add(new Sheets(grid, PageAddress.query(event)));
  }

  /** It keeps only the pupils, since the grid holds everyone's work. */
  private final class Sheets extends Div {
    private final Assignment assignment;
    private final List<Member> pupils;
    private final List<Exercise> exercises;
    private final Tick withTasks = Tick.checkbox();
    private final Batches batches;
    private final Div sheets = new Div();

    Sheets(Grid grid, Map<String, String> query) {
      assignment = grid.assignment();
      pupils = grid.pupilsWithAResult();
      exercises = grid.keptTasks().stream().map(AssignedExercise::exercise).toList();
      batches = new Batches(query, this::show);
      withTasks.setValue(!Boolean.parseBoolean(query.get(SHORT)));
      withTasks.addValueChangeListener(
          change -> {
            query.put(SHORT, String.valueOf(!change.getValue()));
            show();
          });
      add(
          Boxes.div(
              "actions",
              withTasks.withLabel(new Span("Mit Aufgaben, Antworten und Lösungen")),
              Buttons.print("primary")),
          batches,
          sheets);
      show();
    }

    private void show() {
      Map<String, Criteria> criteria = new HashMap<>();
      FeedbackMarkup feedback =
          new FeedbackMarkup(
              classes.get(assignment.classId()).scale(),
              course,
              part ->
                  criteria.computeIfAbsent(
                      part.label(), label -> scheme.criteria(part.task().id(), part.part().id())));
      SafeHtml html =
          SafeHtml.each(
              batches.chosenOf(pupils, Member::label, exercises),
              pupil ->
                  feedback.of(
                      results.submission(assignment.id(), pupil.id()), withTasks.getValue()));
      Markup.replace(
          sheets, html.isEmpty() ? Markup.paragraph("", "Noch hat niemand ein Ergebnis.") : html);
    }
  }
}
