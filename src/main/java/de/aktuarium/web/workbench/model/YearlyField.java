package de.aktuarium.web.workbench.model;

import de.aktuarium.calculator.NumberListInput;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.form.NumberField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A model's value for each year: a number, a list with semicolons, or a formula in x and t. */
final class YearlyField {
  /** A longer formula is repeated below the field, where it can wrap. */
  private static final int LETTERS_IN_VIEW = 15;

  private final NumberField field;
  private final Unit unit;
  private final boolean required;

  /** What was loaded keeps all its digits for as long as its text is not changed. */
  private Optional<Object> loaded = Optional.empty();

  private String loadedText = "";

  /** What the last reading found: a value, a fault, or neither in an empty field. */
  private Optional<Object> value = Optional.empty();

  private boolean faulty;
  private final String label;

  /**
   * @param whenEmpty the placeholder; empty if the field must be filled
   */
  YearlyField(String label, Unit unit, String whenEmpty, Runnable onChange) {
    this.label = label;
    this.unit = unit;
    required = whenEmpty.isEmpty();
    field = new NumberField(label, unit);
    field.box().getElement().setAttribute("placeholder", whenEmpty);
    field.box().getElement().setAttribute("data-cells", true);
    field.box().onTyped(onChange);
  }

  NumberField component() {
    return field;
  }

  void show(@Nullable Object raw) {
    loaded = Optional.ofNullable(raw);
    loadedText = loaded.map(this::text).orElse("");
    field.box().setValue(loadedText);
  }

  private String text(Object raw) {
    if (raw instanceof List<?> list) {
      return list.stream().map(this::text).collect(Collectors.joining("; "));
    }
    return raw instanceof Number number ? unit.typed(number.doubleValue()) : raw.toString();
  }

  /** Puts its raw value, if it has one, under the key; or marks itself and returns false. */
  boolean readInto(Map<String, Object> raw, String key) {
    String text = field.box().getValue().strip().replaceFirst(";$", "");
    field.inform("");
    value = Optional.empty();
    faulty = false;
    try {
      if (!NumberReader.isBlank(text)) {
        value = loaded.filter(any -> text.equals(loadedText)).or(() -> Optional.of(parsed(text)));
      } else if (required) {
        throw new NotationException("Gib eine Zahl, eine Liste oder eine Formel ein.");
      }
    } catch (NotationException fault) {
      field.refuse(fault.getMessage());
      faulty = true;
    }
    value.ifPresent(this::describe);
    value.ifPresent(read -> raw.put(key, read));
    return !faulty;
  }

  /** A number, a list of numbers or a formula, as last read. */
  Optional<Object> value() {
    return value;
  }

  /** With the field's label, for a message that stands elsewhere. */
  Optional<String> fault() {
    return faulty ? Optional.of(label + ": " + field.note()) : Optional.empty();
  }

  private void describe(Object value) {
    if (value instanceof List<?> list) {
      field.inform("Liste für " + Unit.YEARS.format(list.size()));
    } else if (value instanceof String formula && unit == Unit.PERCENT) {
      field.inform(formula + " (in einer Formel schreibst du 2 % oder 0,02, nicht 2)");
    } else if (value instanceof String formula && formula.length() > LETTERS_IN_VIEW) {
      field.inform(formula);
    }
  }

  private Object parsed(String text) {
    if (text.contains(";") && !text.contains("(")) {
      return list(text.split(";", -1));
    }
    try {
      return field.read(unit::allows);
    } catch (NotationException noNumber) {
      Formula formula = Formula.parse(text);
      if (formula.names().isEmpty() && formula.columns().isEmpty()) {
        throw noNumber;
      }

      return text;
    }
  }

  private List<Double> list(String[] entries) {
    if (entries.length > NumberListInput.MAX_ENTRIES) {
      throw new NotationException("Die Liste ist zu lang. Sie braucht genau einen Wert je Jahr.");
    }
    List<Double> values = new ArrayList<>();
    for (String entry : entries) {
      try {
        values.add(NumberReader.read(entry, unit, Scope.EMPTY).preferring(unit::allows));
      } catch (NotationException fault) {
        throw new NotationException((values.size() + 1) + ". Eintrag: " + fault.getMessage());
      }
    }

    return values;
  }
}
