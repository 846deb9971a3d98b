package de.aktuarium.web.calculator.field;

import com.vaadin.flow.component.Component;
import de.aktuarium.calculator.NumberListInput;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import de.aktuarium.web.ui.form.NumberField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Numbers separated by semicolons. Where one number may stand for all years, it has a slider. */
final class ListField implements InputField {
  private static final int VISIBLE_CHARACTERS = 30;
  private static final int MAX_REPEATED = 12;

  private final NumberListInput input;
  private final SliderField single;

  ListField(NumberListInput input, Runnable onChange) {
    this.input = input;
    single = new SliderField(input.entry(), onChange);
    single.component().setClassName("wide", !input.allowsSingle());
    // A column of a spreadsheet can be pasted; see frontend/pasted-cells.ts.
    single.component().box().getElement().setAttribute("data-cells", true);
  }

  @Override
  public Component component() {
    return single.component();
  }

  @Override
  public void show(Optional<Object> raw) {
    single.show(
        raw.map(
            value ->
                value instanceof List<?> list
                    ? list.stream()
                        .map(
                            entry ->
                                entry instanceof Double number
                                    ? input.entry().unit().typed(number)
                                    : String.valueOf(entry))
                        .collect(Collectors.joining("; "))
                    : value));
  }

  @Override
  public boolean readInto(Map<String, Object> raw) {
    NumberField field = single.component();
    String text = field.box().getValue().replaceFirst(";\\s*$", "");
    if (input.allowsSingle() && !field.box().getValue().contains(";")) {
      return single.readInto(raw);
    }
    if (NumberReader.isBlank(text) && !input.entry().whenEmpty().isEmpty()) {
      return single.readInto(raw);
    }
    if (NumberReader.isBlank(text) && input.fewest() == 0) {
      field.inform("Leer heißt: keine.");
      raw.put(input.name(), List.of());
      return true;
    }
    List<Double> values = new ArrayList<>();
    // One entry too many is enough for the calculator to refuse the list.
    for (String entry : Arrays.stream(text.split(";", -1)).limit(input.most() + 1L).toList()) {
      try {
        values.add(
            NumberReader.read(entry, input.entry().unit(), Scope.EMPTY)
                .preferring(input.entry().range()::contains));
      } catch (NotationException fault) {
        refuse(
            (values.size() + 1)
                + ". Eintrag: "
                + fault.getMessage()
                + " Trenne die Einträge mit Semikolons.");
        return false;
      }
    }
    String usual =
        values.stream().map(input.entry().unit()::typed).collect(Collectors.joining("; "));
    field.inform(
        text.strip().equals(usual) && !isCutOff(usual, values.size())
            ? "Trenne die Einträge mit Semikolons."
            : "Gelesen als "
                + values.stream()
                    .map(input.entry().unit()::format)
                    .collect(Collectors.joining("; ")));
    raw.put(input.name(), values);
    return true;
  }

  /** The box shows only the start of a longer list, so the note repeats it, within reason. */
  private static boolean isCutOff(String text, int entries) {
    return text.length() > VISIBLE_CHARACTERS && entries <= MAX_REPEATED;
  }

  @Override
  public void refuse(String reason) {
    single.refuse(reason);
  }
}
