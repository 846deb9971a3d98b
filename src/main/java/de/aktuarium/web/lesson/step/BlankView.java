package de.aktuarium.web.lesson.step;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.lesson.Blank;
import de.aktuarium.course.progress.StepKeys;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.web.exercise.VerdictBox;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.TextBox;
import java.util.List;

/**
 * A sentence whose gap is filled by a choice or a typed number. Done, skipped or printed, it shows
 * the right one.
 */
final class BlankView extends ActivityView {
  private final Blank blank;
  private final Verdicts verdicts;
  private final Options options =
      new Options("segments until-done", "Was gehört in die Lücke?", false, this::check);
  private final TextBox box = TextBox.forNumbers().labelled("Die Zahl in der Lücke");
  private final VerdictBox verdict = new VerdictBox();

  BlankView(Blank blank, StepEntries steps, Verdicts verdicts) {
    super(blank, "Ergänze", steps);
    this.verdicts = verdicts;
    this.blank = blank;
    Div gap =
        Boxes.div(
            blank.after().startsWith(" ") ? "gap before-word" : "gap",
            Markup.html("prose gap-answer", Markdown.inline(blank.gap().solution())));
    addContent(
        Boxes.div(
            "blank-text", Markup.markdown(blank.before()), gap, Markup.markdown(blank.after())));
    switch (blank.gap()) {
      case Blank.Choices choices -> {
        choices
            .options()
            .forEach(option -> options.addMarkup(option.key(), Markup.prose(option.text())));
        Div line = Boxes.div("gap-entry empty");
        line.getElement().setAttribute("role", "img").setAttribute("aria-label", "Lücke");
        gap.add(line);
        addContent(options, verdict);
      }
      case Blank.Amount amount -> {
        box.onEnter(this::check);
        box.onTyped(verdict::clear);
        gap.add(Boxes.styled(NumberField.withUnit(box, amount.task().unit()), "gap-entry"));
        addContent(Boxes.paragraph("instruction until-done", amount.precision()), verdict);
        if (verdicts != Verdicts.WITHHELD) {
          addButton(Buttons.repeatable(Buttons.of("primary", "Prüfen", this::check), "step." + id));
        }
      }
    }
  }

  @Override
  void restore(String entered) {
    if (blank.gap() instanceof Blank.Choices) {
      options.choose(List.of(entered));
      steps.bind(options, id);
      if (!options.chosen().isEmpty()) {
        judge();
      }
    } else {
      box.setValue(entered);
      steps.bind(box, id);
      if (verdicts == Verdicts.RELEASED && !entered.isBlank()) {
        judge();
      }
    }
  }

  @Override
  void showSolution(boolean justNow) {
    verdict.clear();
  }

  @Override
  String praise() {
    return "richtig";
  }

  private void check() {
    if (isOpen()) {
      judge();
      if (!isOpen()) {
        keepFocus();
      }
    }
  }

  private void judge() {
    if (verdicts == Verdicts.WITHHELD) {
      return;
    }
    String answer =
        blank.gap() instanceof Blank.Choices ? String.join("", options.chosen()) : box.getValue();
    Judgement judgement = blank.judge(answer);
    if (judgement.verdict().usesAttempt() && steps.text(id + StepKeys.FIRST).isEmpty()) {
      steps.write(id + StepKeys.FIRST, answer);
    }
    if (judgement.verdict() == Verdict.CORRECT && judgement.feedback().isEmpty()) {
      verdict.clear();
    } else {
      verdict.show(judgement.verdict(), judgement.feedback());
    }
    if (judgement.verdict() == Verdict.CORRECT) {
      finish();
    }
  }
}
