package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ScrollIntoViewOption;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.progress.ExerciseStore;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** One exercise, wherever it is worked: in a lesson, as homework or in a test. */
public final class ExerciseView extends Article implements PagerPane {
  private static final int MAX_REDRAWS = 5;

  private final ExerciseStore store;

  private final Div heading = Boxes.div("exercise-head");
  private final Div newNumbers = Boxes.div("new-numbers");
  private final List<PartView> parts = new ArrayList<>();
  private final List<Component> below = new ArrayList<>();
  private String label;
  private Map<String, String> remarks = Map.of();
  private OpenExercise work;
  private Optional<ExerciseProgress> previous = Optional.empty();
  private final List<Runnable> onChange = new ArrayList<>();

  /** For what changes without the progress: an entry that is not checked yet, or a remark. */
  private final List<Runnable> onNote = new ArrayList<>();

  private Optional<NativeButton> example = Optional.empty();
  private Optional<Div> switches = Optional.empty();

  /**
   * There until the exercise is opened. It outlasts a rebuild, since its click may be under way.
   */
  private Optional<NativeButton> opener;

  private Optional<Part> asked = Optional.empty();

  public ExerciseView(ExerciseStore store) {
    this(store, "");
  }

  /**
   * @param label above the title; if empty, the exercise's level
   */
  public ExerciseView(ExerciseStore store, String label) {
    this(store, label, true);
  }

  private ExerciseView(ExerciseStore store, String label, boolean isOpen) {
    this.store = store;
    opener = isOpen ? Optional.empty() : Optional.of(Buttons.of("opener", "Öffnen", this::open));
    // Built at once but unseen, so the page does not jump when the saved state arrives.
    work = new OpenExercise(store.expected(), store, this::changed, this::noted);
    this.label =
        !label.isEmpty()
            ? label
            : exercise().isExamTask() ? "Prüfungsaufgabe" : exercise().level().label();
    addClassNames("panel", "exercise", "loading");
    getElement().setAttribute("data-exercise", exercise().id());
    build();
    store.load(this::resume);
    store.follow(this, () -> store.load(this::resume));
  }

  /** Has only its texts until it is opened, since its controls are most of what a page costs. */
  public static ExerciseView unopened(ExerciseStore store) {
    return new ExerciseView(store, "", false);
  }

  @Override
  public void open() {
    if (opener.isPresent()) {
      opener = Optional.empty();
      build();
    }
  }

  public Exercise exercise() {
    return work.variant().exercise();
  }

  public ExerciseProgress progress() {
    return work.progress();
  }

  /** Says how many of the exercises' parts have no answer; empty if all have one. */
  public static String describeEmptyParts(List<ExerciseView> views) {
    long all = views.stream().mapToInt(view -> view.exercise().parts().size()).sum();
    long empty = views.stream().mapToLong(ExerciseView::emptyParts).sum();
    return empty == 0
        ? ""
        : all == 1
            ? "Du hast noch nicht geantwortet. "
            : empty + " von " + all + " Teilen " + (empty == 1 ? "ist" : "sind") + " noch leer. ";
  }

  private long emptyParts() {
    return exercise().parts().stream()
        .filter(part -> !DraftFields.isAnswered(part, work.drafts().all()))
        .count();
  }

  /** Runs when the progress has been loaded or has changed. */
  public void onChange(Runnable listener) {
    onChange.add(listener);
  }

  @Override
  public void onStateChange(Runnable listener) {
    onChange.add(listener);
    onNote.add(listener);
  }

  @Override
  public String name() {
    return exercise().id();
  }

  @Override
  public String title() {
    return exercise().title();
  }

  @Override
  public boolean hasRemarks() {
    return !remarks.isEmpty();
  }

  @Override
  public ExerciseState state() {
    return ExerciseState.of(exercise(), work.policy(), work.progress(), work.drafts().all());
  }

