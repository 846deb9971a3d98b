package de.aktuarium.web.teacher.exam;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** From the choice of topics to the printed Klausur, and to the one on the screen. */
class ExamViewsTest extends ViewFixture {
  private static final String PENSION = "abi-uebergangsrente";

  @Autowired private SchoolTime time;

  /** Leaves the teacher at a draft that holds the tablets and the pension. */
  private static User draft(TaughtClass maths) {
    User teacher =
        maths.teacher().open(maths.page()).tap("Klausur erstellen").tap("Entwurf erstellen");
    assertThat(teacher.text(".exam-balance")).contains("von 45 Minuten", "Richtwert 45 %");
    while (!teacher.find(".exam-task").isEmpty()) {
      teacher.tap("Entfernen");
    }
    assertThat(teacher.text(".exam-balance"))
        .contains("Die Aufgaben füllen nur etwa 0 von 45 Minuten");
    return teacher
        .select("Aufgabe hinzufügen", PENSION)
        .select("Aufgabe hinzufügen", "abi-displayschutz");
  }

  private User withStart(User teacher) {
    LocalDateTime start =
        time.local(clock.instant().plus(Duration.ofHours(1))).withSecond(0).withNano(0);
    return teacher
        .fill("Beginn", start.toLocalDate().toString())
        .fill("Beginn, Uhrzeit", start.toLocalTime().toString());
  }

  @Test
  void tasksAreSwappedShortenedMovedAndRewordedAndAllOfItIsKept() {
    User teacher = draft(newClass());
    teacher.in("[data-task=abi-displayschutz]").select("Tauschen gegen", "fahrradkasse");
    teacher.in("[data-task=fahrradkasse]").tap("Nach oben");
    teacher.in("[data-task=" + PENSION + "]").select("Teile", "a bis c");
    teacher.fill("Titel", "Zweite Klausur").in("[data-task=fahrradkasse]").tap("Umformulieren");
    teacher.fill("Teil b", "**Berechne** die Prämie mit 20 % Zuschlag.");
    assertThat(teacher.text(".refusal")).startsWith("Teil b: Hier fehlt [[z | percent]].");
    teacher.fill("Teil b", "**Berechne** den Beitrag mit [[z | percent]] Zuschlag.");
    assertThat(teacher.text(".exam-preview")).containsPattern("den Beitrag mit \\d+ % Zuschlag");
    assertThat(teacher.tap("Testen").text(".passed")).contains("bestanden");

    teacher.open("klausuren").tap("Zweite Klausur");
    assertThat(teacher.texts(".exam-task h3"))
        .containsExactly("Aufgabe 1: Die Fahrradkasse", "Aufgabe 2: Eine Rente für den Übergang");
    assertThat(teacher.text(".exam-balance"))
        .contains("8 von 10 BE", "keinen Teil ohne Hilfsmittel");
    String before = teacher.tap("Aufgabe lesen").text(".exam-preview");
    assertThat(teacher.tap("Andere Beispielzahlen").text(".exam-preview"))
        .contains("den Beitrag mit")
        .isNotEqualTo(before);
    assertThat(teacher.tap("Entwurf löschen").tap("Ja, löschen").find("main .card")).isEmpty();
  }

  @Test
  void aKlausurStaysOnPaperWhenItsSettingsAreSavedUntilTheTickIsRemoved() {
    User teacher = withStart(draft(newClass())).tap("Auf Papier schreiben");
    String test = teacher.address().replaceFirst("/klausur.*", "");
    assertThat(teacher.open(test + "/bearbeiten").tap("Speichern").open(test).text("main"))
        .contains("auf Papier");
    teacher
        .open(test + "/bearbeiten")
        .uncheck("Nur auf Papier: Niemand kann den Test am Bildschirm beginnen")
        .tap("Speichern");
    assertThat(teacher.open(test).text("main")).contains("Test, 45 Minuten");
  }

