package de.aktuarium.web.teacher.marking;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Three of four pupils have written a test of three parts with a point each; two have divided by
 * the term in 1b.
 */
class MarkingByQuestionTest extends ViewFixture {
  private static final String SINGLE_PREMIUM = "(L(x) - L(x+n)) / L(x) * V";

  private User teacher;
  private String grid;

  @BeforeEach
  void writeTheTest() {
    TaughtClass maths = newClass();
    teacher = maths.teacher();
    grid = maths.assignTheLoanAsATest("Klausur");
    for (String name : List.of("Ada", "Ben", "Cem")) {
      User pupil = maths.join(name).beginTest("Klausur");
      pupil.part(TestCourse.LOAN, "einmal").fill(SINGLE_PREMIUM);
      pupil
          .part(TestCourse.LOAN, "jahr")
          .fill(name.equals("Ada") ? "einmal * L(x) / SUMME(L(x):L(x+n-1))" : "einmal / n");
      pupil.handIn();
    }
    maths.join("Dana");
    teacher.open(grid).tap("Bewerten").tap("1b");
  }

  private List<String> totals() {
    return teacher.open(grid).texts(".live-grid tbody td:nth-of-type(2)");
  }

  @Test
  void theSameMistakeWithDifferentNumbersIsMarkedOnceByACriterionWhosePointsCanChange() {
    assertThat(teacher.texts(".answer-head strong")).containsExactly("Ben, Cem", "Ada");
    String page = teacher.address();
    teacher
        .fill("Kriterium 1", "Einmalprämie <verteilt>")
        .fill("Punkte für Kriterium 1", "0,5")
        .check("Einmalprämie <verteilt>")
        .fill("Kommentar", "Nur Lebende zahlen.");
    assertThat(teacher.texts(".reusable-comments span")).containsExactly("Nur Lebende zahlen.");
    assertThat(totals()).containsExactly("2 / 3", "1,5 / 3", "1,5 / 3", "–");

    teacher.open(page).fill("Punkte für Kriterium 1", "0,25");
    assertThat(totals()).containsExactly("2 / 3", "1,25 / 3", "1,25 / 3", "–");

    teacher.tap("Rückmeldebögen");
    assertThat(teacher.texts(".sheet h2"))
        .containsExactly("Klausur: Ada", "Klausur: Ben", "Klausur: Cem");
    assertThat(teacher.texts(".sheet").get(1))
        .contains(
            "1b 0,25 / 1",
            "wenn alle bis zum Schluss zahlen.",
            "erfüllt:",
            "Einmalprämie <verteilt>",
            "Nur Lebende zahlen.",
            "Das solltest du noch üben")
        .doesNotContain("Wer zahlt nicht mehr?", "Musterlösung");
    assertThat(teacher.open(grid + "/korrektur").texts(".sheet").get(1))
        .contains("Wie hoch ist die Jahresprämie?", "Musterlösung");
  }

  @Test
  void namesStayHiddenFromPartToPartAndAnswersCanBeMarkedApart() {
    teacher.check("Namen verbergen").check("Jede Antwort einzeln").tap("Weiter zu 1c").reload();

    assertThat(teacher.texts(".answer-head strong"))
        .containsExactly("Antwort 1", "Antwort 2", "Antwort 3");
    assertThat(teacher.find("main").outerHtml()).doesNotContain("Ada", "Ben", "Cem");
  }

  @Test
  void theStatisticsCountThoseWhoWrote() {
    teacher.tap("Auswertung");

    // Two thirds are 9 Notenpunkte and one third is 3.
    assertThat(teacher.text(".mark-distribution .summary"))
        .isEqualTo(
            "Mitgeschrieben: 3 von 4 · Durchschnitt: 5,00 Notenpunkte · Unter 5 Notenpunkten: 2 (67 %)");
    assertThat(String.join("", teacher.texts(".mark-distribution td")))
        .isEqualTo("0000001000002000");
    assertThat(teacher.texts(".rate .share")).containsExactly("100 %", "33 %", "0 %");
    assertThat(teacher.texts(".rate").get(1))
        .contains("1 von 3 mit allen Punkten", "Häufigster Fehler (2 Personen)");
  }
}