  /**
   * Offers the worked example, where the policy allows it. It may hold a calculator, so it counts
   * as an aid.
   */
  public ExerciseView withExample(WorkedExamples examples) {
    if (work.policy().offersExample() && !exercise().exam().withoutAids()) {
      example = examples.buttonFor(this);
      switches.ifPresent(row -> example.ifPresent(row::add));
    }
    return this;
  }

  /**
   * Changes the label and the teacher's remarks, and leaves every field as it is.
   *
   * @param newRemarks plain text by part id
   */
  public void annotate(String newLabel, Map<String, String> newRemarks) {
    if (label.equals(newLabel) && remarks.equals(newRemarks)) {
      return;
    }
    label = newLabel;
    remarks = newRemarks;
    parts.forEach(part -> part.showRemark(remarks));
    showHeading();
    noted();
  }

  /** Puts the component at the exercise's end, where it stays through new numbers. */
  public void keepBelow(Component component) {
    below.add(component);
    if (opener.isEmpty()) {
      add(component);
    }
  }

  /**
   * For a class that takes the parts one by one. Later ones are hidden, and an answer that waits in
   * this one is checked once it is loaded.
   */
  public ExerciseView upTo(Part part) {
    asked = Optional.of(part);
    hideLaterParts();
    return this;
  }

  private void hideLaterParts() {
    asked
        .map(exercise().parts()::indexOf)
        .filter(place -> place < parts.size())
        .ifPresent(
            place -> {
              parts.stream().skip(place + 1L).forEach(later -> later.setVisible(false));
              if (place > 0) {
                // On a phone, the earlier parts would fill the screen.
                parts.get(place).scrollIntoView(ScrollIntoViewOption.Block.NEAREST);
              }
            });
  }

  public void handIn() {
    work.apply(new Action.HandIn(work.drafts().all()));
    build();
  }

  /** Sentences and the pad stay, and the work on the numbers until now can be returned to. */
  public void drawNewNumbers() {
    ExerciseProgress before = work.progress();
    Variant next = work.variant();
    for (int draw = 0;
        next.number() == before.variant()
            || (draw < MAX_REDRAWS && next.parameters().equals(before.parameters()));
        draw++) {
      next = Variant.draw(exercise(), 1 + ThreadLocalRandom.current().nextInt(Variant.LAST));
    }
    Action.Effect effect = work.apply(new Action.Restart(next));
    if (effect.refusal().isEmpty()) {
      // An assignment draws numbers of its own.
      ExerciseProgress after = effect.progress();
      Variant given =
          after.variant() == next.number() ? next : Variant.draw(exercise(), after.variant());
      resume(
          new ExerciseStore.Saved(
              given, after, work.drafts().withoutNumbers(), Optional.of(before)));
    } else {
      Notice.show(effect.refusal());
    }
  }

  private void resume(ExerciseStore.Saved saved) {
    OpenExercise loaded = new OpenExercise(saved, store, this::changed, this::noted);
    if (!saved.progress().equals(work.progress())
        || !loaded.drafts().isSameAs(work.drafts())
        || !saved.previous().equals(previous)) {
      work = loaded;
      previous = saved.previous();
      build();
    }
    if (removeClassName("loading")) {
      asked.ifPresent(part -> parts.get(exercise().parts().indexOf(part)).sendIfWaiting());
    }
    onChange.forEach(Runnable::run);
  }

  private void build() {
    // The heading stays, since it may have the focus.
    getChildren().filter(child -> !child.equals(heading)).toList().forEach(this::remove);
    if (heading.getParent().isEmpty()) {
      add(heading);
    }
    showHeading();
    add(Markup.markdown(work.variant().fill(exercise().text())));
    opener.ifPresentOrElse(
        button -> add(Markup.html("unopened", PartQuestions.ofUnopened(work.variant())), button),
        this::addControls);
  }

