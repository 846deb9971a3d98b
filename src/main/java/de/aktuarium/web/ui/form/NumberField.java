package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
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

  /** The text that was last read, with its value. A calculator reads all fields at every change. */
  private @Nullable String readText;

  private double readValue;
  private String convertedNote = "";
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

  /** Puts help between the label and the field. */
  public void explain(String text) {
    Paragraph help = Boxes.paragraph("field-help", text);
    String id = box.getId().orElseThrow();
    help.setId(id + "-help");
    box.getElement().setAttribute("aria-describedby", id + "-help " + id + "-note");
    addComponentAtIndex(indexOf(row), help);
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
    double value = parse(box.getValue(), inRange);
    inform(describe(box.getValue(), value));
    readText = box.getValue();
    readValue = value;
    return value;
  }

  private double parse(String text, DoublePredicate inRange) {
    return NumberReader.read(text, unit, Scope.EMPTY).preferring(inRange);
  }

  private String describe(String text, double value) {
    String typed = text.strip();
    return typed.equals(unit.typed(value)) || typed.matches("\\d++")
        ? ""
        : "Gelesen als " + unit.format(value);
  }

  /** For binding {@link #box} with a {@link FormBinder}. */
  public Converter<String, Double> between(double min, double max) {
    return converter(new NumberInput.Range(min, max, false, false));
  }

  /** For binding {@link #box} with a {@link FormBinder}. */
  public Converter<String, Integer> wholeBetween(int min, int max) {
    return converter(new NumberInput.Range(min, max, true, false))
        .chain(Converter.from(value -> Result.ok(value.intValue()), Integer::doubleValue));
  }

  /** Like {@link #wholeBetween} from 1 on, but a blank field stands for 0. */
  public Converter<String, Integer> wholeOrBlank(int max) {
    Converter<String, Integer> whole = wholeBetween(1, max);
    return Converter.from(
        text -> {
          convertedNote = "";
          return text.isBlank() ? Result.ok(0) : whole.convertToModel(text, new ValueContext());
        },
        value -> value == 0 ? "" : unit.typed(value));
  }

  Converter<String, Double> converter(NumberInput.Range range) {
    return Converter.from(text -> convert(text, range), unit::typed);
  }

  private Result<Double> convert(String text, NumberInput.Range range) {
    String allowed = "Erlaubt sind " + range.describe(unit) + ".";
    try {
      double value = parse(text, range::contains);
      convertedNote = describe(text, value);
      return range.contains(value) ? Result.ok(value) : Result.error(allowed);
    } catch (NotationException fault) {
      return Result.error(fault.getMessage() + " " + allowed);
    }
  }

  /** Shows the fault or, if that is empty, how the converter has read the text. */
  void showCheck(String fault) {
    note(fault.isEmpty() ? convertedNote : fault, !fault.isEmpty());
  }

  /** The fault with the field's name, to be shown away from the field. */
  Rejection rejection(String fault) {
    return new Rejection(label + ": " + fault);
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

  /** What stands below the field. */
  public String note() {
    return noted;
  }
}
