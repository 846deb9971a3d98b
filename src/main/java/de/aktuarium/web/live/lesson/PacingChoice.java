package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.present.SectionPicker;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.Picker;
import java.util.List;
import java.util.function.Consumer;

/** Lets the teacher choose who sets the pace. */
final class PacingChoice extends Div {
  private final Consumer<LessonCommand> steer;
  private final NativeButton follow =
      Buttons.of("", "Alle folgen mir", () -> choose(new Pacing.Follow()));
  private final NativeButton free = Buttons.of("", "Frei arbeiten", this::setFree);
  private final NativeButton pause = Buttons.once(Buttons.of("", "Pause", this::switchPause));
  private final Picker first;
  private final Picker last;
  private final Div range;
  private LiveLesson live;

  PacingChoice(LiveLesson start, Consumer<LessonCommand> steer) {
    this.steer = steer;
    live = start;
    first = sections();
    last = sections();
    range =
        Boxes.div("live-range", first.withLabel("Von Abschnitt"), last.withLabel("Bis Abschnitt"));
    add(new H2("Tempo"), Boxes.div("actions", follow, free, pause), range);
  }

  /** In words, for a page that has no choice. Empty while all follow. */
  static String describe(LiveLesson live) {
    return switch (live.state().pacing()) {
      case Pacing.Follow all -> "";
      case Pacing.Pause paused -> "Pause";
      case Pacing.Free within -> {
        List<Lesson.Section> open = within.sections(live.lesson());
        int from = live.lesson().sections().indexOf(open.getFirst()) + 1;
        yield "Frei arbeiten: Abschnitt "
            + from
            + (open.size() > 1 ? " bis " + (from + open.size() - 1) : "");
      }
    };
  }

  void show(LiveLesson shown) {
    live = shown;
    Pacing pacing = live.state().pacing();
    Buttons.pressed(follow, pacing instanceof Pacing.Follow);
    Buttons.pressed(free, pacing instanceof Pacing.Free);
    Buttons.pressed(pause, pacing instanceof Pacing.Pause);
    range.setVisible(pacing instanceof Pacing.Free);
    if (pacing instanceof Pacing.Free within) {
      first.setValue(within.sections(live.lesson()).getFirst().id());
      last.setValue(within.sections(live.lesson()).getLast().id());
    }
  }

  private Picker sections() {
    return SectionPicker.of(
        live.lesson(), id -> choose(new Pacing.Free(first.getValue(), last.getValue())));
  }

  private void setFree() {
    String here = live.slide().slide().section().id();
    choose(
        live.state().pacing().unpaused() instanceof Pacing.Free before
            ? before
            : new Pacing.Free(here, here));
  }

  private void switchPause() {
    choose(
        live.state().pacing() instanceof Pacing.Pause paused
            ? paused.before()
            : new Pacing.Pause(live.state().pacing()));
  }

  private void choose(Pacing pacing) {
    steer.accept(new LessonCommand.Pace(pacing));
  }
}