  private void addControls() {
    parts.clear();
    PadTransfer transfer = new PadTransfer(this::openParts);
    for (Part part : exercise().parts()) {
      PartView view = new PartView(work, part, exercise().letter(part));
      view.numberBoxes().forEach(box -> box.onUsedLast(() -> transfer.noteUse(box)));
      view.showRemark(remarks);
      parts.add(view);
    }
    ToolsView tools = new ToolsView(work, transfer);
    switches = Optional.of(tools.switches());
    example.ifPresent(tools.switches()::add);
    parts.forEach(PartView::restore);
    hideLaterParts();
    add(
        tools.switches(),
        Boxes.div("exercise-body", tools, Boxes.div("parts", parts.toArray(Component[]::new))));
    if (work.policy().restartable()) {
      addFoot();
    }
    below.forEach(this::add);
    offerNewNumbers();
  }

  private void addFoot() {
    if (!work.policy().solutions()) {
      add(
          Boxes.paragraph(
              "remark withheld",
              "Die Lösung gibt es hier gerade nicht, weil deine Lehrkraft sie zurückhält."));
    }
    boolean hasNumbers = !exercise().numbers().parameters().isEmpty();
    Div foot = Boxes.div("actions exercise-foot");
    previous.ifPresent(
        round ->
            foot.add(
                footButton(
                    hasNumbers ? "Vorige Zahlen" : "Voriger Versuch",
                    "back",
                    () -> {
                      store.returnTo(round);
                      store.load(
                          saved -> {
                            resume(saved);
                            focusHeading();
                          });
                    })));
    foot.add(
        footButton(
            hasNumbers ? "Neue Zahlen" : "Noch einmal",
            "restart",
            () -> {
              drawNewNumbers();
              focusHeading();
            }));
    add(foot);
  }

  private NativeButton footButton(String text, String name, Runnable action) {
    return work.repeatable(Buttons.once(Buttons.of("quiet", text, action)), name);
  }

  private void focusHeading() {
    getElement().executeJs("this.querySelector('h2').focus()");
  }

  /** Those not yet solved or, where none is left and nothing is at stake, all. */
  private List<PartView> openParts() {
    List<PartView> open =
        parts.stream().filter(part -> part.isOpen() && !part.numberBoxes().isEmpty()).toList();
    return open.isEmpty() && work.policy().restartable() ? parts : open;
  }

  /** Below the part whose help has made them necessary. */
  private void offerNewNumbers() {
    Optional<PartView> helped =
        parts.reversed().stream()
            .filter(PartView::isThroughWithHelp)
            .findFirst()
            .filter(any -> work.policy().callsForNewNumbers(work.progress(), exercise()));
    if (helped.map(Component.class::cast).equals(newNumbers.getParent())) {
      return;
    }
    newNumbers.removeFromParent();
    newNumbers.removeAll();
    helped.ifPresent(
        part -> {
          boolean hasNumbers = exercise().hasDrawnNumbers();
          NativeButton button =
              Buttons.once(
                  Buttons.of(
                      "primary",
                      hasNumbers ? "Mit neuen Zahlen selbst lösen" : "Noch einmal selbst lösen",
                      () -> {
                        drawNewNumbers();
                        focusHeading();
                      }));
          newNumbers.add(
              Boxes.paragraph(
                  "",
                  hasNumbers
                      ? "Als gelöst zählt das erst, wenn du es mit neuen Zahlen selbst schaffst."
                      : "Als gelöst zählt das erst, wenn du es selbst schaffst."),
              BrowserEntries.afterSaving(work.repeatable(button, "renew")));
          part.add(newNumbers);
        });
  }

  private void noted() {
    onNote.forEach(Runnable::run);
  }

  private void changed() {
    parts.forEach(PartView::showSolutionIfSeen);
    showHeading();
    offerNewNumbers();
    onChange.forEach(Runnable::run);
  }

  private void showHeading() {
    ExerciseState state = state();
    Markup.replace(
        heading,
        SafeHtml.of(
            "<span class=\"level\">%s</span><span class=\"status\">%s</span><h2 tabindex=\"-1\">%s</h2>%s",
            label,
            Icon.CHECK.html(state.label()).onlyIf(state.isSolved()),
            exercise().title(),
            ExamMarkup.factsLine(exercise())));
  }
}
