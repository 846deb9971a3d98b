package de.aktuarium.web.author;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.MadeUpTable;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExerciseEditorTest extends ViewFixture {
  private static final String TITLE = "Schutz nach eigener Tafel";
  private static final String TABLE = "Frauen 2030";
  private static final String TEXT =
      "Alter [[x]], Summe [[V | euro]]. <img src=//example.org/a onerror=alert(1)> ![b](//example.org/b)";
  private static final String SAVE = "Speichern und testen";
  private static final String REFUSAL = ".refusal:not(:empty)";

  private TaughtClass maths;
  private User teacher;

  @BeforeEach
  void writeAnExerciseOnAnOwnTable() {
    maths = newClass();
    teacher = maths.teacher().open("tafeln/eigene");
    teacher.upload(MadeUpTable.FILE_NAME, MadeUpTable.file());
    assertThat(teacher.text(".series-list")).containsSubsequence("männlich", "weiblich");
    teacher.check("weiblich").fill("Name der Tafel", TABLE).tap("Diese Tafel verwenden");
    assertThat(teacher.text(".list-row .card-title")).isEqualTo(TABLE);

    teacher.open("material").tap("Neue Aufgabe");
    teacher.fill("Titel", TITLE).select("Sterbetafel", TABLE).fill("Text", TEXT).tap("+ Parameter");
    teacher.in("[aria-label='Parameter 2']").fill("Name", "V").fill("Erster Wert", "100000");
    teacher
        .fill("Frage", "Was kostet ein Jahr Schutz?")
        .fill("Lösungsformel", "q(x) * V")
        .fill("Sinnvolles Ergebnis von", "10")
        .fill("Sinnvolles Ergebnis bis", "5000")
        .fill("Erklärung der Lösung", "Wahrscheinlichkeit mal Summe.")
        .tap("+ Typischer Fehler")
        .fill("Falsche Formel", "q(x+1) * V")
        .fill("Rückmeldung", "Eine Zeile zu tief.");
  }

  @Test
  void savingNamesEachFaultUntilTheSelfTestPasses() {
    teacher.fill("Text", TEXT + " $\\includegraphics{//example.org/c}$");
    assertThat(teacher.fill("Lösungsformel", "q(x) * W").tap(SAVE).text(REFUSAL))
        .contains("Teil 1 › Lösungsformel: „W“ ist hier noch nicht bekannt");

    teacher.fill("Zins der Kommutationswerte", "0").fill("Lösungsformel", "C(x) / D(x) * V");
    assertThat(teacher.tap(SAVE).text(REFUSAL)).contains("Text: Die Formel");
    assertThat(teacher.tap("Vorschau").find(".sheet")).hasSize(3);

    teacher.fill("Lösungsformel", "q(x) * V").fill("Zins der Kommutationswerte", "");
    assertThat(teacher.fill("Text", TEXT).tap(SAVE).find(".passed")).hasSize(1);
    assertThat(teacher.find(".sheet")).hasSize(3);
    // 0.00025 · 41 · 100,000
    assertThat(teacher.text(".sheet")).contains("1.025,00");
  }

  @Test
  void anExportedExerciseIsImportedAndMovesToAnotherTable() {
    byte[] exported = teacher.tap(SAVE).download("Als Datei weitergeben");
    User colleague = newTeacher().open("material").upload("schutz.yaml", exported);
    assertThat(colleague.value("Lösungsformel")).isEqualTo("q(x) * V");
    assertThat(colleague.select("Sterbetafel", "dav2008t").tap(SAVE).find(".passed")).hasSize(1);
    // q₄₀ of DAV 2008 T is 0.001087.
    assertThat(colleague.text(".sheet")).contains("108,70");
  }

  @Test
  void anAssignedExerciseOutlastsItsChangeItsTableAndItself() {
    String editor = teacher.tap(SAVE).address();
    teacher.open(maths.page()).tap("Codekarten drucken").fill("1").tap("Karten erzeugen");
    User pupil = visitor().open("anmelden?code=" + teacher.text(".code-card .code")).tap("Weiter");
    teacher.open(maths.page()).tap("Auftrag stellen").tap("Eigene Aufgaben").check(TITLE);
    assertThat(teacher.tap("Auftrag stellen").text("h1")).isEqualTo(TITLE);
    assertThat(pupil.open("rechner/survival").texts("option")).contains(TABLE);
    assertThat(pupil.get("api/v1/tables")).asString(StandardCharsets.UTF_8).doesNotContain(TABLE);

    teacher.open(editor).fill("Lösungsformel", "2 * q(x) * V").tap(SAVE);
    teacher.open("tafeln/eigene").tap("Tafel löschen").tap("Ja, löschen");
    assertThat(teacher.open(editor).text(REFUSAL)).contains("Sterbetafel: Die Tafel");
    teacher.tap("Aufgabe löschen").tap("Ja, löschen");

    pupil.open("meine-auftraege").tap(TITLE);
    assertThat(pupil.find(".exercise img")).isEmpty();
    int age = Integer.parseInt(pupil.text(".exercise").replaceFirst(".*?Alter (\\d+).*", "$1"));
    int premium = 25 * (age + 1);
    String id = pupil.find(".exercise").attr("data-exercise");
    assertThat(pupil.answer(id, "teil1", String.valueOf(premium + 25)))
        .contains("Eine Zeile zu tief.");
    assertThat(pupil.answer(id, "teil1", String.valueOf(premium))).contains("Richtig.");
  }
}
