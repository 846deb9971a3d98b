package de.aktuarium.web.workbench.model;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One arrow that leaves a state: where it leads, its law, and what is paid. */
final class ArrowFields extends Div {
  private static final List<String> COEFFICIENTS = List.of("a", "b", "c");

  final long number;
  final StateFields from;
  final YearlyField payment;

  private final boolean continuous;
  private final Picker target = new Picker(Map.of());
  private final Map<String, YearlyField> law = new LinkedHashMap<>();

  /** The calculator's label for the law, under the texts from which it was computed. */
  private Map<List<String>, String> label = Map.of();

  ArrowFields(
      long number,
      StateFields from,
      boolean continuous,
      Runnable onChange,
      Consumer<ArrowFields> onRemove) {
    this.from = from;
    this.number = number;
    this.continuous = continuous;
    addClassNames("arrow-fields", continuous ? "continuous" : "yearly");
    target.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onChange.run();
          }
        });
    add(
        Boxes.div(
            "named",
            target.withLabel("Pfeil nach"),
            ModelForm.removal("Diesen Pfeil entfernen", () -> onRemove.accept(this))));
    if (continuous) {
      COEFFICIENTS.forEach(
          name ->
              law.put(
                  name,
                  new YearlyField(name, Unit.NUMBER, name.equals("c") ? "1" : "0", onChange)));
      add(Boxes.paragraph("field-note", "Intensität a + b · cˣ"));
    } else {
      law.put("probability", new YearlyField("Wahrscheinlichkeit", Unit.PROBABILITY, "", onChange));
    }
    payment = new YearlyField("Zahlung dabei", Unit.EURO, "0", onChange);
    Div values = Boxes.div("pair");
    law.values().forEach(field -> values.add(field.component()));
    values.add(payment.component());
    add(values);
  }

  /** The key of the state that it leads to. */
  String target() {
    return target.getValue();
  }

  String path() {
    return from.path() + ".arrow." + number;
  }

  /** By their names in the draft. */
  Map<String, YearlyField> fields() {
    Map<String, YearlyField> fields = new LinkedHashMap<>(law);
    fields.put("payment", payment);
    return fields;
  }

  Optional<String> fault() {
    return fields().values().stream().flatMap(field -> field.fault().stream()).findFirst();
  }

  List<String> lawTexts() {
    return law.values().stream().map(field -> field.component().box().getValue().strip()).toList();
  }

  void setComputedLabel(String text) {
    label = Map.of(lawTexts(), text);
  }

  /** It outlasts a fault elsewhere in the model, but no change of the law. */
  Optional<String> computedLabel() {
    return Optional.ofNullable(label.get(lawTexts()));
  }

  void addTo(ModelDraft.Form form) {
    form.others().put(path() + ModelDraft.LISTED, ModelDraft.TICKED);
    form.controls().put(path() + ".target", target);
    fields()
        .forEach(
            (name, field) -> form.controls().put(path() + "." + name, field.component().box()));
  }

  void focusTarget() {
    target.getElement().callJsFunction("focus");
  }

  void offer(Map<String, String> states, String chosen) {
    target.setOptions(states);
    target.setValue(chosen);
  }

  void show(Map<?, ?> transition) {
    Map<?, ?> source =
        transition.get("intensity") instanceof Map<?, ?> intensity ? intensity : transition;
    law.forEach((key, field) -> field.show(source.get(key)));
    payment.show(transition.get("payment"));
  }

  boolean readInto(Map<String, Object> transition) {
    Map<String, Object> values = continuous ? new LinkedHashMap<>() : transition;
    boolean valid = true;
    for (Map.Entry<String, YearlyField> field : law.entrySet()) {
      valid &= field.getValue().readInto(values, field.getKey());
    }
    if (continuous) {
      transition.put("intensity", values);
    }
    valid &= payment.readInto(transition, "payment");
    return valid;
  }
}
