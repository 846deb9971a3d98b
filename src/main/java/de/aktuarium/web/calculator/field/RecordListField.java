package de.aktuarium.web.calculator.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.FieldSet;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.RecordListInput;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One group of fields for each entry, with buttons to add and to remove one. */
final class RecordListField implements InputField {
  /** The API takes more, but a form of that length is of no use. */
  private static final int MAX_SHOWN = 20;

  private final RecordListInput input;
  private final TableSource tables;
  private final Runnable onChange;
  private final List<Map<String, InputField>> entries = new ArrayList<>();
  private final Div groups = Boxes.div("records");
  private final Div note = Boxes.div("field-note");
  private final NativeButton more;
  private final NativeButton fewer;
  private final Div field;
  private boolean damaged;

  RecordListField(RecordListInput input, TableSource tables, Runnable onChange) {
    this.input = input;
    this.tables = tables;
    this.onChange =
        () -> {
          damaged = false;
          onChange.run();
        };
    more = Buttons.of("quiet", input.entryLabel() + " hinzufügen", this::addEntry);
    fewer = Buttons.of("quiet", "", this::removeEntry);
    field = Boxes.div("field wide", groups, Boxes.div("actions", more, fewer), note);
    field.getElement().setAttribute("role", "group").setAttribute("aria-label", input.label());
  }

  @Override
  public Component component() {
    return field;
  }

  /** What is no list of entries, as from a damaged address, gives the start values, marked. */
  @Override
  public void show(Optional<Object> raw) {
    entries.clear();
    groups.removeAll();
    List<?> given =
        raw.orElse("") instanceof List<?> list && list.size() >= input.fewest()
            ? list
            : input.start();
    damaged = raw.isPresent() && !raw.get().equals(given);
    given.stream()
        .limit(mostShown())
        .forEach(entry -> append(entry instanceof Map<?, ?> map ? map : Map.of()));
    updateButtons();
  }

  private void append(Map<?, ?> values) {
    Map<String, InputField> fields = new LinkedHashMap<>();
    FieldSet group = new FieldSet(input.entryLabel() + " " + (entries.size() + 1));
    for (Input<?> part : input.fields()) {
      InputField control = InputField.of(part, tables, onChange);
      control.show(Optional.<Object>ofNullable(values.get(part.name())).or(part::example));
      fields.put(part.name(), control);
      group.add(control.component());
    }
    entries.add(fields);
    groups.add(group);
  }

  private void addEntry() {
    append(Map.of());
    updateButtons();
    onChange.run();
  }

  private void removeEntry() {
    entries.remove(entries.size() - 1);
    groups.remove(groups.getComponentAt(entries.size()));
    updateButtons();
    onChange.run();
  }

  private void updateButtons() {
    more.setVisible(entries.size() < mostShown());
    fewer.setVisible(entries.size() > input.fewest());
    fewer.setText(input.entryLabel() + " " + entries.size() + " entfernen");
  }

  private int mostShown() {
    return Math.min(input.most(), MAX_SHOWN);
  }

  @Override
  public boolean readInto(Map<String, Object> raw) {
    field.setClassName("invalid", damaged);
    if (damaged) {
      refuse(
          "Die Adresse enthält hier keine vollständige Liste, deshalb siehst du die Startwerte. Ändere einen Eintrag, um weiterzurechnen.");
      return false;
    }
    refuse("");
    List<Map<String, Object>> values = new ArrayList<>();
    boolean valid = true;
    for (Map<String, InputField> fields : entries) {
      Map<String, Object> entry = new LinkedHashMap<>();
      for (InputField control : fields.values()) {
        valid &= control.readInto(entry);
      }
      values.add(entry);
    }
    raw.put(input.name(), values);
    return valid;
  }

  @Override
  public void refuse(String reason) {
    note.setText(reason);
    note.setClassName("refusal", !reason.isEmpty());
  }
}
