package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.guide.Guide;
import de.aktuarium.course.guide.GuideStep;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.TextBox;

/**
 * "Schritt für Schritt": one small question at a time. How far the learner has come follows from
 * what stands in the steps' fields.
 */
final class GuideView extends Div {
  private final EditorContext context;
  private final Guide guide;

  GuideView(EditorContext context, Guide guide) {
    this.context = context;
    this.guide = guide;
    addClassName("guide");
    getElement().setAttribute("role", "group").setAttribute("aria-label", "Schritt für Schritt");
    int next = 0;
    while (next < guide.steps().size() && judge(next).verdict() == Verdict.CORRECT) {
      add(answered(next++));
    }
    add(next < guide.steps().size() ? new Open(next) : last());
  }

  /** Takes the learner to the question that is open. */
  void focus() {
    getElement().executeJs("(this.querySelector('input') ?? this.lastElementChild).focus()");
  }

  private Judgement judge(int number) {
    return guide.steps().get(number).judge(typed(number), context.scope().get());
  }

  private String typed(int number) {
    return context.drafts().text(DraftFields.step(context.part(), number));
  }

  private Div answered(int number) {
    GuideStep step = guide.steps().get(number);
    return Markup.html(
        "guide-step answered",
        heading(number).plus(Markup.prose(step.ask())).plus(Markup.working(step.working())));
  }

  private SafeHtml heading(int number) {
    return Markup.span("label", "Schritt " + (number + 1) + " von " + (guide.steps().size() + 1));
  }

  private Div last() {
    Div last = Boxes.div("guide-step");
    last.getElement().setAttribute("tabindex", "-1");
    boolean isTable = guide.last().isEmpty();
    last.add(
        Markup.html(
            "",
            heading(guide.steps().size())
                .plus(
                    Markup.prose(
                        isTable
                            ? "Fülle jetzt die Tabelle aus. Die übrigen Felder gehen genauso."
                            : "Jetzt hast du alles. Rechne das Ergebnis aus, und trage es hier ein."))));
    if (!isTable) {
      last.add(Boxes.details("Wie rechne ich das?", Markup.markdown(guide.last())));
    }
    return last;
  }

  /** The question that is being asked. */
  private final class Open extends Div {
    private final int number;
    private final GuideStep step;
    private final TextBox box;
    private final VerdictBox verdict = new VerdictBox();
    private final NativeButton help = Buttons.once(Buttons.of("quiet", "Tipp", this::help));
    private boolean hinted;

    Open(int number) {
      this.number = number;
      step = guide.steps().get(number);
      addClassName("guide-step");
      box =
          context
              .drafts()
              .keep(
                  TextBox.forNumbers()
                      .labelled("Schritt " + (number + 1) + ": " + Markup.plainText(step.ask())),
                  DraftFields.step(context.part(), number));
      box.onTyped(verdict::clear);
      box.onEnter(this::check);
      add(Markup.html("", heading(number).plus(Markup.prose(step.ask()))));
      step.figure().ifPresent(figure -> add(new FigureView(figure)));
      add(
          NumberField.withUnit(box, step.unit()),
          verdict,
          Boxes.div(
              "actions", Buttons.once(Buttons.of("primary", "Schritt prüfen", this::check)), help));
    }

    private void check() {
      Judgement judgement = judge(number);
      if (judgement.verdict() == Verdict.CORRECT) {
        GuideView.this.replace(this, answered(number));
        GuideView.this.add(number + 1 < guide.steps().size() ? new Open(number + 1) : last());
        GuideView.this.focus();
        return;
      }
      if (guide.runsAhead(number, typed(number), context.scope().get())) {
        verdict.inform("Diese Zahl brauchst du erst später. Beantworte zuerst diese Frage.");
        return;
      }
      verdict.show(judgement.verdict(), judgement.feedback());
      if (judgement.verdict() == Verdict.WRONG && !hinted) {
        help();
      }
      // On a phone, the verdict and the hint push the buttons off the screen.
      getElement().executeJs("window.aktuarium.reveal(this.lastElementChild)");
    }

    /** First the hint, and then the result. */
    private void help() {
      if (hinted) {
        box.setValue(step.solution());
        check();
      } else {
        hinted = true;
        help.setText("Zeig es mir");
        Div hint = Boxes.div("hint", Boxes.span("label", "Tipp"), Markup.markdown(step.hint()));
        hint.getElement().setAttribute("role", "status");
        addComponentAtIndex(indexOf(verdict) + 1, hint);
      }
    }
  }
}
