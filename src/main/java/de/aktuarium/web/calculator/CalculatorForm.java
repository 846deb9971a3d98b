package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.calculator.ChoiceInput;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.calculator.NumberListInput;
import de.aktuarium.calculator.RecordListInput;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.calculator.field.AddressValues;
import de.aktuarium.web.calculator.field.InputField;
import de.aktuarium.web.calculator.field.InputForm;
import de.aktuarium.web.calculator.field.SliderField;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of a calculator, with the buttons that a seed and a running clock need. */
final class CalculatorForm extends Div implements InputForm {
  private static final String SEED = "seed";
  private static final String ELAPSED = "elapsed";

  private final Block.Calculation setting;
  private final Map<String, InputField> fields = new LinkedHashMap<>();
  private final Paragraph fixedNote = Boxes.paragraph("field-note", "");
  private final Runnable onChange;
  private final Map<String, Object> raw;

  /** The fields that changed or were refused since they were last read. */
  private final Set<String> unread;

  CalculatorForm(
      Block.Calculation setting, Map<String, String> query, TableSource tables, Runnable onChange) {
    this.setting = setting;
    this.onChange = onChange;
    raw = new HashMap<>(setting.inputs());
    unread = new LinkedHashSet<>(setting.fields());
    addClassName("calculator-form");
    for (String name : setting.fields()) {
      Input<?> input =
          setting.calculator().inputs().stream()
              .filter(candidate -> candidate.name().equals(name))
              .findAny()
              .orElseThrow();
      // A lesson that cuts the form down says itself what the fields mean.
      boolean isCutDown = setting.fields().size() < setting.calculator().inputs().size();
      InputField field =
          InputField.of(
              isCutDown && input instanceof NumberInput number ? number.explained("") : input,
              tables,
              () -> changed(name));
      field.show(
          query.containsKey(name)
              ? AddressValues.read(input, query.get(name))
              : Optional.ofNullable(setting.inputs().get(name)));
      fields.put(name, field);
      add(field.component());
      if (field instanceof SliderField slider) {
        addButtons(name, slider);
      }
    }
    add(fixedNote, Boxes.paragraph("remark", fixedInputs(tables)));
  }

  private void addButtons(String name, SliderField field) {
    if (name.equals(SEED)) {
      field.addDice();
    }
    if (name.equals(ELAPSED)) {
      getChildren().forEach(upToHere -> upToHere.addClassName("before-clock"));
      // The browser moves the slider itself, so playing needs no polling.
      field
          .component()
          .add(
              Boxes.div(
                  "actions",
                  Icon.STEP_FORWARD.before(
                      Buttons.inBrowser("primary", "Ein Jahr vergeht", "step")),
                  Icon.PLAY.before(Buttons.inBrowser("", "Abspielen", "play"))));
    }
  }

  /** Changing an input starts a new run of the experiment, so its year is reset. */
  private void changed(String name) {
    unread.add(name);
    if (!name.equals(ELAPSED) && fields.containsKey(ELAPSED)) {
      fields.get(ELAPSED).show(Optional.of(0.0));
      unread.add(ELAPSED);
    }
    onChange.run();
  }

  /** Names what the lesson has fixed, unless it is what applies anyway. */
  private String fixedInputs(TableSource tables) {
    List<String> fixed = new ArrayList<>();
    for (Input<?> input : setting.calculator().inputs()) {
      Object value = setting.inputs().get(input.name());
      if (value != null
          && !fields.containsKey(input.name())
          && !input.fallback().equals(Optional.of(value))) {
        fixed.add(input.label() + ": " + describe(input, value, tables));
      }
    }
    return String.join(" · ", fixed);
  }

  private static String describe(Input<?> input, Object raw, TableSource tables) {
    if (input instanceof RecordListInput records && raw instanceof Map<?, ?> entry) {
      return records.fields().stream()
          .flatMap(
              field ->
                  Stream.ofNullable(entry.get(field.name()))
                      .map(value -> describe(field, value, tables)))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    if (raw instanceof List<?> list) {
      return list.stream()
          .map(entry -> describe(input, entry, tables))
          .collect(Collectors.joining("; "));
    }
    if (raw instanceof Double number) {
      return (input instanceof NumberListInput list ? list.entry() : (NumberInput) input)
          .unit()
          .format(number);
    }
    return input instanceof ChoiceInput<?> choice
        ? choice.options().getOrDefault(raw.toString(), "")
        : tables.get(raw.toString()).title();
  }

  @Override
  public Component component() {
    return this;
  }

  @Override
  public Optional<Map<String, Object>> read() {
    Boxes.replaceText(fixedNote, "");
    raw.keySet().removeAll(unread);
    unread.removeIf(name -> Objects.requireNonNull(fields.get(name)).readInto(raw));
    Set<String> idle = setting.calculator().idleInputs(raw);
    fields.forEach(
        (name, field) ->
            field.component().setVisible(!idle.contains(name) || unread.contains(name)));
    return unread.isEmpty() ? Optional.of(new HashMap<>(raw)) : Optional.empty();
  }

  @Override
  public void refuse(InvalidInputException fault) {
    InputField field = fields.get(fault.input());
    if (field == null) {
      fixedNote.setText(
          "Das passt nicht zu den festen Werten dieses Abschnitts. " + fault.getMessage());
    } else {
      unread.add(fault.input());
      field.component().setVisible(true);
      field.refuse(fault.getMessage());
    }
  }
}
