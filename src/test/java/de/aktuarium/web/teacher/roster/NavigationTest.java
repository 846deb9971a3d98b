package de.aktuarium.web.teacher.roster;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NavigationTest extends ViewFixture {
  private static List<String> current(User teacher) {
    return teacher.texts(":is(.account-bar, .tabs) [aria-current=true]");
  }

  @Test
  void everyPageOfAClassSaysWhereItIs() {
    TaughtClass maths = newClass();
    maths.join("Ada");
    String grid = maths.assignTheLoanAsATest("Kredit");
    User teacher = maths.teacher();
    for (String tab :
        List.of(
            "Übersicht",
            "Aufgabenblätter",
            "Bewerten",
            "Papier eintragen",
            "Auswertung",
            "Rückmeldebögen")) {
      teacher.in("main .tabs").tap(tab);
      assertThat(current(teacher)).containsExactly("Meine Klassen", "Unterricht", tab);
      assertThat(teacher.text("h1")).isEqualTo("Kredit");
    }
    assertThat(current(teacher.open(grid).tap("Bearbeiten")))
        .containsExactly("Meine Klassen", "Unterricht");
    for (String tab :
        List.of("Unterricht", "Live", "Lernstand", "Noten", "Einstellungen", "Personen")) {
      teacher.in(".class-bar").tap(tab);
      assertThat(current(teacher)).containsExactly("Meine Klassen", tab);
    }
    assertThat(current(teacher.tap("Ada"))).containsExactly("Meine Klassen", "Personen");
    Map.of(
            "einheit/grundkurs",
            "Einheiten",
            "pruefungsaufgaben",
            "Klausuren",
            "tafeln/eigene",
            "Material",
            "seite/anleitung",
            "Anleitung",
            "konto",
            "Konto")
        .forEach(
            (address, area) -> assertThat(current(teacher.open(address))).containsExactly(area));
  }

  @Test
  void aClassIsRenamedTaughtLiveClosedAndDeletedFromItsTabs() {
    TaughtClass maths = newClass();
    User teacher = maths.teacher().tap("Einstellungen").fill("Name der Klasse", "Mathe Q2");
    assertThat(teacher.tap("Verlängern").tap("Umbenennen").text(".class-name"))
        .isEqualTo("Mathe Q2");
    assertThat(teacher.tap("Personen").tap("Beitritt schließen").text(".lead"))
        .endsWith("Beitritt geschlossen");
    assertThat(teacher.tap("Live").select("Lektion", "zinsen").tap("Live starten").address())
        .endsWith("/leitung");
    assertThat(current(teacher)).containsExactly("Meine Klassen", "Live");
    assertThat(teacher.tap("Unterricht").text("main")).contains("Läuft gerade");
    assertThat(
            teacher
                .tap("Einstellungen")
                .tap("Klasse löschen")
                .tap("Ja, löschen")
                .find(".class-bar, main .card"))
        .isEmpty();
  }
}
