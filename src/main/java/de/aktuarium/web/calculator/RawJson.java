package de.aktuarium.web.calculator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** JSON as a form holds it: maps, lists and texts, with every number a Double. */
final class RawJson {
  private static final int DEEPEST = 8;
  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private RawJson() {}

  /** Nothing if the text is no JSON. */
  static Optional<Object> read(String text) {
    try {
      return Optional.ofNullable(JSON.readValue(text, Object.class))
          .map(value -> withNumbers(value, Number::doubleValue));
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }

  static String write(Object raw) {
    return JSON.valueToTree(withNumbers(raw, RawJson::shortest)).toString();
  }

  private static Number shortest(Number number) {
    double value = number.doubleValue();
    if (value == (long) value) {
      return (long) value;
    }
    return value;
  }

  /** A null counts as left out. */
  private static Object withNumbers(Object value, UnaryOperator<Number> form) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      map.forEach(
          (name, entry) -> {
            if (entry != null) {
              entries.put(String.valueOf(name), withNumbers(entry, form));
            }
          });
      return entries;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(entry -> entry == null ? "" : withNumbers(entry, form)).toList();
    }
    return value instanceof Number number ? form.apply(number) : value;
  }
}
