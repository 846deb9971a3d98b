package de.aktuarium.web.live.lesson;

import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.classroom.live.lesson.Question;
import de.aktuarium.course.lesson.Blank;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.lesson.SectionViews;
import de.aktuarium.web.lesson.step.StepViews;
import de.aktuarium.web.lesson.step.Verdicts;
import de.aktuarium.web.present.SlideView;
import de.aktuarium.web.present.SlideViews;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Markup;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The teacher's slide. Its question can be answered until the round closes, and is judged only once
 * the solution is revealed.
 */
final class SlidePane extends ParticipantPane {
  private static final Policy VOTING = Policy.TEST.withoutSolutions();

  private final SlideState state;
  private final int round;
  private Optional<SlideView> view = Optional.empty();

  SlidePane(
      LiveLesson live,
      IntFunction<Entries> ofRound,
      SlideViews slides,
      SectionViews sections,
      Map<String, String> query) {
    state = live.slide();
    round = round(live);
    addClassName("live-slide");
    Slide slide = state.slide();
    Optional<Question> answered =
        slide.block() instanceof Block.Outcome outcome
            ? live.questions().find(outcome.of().id())
            : live.question();
    Entries entries =
        ofRound.apply(answered.map(question -> live.state().poll(question).round()).orElse(1));
    StepEntries steps = new StepEntries(entries, live.lesson());
    StepViews views = sections.steps(steps, query);
    switch (slide.block()) {
      case Block.Practice practice ->
          add(
              sections
                  .first(practice.exercise(), state.revealed() ? Policy.PRACTICE : VOTING, entries)
                  .upTo(slide.part().orElseThrow()));
      case Blank blank -> {
        slide
            .context()
            .ifPresent(
                context ->
                    add(
                        context instanceof Block.Prose table
                            ? Markup.html("prose", table.html())
                            : slides.of(state, query)));
        add(views.of(blank, state.revealed() ? Verdicts.RELEASED : Verdicts.WITHHELD));
      }
      case Block.Activity activity -> add(views.of(activity));
      case Block.Outcome outcome when state.revealed() -> add(views.of(outcome));
      default -> {
        view = Optional.of(slides.of(state, query));
        add(view.get());
        live.question()
            .ifPresent(
                question ->
                    view.flatMap(SlideView::figure)
                        .ifPresent(
                            figure -> steps.onLoad(() -> keep(figure, steps, question.id()))));
      }
    }
    if (answered.isPresent() && !(slide.block() instanceof Block.Practice)) {
      steps.load();
    }
  }

  private static void keep(FigureView figure, StepEntries steps, String name) {
    steps.bind(figure, name);
    figure.show(steps.text(name));
  }

  @Override
  boolean fits(LiveLesson live) {
    Block block = state.slide().block();
    boolean dependsOnReveal =
        block instanceof Blank || block instanceof Block.Practice || block instanceof Block.Outcome;
    return live.state().pacing() instanceof Pacing.Follow
        && live.state().screen() != LessonState.Screen.POOL
        && round(live) == round
        && live.slide().slide().address().equals(state.slide().address())
        && (!dependsOnReveal || live.slide().revealed() == state.revealed());
  }

  @Override
  String title() {
    return state.slide().section().title();
  }

  @Override
  String note(LiveLesson live) {
    if (isLocked(live)) {
      return "Die Abstimmung ist beendet. Schau nach vorn.";
    }
    if (live.slide().revealed() || live.question().isEmpty()) {
      return "";
    }
    return (round > 1 ? "Zweite Runde. " : "")
        + (isJudged() ? "Deine Eingabe zählt ohne Abschicken. Aufgelöst wird gemeinsam." : "");
  }

  @Override
  void show(LiveLesson live) {
    setClassName("revealed", live.slide().revealed());
    setEnabled(!isLocked(live));
    view.ifPresent(shown -> shown.show(live.slide().revealed()));
  }

  /** Once it is judged, a wrong answer can be mended. That no longer changes the tally. */
  private boolean isLocked(LiveLesson live) {
    return live.question().filter(question -> live.state().poll(question).hasClosed()).isPresent()
        && !(isJudged() && state.revealed());
  }

  private boolean isJudged() {
    return state.slide().block() instanceof Blank
        || state.slide().block() instanceof Block.Practice;
  }
}
