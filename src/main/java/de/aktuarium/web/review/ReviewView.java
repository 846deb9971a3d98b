package de.aktuarium.web.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.mastery.GoalProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.exercise.WorkedExamples;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.ExerciseGoals;
import de.aktuarium.web.progress.GoalMarkup;
import de.aktuarium.web.progress.Overview;
import de.aktuarium.web.progress.ReviewCard;
import de.aktuarium.web.progress.ReviewSession;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** "Wiederholen": a few exercises with new numbers, one at a time. */
@AnonymousAllowed
@Route(value = SiteFrame.REVIEW, layout = SiteFrame.class)
public class ReviewView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final SelfStudy selfStudy;
  private final WorkedExamples examples;
  private final Div body = Boxes.div("review-body");

  ReviewView(Course course, SelfStudy selfStudy, WorkedExamples examples) {
    this.examples = examples;
    this.course = course;
    this.selfStudy = selfStudy;
    addClassName("review");
    begin("Wiederholen");
    add(new H1("Wiederholen"), body);
    selfStudy.followReview(this, () -> selfStudy.overview(this::resume));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String asked = PageAddress.query(event).getOrDefault(GoalMarkup.GOAL, "");
    body.removeAll();
    body.addClassName("loading");
    selfStudy.overview(
        overview ->
            overview.mastery().all().stream()
                .map(GoalProgress::goal)
                .filter(goal -> goal.key().equals(asked))
                .findAny()
                .flatMap(overview::exerciseFor)
                .ifPresentOrElse(
                    exercise -> {
                      // A reload then goes on with it, and does not begin anew.
                      PageAddress.replaceQuery(this, Map.of());
                      moveTo(ReviewSession.of(List.of(exercise)), overview);
                    },
                    () -> resume(overview)));
  }

  private void resume(Overview overview) {
    show(overview.reviewSession(), overview);
  }

  private void moveTo(ReviewSession session, Overview overview) {
    selfStudy.moveReview(session, overview);
    show(Optional.of(session), overview);
  }

  /** The progress is read again first, since the page may have been open for long. */
  private NativeButton buttonTo(ReviewSession session, String text) {
    NativeButton button =
        Buttons.of(
            "primary",
            text,
            () ->
                selfStudy.overview(
                    overview -> {
                      moveTo(session, overview);
                      arrive();
                    }));
    return Buttons.repeatable(Buttons.once(button), "review." + session.at());
  }

  private void show(Optional<ReviewSession> session, Overview overview) {
    body.removeAll();
    body.removeClassName("loading");
    if (session.flatMap(ReviewSession::current).isPresent()) {
      showExercise(session.get());
      return;
    }
    session.ifPresent(over -> showResult(over, overview));
    List<Exercise> due = overview.toReview();
    if (due.isEmpty()) {
      body.add(
          Boxes.paragraph("lead", "Gerade ist nichts fällig."),
          new Paragraph(
              "Hierher kommen Aufgaben, die dir schwerfielen, und Ziele, die du an einem anderen Tag noch einmal schaffen sollst."));
    } else {
      offer(due, overview, session.isPresent());
    }
    body.add(
        Boxes.div(
            "actions",
            Boxes.link("button", SiteFrame.PROGRESS, "Dein Fortschritt"),
            Boxes.link("button", SiteFrame.HOME, "Zur Kursübersicht")));
  }

  private void offer(List<Exercise> due, Overview overview, boolean isAnother) {
    Set<String> mistakes =
        overview.mastery().mistakes().stream().map(Exercise::id).collect(Collectors.toSet());
    body.add(
        Boxes.div(
            "panel review-offer",
            new H2(isAnother ? "Noch eine Runde?" : "Heute dran"),
            new Paragraph(ReviewCard.extent(due) + ", mit neuen Zahlen."),
            Markup.html(
                "",
                SafeHtml.of(
                    "<ol>%s</ol>",
                    SafeHtml.each(
                        due,
                        exercise ->
                            SafeHtml.of(
                                "<li>%s <span class=\"label\">%s</span></li>",
                                exercise.title(),
                                mistakes.contains(exercise.id())
                                    ? "Das fiel dir zuletzt schwer."
                                    : "Damit übst du eines deiner Ziele.")))),
            Boxes.div("actions", buttonTo(ReviewSession.of(due), "Beginnen"))));
  }

  private void showExercise(ReviewSession session) {
    Exercise exercise = exercise(session.current().orElseThrow());
    int count = session.exercises().size();
    ExerciseView view =
        new ExerciseView(
                selfStudy.store(exercise, Policy.PRACTICE),
                count == 1 ? "" : "Aufgabe " + (session.at() + 1) + " von " + count)
            .withExample(examples);
    ExerciseGoals goals = new ExerciseGoals(exercise, selfStudy);
    NativeButton next = buttonTo(session.next(), "");
    Runnable adapt =
        () -> {
          boolean solved = view.progress().hasSolvedCheckedParts(exercise);
          // Before that, the goal would give away which method is wanted.
          goals.setVisible(solved);
          next.setClassName("primary", solved);
          Boxes.replaceText(
              next,
              !solved
                  ? "Überspringen"
                  : session.next().current().isPresent() ? "Nächste Aufgabe" : "Abschließen");
        };
    view.onChange(adapt);
    adapt.run();
    body.add(view, goals, Boxes.div("actions review-next", next));
  }

  private void showResult(ReviewSession session, Overview overview) {
    List<GoalProgress> goals =
        session.exercises().stream()
            .flatMap(id -> overview.mastery().of(exercise(id)).stream())
            .distinct()
            .toList();
    if (!goals.isEmpty()) {
      body.add(
          Boxes.div(
              "panel review-result",
              new H2("Dein Stand nach dieser Runde"),
              Markup.html("", GoalMarkup.list(goals)),
              GoalMarkup.rule()));
    }
  }

  private Exercise exercise(String id) {
    return course.exercise(id).orElseThrow().exercise();
  }
}
