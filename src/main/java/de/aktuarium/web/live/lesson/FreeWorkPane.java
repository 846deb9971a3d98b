package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.lesson.SectionViews;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import java.util.List;
import java.util.Map;

/**
 * The sections that the teacher has opened, one at a time and in steps. It begins with the one that
 * the participant was in.
 */
final class FreeWorkPane extends ParticipantPane {
  private final Lesson lesson;
  private final Pacing.Free pacing;
  private final List<Lesson.Section> open;
  private final Entries entries;
  private final SectionViews views;

  FreeWorkPane(
      Lesson lesson,
      Pacing.Free pacing,
      Entries entries,
      SectionViews views,
      Map<String, String> query) {
    this.lesson = lesson;
    this.pacing = pacing;
    this.entries = entries;
    this.views = views;
    open = pacing.sections(lesson);
    addClassName("loading");
    SelfStudy.lastVisited(
        entries,
        lesson,
        last -> showSection(last.filter(open::contains).orElse(open.getFirst()), query));
  }

  @Override
  boolean fits(LiveLesson live) {
    return live.state().pacing().equals(pacing) && live.state().screen() != LessonState.Screen.POOL;
  }

  @Override
  String title() {
    return open.size() == 1 ? open.getFirst().title() : "Frei arbeiten";
  }

  @Override
  String note(LiveLesson live) {
    return "Arbeite in deinem eigenen Tempo.";
  }

  private void showSection(Lesson.Section section, Map<String, String> query) {
    removeAll();
    removeClassName("loading");
    if (open.size() > 1) {
      Div choice = Boxes.div("actions live-sections");
      for (Lesson.Section each : open) {
        NativeButton button = Buttons.of("", each.title(), () -> turnTo(each));
        button.getElement().setAttribute("aria-current", String.valueOf(each.equals(section)));
        choice.add(button);
      }
      add(choice);
    }
    StepEntries steps = new StepEntries(entries, lesson);
    add(views.of(section, steps, query));
    open.stream()
        .skip(open.indexOf(section) + 1L)
        .findFirst()
        .ifPresent(
            next ->
                add(
                    Boxes.div(
                        "lesson-steps",
                        Buttons.once(
                            Buttons.of(
                                "primary", "Weiter: " + next.title(), () -> turnTo(next))))));
    steps.load();
    SelfStudy.noteVisit(entries, lesson, section);
  }

  private void turnTo(Lesson.Section section) {
    showSection(section, Map.of());
    PageAddress.replaceQuery(this, Map.of());
    getElement().executeJs("window.aktuarium.arrive(this.closest('.page'))");
  }
}
