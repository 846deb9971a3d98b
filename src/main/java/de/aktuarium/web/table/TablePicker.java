package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.Derivation;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableException;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Picks a table, and lets it be scaled, shifted or mixed with another. */
public final class TablePicker extends Div {
  private final TableSource tables;
  private final Picker base;
  private final Picker other;
  private final NumberField factor =
      new NumberField("Sterblichkeit im Verhältnis zur Tafel", Unit.PERCENT);
  private final NumberField shift = new NumberField("Sterben wie so viel Ältere", Unit.YEARS);
  private final NumberField share = new NumberField("Anteil der beigemischten Tafel", Unit.PERCENT);
  private final NativeDetails changes;
  private final Div note = Boxes.div("field-note");
  private final String none;
  private String refusedId = "";

  /**
   * @param none the text of the choice to have no table; empty if there must be one
   */
  public TablePicker(String label, String none, TableSource tables, Runnable onChange) {
    this.tables = tables;
    this.none = none;
    base = new Picker(options(none));
    other = new Picker(options("keine"));
    changes =
        Boxes.details(
            "Tafel abwandeln",
            Boxes.div("derivation", factor, shift, other.withLabel("Beimischen"), share));
    addClassName("table-picker");
    add(base.withLabel(label), note, changes);
    Stream.of(base, other, factor.box(), shift.box(), share.box())
        .forEach(
            control ->
                control.addValueChangeListener(
                    change -> {
                      if (change.isFromClient()) {
                        refusedId = "";
                        onChange.run();
                      }
                    }));
  }

  private Map<String, String> options(String none) {
    Map<String, String> options = new LinkedHashMap<>(none.isEmpty() ? Map.of() : Map.of("", none));
    tables.all().forEach(table -> options.put(table.id(), table.title()));
    return options;
  }

  /** After tables have been added. */
  public void offerAll() {
    refusedId = "";
    base.setOptions(options(none));
    other.setOptions(options("keine"));
  }

  /** An id that names no table is kept, and refused when it is read. */
  public void show(String id) {
    Derivation derivation = new Derivation("", "", 0.5, 0, 1);
    try {
      derivation = id.isEmpty() ? derivation : Derivation.parse(tables.get(id).id());
      refusedId = "";
    } catch (TableException unknown) {
      refusedId = id;
    }
    base.setValue(derivation.base());
    other.setValue(derivation.mixedWith());
    factor.setNumber(derivation.factor());
    shift.setNumber(derivation.shift());
    share.setNumber(derivation.share());
  }

  boolean isNone() {
    return refusedId.isEmpty() && base.getValue().isEmpty();
  }

  /** The table; or nothing, if there is none or a field is marked with what is wrong. */
  public Optional<LifeTable> read() {
    changes.setVisible(!base.getValue().isEmpty());
    share.setVisible(!other.getValue().isEmpty());
    note("", false);
    if (isNone()) {
      return Optional.empty();
    }
    OptionalDouble times =
        number(
            factor,
            value -> value >= Derivation.MIN_FACTOR && value <= Derivation.MAX_FACTOR,
            "Erlaubt sind Werte von 1 bis 1.000 %.");
    OptionalDouble years =
        number(
            shift,
            value -> Math.abs(value) <= Derivation.MAX_SHIFT && value == Math.rint(value),
            "Erlaubt sind ganze Zahlen von −"
                + Derivation.MAX_SHIFT
                + " bis "
                + Derivation.MAX_SHIFT
                + ".");
    OptionalDouble weight =
        share.isVisible()
            ? number(
                share, value -> value >= 0 && value <= 1, "Erlaubt sind Werte von 0 bis 100 %.")
            : OptionalDouble.of(0);
    if (times.isEmpty() || years.isEmpty() || weight.isEmpty()) {
      changes.setOpen(true);
      return Optional.empty();
    }
    try {
      LifeTable table =
          tables.get(
              refusedId.isEmpty()
                  ? new Derivation(
                          base.getValue(),
                          other.getValue(),
                          weight.getAsDouble(),
                          (int) years.getAsDouble(),
                          times.getAsDouble())
                      .id()
                  : refusedId);
      note(table.id().equals(base.getValue()) ? "" : table.title(), false);
      return Optional.of(table);
    } catch (TableException fault) {
      note(
          refusedId.isEmpty()
              ? fault.getMessage()
              : "Die Tafel aus der Adresse oder Datei gibt es hier nicht. Wähle eine aus der Liste.",
          true);
      return Optional.empty();
    }
  }

  public void refuse(String reason) {
    note(reason, true);
  }

  private static OptionalDouble number(NumberField field, DoublePredicate inRange, String allowed) {
    try {
      double value = field.read(inRange);
      if (inRange.test(value)) {
        return OptionalDouble.of(value);
      }
      field.refuse(allowed);
    } catch (NotationException fault) {
      field.refuse(fault.getMessage() + " " + allowed);
    }
    return OptionalDouble.empty();
  }

  private void note(String text, boolean invalid) {
    Boxes.replaceText(note, text);
    setClassName("invalid", invalid);
  }
}
