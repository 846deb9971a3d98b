package de.aktuarium.web.calculator;

import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.ModelInput;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.calculator.NumberListInput;
import de.aktuarium.calculator.RecordListInput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Raw inputs as they stand in an address: like JSON's, with ";" between the numbers of a list. What
 * holds objects is JSON itself.
 */
final class AddressValues {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?");

  private AddressValues() {}

  /** An input that is left out stands there empty, so that it does not get its start value. */
  static Map<String, String> query(List<Input<?>> inputs, Map<String, Object> raw) {
    Map<String, String> query = new LinkedHashMap<>();
    for (Input<?> input : inputs) {
      Object value = raw.get(input.name());
      query.put(
          input.name(),
          input instanceof ModelInput && value != null ? RawJson.write(value) : write(value));
    }
    return query;
  }

  private static String write(@Nullable Object raw) {
    if (raw instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
      return RawJson.write(list);
    }
    if (raw instanceof List<?> list) {
      return list.stream().map(AddressValues::write).collect(Collectors.joining(";"));
    }
    if (raw instanceof Double number && number == number.intValue()) {
      return String.valueOf(number.intValue());
    }
    return raw instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(raw, "");
  }

  /** What is no number stays text, so that its field can show it and say what is wrong. */
  static Optional<Object> read(Input<?> input, String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (input instanceof RecordListInput || input instanceof ModelInput) {
      return RawJson.read(text).or(() -> Optional.of(text));
    }
    if (input instanceof NumberListInput list && (text.contains(";") || !list.allowsSingle())) {
      return Optional.of(
          Arrays.stream(text.split(";", -1)).map(AddressValues::numberOrText).toList());
    }
    return Optional.of(
        input instanceof NumberInput || input instanceof NumberListInput
            ? numberOrText(text)
            : text);
  }

  private static Object numberOrText(String text) {
    return NUMBER.matcher(text).matches() ? Double.valueOf(text) : text;
  }
}
