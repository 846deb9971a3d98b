package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.Poll;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.web.present.SlideControls;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The way through a live lesson. The same key first reveals the class's answers, then the solution,
 * and then goes on.
 */
final class LiveControls extends Div {
  private final Consumer<LessonCommand> steer;
  private final SlideControls slides;
  private final NativeButton hide =
      Buttons.once(
          Buttons.of(
              "quiet",
              "Antworten verbergen",
              () -> ask(id -> new LessonCommand.ShowTally(id, false))));
  private final NativeButton again =
      Buttons.once(Buttons.of("", "Noch einmal fragen", () -> ask(LessonCommand.AskAgain::new)));

  /** In place of the slides' controls, while the projector shows the code or the experiment. */
  private final NativeButton on = Buttons.once(Buttons.of("primary", "", this::goOn));

  private LessonOverview overview;

  LiveControls(LessonOverview first, Consumer<LessonCommand> steer) {
    this.steer = steer;
    overview = first;
    slides =
        new SlideControls(
            first.live().deck(), slide -> slide.hidesResult() || hasHiddenAnswers(), this::move);
    on.getElement().setAttribute("data-turn", "on");
    addClassName("live-controls");
    add(hide, again);
  }

  void show(LessonOverview shown) {
    overview = shown;
    LessonState.Screen screen = overview.live().state().screen();
    Optional<Poll> revealed =
        overview.asked().map(LessonOverview.Results::poll).filter(Poll::shown);
    hide.setVisible(revealed.isPresent());
    again.setVisible(revealed.filter(poll -> poll.round() < Poll.ROUNDS).isPresent());
    boolean isExperiment = screen == LessonState.Screen.POOL;
    Boxes.replaceText(hide, isExperiment ? "Ergebnis verbergen" : "Antworten verbergen");
    Boxes.replaceText(again, isExperiment ? "Noch einmal spielen" : "Noch einmal fragen");
    // The keys press the first button that the page has for them, even a hidden one.
    Component way = screen == LessonState.Screen.SLIDE ? slides : on;
    if (way.getParent().isEmpty()) {
      (way.equals(on) ? slides : on).removeFromParent();
      add(way);
    }
    slides.show(overview.live().slide());
    Boxes.replaceText(on, hasHiddenAnswers() ? "Ergebnis zeigen" : "Zur Lektion");
    if (hasHiddenAnswers() && !overview.live().slide().revealed()) {
      slides.nameNext("Antworten zeigen");
    } else if (overview.live().leadsToExperiment()
        && (overview.live().slide().revealed() || !overview.live().slide().slide().hidesResult())) {
      slides.nameNext(ExperimentMarkup.NAME);
    }
  }

  private void move(SlideState wanted) {
    if (wanted.revealed() && hasHiddenAnswers()) {
      ask(id -> new LessonCommand.ShowTally(id, true));
    } else {
      steer.accept(new LessonCommand.Move(wanted.address()));
    }
  }

  private void goOn() {
    if (hasHiddenAnswers()) {
      ask(id -> new LessonCommand.ShowTally(id, true));
    } else {
      steer.accept(new LessonCommand.Show(LessonState.Screen.SLIDE));
    }
  }

  private void ask(Function<String, LessonCommand> about) {
    overview.asked().ifPresent(results -> steer.accept(about.apply(results.question().id())));
  }

  private boolean hasHiddenAnswers() {
    return overview
        .asked()
        .filter(results -> !results.poll().shown() && results.answered() > 0)
        .isPresent();
  }
}
