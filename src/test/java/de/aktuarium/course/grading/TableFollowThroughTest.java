package de.aktuarium.course.grading;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.PrintedTable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Folgefehler out of a table, into one, and from one into the next. */
class TableFollowThroughTest {
  private static final Exercise SAVINGS =
      new FrozenExercise(
              """
      id: sparen
      title: Sparen
      level: apply
      parameters: { K: 1000 }
      text: Mara legt [[K | euro]] zu 10 % an.
      parts:
        - { id: zins, ask: 'Zinsen?', unit: euro, answer: K / 10, range: { from: 1, to: 999 }, solution: So. }
        - id: stand
          type: table
          ask: Kontostand ohne Zinseszins?
          unit: euro
          columns: [Start, Jahr 1, Jahr 2]
          rows: [{ label: Stand, cells: [K, K + zins, K + 2 * zins] }]
          solution: So.
        - id: haelfte
          type: table
          ask: Die Hälfte davon?
          unit: euro
          columns: [Start, Jahr 2]
          rows: [{ label: Hälfte, cells: [K / 2, (K + 2*zins) / 2] }]
          solution: So.
      """,
              Map.of())
          .thaw();

  /**
   * Right are 18000, 12600 and 5040, then 0,378 and 2,282. 7200 / 20000 = 0,36, and 34800 / 20000 +
   * 0,5 = 2,24.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          18000|12000|4800 ; 0,36 ; 2,24   ~ [WRONG, FOLLOW_THROUGH, FOLLOW_THROUGH]
          18000|12000|4800 ; 0,378 ; 2,28  ~ [WRONG, CORRECT, CORRECT]
          18000|12000|4800 ; 0,31 ; 2,11   ~ [WRONG, WRONG, WRONG]
          18000|12600|5040 ; 0,36 ; 2,24   ~ [CORRECT, WRONG, WRONG]
          |12000|4800 ; 0,36 ; 2,24        ~ [UNREADABLE, FOLLOW_THROUGH, FOLLOW_THROUGH]
          0|0|0 ; 0 ; 0,5                  ~ [WRONG, WRONG, WRONG]
          18000|12000 ; 0,36 ; 2,24        ~ [UNREADABLE, WRONG, WRONG]
          """)
  void laterPartsFollowFromNamedCells(String answers, String verdicts) {
    assertThat(verdicts(BuiltInContent.variant("sterbetafel-selbst-bauen", 0), answers))
        .hasToString(verdicts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          100 ; 1000|1100|1200 ; 500|600 ~ [CORRECT, CORRECT, CORRECT]
          70 ; 1000|1070|1140 ; 500|570  ~ [WRONG, FOLLOW_THROUGH, FOLLOW_THROUGH]
          70 ; 1000|1070|1150 ; 500|560  ~ [WRONG, WRONG, WRONG]
          100 ; 1000|1100|1210 ; 500|605 ~ [CORRECT, WRONG, FOLLOW_THROUGH]
          100 ; 900|1100|1200 ; 450|550  ~ [CORRECT, WRONG, WRONG]
          """)
  void aTableFollowsFromEarlierPartsAndCells(String answers, String verdicts) {
    assertThat(verdicts(Variant.draw(SAVINGS, 0), answers)).hasToString(verdicts);
  }

  /** With the single premiums 100, 300 and 900 €, whatever the table says. */
  @Test
  void annualPremiumsFollowFromWrongSinglePremiums() {
    Variant variant = BuiltInContent.variant("drei-laufzeiten", 0);
    double[] single = {100, 300, 900};
    StringJoiner cells = new StringJoiner("|");
    for (int k = 0; k < single.length; k++) {
      int years = 10 * (k + 1);
      double annuity =
          IntStream.range(0, years)
              .mapToDouble(t -> PrintedTable.DEATH.survival(30, t, false))
              .sum();
      cells.add(String.format(Locale.GERMANY, "%.2f|%.2f", single[k] / annuity, single[k] / years));
    }
    assertThat(verdicts(variant, "100|300|900 ; " + cells))
        .startsWith(Verdict.WRONG, Verdict.FOLLOW_THROUGH);
  }

  private static List<Verdict> verdicts(Variant variant, String answers) {
    Map<String, String> typed = new HashMap<>();
    String[] texts = answers.split(" ; ", -1);
    for (int k = 0; k < texts.length; k++) {
      typed.put(variant.exercise().parts().get(k).id(), texts[k]);
    }
    return Grader.check(variant, typed, variant.learnerScope()).values().stream()
        .map(Judgement::verdict)
        .toList();
  }
}
