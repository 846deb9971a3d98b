package de.aktuarium.course.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.fixture.PrintedTable;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.ScratchPad;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommutationExerciseTest {
  private static final TableSource TABLES = BuiltInTables.load();
  private static final String COVER =
      """
      id: schutz
      title: Schutz
      level: apply
      table: dav2008t
      otherTables: { R: dav2004r }
      commutation: i
      parameters:
        x: { first: 40, from: 20, to: 85 }
        i: { first: 2%, oneOf: [-1%, 0, 2%, 5%] }
        R: 1000
      values:
        S: 100 * R
      text: Zehn Jahre Schutz ab [[x]].
      parts:
        - id: lbw
          ask: Wie viel?
          unit: euro
          answer: S * (M(x) - M(x+10)) / D(x)
          range: { from: 1, to: 200000 }
          agreesWith: term-insurance(age=x; term=10; sum=S; interest=i).singlePremium
          hints: [Eins, Zwei]
          solution: So.
      """;

  private static Exercise read(String yaml) {
    return ExerciseReader.read(Yaml.parse(yaml, new Place("Aufgabe", 1)), TABLES);
  }

  private static double pad(String lines) {
    List<ScratchPad.Line> results =
        ScratchPad.compute(lines, Variant.draw(read(COVER), 0).learnerScope()).lines();
    return ((ScratchPad.Computed) results.get(results.size() - 1)).value();
  }

  private static Verdict verdict(Variant variant, String typed) {
    return Grader.check(variant, Map.of("lbw", typed), variant.learnerScope()).get("lbw").verdict();
  }

  @Test
  void thePadReadsTheColumnsAsShown() {
    assertThat(pad("D(0)")).isEqualTo(1_000_000);
    assertThat(pad("D(40)")).isEqualTo(pad("RUNDEN(L(40) / 1,02^40; 2)"));
    assertThat(pad("D_R(40)")).isEqualTo(pad("RUNDEN(L_R(40) / 1,02^40; 2)"));
    assertThat(pad("C(40)")).isEqualTo(pad("RUNDEN((L(40) - L(41)) / 1,02^41; 2)"));
    assertThat(pad("N(150)")).isZero();
  }

  @Test
  void theSmallDCountsDeathsAndIsNotTakenForTheLargeOne() {
    assertThat(pad("d(40)")).isEqualTo(pad("L(40) - L(41)"));
  }

  @Test
  void aValueAndAColumnShareTheirLetter() {
    assertThat(pad("R * R(40)")).isEqualTo(1000 * pad("R(40)"));
    assertThat(pad("S = 3\nS * S(40)")).isEqualTo(3 * pad("S(40)"));
  }

  @Test
  void shownColumnsAndDirectSumsThroughQOrLAreAllCorrect() {
    Exercise exercise = read(COVER);
    SelfTest.run(exercise, TABLES);
    for (int number = 0; number < 60; number++) {
      Variant variant = Variant.draw(exercise, number);
      assertThat(verdict(variant, "100000 * (M(x) - M(x+10)) / D(x)")).isEqualTo(Verdict.CORRECT);
      assertThat(verdict(variant, "100000 * (M(x) - M(x+11)) / D(x)")).isEqualTo(Verdict.WRONG);
      for (boolean throughQ : List.of(true, false)) {
        String typed = GermanNumbers.fixed(directSum(variant, throughQ), 2);
        assertThat(verdict(variant, typed)).as(typed).isEqualTo(Verdict.CORRECT);
      }
    }
  }

  private static double directSum(Variant variant, boolean throughQ) {
    int age = variant.parameters().get("x").intValue();
    double sum = 0;
    for (int t = 0; t < 10; t++) {
      sum +=
          (PrintedTable.DEATH.survival(age, t, throughQ)
                  - PrintedTable.DEATH.survival(age, t + 1, throughQ))
              / Math.pow(1 + variant.parameters().get("i"), t + 1);
    }
    return 100_000 * sum;
  }

  @Test
  void theEditorKeepsTheRate() {
    Exercise copy = read(ExerciseDraftWriter.write(ExerciseDraftReader.read(COVER, "copy")));
    assertThat(Variant.draw(copy, 0).commutationRate()).contains(0.02);
  }

  @Test
  void aStoredVariantWithAnImpossibleRateIsDropped() {
    assertThat(Variant.restore(read(COVER), 1, Map.of("x", 40.0, "i", -0.4, "R", 1000.0)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "commutation: 2|zwischen −10 % und 100 %",
        "commutation: S|„S“ ist hier noch nicht bekannt",
        "''|Die Spalte"
      })
  void aFaultyRateIsRefusedWithItsCure(String line, String cure) {
    assertThatThrownBy(() -> read(COVER.replace("commutation: i", line)))
        .isInstanceOf(ContentException.class)
        .hasMessageContaining(cure);
  }

  @Test
  void theColumnsNeedATable() {
    assertThatThrownBy(() -> read(COVER.replaceAll("(?m)^(table|otherTables):.*", "")))
        .hasMessageContaining("brauchen eine Tafel");
  }
}
