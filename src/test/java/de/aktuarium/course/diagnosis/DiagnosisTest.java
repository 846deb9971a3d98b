package de.aktuarium.course.diagnosis;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.ScratchPad;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The exercise lists no mistake. Part a is 5.696,30 €, the booklet's single premium, and part b
 * discounts it to 4.672,95 €.
 */
class DiagnosisTest {
  private static final Variant VARIANT =
      Variant.draw(
          ExerciseReader.read(
              Yaml.parse(
                  """
      id: probe
      title: Probe
      level: apply
      table: dav2008t
      parameters: { x: 40, n: 10, V: 300000, i: 2% }
      text: Eine Aufgabe.
      parts:
        - { id: a, ask: Erst., unit: euro, range: { from: 0, to: 1e9 }, solution: So., answer: (L(x) - L(x+n)) / L(x) * V }
        - { id: b, ask: Dann., unit: euro, range: { from: 0, to: 1e9 }, solution: So., answer: a / (1 + i)^n }
      """,
                  new Place("probe.yaml", 1)),
              TABLES),
          0);

  private static Judgement judge(String part, String answer, String pad) {
    return Grader.check(
            VARIANT, Map.of(part, answer), ScratchPad.compute(pad, VARIANT.learnerScope()))
        .get(part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a | (L(40) - L(51)) / L(40) * 300000 | zeile-verrutscht
      a | L(50) / L(40) * 300000           | tod-und-ueberleben
      a | (L(40) - L(50)) / L(50) * 300000 | falscher-nenner
      a | 10 * q(40) * 300000              | alter-bleibt-stehen
      a | (L(40) - L(50) / L(40)) * 300000 | klammer
      b | 5696,30 / 1,02^9                 | um-eins-daneben
      b | 5696,30 * 1,02^10                | mal-statt-geteilt
      b | 5696,30 / 1,2^10                 | prozent
      a | 0,02 * 300000                    | grob-gerundet
      a | 5696,30 / 2                      | faktor-2
      b | 4627,95                          | zahlendreher
      """)
  void aMistakeIsNamedWithoutBeingListed(String part, String answer, String mistake) {
    Judgement judgement = judge(part, answer, "");
    assertThat(judgement.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(judgement.mistake()).contains(mistake);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a | 412345 | zu groß. Es ist mehr als die ganze Versicherungssumme
      a | -17    | zu klein. Mit diesen Zahlen kann nichts Negatives
      a | 123,45 | zu klein. Es ist sogar weniger, als herauskäme, wenn nur die Todesfälle eines einzigen Jahres
      b | 7777   | zu groß. Es ist sogar mehr, als herauskäme, wenn es die 2
      """)
  void anyOtherNumberIsToldWhyItCannotBe(String part, String answer, String reason) {
    assertThat(judge(part, answer, "").feedback()).contains(reason);
  }

  @Test
  void thePadsFirstStrayLineIsNamed() {
    assertThat(
            judge("a", "P", "7 * 7\ntote = L(40) - L(50)\nw = tote / 912345\nP = w * 300000")
                .feedback())
        .contains("stimmt bis vor Zeile 3");
  }

  @Test
  void noFeedbackGivesAwayAnEarlierPartsResult() {
    for (String answer :
        List.of("1,02^10", "1 / 1,02^10", "300000 / 1,02^10", "1,02^10 / 5696,30", "0,5", "9999")) {
      assertThat(judge("b", answer, "").feedback()).doesNotContain("5.696");
    }
  }
}
