package de.aktuarium.course.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.ExerciseTexts;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseDraftTest {
  private static final TableSource TABLES = BuiltInTables.load();

  private static Exercise read(String yaml) {
    return ExerciseReader.read(Yaml.parse(yaml, new Place("Aufgabe", 1)), TABLES);
  }

  private static ExerciseDraft example() throws IOException {
    return ExerciseDraftReader.read(
        Files.readString(Path.of("docs/example/zinsen/sparziel.yaml")), "sparziel.yaml");
  }

  private static String faultOf(ExerciseDraft exerciseDraft) {
    String yaml = ExerciseDraftWriter.write(exerciseDraft);
    try {
      SelfTest.run(read(yaml), TABLES);
      return "";
    } catch (ContentException fault) {
      return FieldNames.explain(fault);
    }
  }

  @Test
  void everyBuiltInExerciseComesThroughTheFormUnchanged() {
    for (Exercise original : BuiltInContent.allExercises().toList()) {
      Exercise copy =
          read(
              ExerciseDraftWriter.write(
                  ExerciseDraftReader.read(original.origin().yaml(), "copy")));
      assertThat(copy.origin().bookletTasks()).isEqualTo(original.origin().bookletTasks());
      assertThat(copy.origin().revisits()).isEqualTo(original.origin().revisits());
      for (int number : List.of(0, 17)) {
        assertThat(ExerciseTexts.of(Variant.draw(copy, number)))
            .as(copy.id())
            .isEqualTo(ExerciseTexts.of(Variant.draw(original, number)));
      }
    }
  }

  @Property(seed = "6", tries = 300)
  void whateverIsTypedComesBack(@ForAll("typed") String text) {
    ExerciseDraft exerciseDraft = new ExerciseDraft().set("title", "t").set("text", text);
    exerciseDraft
        .list("values")
        .add(new ExerciseDraft().set(ExerciseDraft.NAME, "twice").set(ExerciseDraft.VALUE, text));
    exerciseDraft
        .list("values")
        .add(new ExerciseDraft().set(ExerciseDraft.NAME, "twice").set(ExerciseDraft.VALUE, "1"));
    ExerciseDraft back = ExerciseDraftReader.read(ExerciseDraftWriter.write(exerciseDraft), "copy");
    assertThat(back.text("text")).isEqualTo(text.strip());
    assertThat(back.list("values"))
        .extracting(entry -> entry.text(ExerciseDraft.VALUE))
        .containsExactly(text.strip(), "1");
  }

  @Provide
  Arbitrary<String> typed() {
    return Arbitraries.of(
            "no", "null", "~", "0", "1e3", ": ", " #", "\n", "- ", "[[", "'", "\"", "\\", "*", "&",
            "!", "|", "ä", "😀", " ", "---", "2,5 %")
        .list()
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces));
  }

  @Test
  void aFaultNamesTheFieldOfTheForm() throws IOException {
    assertThat(faultOf(example())).isEmpty();

    ExerciseDraft unknownName = example();
    unknownName.list("parts").get(0).list("mistakes").get(0).set("value", "K * w");
    assertThat(faultOf(unknownName))
        .startsWith(
            "Teil 1 › Typischer Fehler 1 › Falsche Formel: „w“ ist hier noch nicht bekannt");

    ExerciseDraft noQuestion = example();
    noQuestion.list("parts").get(0).set("ask", " ");
    assertThat(faultOf(noQuestion)).isEqualTo("Teil 1: Ergänze die Angabe „Frage“.");

    ExerciseDraft backwards = example();
    backwards.list("parameters").get(1).set("to", "1");
    assertThat(faultOf(backwards)).startsWith("Parameter n: ");

    ExerciseDraft implausible = example();
    implausible.list("parts").get(0).set("to", "5000");
    assertThat(faultOf(implausible))
        .startsWith("Teil 1: Das Ergebnis ")
        .containsPattern(
            "außerhalb von „Sinnvolles Ergebnis“\\. \\(Variante \\d+: K = \\d\\.\\d00; n = ");
  }

  /** The path leads through lists to the text that is set. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          parameters 1 name          ~ K         ~ Parameter K: „K“ steht zweimal da.
          parameters 2 name          ~ ""        ~ Parameter 3: Ergänze den Namen.
          parameters 0 name          ~ ""        ~ Parameter 1: Ergänze den Namen.
          parameters 1 name          ~ 2n        ~ Parameter 2n: „2n“ taugt nicht
          parameters 1 first         ~ ""        ~ Parameter n: Ergänze die Angabe „Erster Wert“.
          parameters 1 step          ~ 0         ~ Parameter n › Schritt: Ein Schritt muss
          parameters 2 oneOf         ~ 1%; zwei  ~ Parameter i › Oder einer von: „zwei“
          values 0 value             ~ 1/(n-5)   ~ Zwischenwert v: Hier wird durch null geteilt. (Mit den ersten Werten: K = 5.000; n = 5; i = 0,02)
          commutation                ~ 2%        ~ Zins der Kommutationswerte: Kommutationswerte brauchen eine Tafel. Ergänze die Angabe „Sterbetafel“.
          table                      ~ fremd     ~ Sterbetafel: Die Tafel wurde gelöscht oder ist hier unbekannt.
          text                       ~ $\\frac{1}$ ~ Text: Die Formel $\\frac{1}$ lässt sich nicht setzen.
          parts 0 id                 ~ Heute     ~ Teil 1 › Name in späteren Formeln: Dieser Name besteht aus
          parts 0 id                 ~ ""        ~ Teil 1: Ergänze die Angabe „Name in späteren Formeln“.
          parts 0 unit               ~ dollar    ~ Teil 1 › Einheit: Diesen Eintrag gibt es hier nicht.
          parts 0 answer             ~ K/(n-5)   ~ Teil 1 › Lösungsformel: Hier wird durch null geteilt.
          parts 0 answer             ~ L(n)      ~ Teil 1 › Lösungsformel: Die Spalte „L“ gibt es nicht. Mit „Sterbetafel“, „Weitere Tafel“ und „Zins der Kommutationswerte“ gibt es hier: keine.
          parts 0 hints 1 value      ~ $\\qx$     ~ Teil 1 › Tipp 2: Die Formel $\\qx$ lässt sich nicht setzen. Den Befehl
          parts 0 mistakes 0 value   ~ K/(n-4)/0 ~ Teil 1 › Typischer Fehler 1: Hier wird durch null geteilt.
          parts 0 mistakes 0 with 0 value ~ n    ~ Teil 1 › Typischer Fehler 1: Dieser Fehler lässt sich nicht von der richtigen Antwort unterscheiden.
          """)
  void aFaultIsToldInTheFormsWords(String path, String typed, String message) throws IOException {
    ExerciseDraft exercise = example();
    ExerciseDraft piece = exercise;
    String[] steps = path.split(" ", -1);
    for (int k = 0; k + 1 < steps.length; k += 2) {
      piece = piece.list(steps[k]).get(Integer.parseInt(steps[k + 1]));
    }
    piece.set(steps[steps.length - 1], typed);
    assertThat(faultOf(exercise)).startsWith(message);
  }

  @Test
  void aBrokenSymbolAndAnUnmetConditionAreNamed() throws IOException {
    ExerciseDraft symbol = example();
    symbol
        .list("symbols")
        .add(new ExerciseDraft().set(ExerciseDraft.NAME, "heute").set(ExerciseDraft.VALUE, "B_{0"));
    assertThat(faultOf(symbol))
        .startsWith("Formelzeichen heute: Die Formel $B_{0$")
        .endsWith("Es fehlt „}“.");

    ExerciseDraft condition = example();
    condition.list("require").add(new ExerciseDraft().set(ExerciseDraft.VALUE, "n > 1"));
    condition.list("require").add(new ExerciseDraft().set(ExerciseDraft.VALUE, "n > 6"));
    assertThat(faultOf(condition)).startsWith("Bedingung 2: Diese Bedingung ist nicht erfüllt.");
  }

  @Test
  void idsThatTheFormCannotShowAreMendedOnImport() {
    ExerciseDraft exerciseDraft =
        ExerciseDraftReader.read(
                """
            title: Zuordnen
            level: apply
            text: Ordne zu.
            parts:
              - id: a
                type: grouping
                ask: Was ist was?
                solution: So.
                groups: [{id: Zins, text: Zins}, {id: tod, text: Tod}]
                items: [{text: i, group: Zins}, {id: q, text: q, group: tod}, {id: q, text: v, group: Zins}]
            """,
                "fremd.yaml")
            .set("id", "fremd");
    Exercise exercise = read(ExerciseDraftWriter.write(exerciseDraft));
    assertThat(ExerciseTexts.of(Variant.draw(exercise, 0)))
        .anyMatch(
            text ->
                text.contains("i → **Zins**")
                    && text.contains("q → **Tod**")
                    && text.contains("v → **Zins**"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "titel: x|„titel“ ist hier unbekannt",
        "- 1|Angaben der Form",
        "{a: &a [1], parts: *a}|kein gültiges YAML",
        "parts: 3|Liste"
      })
  void aFileOfAnotherShapeIsRefusedWithItsLine(String yaml, String cure) {
    assertThatThrownBy(() -> ExerciseDraftReader.read(yaml, "fremd.yaml"))
        .isInstanceOf(ContentException.class)
        .hasMessageStartingWith("fremd.yaml, Zeile 1")
        .hasMessageContaining(cure);
  }
}
