package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.TestScore;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Confirmation;
import java.util.List;

/**
 * Says how a test went and what to look at again. It stands above the test, where it stays in view.
 */
final class TestResult extends Div {
  private final Course course;
  private final List<ExerciseView> exercises;
  private final Div handIn = Boxes.div("panel hand-in");

  TestResult(Course course, List<ExerciseView> exercises) {
    this.course = course;
    this.exercises = exercises;
    addClassNames("panel", "test-result");
    Confirmation asking =
        new Confirmation(
            "primary",
            "Test abgeben",
            () -> {
              String empty = ExerciseView.describeEmptyParts(exercises);
              return empty.isEmpty() ? "" : empty + "Trotzdem abgeben?";
            },
            "Ja, abgeben",
            this::handIn);
    handIn.add(
        new Paragraph(
            "Fertig? Nach dem Abgeben kannst du nichts mehr ändern. Dann siehst du alle Rückmeldungen und Lösungen."),
        Buttons.repeatable(asking.opener(), "hand-in"),
        asking);
    exercises.forEach(exercise -> exercise.onChange(this::show));
    show();
  }

  /** The button that hands the test in. The caller places it below the exercises. */
  Component handInPanel() {
    return handIn;
  }

  private void turnToFirst() {
    exercises.stream()
        .findFirst()
        .ifPresent(first -> first.getElement().executeJs("this.closest('akt-pager')?.turnTo(0)"));
  }

  private void handIn() {
    exercises.forEach(ExerciseView::handIn);
    turnToFirst();
    getElement()
        .executeJs("this.querySelector('h2')?.focus({preventScroll: true}); window.scrollTo(0, 0)");
  }

  private void show() {
    boolean handedIn = exercises.stream().allMatch(exercise -> exercise.progress().handedIn());
    removeAll();
    setVisible(handedIn);
    handIn.setVisible(!handedIn);
    if (!handedIn) {
      return;
    }
    H2 heading = new H2("Dein Ergebnis");
    heading.getElement().setAttribute("tabindex", "-1");
    TestScore score =
        exercises.stream()
            .map(view -> TestScore.of(view.exercise(), view.progress()))
            .reduce(TestScore.NOTHING, TestScore::plus);
    add(
        heading,
        Boxes.paragraph(
            "score",
            GermanNumbers.natural(score.points()) + " von " + score.possible() + " Punkten"),
        new Paragraph(
            (exercises.stream().anyMatch(view -> view.exercise().statesPoints())
                    ? "Jeder Teil zählt seine BE, eine ungenaue Antwort die Hälfte."
                    : "Jeder Teil zählt einen Punkt, eine ungenaue Antwort einen halben.")
                + " Die Rückmeldungen stehen unten bei den Aufgaben."));
    List<Lesson> again =
        course.lessons().stream().filter(lesson -> score.revisit().contains(lesson.id())).toList();
    if (!again.isEmpty()) {
      add(new H3("Das lohnt sich zu wiederholen"), Cards.ofLessons(again, Addresses::of));
    }
    add(
        Boxes.div(
            "actions",
            Boxes.link("button primary", SiteFrame.REVIEW, "Wiederholen"),
            Boxes.link("button", SiteFrame.PROGRESS, "Dein Fortschritt"),
            Buttons.of(
                "",
                "Noch einmal, mit neuen Zahlen",
                () -> {
                  exercises.forEach(ExerciseView::drawNewNumbers);
                  turnToFirst();
                  handIn.getElement().executeJs("window.aktuarium.arrive(this.closest('.page'))");
                })));
  }
}
