package de.aktuarium.web.ui;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * A labelled field for a number, with its unit and a line that says how it was read or what is
 * wrong.
 */
public final class NumberField extends Div {
  private final TextBox box = TextBox.forNumbers();
  private final Div row = Boxes.div("field-row");
  private final Div note = Boxes.div("field-note");
  private final String label;
  private final Unit unit;

  /**
   * The text that the note describes as read, and its value. A form reads all fields at every move.
   */
  private @Nullable String readText;

  private double readValue;
  private String noted = "";
  private boolean refused;

  public NumberField(String label, Unit unit) {
    this.label = label;
    this.unit = unit;
    addClassName("field");
    String id = Boxes.freshId();
    box.setId(id);
    note.setId(id + "-note");
    box.getElement().setAttribute("aria-describedby", id + "-note");
    row.add(withUnit(box, unit));
    add(Boxes.label(label, id), row, note);
  }

  public static Div withUnit(TextBox box, Unit unit) {
    Div frame = Boxes.div(unit == Unit.PERSONS ? "number-box long" : "number-box", box);
    if (!unit.symbol().isEmpty()) {
      frame.getElement().setAttribute("data-unit", unit.symbol());
    }
    return frame;
  }

  String label() {
    return label;
  }

  Unit unit() {
    return unit;
  }

  public TextBox box() {
    return box;
  }

  /** The line of the field itself, for a slider or a button beside it. */
  public Div row() {
    return row;
  }

  public void setNumber(double value) {
    box.setValue(unit.typed(value));
  }

  /** For a number so short that its text gives it back exactly, and so need not be read. */
  public void setRoundNumber(double value) {
    setNumber(value);
    inform("");
    readText = box.getValue();
    readValue = value;
  }

  /**
   * Reads the field, and says how unless the text is the number as it would be shown anyway.
   *
   * @param inRange decides between two readings
   * @throws NotationException if it is unreadable
   */
  public double read(DoublePredicate inRange) {
    if (box.getValue().equals(readText) && inRange.test(readValue)) {
      return readValue;
    }
    double value = NumberReader.read(box.getValue(), unit, Scope.EMPTY).preferring(inRange);
    String typed = box.getValue().strip();
    inform(
        typed.equals(unit.typed(value)) || typed.matches("\\d++")
            ? ""
            : "Gelesen als " + unit.format(value));
    readText = box.getValue();
    readValue = value;
    return value;
  }

  public void inform(String text) {
    note(text, false);
  }

  public void refuse(String reason) {
    note(reason, true);
  }

  private void note(String text, boolean invalid) {
    readText = null;
    if (!text.equals(noted) || invalid != refused) {
      noted = text;
      refused = invalid;
      note.setText(text);
      setClassName("invalid", invalid);
      box.setInvalid(invalid);
    }
  }
}
