package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.ExerciseProgress.Status;
import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.progress.PageStore;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One exercise, wherever it is worked: in a lesson, as homework or in a test. */
public final class ExerciseView extends Article {
  /**
   * What an assignment adds.
   *
   * @param label above the title
   * @param remarks a teacher's words, as plain text by part id
   * @param expected what the store is likely to load, which spares building the exercise twice
   */
  public record Trimmings(String label, Map<String, String> remarks, ProgressStore.Saved expected) {
    public Trimmings(String label, Map<String, String> remarks) {
      this(label, remarks, new ProgressStore.Saved(Optional.empty(), Map.of()));
    }
  }

  private final Exercise exercise;
  private final PageStore store;
  private final Trimmings trimmings;
  private final Div heading = Boxes.div("exercise-head");
  private final List<PartView> parts = new ArrayList<>();
  private Work work;
  private Optional<AnswerBox> lastUsedBox = Optional.empty();
  private Runnable onChange = () -> {};

  public ExerciseView(PageStore store) {
    this(store, new Trimmings(store.exercise().level().label(), Map.of()));
  }

  public ExerciseView(PageStore store, Trimmings trimmings) {
    this.exercise = store.exercise();
    this.store = store;
    this.trimmings = trimmings;
    addClassNames("panel", "exercise", "loading");
    getElement().setAttribute("data-exercise", exercise.id());
    // Built at once but unseen, so the page does not jump when the saved state arrives.
    work = workOn(trimmings.expected());
    build();
    store.load(this::resume);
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
    work.apply(new Action.HandIn(work.drafts().all()));
    build();
  }

  public void drawNewNumbers() {
    Variant next = Variant.draw(exercise, 1 + ThreadLocalRandom.current().nextInt(Variant.LAST));
    for (int retry = 0;
        retry < 5 && next.parameters().equals(work.variant().parameters());
        retry++) {
      next = Variant.draw(exercise, next.number() % Variant.LAST + 1);
    }
    Action.Effect effect = work.apply(new Action.Restart(next));
    if (effect.refusal().isEmpty()) {
      work = new Work(next, effect.progress(), Map.of(), store, this::changed);
      build();
    }
  }

  private void resume(ProgressStore.Saved saved) {
    if (!saved.equals(trimmings.expected())) {
      work = workOn(saved);
      build();
    }
    removeClassName("loading");
    onChange.run();
  }

  private Work workOn(ProgressStore.Saved saved) {
    Optional<Variant> restored =
        saved
            .progress()
            .flatMap(
                progress -> Variant.restore(exercise, progress.variant(), progress.parameters()));
    Variant variant = restored.orElseGet(() -> Variant.draw(exercise, 0));
    // After an edit of the exercise, the stored numbers may no longer fit it; how it went is kept.
    ExerciseProgress progress =
        saved
            .progress()
            .map(stored -> restored.isPresent() ? stored : stored.restartedWith(variant))
            .orElseGet(() -> ExerciseProgress.start(variant));
    return new Work(variant, progress, saved.drafts(), store, this::changed);
  }

  private void build() {
    parts.clear();
    lastUsedBox = Optional.empty();
    for (Part part : exercise.parts()) {
      PartView view = new PartView(work, part, exercise.letter(part));
      view.numberBoxes().forEach(box -> box.onUsedLast(() -> lastUsedBox = Optional.of(box)));
      Optional.ofNullable(trimmings.remarks().get(part.id()))
          .ifPresent(
              remark ->
                  view.add(
                      Boxes.div(
                          "hint teachers-remark",
                          Boxes.span("label", "Von deiner Lehrkraft"),
                          Boxes.paragraph("typed", remark))));
      parts.add(view);
    }
    ToolsView tools = new ToolsView(work, this::takeFromPad);
    parts.forEach(PartView::restore);
    removeAll();
    add(
        heading,
        Markup.markdown(work.variant().fill(exercise.text())),
        tools.switches(),
        Boxes.div("exercise-body", tools, Boxes.div("parts", parts.toArray(Component[]::new))));
    if (work.policy().restartable()) {
      add(
          Boxes.div(
              "actions exercise-foot",
              Boxes.button(
                  "quiet",
                  exercise.numbers().parameters().isEmpty() ? "Noch einmal" : "Neue Zahlen",
                  this::restart)));
    }
    showHeading();
  }

  private void restart() {
    drawNewNumbers();
    getElement().executeJs("this.querySelector('h2').focus()");
  }

  /**
   * Into the field last used, the one just found wrong, the first empty one, or the first at all.
   */
  private void takeFromPad(double value) {
    List<AnswerBox> open = boxesOf(PartView::isOpen).toList();
    lastUsedBox
        .filter(open::contains)
        .or(() -> boxesOf(PartView::awaitsCorrection).findFirst())
        .or(() -> open.stream().filter(box -> box.box().isEmpty()).findFirst())
        .or(
            () ->
                Stream.concat(open.stream(), boxesOf(part -> work.policy().restartable()))
                    .findFirst())
        .ifPresent(box -> box.put(value));
    lastUsedBox = Optional.empty();
  }

  private Stream<AnswerBox> boxesOf(Predicate<PartView> which) {
    return parts.stream().filter(which).flatMap(part -> part.numberBoxes().stream());
  }

  private void changed() {
    showHeading();
    onChange.run();
  }

  private void showHeading() {
    boolean solved =
        work.policy().showsVerdicts(work.progress())
            && work.progress().status(exercise) == Status.SOLVED;
    Markup.replace(
        heading,
        Markup.element("span", "level", trimmings.label())
            + Markup.element("span", "status", solved ? "✓ gelöst" : "")
            + "<h2 tabindex=\"-1\">"
            + Markup.escape(exercise.title())
            + "</h2>");
  }
}
