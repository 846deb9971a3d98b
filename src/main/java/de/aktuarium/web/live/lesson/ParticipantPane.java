package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.live.lesson.LiveLesson;

/**
 * What a participant works on. It stays on the page, with all that is typed into it, for as long as
 * it fits the lesson.
 */
abstract sealed class ParticipantPane extends Div permits SlidePane, FreeWorkPane, ExperimentPane {
  abstract boolean fits(LiveLesson live);

  abstract String title();

  /** What the participant should know now; may be empty. */
  abstract String note(LiveLesson live);

  /** Follows a change that it outlasts. */
  void show(LiveLesson live) {}

  static int round(LiveLesson live) {
    return live.question().map(question -> live.state().poll(question).round()).orElse(1);
  }
}
