package de.aktuarium.calculator;

import static de.aktuarium.fixture.Calculations.calculate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.fixture.Examples;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedResultsTest {
  record Published(
      String source, String calculator, Map<String, Object> request, Map<String, String> expect) {}

  static Stream<Published> published() {
    return Stream.of("school.json", "classical.json")
        .flatMap(file -> Examples.read(file, Published.class));
  }

  @ParameterizedTest
  @MethodSource("published")
  void agreesToOneUnitOfTheLastPrintedDigit(Published example) {
    Map<String, Double> values = calculate(example.calculator(), example.request()).values();
    assertThat(example.expect())
        .isNotEmpty()
        .allSatisfy(
            (name, printed) -> {
              BigDecimal expected = new BigDecimal(printed);
              assertThat(values.get(name))
                  .as(name)
                  .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue()));
            });
  }
}
