package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.ExerciseProgress.Status;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** One exercise, wherever it is worked. */
public final class ExerciseView extends Article {
  private final Exercise exercise;
  private final Policy policy;
  private final ProgressStore store;
  private final Span status = Boxes.span("status", "");
  private final List<PartView> parts = new ArrayList<>();
  private Work work;
  private Optional<AnswerBox> lastUsedBox = Optional.empty();
  private Runnable onChange = () -> {};

  public ExerciseView(Exercise exercise, Policy policy, ProgressStore store) {
    this.exercise = exercise;
    this.policy = policy;
    this.store = store;
    addClassNames("panel", "exercise", "loading");
    getElement().setAttribute("data-exercise", exercise.id());
    // Built at once but unseen, so the page does not jump when the saved state arrives.
    Variant first = Variant.draw(exercise, 0);
    work = new Work(first, ExerciseProgress.start(first), policy, this::changed);
    build(Map.of());
    store.load(exercise.id(), this::resume);
  }

  public Exercise exercise() {
    return exercise;
  }

  public ExerciseProgress progress() {
    return work.progress();
  }

  /** Runs when the progress has been loaded or has changed. */
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  public void handIn() {
    work.handIn();
    parts.forEach(PartView::restore);
  }

  public void drawNewNumbers() {
    Variant next = Variant.draw(exercise, 1 + ThreadLocalRandom.current().nextInt(Variant.LAST));
    for (int retry = 0;
        retry < 5 && next.parameters().equals(work.variant().parameters());
        retry++) {
      next = Variant.draw(exercise, next.number() % Variant.LAST + 1);
    }
    work = new Work(next, work.progress().restartedWith(next), policy, this::changed);
    store.eraseDrafts(exercise.id());
    build(Map.of());
    changed(work.progress());
  }

  private void resume(ProgressStore.Saved saved) {
    saved
        .progress()
        .ifPresent(
            progress -> {
              // After an edit of the exercise, the stored numbers may no longer fit it; how it went
              // is kept.
              Optional<Variant> restored =
                  Variant.restore(exercise, progress.variant(), progress.parameters());
              Variant variant = restored.orElse(work.variant());
              work =
                  new Work(
                      variant,
                      restored.isPresent() ? progress : progress.restartedWith(variant),
                      policy,
                      this::changed);
            });
    if (saved.progress().isPresent() || !saved.drafts().isEmpty()) {
      build(saved.drafts());
    }
    removeClassName("loading");
    onChange.run();
  }

  private void build(Map<String, String> savedDrafts) {
    Drafts drafts = new Drafts(exercise.id(), savedDrafts, store);
    parts.clear();
    lastUsedBox = Optional.empty();
    for (Part part : exercise.parts()) {
      PartView view =
          new PartView(
              work,
              part,
              exercise.parts().size() == 1 ? "" : Character.toString('a' + parts.size()),
              drafts);
      work.answeredIn(part, view.editor()::answer);
      view.editor()
          .numberBoxes()
          .forEach(box -> box.box().addFocusListener(focus -> lastUsedBox = Optional.of(box)));
      parts.add(view);
    }
    ToolsView tools = new ToolsView(work.variant(), new PadView(work, drafts, this::takeFromPad));
    parts.forEach(PartView::restore);
    removeAll();
    add(
        heading(),
        Markup.markdown(work.variant().fill(exercise.text())),
        tools.switches(),
        Boxes.div("exercise-body", tools, Boxes.div("parts", parts.toArray(Component[]::new))));
    if (policy.immediateFeedback()) {
      add(
          Boxes.div(
              "actions exercise-foot",
              Boxes.button(
                  "quiet",
                  exercise.numbers().parameters().isEmpty() ? "Noch einmal" : "Neue Zahlen",
                  this::restart)));
    }
    showStatus();
  }

  private Div heading() {
    H2 title = new H2(exercise.title());
    title.getElement().setAttribute("tabindex", "-1");
    return Boxes.div("exercise-head", Boxes.span("level", exercise.level().label()), status, title);
  }

  private void restart() {
    drawNewNumbers();
    getElement().executeJs("this.querySelector('h2').focus()");
  }

  /**
   * Into the field last used while its part is open; else the first empty one, or the first that is
   * open.
   */
  private void takeFromPad(double value) {
    List<AnswerBox> open =
        parts.stream()
            .filter(part -> !part.isSolved())
            .flatMap(part -> part.editor().numberBoxes().stream())
            .toList();
    Optional<AnswerBox> target =
        lastUsedBox
            .filter(box -> open.isEmpty() || open.contains(box))
            .or(
                () ->
                    parts.stream()
                        .filter(PartView::awaitsCorrection)
                        .flatMap(part -> part.editor().numberBoxes().stream())
                        .findFirst())
            .or(() -> open.stream().filter(box -> box.box().isEmpty()).findFirst())
            .or(
                () ->
                    Stream.concat(
                            open.stream(),
                            parts.stream().flatMap(part -> part.editor().numberBoxes().stream()))
                        .findFirst());
    if (!work.progress().handedIn()) {
      target.ifPresent(box -> box.put(value));
    }
    lastUsedBox = Optional.empty();
  }

  private void changed(ExerciseProgress progress) {
    store.save(exercise.id(), progress);
    showStatus();
    onChange.run();
  }

  private void showStatus() {
    status.setText(work.progress().status(exercise) == Status.SOLVED ? "✓ gelöst" : "");
  }
}
