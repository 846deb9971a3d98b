package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.web.author.ExerciseEditor;
import de.aktuarium.web.exercise.ExamMarkup;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.DrawnWorksheets;
import de.aktuarium.web.progress.LessonStore;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;

/** An exercise that only teachers see, to try out. Nothing here is stored. */
@RolesAllowed(Person.TEACHER)
@Route(value = ExamTaskView.ROUTE, layout = SiteFrame.class)
public class ExamTaskView extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = SiteFrame.EXAM_TASKS + "/:id";
  private static final String SHEETS = "/blaetter";

  /** The same exercise on paper, with its solutions and criteria. */
  @RolesAllowed(Person.TEACHER)
  @Route(value = ROUTE + SHEETS, layout = SiteFrame.class)
  public static class Sheets extends ExamTaskView {
    Sheets(TeacherExercises forTeachers) {
      super(forTeachers);
      addClassName("prints-sheets");
    }

    @Override
    void show(Exercise task, Map<String, String> query) {
      begin("Arbeitsblätter", task.title());
      linkBack(address(task), task.title());
      DrawnWorksheets drawn = new DrawnWorksheets("Prüfungsaufgabe", query, () -> List.of(task));
      add(Boxes.div("panel", drawn.form()), drawn.sheets());
    }
  }

  private final TeacherExercises forTeachers;

  ExamTaskView(TeacherExercises forTeachers) {
    this.forTeachers = forTeachers;
  }

  static String address(Exercise task) {
    return SiteFrame.EXAM_TASKS + "/" + task.id();
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(
        forTeachers.find(PageAddress.parameter(event, "id")).orElseThrow(NotFoundException::new),
        PageAddress.query(event));
  }

  void show(Exercise task, Map<String, String> query) {
    begin(task.title(), ExamMarkup.topics(task));
    linkBack(SiteFrame.EXAM_TASKS, "Prüfungsaufgaben");
    add(
        Boxes.paragraph("remark", ExamMarkup.demands(task)),
        Boxes.div(
            "actions",
            Boxes.link(
                "button primary", address(task) + SHEETS, "Arbeitsblätter und Erwartungshorizont"),
            Boxes.link(
                "button",
                PageAddress.of(ExerciseEditor.class) + "?" + ExerciseEditor.MODEL + "=" + task.id(),
                "Kopie bearbeiten")),
        Boxes.paragraph(
            "remark",
            "Probieren Sie die Aufgabe aus. Was Sie hier eingeben, wird nicht gespeichert."),
        new ExerciseView(LessonStore.forPreview(Variant.draw(task, 0), Policy.PRACTICE)));
  }
}
