package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.exercise.Judgement;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Solution;
import de.aktuarium.course.exercise.Verdict;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Options;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One part: its question, its editor, its verdict, its hints one at a time, and its solution. */
final class PartView extends Div {
  private final EditorContext context;
  private final Work work;
  private final Part part;
  private final AnswerEditor editor;
  private final VerdictBox verdict = new VerdictBox();
  private final Div hints = Boxes.div("hints");
  private final Div solution = Boxes.div("solution");
  private final NativeButton check = Boxes.button("primary", "Prüfen", this::check);
  private final NativeButton hint = Boxes.button("quiet", "Tipp", this::nextHint);
  private final NativeButton reveal = Boxes.button("quiet", "Lösung", this::revealSolution);

  /**
   * @param letter empty for an exercise's only part
   */
  PartView(Work work, Part part, String letter, Drafts drafts) {
    this.work = work;
    this.part = part;
    context =
        new EditorContext(
            work.variant(),
            part,
            letter.isEmpty() ? work.variant().exercise().title() : "Teil " + letter,
            drafts,
            () -> work.scopeFor(part),
            verdict::clear,
            this::check);
    editor = AnswerEditor.of(context);
    addClassName("part");
    getElement().setAttribute("data-part", part.id());
    if (isFreeText()) {
      reveal.setText("Mit der Musterantwort vergleichen");
      reveal.setClassName("button primary");
    }
    Div question = Boxes.div("question", context.text(part.ask()));
    if (!letter.isEmpty()) {
      question.addComponentAsFirst(Boxes.span("letter", letter + ")"));
    }
    Div actions =
        isFreeText()
            ? Boxes.div("actions", reveal, hint)
            : Boxes.div("actions", check, hint, reveal);
    hints.getElement().setAttribute("aria-live", "polite");
    add(question, editor.component(), verdict, actions, hints, solution);
  }

  AnswerEditor editor() {
    return editor;
  }

  boolean isSolved() {
    return progress().solved();
  }

  /** Whether its one number was just judged and found wanting. */
  boolean awaitsCorrection() {
    return part.task() instanceof NumberTask
        && !isSolved()
        && progress().verdict() != Verdict.EMPTY
        && progress().answer().equals(editor.answer());
  }

  /** Shows the stored state, once all parts exist, since a formula may name an earlier one. */
  void restore() {
    PartProgress progress = progress();
    editor.numberBoxes().forEach(AnswerBox::showReading);
    boolean judged = progress.verdict() != Verdict.EMPTY || work.progress().handedIn();
    if (judged && !isFreeText() && progress.answer().equals(editor.answer())) {
      verdict.show(progress.verdict(), progress.feedback());
    }
    editor.component().getElement().setEnabled(!work.progress().handedIn());
    showHelp();
  }

  private void check() {
    if (work.allowsChecking()) {
      Judgement judgement = work.check(part);
      verdict.show(judgement.verdict(), judgement.feedback());
      editor.mark(judgement);
      showHelp();
      verdict.getElement().executeJs("window.aktuarium.reveal(this)");
    }
  }

  private void nextHint() {
    work.update(part, progress().withNextHint());
    showHelp();
  }

  private void revealSolution() {
    work.update(
        part, isFreeText() ? progress().compared(editor.answer()) : progress().withSolutionSeen());
    showHelp();
  }

  private void showHelp() {
    PartProgress progress = progress();
    int shown = Math.max(0, Math.min(progress.hintsShown(), part.hints().size()));
    for (int k = hints.getComponentCount(); k < shown; k++) {
      hints.add(
          Boxes.div(
              "hint", Boxes.span("label", "Tipp " + (k + 1)), context.text(part.hints().get(k))));
    }
    boolean open = work.allowsChecking();
    check.setVisible(open);
    hint.setVisible(
        open && shown < part.hints().size() && !progress.solved() && !progress.solutionSeen());
    hint.setText(shown == 0 ? "Tipp" : "Noch ein Tipp");
    // The solution comes after the hints, or after a try of one's own.
    boolean earned = isFreeText() || progress.attempts() > 0 || shown == part.hints().size();
    reveal.setVisible(
        (isFreeText() && open && !progress.solved())
            || (!progress.solutionSeen() && (open ? earned : work.progress().handedIn())));
    if (progress.solutionSeen() && solution.getComponentCount() == 0) {
      showSolution();
    }
  }

  private void showSolution() {
    Solution worked = Solution.of(work.variant(), part);
    solution.add(
        Boxes.span("label", isFreeText() ? "Musterantwort" : "Lösung"),
        Markup.html(
            "prose",
            Markdown.html(worked.explanation())
                + worked.working().stream().map(Markup::working).collect(Collectors.joining())));
    if (part.task() instanceof FreeTextTask freeText) {
      solution.add(
          Boxes.paragraph("instruction", "Hake ab, was in deiner Antwort vorkommt."),
          checklist(freeText));
    }
  }

  private Options checklist(FreeTextTask task) {
    String field = part.id() + ".checklist";
    Options ticks = new Options("options", "Checkliste zu " + context.name(), true, () -> {});
    IntStream.range(0, task.checklist().size())
        .forEach(k -> ticks.addOption(String.valueOf(k), context.text(task.checklist().get(k))));
    ticks.choose(Item.split(context.drafts().text(field)));
    ticks.onChange(() -> context.drafts().save(field, String.join(",", ticks.chosen())));
    return ticks;
  }

  private boolean isFreeText() {
    return part.task() instanceof FreeTextTask;
  }

  private PartProgress progress() {
    return work.progress().part(part);
  }
}
