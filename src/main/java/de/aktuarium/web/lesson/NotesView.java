package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.Map;
import java.util.stream.Collectors;

/** A lesson's teacher's notes, and which of its exercises stand for which worksheet tasks. */
@AnonymousAllowed
@Route(value = Addresses.NOTES + "/:id", layout = SiteFrame.class)
public class NotesView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final SelfStudy selfStudy;
  private final LessonExamples examples;
  private final TableSource tables;

  NotesView(Course course, PageTables tables, SelfStudy selfStudy, LessonExamples examples) {
    this.examples = examples;
    this.selfStudy = selfStudy;
    this.course = course;
    this.tables = tables;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Lesson lesson =
        course.findLesson(PageAddress.parameter(event, "id")).orElseThrow(NotFoundException::new);
    begin(lesson.title(), "Hinweise für Lehrkräfte");
    add(
        Boxes.div(
            "actions",
            Buttons.fullScreenLink(
                "button",
                Addresses.presentation(lesson, lesson.sections().getFirst().id()),
                "Präsentieren"),
            Boxes.styled(LessonView.liveLink(lesson), "button")));
    add(
        new BlockViews(
                tables, selfStudy, examples, selfStudy.steps(lesson), Map.of(), Policy.PRACTICE)
            .withHeadings(lesson.notes()));
    add(new H2("Die Aufgaben und ihre Gegenstücke im Heft"), Markup.markdown(counterparts(lesson)));
    add(
        Boxes.div(
            "actions page-foot",
            Boxes.link("button primary", Addresses.of(lesson), "Zur Lektion"),
            Boxes.link("button", Addresses.worksheet(lesson), "Arbeitsblätter"),
            Buttons.print("quiet")));
  }

  private static String counterparts(Lesson lesson) {
    StringBuilder table =
        new StringBuilder(
            "Beim ersten Öffnen hat ein Gegenstück die Zahlen des Hefts; „Neue Zahlen“ zieht andere.\n\n| Aufgabe | Stufe | Arbeitsblatt |\n| --- | --- | --- |\n");
    for (Exercise exercise : lesson.exercises()) {
      String tasks =
          exercise.origin().bookletTasks().stream()
              .map(task -> "Kapitel " + task.replace(".", ", Aufgabe "))
              .collect(Collectors.joining("; "));
      table.append(
          "| [%s](/%s) | %s | %s |\n"
              .formatted(
                  exercise.title(),
                  Addresses.of(exercise),
                  exercise.level().label(),
                  tasks.isEmpty() ? "–" : tasks));
    }
    return table.toString();
  }
}
