package de.aktuarium.web.calculator.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.calculator.ChoiceInput;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Picker;
import java.util.Map;
import java.util.Optional;

final class ChoiceField implements InputField {
  private final ChoiceInput<?> input;
  private final Picker picker;
  private final Div note = Boxes.div("field-note");
  private final Div field;

  ChoiceField(ChoiceInput<?> input, Runnable onChange) {
    this.input = input;
    picker = new Picker(input.options());
    field = picker.withLabel(input.label());
    field.add(note);
    picker.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onChange.run();
          }
        });
  }

  @Override
  public Component component() {
    return field;
  }

  @Override
  public void show(Optional<Object> raw) {
    picker.setValue(raw.or(input::example).orElseThrow().toString());
  }

  @Override
  public boolean readInto(Map<String, Object> raw) {
    boolean known = input.options().containsKey(picker.getValue());
    refuse(known ? "" : "Wähle einen Eintrag aus der Liste.");
    raw.put(input.name(), picker.getValue());
    return known;
  }

  @Override
  public void refuse(String reason) {
    Boxes.replaceText(note, reason);
    field.setClassName("invalid", !reason.isEmpty());
  }
}
