package de.aktuarium.web.calculator.field;

import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.data.value.ValueChangeMode;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.NumberField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A number field with a slider beside it. The field accepts more than the slider offers. */
public final class SliderField implements InputField {
  private static final int SEEDS = 9_999;

  private final NumberInput input;
  private final NumberField field;
  private final RangeInput slider = new RangeInput(ValueChangeMode.EAGER);
  private final Runnable onChange;
  private double sliderShows = Double.NaN;

  SliderField(NumberInput input, Runnable onChange) {
    this.input = input;
    this.onChange = onChange;
    field = new NumberField(input.label(), input.unit());
    if (!input.whenEmpty().isEmpty()) {
      field.box().getElement().setAttribute("placeholder", "–");
    }
    if (!input.help().isEmpty()) {
      field.explain(input.help());
    }
    field.box().onTyped(onChange);
    if (!input.stops().isEmpty()) {
      slider.setMax(input.stops().size() - 1);
      // Vaadin does not send a value of 0, and the browser would start in the middle.
      slider.getElement().setAttribute("value", "0");
      slider.setAriaLabel(input.label() + ", Schieberegler");
      slider.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              set(
                  input
                      .stops()
                      .get(
                          Math.max(
                              0,
                              Math.min(input.stops().size() - 1, change.getValue().intValue()))));
            }
          });
      field.row().addComponentAsFirst(slider);
    }
  }

  /** For a seed: a button that draws another. */
  public void addDice() {
    field
        .row()
        .addComponentAsFirst(
            Buttons.of(
                "", "Neu würfeln", () -> set(1 + ThreadLocalRandom.current().nextInt(SEEDS))));
  }

  /** As if the user had typed it. */
  private void set(double value) {
    sliderShows = Double.NaN;
    field.setRoundNumber(value);
    onChange.run();
  }

  @Override
  public NumberField component() {
    return field;
  }

  @Override
  public void show(Optional<Object> raw) {
    field
        .box()
        .setValue(
            raw.map(
                    value ->
                        value instanceof Double number
                            ? input.unit().typed(number)
                            : value.toString())
                .orElse(""));
  }

  @Override
  public boolean readInto(Map<String, Object> raw) {
    if (NumberReader.isBlank(field.box().getValue()) && !input.whenEmpty().isEmpty()) {
      field.inform("Leer heißt: " + input.whenEmpty() + ".");
      moveSliderTo(input.range().most());
      return true;
    }
    try {
      double value = field.read(input.range()::contains);
      if (input.range().contains(value)) {
        raw.put(input.name(), value);
        moveSliderTo(value);
        return true;
      }
      refuse(input.allowed());
    } catch (NotationException fault) {
      refuse(fault.getMessage() + " " + input.allowed());
    }
    return false;
  }

  @Override
  public void refuse(String reason) {
    field.refuse(reason);
  }

  private void moveSliderTo(double value) {
    List<Double> stops = input.stops();
    if (value == sliderShows || stops.isEmpty()) {
      return;
    }
    sliderShows = value;
    int nearest = 0;
    for (int k = 1; k < stops.size(); k++) {
      nearest = Math.abs(stops.get(k) - value) < Math.abs(stops.get(nearest) - value) ? k : nearest;
    }
    slider.setValue((double) nearest);
    slider.getElement().setAttribute("aria-valuetext", input.unit().format(value));
  }
}
