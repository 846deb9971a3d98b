package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Reading;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.TextBox;
import java.util.function.Function;
import java.util.function.Supplier;

/** A field for a number or a formula, with a line that shows how it is read before it is sent. */
final class AnswerBox extends Div {
  private final TextBox box;
  private final Div preview = Boxes.div("field-note");
  private final String name;
  private final Unit unit;
  private final Function<String, String> describe;

  /**
   * @param name what the pad calls the field
   * @param describe says how a text is read, without a look at the solution
   */
  AnswerBox(
      EditorContext context,
      String field,
      String label,
      String name,
      Unit unit,
      Function<String, String> describe) {
    this.name = name;
    this.unit = unit;
    this.describe = describe;
    box = context.drafts().keep(TextBox.forNumbers().labelled(label), field);
    String previewId = Boxes.freshId();
    preview.setId(previewId);
    box.getElement().setAttribute("aria-describedby", previewId);
    box.addValueChangeListener(
        change -> {
          box.setInvalid(false);
          showReading();
          context.onEdit().run();
        });
    box.onEnter(context.onEnter());
    addClassName("answer-box");
    add(NumberField.withUnit(box, unit), preview);
  }

  static Function<String, String> reading(NumberTask task, Supplier<Scope> scope) {
    return text -> {
      try {
        return task.read(text, scope.get()).describe(task.unit());
      } catch (NotationException fault) {
        return fault.getMessage();
      }
    };
  }

  String name() {
    return name;
  }

  TextBox box() {
    return box;
  }

  /** Runs just before the pad hands over a result; see frontend/last-answer-field.ts. */
  void onUsedLast(Runnable action) {
    box.getElement().addEventListener("akt-used-last", event -> action.run());
  }

  void showReading() {
    preview.setText(NumberReader.isBlank(box.getValue()) ? "" : describe.apply(box.getValue()));
  }

  void showTaken(double value) {
    double taken = Reading.shortened(value);
    boolean wholeCents = unit == Unit.EURO && GermanNumbers.round(taken, 2) == taken;
    preview.setText("Gewertet als " + (wholeCents ? unit.format(taken, 2) : unit.format(taken)));
  }

  void put(double value) {
    box.setValue(unit.typed(Reading.shortened(value)));
  }
}
