package de.aktuarium.course.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.ExerciseReader;
import de.aktuarium.course.exercise.ExerciseTexts;
import de.aktuarium.course.exercise.SelfTest;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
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

class SketchTest {
  private static final TableSource TABLES = BuiltInTables.load();

  private static Exercise read(String yaml) {
    return ExerciseReader.read(Yaml.parse(yaml, new Place("Aufgabe", 1)), TABLES);
  }

  private static Sketch example() throws IOException {
    return SketchReader.read(
        Files.readString(Path.of("docs/example/zinsen/sparziel.yaml")), "sparziel.yaml");
  }

  private static String faultOf(Sketch sketch) {
    String yaml = SketchWriter.write(sketch);
    try {
      SelfTest.run(read(yaml), TABLES);
      return "";
    } catch (ContentException fault) {
      return FieldNames.explain(fault.getMessage(), yaml);
    }
  }

  @Test
  void everyBuiltInExerciseComesThroughTheFormUnchanged() {
    for (Course.Home home : Course.load(ContentFiles.builtIn(), TABLES).exercises()) {
      Exercise copy =
          read(SketchWriter.write(SketchReader.read(home.exercise().origin().yaml(), "copy")));
      for (int number : List.of(0, 17)) {
        assertThat(ExerciseTexts.of(Variant.draw(copy, number)))
            .as(copy.id())
            .isEqualTo(ExerciseTexts.of(Variant.draw(home.exercise(), number)));
      }
    }
  }

  @Property(seed = "6", tries = 300)
  void whateverIsTypedComesBack(@ForAll("typed") String text) {
    Sketch sketch = new Sketch().set("title", "t").set("text", text);
    sketch.list("values").add(new Sketch().set(Sketch.NAME, "twice").set(Sketch.VALUE, text));
    sketch.list("values").add(new Sketch().set(Sketch.NAME, "twice").set(Sketch.VALUE, "1"));
    Sketch back = SketchReader.read(SketchWriter.write(sketch), "copy");
    assertThat(back.text("text")).isEqualTo(text.strip());
    assertThat(back.list("values"))
        .extracting(entry -> entry.text(Sketch.VALUE))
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

    Sketch unknownName = example();
    unknownName.list("parts").get(0).list("mistakes").get(0).set("value", "K * w");
    assertThat(faultOf(unknownName))
        .startsWith("Teil 1 › Typischer Fehler 1 › Formel: „w“ ist hier noch nicht bekannt");

    Sketch noQuestion = example();
    noQuestion.list("parts").get(0).set("ask", " ");
    assertThat(faultOf(noQuestion)).isEqualTo("Teil 1: Ergänze die Angabe „Frage“.");

    Sketch backwards = example();
    backwards.list("parameters").get(1).set("to", "1");
    assertThat(faultOf(backwards)).startsWith("Parameter n: ");

    Sketch implausible = example();
    implausible.list("parts").get(0).set("to", "5000");
    assertThat(faultOf(implausible))
        .startsWith("Variante ")
        .contains("außerhalb von „Sinnvolles Ergebnis“");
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
    assertThatThrownBy(() -> SketchReader.read(yaml, "fremd.yaml"))
        .isInstanceOf(ContentException.class)
        .hasMessageStartingWith("fremd.yaml, Zeile 1")
        .hasMessageContaining(cure);
  }
}
