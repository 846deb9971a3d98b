package de.aktuarium.web.teacher.unit;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class UnitViewsTest extends ViewFixture {
  @Autowired private SchoolTime time;

  @Test
  void theAddressesOfTheFormerPlansShowTheirUnits() {
    User visitor = visitor().open("seite/plan-drei-stunden");
    assertThat(visitor.texts(".period summary strong")).hasSize(3);
    // The premium of the lesson's own example.
    assertThat(visitor.text("#stunde-3")).contains("573,55 €");
    assertThat(visitor.open("seite/plan-sechs-wochen").texts(".period")).hasSize(18);
    assertThat(visitor.find("#woche-1 + #stunde-1, #woche-6 + #stunde-16, #kuerzen + #ueberblick"))
        .hasSize(3);
  }

  @Test
  void aUnitWarnsWhileItsClassIsEmpty() {
    TaughtClass maths = newClass();
    User teacher =
        maths
            .teacher()
            .open("einheit/drei-stunden")
            .tap("In „Mathe Q1“ übernehmen")
            .tap("Einheit übernehmen");
    assertThat(teacher.text(".empty-class")).contains("bekommt keine Hausaufgaben");
    maths.join("Ada");
    assertThat(teacher.reload().find(".empty-class")).isEmpty();
  }

  @Test
  void aTeacherTakesAUnitChangesItAndPassesItOn() {
    TaughtClass maths = newClass();
    User ada = maths.join("Ada");
    LocalDate today = time.today();
    User teacher =
        maths
            .teacher()
            .open("einheit/drei-stunden")
            .tap("In „Mathe Q1“ übernehmen")
            .fill("Stunde 2", today.plusDays(14).toString());
    assertThat(teacher.value("Stunde 3")).isEqualTo(today.plusDays(21).toString());
    String unit = teacher.tap("Einheit übernehmen").address();
    assertThat(ada.reload().texts(".card-title"))
        .containsExactly("Hausaufgabe: Viele teilen ein Risiko");
    assertThat(teacher.tap("Live starten").address()).endsWith("/leitung");

    teacher
        .open(unit)
        .tap("Stunde bearbeiten")
        .tap("Entfernen: Zwei Fragen an die Zukunft")
        .tap("Gespräch oder freie Phase")
        .fill("Notiz: Freie Phase", "Noch Fragen?");
    assertThat(teacher.text(".exercise-picker > .remark"))
        .isEqualTo("Geplant: 46 von 45 Minuten. Das sind 1 zu viel.");
    assertThat(teacher.tap("Speichern").texts("#stunde-1 .period-steps > li"))
        .last()
        .isEqualTo("41–46 Noch Fragen?");
    teacher
        .tap("Stunde hinzufügen")
        .fill("Titel", "Üben")
        .tap("Speichern")
        .tap("Hausaufgabe hinzufügen")
        .tap("Fertige Auswahl: Was ist Geld")
        .in(".panel.form")
        .tap("Auftrag stellen");
    teacher
        .open(unit)
        .tap("Termine und Beschreibung")
        .fill("Titel", "Unsere Reihe")
        .tap("Speichern")
        .tap("Für später behalten");
    assertThat(teacher.open(maths.page()).text("main"))
        .contains(
            "Unsere Reihe", "Heute: Viele teilen ein Risiko", "Vorbereitet und noch verborgen (3)");

    byte[] file = teacher.open("einheiten").tap("Unsere Reihe").download("Als Datei weitergeben");
    User colleague = newTeacher().open("einheiten");
    assertThat(colleague.upload("notiz.yaml", new byte[] {'x'}).text(".refusal"))
        .contains("keine Unterrichtseinheit");
    assertThat(colleague.upload("reihe.yaml", file).text("#stunde-4"))
        .contains("Üben", "Ein Sparziel");
  }
}
