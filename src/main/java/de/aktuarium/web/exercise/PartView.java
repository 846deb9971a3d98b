package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.classroom.Access;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.guide.Guide;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Options;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One part: its question, its editor, its verdict, its hints one at a time, and its solution. */
final class PartView extends Div {
  private final EditorContext context;
  private final OpenExercise work;
  private final Part part;
  private final AnswerEditor editor;
  private final VerdictBox verdict = new VerdictBox();
  private final Div hints = Boxes.div("hints");
  private final NativeButton send = Buttons.of("primary", "Prüfen", this::send);
  private final NativeButton hint = Buttons.once(Buttons.of("quiet", "Tipp", this::nextHint));
  private final NativeButton steps =
      Buttons.once(Buttons.of("quiet", "Schritt für Schritt", this::openSteps));
  private final NativeButton reveal = Buttons.of("quiet", "Lösung", this::revealSolution);
  private final Span attemptsLeft = Boxes.span("label", "");
  private final Div actions = Boxes.div("actions");
  private final boolean hasSteps;
  private Optional<GuideView> guide = Optional.empty();
  private Optional<Div> solution = Optional.empty();
  private Optional<Paragraph> remark = Optional.empty();

  /**
   * @param letter empty for an exercise's only part
   */
  PartView(OpenExercise work, Part part, String letter) {
    this.work = work;
    this.part = part;
    context =
        new EditorContext(
            work.variant(),
            part,
            letter.isEmpty() ? work.variant().exercise().title() : "Teil " + letter,
            work.drafts(),
            () -> work.scopeFor(part),
            verdict::clear,
            this::send);
    editor = AnswerEditor.of(context);
    work.repeatable(send, part.id() + ".send");
    hasSteps =
        work.policy().offersSteps(work.progress(), part) && Guide.exists(work.variant(), part);
    work.repeatable(steps, part.id() + ".steps");
    work.repeatable(reveal, part.id() + ".solution");
    addClassName("part");
    getElement().setAttribute("data-part", part.id());
    if (isFreeText()) {
      send.setText(
          !work.policy().solutions()
              ? "Abschicken"
              : work.policy().restartable()
                  ? "Mit der Musterantwort vergleichen"
                  : "Abschicken und vergleichen");
    }
    Div question =
        Markup.html(
            "",
            PartQuestions.of(work.variant(), part)
                .plus(
                    Markup.paragraph("instruction", editor.instruction())
                        .onlyIf(!editor.instruction().isEmpty())));
    hints.getElement().setAttribute("aria-live", "polite");
    add(question, editor.component(), verdict, actions, hints);
    if (ExamMarkup.hasRubric(part) && Access.callerIsTeacher()) {
      add(
          Boxes.details(
              "Für Lehrkräfte: Bewertung",
              Markup.html("", ExamMarkup.rubric(work.variant(), part))));
    }
  }

  List<AnswerBox> numberBoxes() {
    return editor.numberBoxes();
  }

  boolean isOpen() {
    return work.acceptsInput() && !progress().solved() && !work.policy().isOver(progress());
  }

  /**
   * Whether the learner is through with its steps or has seen its solution, so that new numbers
   * come next.
   */
  boolean isThroughWithHelp() {
    return progress().needsNewNumbers()
        && (progress().solutionSeen() || progress().verdict().earnsPoints());
  }

  /** Whether the part asks for one number, and that was just judged as not right. */
  boolean awaitsCorrection() {
    return part.task() instanceof NumberTask
        && isOpen()
        && progress().verdict() != Verdict.EMPTY
        && work.isAsSent(part);
  }

  /** Shows the stored state, once the pad is computed, since a formula may use its names. */
  void restore() {
    editor.numberBoxes().forEach(AnswerBox::showReading);
    if (work.policy().showsVerdicts(work.progress())) {
      editor.restoreMarks(progress());
    }
    showStoredVerdict();
    showHelp();
  }

  /**
   * @param remarks a teacher's words, as plain text by part id
   */
  void showRemark(Map<String, String> remarks) {
    String text = remarks.get(part.id());
    if (text == null) {
      remark.flatMap(Component::getParent).ifPresent(Component::removeFromParent);
      remark = Optional.empty();
    } else if (remark.isPresent()) {
      Boxes.replaceText(remark.get(), text);
    } else {
      remark = Optional.of(Boxes.paragraph("typed", text));
      add(
          Boxes.div(
              "hint teachers-remark", Boxes.span("label", "Von deiner Lehrkraft"), remark.get()));
    }
  }

  /** A later part's solution may have given this one's result away. */
  void showSolutionIfSeen() {
    if (progress().solutionSeen() && solution.isEmpty()) {
      showHelp();
    }
  }

  private void showStoredVerdict() {
    PartProgress progress = progress();
    if (!work.policy().showsVerdicts(work.progress())
        || (!work.isAsSent(part) && !progress.solved())) {
      return;
    }
    if (isFreeText()) {
      verdict.inform(
          progress.answer().isBlank() || work.policy().restartable()
              ? ""
              : "Abgeschickt. Diesen Text bewertet deine Lehrkraft.");
    } else if (work.isAsSent(part)
        && (progress.verdict() != Verdict.EMPTY || work.progress().handedIn())) {
      verdict.show(
          progress.verdict(), progress.feedback(), work.policy().acceptsInput(work.progress()));
    } else if (progress.solved()) {
      verdict.inform("Diesen Teil hast du schon gelöst.");
    }
  }

  private void send() {
    if (work.policy().immediateFeedback()) {
      show(work.apply(new Action.Send(part.id(), work.drafts().all())));
      verdict.getElement().executeJs("window.aktuarium.reveal(this)");
    }
  }

