package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveEntries;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.Questions;
import de.aktuarium.classroom.live.lesson.Tallies;
import de.aktuarium.course.lesson.ClassExperiment;
import de.aktuarium.course.progress.StepKeys;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A participant's own insurer in the class's experiment. Its claims are fixed beforehand, so
 * playing it again changes nothing.
 */
final class ExperimentPane extends ParticipantPane {
  private final int round;

  ExperimentPane(LiveEntries.Place place, IntFunction<Entries> ofRound) {
    round = round(place.live());
    StepEntries steps = new StepEntries(ofRound.apply(round), place.live().lesson());
    ClassExperiment experiment = place.live().lesson().experiment();
    ExperimentMarkup markup = new ExperimentMarkup(experiment);
    Div result = Markup.html("", markup.ofOne(List.of()));
    result.getElement().setAttribute("role", "status");
    NativeButton play =
        Buttons.repeatable(
            Buttons.of(
                "primary",
                "Den Zufall entscheiden lassen",
                () -> steps.write(Questions.POOL, StepKeys.YES)),
            "pool." + round);
    steps.onChange(
        () -> {
          if (!steps.text(Questions.POOL).isEmpty()) {
            Markup.replace(
                result,
                markup.ofOne(
                    Tallies.poolClaims(experiment.pool(), place.participant().id(), round)));
            play.setVisible(false);
          }
        });
    add(Markup.html("", markup.task()), result, play);
    steps.load();
  }

  @Override
  boolean fits(LiveLesson live) {
    return live.state().screen() == LessonState.Screen.POOL && round(live) == round;
  }

  @Override
  String title() {
    return ExperimentMarkup.TITLE;
  }

  @Override
  String note(LiveLesson live) {
    return round > 1 ? "Zweite Runde: Alle fangen von vorn an." : "";
  }
}
