package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.Addresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("sweep")
class CalculatorExtremesIT extends Journey {
  @Test
  void everyCalculatorAnswersItsExtremesWithAResultOrAMessage() {
    Inspection inspection = new Inspection(device);
    device.open("");
    List<String> faults = new ArrayList<>();
    for (Calculator calculator : Calculators.all()) {
      inspection.follow(Addresses.of(calculator));
      List<Map<String, Object>> bounds =
          calculator.inputs().stream()
              .filter(NumberInput.class::isInstance)
              .map(input -> bounds((NumberInput) input))
              .toList();
      Inspection.texts(inspection.call("tryExtremes", bounds))
          .forEach(fault -> faults.add(calculator.id() + ", " + fault));
    }
    assertThat(faults).isEmpty();
  }

  private static Map<String, Object> bounds(NumberInput input) {
    NumberInput.Range range = input.range();
    double inward = range.open() ? 1e-9 : 0;
    return Map.of(
        "label",
        input.label(),
        "texts",
        List.of(
            input.unit().typed(range.least() + inward), input.unit().typed(range.most() - inward)));
  }
}