  /** For an answer that was given while nothing was judged. */
  void sendIfWaiting() {
    if (DraftFields.isAnswered(part, work.drafts().all()) && !work.isAsSent(part)) {
      send();
    }
  }

  private void nextHint() {
    show(work.apply(new Action.NextHint(part.id())));
  }

  private void openSteps() {
    show(work.apply(new Action.ShowSteps(part.id())));
    guide.ifPresent(
        view -> {
          verdict.clear();
          view.focus();
        });
  }

  private void revealSolution() {
    show(work.apply(new Action.ShowSolution(part.id())));
    // The button is gone, and a screen reader should go on with what it opened.
    solution.ifPresent(
        box -> box.getElement().setAttribute("tabindex", "-1").callJsFunction("focus"));
  }

  private void show(Action.Effect effect) {
    Judgement judgement = effect.judged().get(part.id());
    if (!effect.refusal().isEmpty()) {
      verdict.inform(effect.refusal());
    } else if (judgement != null && !isFreeText()) {
      verdict.show(judgement.verdict(), judgement.feedback());
      editor.mark(judgement);
    } else {
      showStoredVerdict();
    }
    showHelp();
  }

  private void showHelp() {
    Policy policy = work.policy();
    PartProgress progress = progress();
    boolean editable = work.acceptsInput() && !policy.isOver(progress);
    int shown = Math.max(0, Math.min(progress.hintsShown(), part.hints().size()));
    for (int k = hints.getComponentCount(); k < shown; k++) {
      hints.add(
          Boxes.div(
              "hint", Boxes.span("label", "Tipp " + (k + 1)), context.text(part.hints().get(k))));
    }
    editor.component().getElement().setEnabled(editable);
    offer(send, editable && policy.immediateFeedback());
    boolean offersHint = policy.offersHint(work.progress(), part);
    // After the last hint its button keeps its space. Otherwise a double tap would hit the
    // solution's button.
    offer(hint, offersHint || (shown > 0 && isOpen() && !progress.solutionSeen()));
    hint.setEnabled(offersHint);
    work.repeatable(hint, part.id() + ".hint" + shown);
    hint.setText(shown == 0 ? "Tipp" : "Noch ein Tipp");
    offer(
        steps,
        hasSteps
            && guide.isEmpty()
            && !progress.solutionSeen()
            && policy.offersSteps(work.progress(), part));
    send.setClassName("primary", !progress.solved());
    // After a wrong answer they are the way on.
    steps.setClassName("quiet", progress.verdict() != Verdict.WRONG);
    if (progress.guided()
        && guide.isEmpty()
        && editable
        && policy.offersSteps(work.progress(), part)) {
      guide = Guide.of(work.variant(), part).map(found -> new GuideView(context, found));
      guide.ifPresent(view -> addComponentAtIndex(indexOf(editor.component()), view));
      steps.setVisible(false);
    }
    offer(reveal, !progress.solutionSeen() && policy.offersSolution(work.progress(), part));
    // Without new numbers to be had, such help costs the part's points for good.
    boolean givesUp =
        editable
            && !policy.restartable()
            && !(part.changesWithNumbers() && work.variant().exercise().hasDrawnNumbers());
    if (givesUp) {
      steps.setText("Aufgeben und Schritte sehen");
    }
    reveal.setText(givesUp ? "Aufgeben und Lösung sehen" : "Lösung");
    int left = policy.attempts() - progress.attempts();
    boolean counts =
        policy.attempts() > 0
            && policy.immediateFeedback()
            && !isFreeText()
            && !progress.solved()
            && !progress.needsNewNumbers();
    offer(attemptsLeft, counts);
    attemptsLeft.setText(
        !counts
            ? ""
            : left <= 0
                ? "Kein Versuch mehr"
                : left == 1 ? "Noch 1 Versuch" : "Noch " + left + " Versuche");
    if (progress.solutionSeen() && policy.solutions() && solution.isEmpty()) {
      showSolution();
    }
  }

  /** Adds a control to the page only when it is first needed, since most never are. */
  private void offer(Component control, boolean offered) {
    control.setVisible(offered);
    if (offered && control.getParent().isEmpty()) {
      long ahead =
          Stream.of(send, hint, steps, reveal, attemptsLeft)
              .takeWhile(other -> !other.equals(control))
              .filter(other -> other.getParent().isPresent())
              .count();
      actions.addComponentAtIndex((int) ahead, control);
    }
  }

  private void showSolution() {
    Div box =
        Boxes.div(
            "solution",
            Boxes.span("label", isFreeText() ? "Musterantwort" : "Lösung"),
            Markup.html("prose", SolutionMarkup.of(work.variant(), part)));
    if (part.task() instanceof FreeTextTask freeText) {
      box.add(
          Boxes.paragraph("instruction", "Hake ab, was in deiner Antwort vorkommt."),
          checklist(freeText));
    }
    addComponentAtIndex(indexOf(hints) + 1, box);
    solution = Optional.of(box);
  }

  private Options checklist(FreeTextTask task) {
    String field = DraftFields.checklist(part);
    Options ticks = new Options("options", "Checkliste zu " + context.name(), true, () -> {});
    IntStream.range(0, task.checklist().size())
        .forEach(k -> ticks.addMarkup(String.valueOf(k), context.prose(task.checklist().get(k))));
    ticks.choose(Item.split(work.drafts().text(field)));
    if (work.acceptsInput()) {
      ticks.onChange(() -> work.drafts().note(field, String.join(",", ticks.chosen())));
      work.drafts().bind(ticks, field);
    }
    return ticks;
  }

  private boolean isFreeText() {
    return part.task() instanceof FreeTextTask;
  }

  private PartProgress progress() {
    return work.progress().part(part);
  }
}
