package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.exercise.ExercisePager;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;

/**
 * A refresher, a reference page, a page for teachers or for practice, or a test, all on one page.
 */
@AnonymousAllowed
@Route(value = Addresses.PAGE + "/:id", layout = SiteFrame.class)
public class PageView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final SelfStudy selfStudy;
  private final LessonExamples examples;
  private final TableSource tables;

  PageView(Course course, PageTables tables, SelfStudy selfStudy, LessonExamples examples) {
    this.examples = examples;
    this.selfStudy = selfStudy;
    this.course = course;
    this.tables = tables;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Lesson page =
        course
            .find(PageAddress.parameter(event, "id"))
            .filter(found -> found.kind() != Lesson.Kind.LESSON)
            .orElseThrow(NotFoundException::new);
    begin(page.title(), page.summary());
    boolean isTest = page.kind() == Lesson.Kind.TEST;
    List<Component> content =
        new BlockViews(
                tables,
                selfStudy,
                examples,
                selfStudy.steps(page),
                PageAddress.query(event),
                isTest ? Policy.TEST : Policy.PRACTICE)
            .withHeadings(page.sections());
    if (isTest) {
      TestResult result =
          new TestResult(
              course,
              content.stream().flatMap(each -> ExercisePager.exercisesIn(each).stream()).toList());
      add(result);
      add(content);
      add(result.handInPanel());
    } else {
      add(content);
      add(
          Boxes.div(
              "actions page-foot",
              Buttons.inBrowser("", "Zurück", "back"),
              Buttons.print("quiet")));
    }
  }
}
