package de.aktuarium.web.teacher.exam;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who meets the exercises that are only for teachers, and how. */
class ExamTaskViewsTest extends ViewFixture {
  private static final String ID = "abi-displayschutz";
  private static final String TITLE = "Displayschutz für Leihtablets";
  private static final String GROUP = "Prüfungsaufgaben, nur für Lehrkräfte";

  private static String[] secrets() {
    return BuiltInContent.forTeachers().stream()
        .flatMap(task -> Stream.of(task.id(), task.title()))
        .toArray(String[]::new);
  }

  private static void assertFindsNothing(User user) {
    for (String address :
        List.of(
            "",
            "lehrkraft",
            "nachschlagen",
            "fortschritt",
            "wiederholen",
            "seite/abitur",
            "arbeitsblatt/abitur",
            "suche?q=Tablets",
            "suche?q=Displayschutz",
            "pruefungsaufgaben")) {
      assertThat(user.open(address).find("main").html())
          .as(address)
          .doesNotContain(secrets())
          .doesNotContain("Prüfungsaufgaben");
    }
    // An id that exists gets the same page as one that does not.
    for (String address :
        List.of(
            "aufgabe/%s",
            "seite/%s",
            "lektion/%s",
            "arbeitsblatt/%s",
            "praesentation/%s",
            "pruefungsaufgaben/%s",
            "pruefungsaufgaben/%s/blaetter",
            "material/neu?vorlage=%s")) {
      String unknown = user.open(address.formatted("abi-unbekannt")).text("main");
      assertThat(user.open(address.formatted(ID)).text("main"))
          .as(address)
          .isEqualTo(unknown.replace("abi-unbekannt", ID));
    }
  }

  @Test
  void aVisitorFindsThePublicTasksAndNoOthers() {
    User visitor = visitor().open("").tap("Üben fürs Abitur");
    assertThat(visitor.text("[data-exercise=abi-drohne]"))
        .contains("ohne Hilfsmittel · 7 BE")
        .doesNotContain("Rechenblock", "Beispiel", "Für Lehrkräfte");
    assertThat(visitor.text("[data-exercise=abi-backstube]")).contains("Rechenblock", "Beispiel");
    assertThat(visitor.open("suche?q=Kameradrohne").text("main"))
        .contains("Zwei Jahre Schutz für eine Drohne");
    assertFindsNothing(visitor);
  }

  @Test
  void aTeacherTriesOnePrintsItAndCopiesIt() {
    User teacher = newTeacher().tap("Klausuren").tap("Prüfungsaufgaben");
    assertThat(teacher.find("main .card")).hasSize(12);
    // 40 + 2 · 6 breakages at 200 € each.
    assertThat(teacher.tap(TITLE).answer(ID, "bedarf", "10400")).contains("stimmt");
    assertThat(teacher.part(ID, "bedarf").tap("Für Lehrkräfte").text(".rubric"))
        .startsWith("AFB II · 1 BE");
    teacher.tap("Arbeitsblätter");
    assertThat(teacher.texts(".sheet h2"))
        .containsExactly(
            "Prüfungsaufgabe",
            "Prüfungsaufgabe",
            "Lösungen: Prüfungsaufgabe",
            "Lösungen: Prüfungsaufgabe");
    assertThat(teacher.find(".sheet .rubric")).hasSize(8);
    teacher.tap(teacher.text(".eyebrow")).tap("Kopie bearbeiten");
    assertThat(teacher.in("[aria-label='Teil 1']").value("BE")).isEqualTo("2");
    assertThat(teacher.tap("Speichern und testen").text("main"))
        .contains("Der Selbsttest ist bestanden", "ohne Hilfsmittel · 7 BE", "AFB III");
  }

  @Test
  void aPupilMeetsOneOnlyInItsAssignment() {
    TaughtClass maths = newClass();
    User pupil = maths.join("Ada");
    maths.assign("Klausurtraining", rules -> {}, GROUP, TITLE);
    assertThat(pupil.open("meine-auftraege").tap("Klausurtraining").text("main"))
        .contains(TITLE, "7 Punkte", "2 BE")
        .doesNotContain("AFB", "Rechenblock");
    assertThat(pupil.answer(ID, "bedarf", "1")).contains("Noch nicht richtig");
    assertFindsNothing(pupil);
  }
}