  @Test
  void movingATaskAsksFirstSinceThePrintedVersionChanges() {
    User teacher = withStart(draft(newClass())).tap("Auf Papier schreiben");
    String printed = teacher.text(".sheet-version strong");
    teacher.tap("Übersicht").tap("Bearbeiten").tap("Nach unten").tap("Speichern");
    assertThat(teacher.text(".confirmation")).contains("Was schon gedruckt ist");
    assertThat(teacher.tap("Ja, speichern").tap("Aufgabenblätter").text(".sheet-version strong"))
        .isNotEqualTo(printed);
    teacher
        .tap("Übersicht")
        .tap("Bearbeiten")
        .tap("Nach unten")
        .tap("Speichern")
        .tap("Ja, speichern");
    assertThat(teacher.tap("Aufgabenblätter").text(".sheet-version strong")).isEqualTo(printed);
  }

  @Test
  void aGroupAndItsErwartungshorizontHaveTheSameNumbers() {
    User teacher = draft(newClass());
    assertThat(teacher.tap("Auf Papier schreiben").text("main"))
        .contains("Geben Sie den Tag und die Uhrzeit an");
    withStart(teacher).tap("Auf Papier schreiben");
    assertThat(teacher.text(".exam-head"))
        .contains(
            "Mathe Q1",
            "Grundlegendes Niveau · 45 Minuten · 27 BE",
            "mögliche BE 7 20 27",
            "Taschenrechner",
            "Skizziere Dein Bild zeigt")
        .doesNotContain("Erläutere");
    assertThat(teacher.texts(".exam-part"))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("Teil A: ohne Hilfsmittel");
    assertThat(teacher.text(".exam-sheets")).doesNotContain("AFB");
    assertThat(teacher.find(".table-excerpt tbody tr")).hasSizeBetween(7, 12);
    assertThat(teacher.find(".squares")).hasSize(11);
    assertThat(teacher.open(teacher.uncheck("Platz zum Rechnen").address()).find(".squares"))
        .isEmpty();

    List<String> groupA = teacher.texts(".exam-text > p");
    List<String> groupB = teacher.check("Gruppe B").texts(".exam-text > p");
    assertThat(groupB).hasSize(2).isNotEqualTo(groupA);
    assertThat(
            teacher.open(teacher.check("Erwartungshorizont B").address()).texts(".exam-text > p"))
        .isEqualTo(groupB);
    // 95 % of 27 BE are 25.65, and 20 % are 5.4.
    assertThat(teacher.text(".exam-head"))
        .contains("AFB I (30 %) 2 6 8", "AFB III (26 %) 2 5 7", "ab BE 26 24,5", "7,5 5,5");
    assertThat(teacher.find(".criterion")).hasSize(27);
    assertThat(teacher.tap("Neue Zahlen").tap("Ja, neu ziehen").texts(".exam-text > p"))
        .isNotEqualTo(groupB);
  }

  @Test
  void onTheScreenItIsAnOrdinaryTest() {
    TaughtClass maths = newClass();
    User pupil = maths.join("Ada");
    User teacher = withStart(draft(maths)).tap("Am Bildschirm schreiben");
    assertThat(teacher.text(".lead")).startsWith("Test, 45 Minuten");
    assertThat(pupil.open("meine-auftraege").text("main")).doesNotContain("Klausur");
    clock.advance(Duration.ofHours(1));
    assertThat(pupil.beginTest("Klausur Lebensversicherungsmathematik").text("main"))
        .contains("Displayschutz für Leihtablets", "7 Punkte", "20 Punkte");
    assertThat(teacher.tap("Aufgabenblätter").text("main"))
        .contains("Gruppe A")
        .doesNotContain("Neue Zahlen");
  }

  @Test
  void fromAClassItHasOnlyTheTopicsOfItsUnit() {
    TaughtClass maths = newClass();
    User teacher =
        maths.teacher().open("einheit/grundkurs").tap("übernehmen").tap("Einheit übernehmen");
    teacher.tap("Unterricht").tap("Klausur erstellen").tap("Entwurf erstellen");
    // The pension needs interest, and is in most drafts that allow it.
    assertThat(teacher.texts(".exam-task h3"))
        .isNotEmpty()
        .noneMatch(title -> title.contains("Übergang"));
  }
}
