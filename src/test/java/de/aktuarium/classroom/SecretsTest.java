package de.aktuarium.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  private static final List<String> CODES =
      Stream.generate(() -> Secrets.bare(Secrets.code(Secrets.PERSONAL_CODE_LENGTH)))
          .limit(2_000)
          .toList();

  @Test
  void aPersonalCodeHasSixtyRandomBitsBeforeItsCheckCharacter() {
    double bits =
        IntStream.range(0, CODES.get(0).length() - 1)
            .mapToDouble(
                place ->
                    Math.log(
                            (double)
                                CODES.stream().map(code -> code.charAt(place)).distinct().count())
                        / Math.log(2))
            .sum();
    assertThat(bits).isGreaterThanOrEqualTo(60);
    assertThat(new HashSet<>(CODES)).hasSameSizeAs(CODES);
  }

  @Test
  void noCodeHoldsALookAlike() {
    assertThat(CODES).allMatch(code -> code.matches("[A-Z0-9&&[^0OQ1IL2Z5S6G8BUV]]+"));
  }

  @ParameterizedTest
  @ValueSource(ints = {Secrets.CLASS_CODE_LENGTH, Secrets.PERSONAL_CODE_LENGTH})
  void everySingleWrongMissingOrDoubledCharacterIsCaught(int length) {
    for (int run = 0; run < 20; run++) {
      String code = Secrets.bare(Secrets.code(length));
      List<String> typed = new ArrayList<>();
      for (int place = 0; place < length; place++) {
        String before = code.substring(0, place);
        String after = code.substring(place + 1);
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
            .chars()
            .forEach(key -> typed.add(before + (char) key + after));
        typed.add(before + after);
        typed.add(before + code.charAt(place) + code.charAt(place) + after);
      }
      assertThat(typed).filteredOn(Secrets::isWellFormed).containsOnly(code);
    }
  }

  @Test
  void caseSpacesAndDashesDoNotMatter() {
    assertThat(Secrets.bare(" acd–ef h\u00a0JKM\n")).isEqualTo("ACDEFHJKM");
  }
}
