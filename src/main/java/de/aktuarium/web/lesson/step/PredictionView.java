package de.aktuarium.web.lesson.step;

import de.aktuarium.course.lesson.Block;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.exercise.VerdictBox;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.TextBox;

/** Takes a number, which stays as it is once the learner has committed to it. */
final class PredictionView extends ActivityView {
  private final Unit unit;
  private final TextBox box = TextBox.forNumbers().labelled("Deine Vorhersage");
  private final VerdictBox note = new VerdictBox();

  PredictionView(Block.Prediction prediction, StepEntries steps) {
    super(prediction, "Sag es vorher", steps);
    unit = prediction.unit();
    box.onEnter(this::commit);
    box.onTyped(note::clear);
    addContent(
        Markup.markdown(prediction.question()),
        Boxes.div(
            "prediction-entry",
            NumberField.withUnit(box, unit),
            Buttons.repeatable(
                Buttons.of("primary until-done", "Festlegen", this::commit), "step." + id)),
        note);
  }

  /**
   * @throws NotationException if it is no such number
   */
  static double read(String text, Unit unit) {
    double value = NumberReader.read(text, unit, Scope.EMPTY).preferring(unit::allows);
    if (!unit.allows(value)) {
      throw new NotationException("Eine Wahrscheinlichkeit liegt zwischen 0 und 1.");
    }
    return value;
  }

  @Override
  void restore(String entered) {
    box.setValue(entered);
    steps.bind(box, id);
  }

  @Override
  void close() {
    box.setReadOnly(true);
  }

  /** With the result in view, it would be no prediction any more. */
  @Override
  void showSolution(boolean justNow) {
    close();
  }

  @Override
  String praise() {
    return "notiert";
  }

  private void commit() {
    if (!isOpen()) {
      return;
    }
    try {
      read(box.getValue(), unit);
      note.clear();
      steps.note(id, box.getValue());
      finish();
      keepFocus();
    } catch (NotationException unreadable) {
      note.inform(unreadable.getMessage());
    }
  }
}
