package de.aktuarium.web.print;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Options;

/** A lesson's exercises on paper. */
@AnonymousAllowed
@Route(value = Addresses.WORKSHEET + "/:id", layout = SiteFrame.class)
public class LessonWorksheetView extends SitePage implements BeforeEnterObserver {

  private final Course course;
  private final SelfStudy selfStudy;

  LessonWorksheetView(Course course, SelfStudy selfStudy) {
    this.selfStudy = selfStudy;
    this.course = course;
    addClassName("prints-sheets");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Lesson lesson =
        course
            .find(PageAddress.parameter(event, "id"))
            .filter(found -> !found.exercises().isEmpty())
            .orElseThrow(NotFoundException::new);

    begin("Arbeitsblätter", lesson.title());
    Options chosen = new Options("segments", "Aufgaben", true, () -> {});
    // The sheets come with their solutions.
    lesson.exercises().stream()
        .filter(selfStudy::showsSolutionOf)
        .forEach(exercise -> chosen.addOption(exercise.id(), exercise.title()));
    chosen.choose(lesson.readyMadeSet().stream().map(Exercise::id).toList());
    DrawnWorksheets drawn =
        new DrawnWorksheets(
            lesson.title(),
            PageAddress.query(event),
            () ->
                lesson.exercises().stream()
                    .filter(exercise -> chosen.chosen().contains(exercise.id()))
                    .toList());
    chosen.onChange(drawn.sheets()::show);
    add(Boxes.div("panel", chosen, drawn.form()), drawn.sheets());
  }
}
