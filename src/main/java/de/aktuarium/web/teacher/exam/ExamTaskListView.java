package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.web.exercise.ExamMarkup;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.Function;
import java.util.stream.Stream;

/** The exercises that only teachers see, and the course's public exam tasks. */
@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.EXAM_TASKS, layout = SiteFrame.class)
public class ExamTaskListView extends SitePage implements BeforeEnterObserver {
  private final TeacherExercises forTeachers;
  private final Course course;

  ExamTaskListView(TeacherExercises forTeachers, Course course) {
    this.forTeachers = forTeachers;
    this.course = course;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Prüfungsaufgaben",
        "Aufgaben im Stil des Abiturs, mit Bewertungseinheiten, Anforderungsbereichen und Erwartungshorizont. Sie stehen in jedem Auftrag zur Wahl.");
    linkBack(SiteFrame.EXAMS, "Klausuren");
    add(
        new H2("Nur für Lehrkräfte"),
        Boxes.paragraph(
            "remark",
            "Ihre Klasse sieht eine dieser Aufgaben erst in einem Auftrag. Wer den Quelltext von Aktuarium hat, kann die mitgelieferten aber samt Lösungen lesen."),
        cards(forTeachers.all().stream(), ExamTaskView::address),
        new H2("Öffentlich zum Üben"),
        Boxes.paragraph("remark", "Diese Aufgaben und ihre Lösungen kann jeder aufrufen."),
        cards(
            course.exercises().stream().map(Course.Home::exercise).filter(Exercise::isExamTask),
            Addresses::of));
  }

  private static Div cards(Stream<Exercise> tasks, Function<Exercise, String> address) {
    return Cards.list(
        tasks.map(
            task ->
                Cards.of(
                    address.apply(task),
                    task.title(),
                    ExamMarkup.topics(task),
                    ExamMarkup.facts(task))));
  }
}
