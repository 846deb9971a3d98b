package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.exercise.ExerciseState;
import de.aktuarium.web.exercise.PagerPane;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A section, figure, experiment or game in an assignment. Its content is built when it first shows,
 * since a page may hold many.
 */
final class ExplorationPane extends Article implements PagerPane {
  private final AssignedExploration assigned;
  private final String label;
  private final Entries entries;
  private final Function<Runnable, List<Component>> body;
  private final Div head = Boxes.div("exercise-head");

  /** The pager presses it; see frontend/elements/pager.ts. */
  private final NativeButton opener = Buttons.of("primary opener", "Öffnen", this::open);

  private final Tick tick = Tick.checkbox();
  private final List<Runnable> listeners = new ArrayList<>();
  private Exploration.Progress progress;

  /**
   * @param body gets what to run when the learner has got further
   */
  ExplorationPane(
      AssignedExploration assigned,
      String label,
      Entries entries,
      Function<Runnable, List<Component>> body) {
    this.assigned = assigned;
    this.label = label;
    this.entries = entries;
    this.body = body;
    progress = assigned.progress(Map.of());
    addClassName("exploration");
    add(head, opener);
    tick.addValueChangeListener(
        change -> show(new Exploration.Progress(change.getValue() ? 1 : 0, 0, 1)));
    show(progress);
    readProgress();
  }

  @Override
  public void open() {
    if (opener.getParent().isPresent()) {
      add(body.apply(this::readProgress));
      remove(opener);
      assigned
          .tickKey()
          .ifPresent(
              key -> add(Boxes.div("actions", tick.withLabel(new Span("Das habe ich erledigt")))));
    }
  }

  @Override
  public String name() {
    return String.valueOf(assigned.id());
  }

  @Override
  public String title() {
    return assigned.name();
  }

  @Override
  public ExerciseState state() {
    return progress.isFinished()
        ? ExerciseState.WRITTEN
        : progress.isBegun() ? ExerciseState.BEGUN : ExerciseState.OPEN;
  }

  @Override
  public void onStateChange(Runnable listener) {
    listeners.add(listener);
  }

  private void readProgress() {
    entries.read(
        assigned.entryPrefixes(),
        found -> {
          Exploration.Progress read = assigned.progress(found);
          assigned
              .tickKey()
              .ifPresent(
                  key -> {
                    tick.setValue(read.isFinished());
                    entries.bind(tick, key, found.getOrDefault(key, Entry.NONE).changed());
                  });
          show(read);
        });
  }

  private void show(Exploration.Progress now) {
    progress = now;
    SafeHtml status =
        now.isFinished()
            ? Icon.CHECK.html("bearbeitet")
            : SafeHtml.of("%d von %d", now.done() + now.skipped(), now.total())
                .onlyIf(now.isBegun());
    Markup.replace(
        head,
        SafeHtml.of(
            "<span class=\"level\">%s</span><span class=\"status\">%s</span><h2 tabindex=\"-1\">%s</h2>",
            label, status, title()));
    listeners.forEach(Runnable::run);
  }
}
