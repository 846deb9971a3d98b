package de.aktuarium.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GermanNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1234567.891 | 2 | 1.234.567,89
      1.005       | 2 | 1,01
      999.995     | 2 | 1.000,00
      -2.5        | 0 | −3
      -0.001      | 2 | 0,00
      """)
  void roundsHalvesAwayFromZero(double value, int places, String written) {
    assertThat(GermanNumbers.fixed(value, places)).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.30000000000000004 | 0,3
      100000              | 100.000
      1.5e-7              | 0,00000015
      1.5e-20             | 1,5 · 10^−20
      """)
  void writesNoBinaryNoise(double value, String written) {
    assertThat(GermanNumbers.natural(value)).isEqualTo(written);
  }
}
