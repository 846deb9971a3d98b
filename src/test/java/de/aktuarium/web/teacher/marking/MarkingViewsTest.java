package de.aktuarium.web.teacher.marking;

import static de.aktuarium.fixture.TestCourse.COVER;
import static de.aktuarium.fixture.TestCourse.LOAN;
import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MarkingViewsTest extends ViewFixture {

  private TaughtClass maths;
  private User teacher;

  @BeforeEach
  void makeTheClass() {
    maths = newClass();
    teacher = maths.teacher();
  }

  /** One of three parts is right. Returns the second part on the teacher's page. */
  private User writeATestAndOpenIt(User ada) {
    maths.assignTheLoanAsATest("Kurztest");
    ada.beginTest("Kurztest");
    ada.part(LOAN, "einmal").fill("(L(x) - L(x+n)) / L(x) * V");
    ada.part(LOAN, "jahr").fill("7");
    ada.handIn();
    teacher.tap("Ergebnisse freigeben").in(".live-grid").tap("Ada");
    return teacher.part(LOAN, "jahr");
  }

  @Test
  void pointsAndACommentReachThePupil() {
    User ada = maths.join("Ada");
    writeATestAndOpenIt(ada).fill("Punkte", "0,5").fill("Kommentar", "Ansatz <i>fehlt</i>");
    assertThat(teacher.text(".score")).isEqualTo("1,5 / 3 Punkte");

    assertThat(ada.reload().text(".score")).isEqualTo("1,5 von 3 Punkten");
    assertThat(ada.text(".teachers-remark")).contains("Ansatz <i>fehlt</i>");
    assertThat(ada.part(LOAN, "einmal").text()).contains("Richtig.");
  }

  @Test
  void theMarkBookIsExportedWithNamesAsText() throws IOException {
    maths.assignTheCover("Hausaufgabe", rules -> {});
    User ada = maths.join("Ada").tap("Hausaufgabe");
    ada.answer(COVER, "praemie", "q(x) * V");
    maths.join("=1+1").tap("Hausaufgabe").answer(COVER, "praemie", "1");
    maths.join("<b>").tap("Hausaufgabe").part(COVER, "praemie").fill("12,3");
    writeATestAndOpenIt(ada).fill("Punkte", "0,5");

    teacher.open(maths.page()).tap("Noten");
    // Practice gives no marks, and 50 % are 6 Notenpunkte; who missed the test has no mark.
    assertThat(new String(teacher.download("Als CSV"), StandardCharsets.UTF_8).lines())
        .contains("Ada;1;100;1,5;50;6;", "'=1+1;0;0;;;;", "<b>;0;0;;;;");
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(teacher.download("Als Excel-Datei")))) {
      assertThat(workbook.getSheetAt(0))
          .extracting(row -> row.getCell(0))
          .noneMatch(cell -> cell.getCellType() == CellType.FORMULA)
          .extracting(cell -> cell.getStringCellValue())
          .containsOnly("Name", "Ada", "=1+1", "<b>");
    }
  }

  @Test
  void aLargeClassIsPrintedInBatchesOfWhichTheAddressKeepsOne() {
    teacher
        .open(maths.page())
        .tap("Personen")
        .tap("Codekarten drucken")
        .fill("103")
        .tap("Karten erzeugen");
    maths.assignTheCover("Hausaufgabe", rules -> {});
    teacher.tap("Aufgabenblätter").check("Ein Blatt je Person");
    assertThat(teacher.find(".batches option")).hasSize(2);
    assertThat(teacher.find(".sheet h2:contains(Lösungen:)")).hasSize(100);

    String second = teacher.select("Stapel", "2").address();
    assertThat(second).endsWith("?stapel=2");
    assertThat(teacher.open(maths.page()).open(second).value("Stapel")).isEqualTo("2");
    assertThat(teacher.find(".sheet h2:contains(Lösungen:)")).hasSize(3);
    assertThat(teacher.text(".sheet-head")).contains("Person 101 ·");
  }

  @Test
  void worksheetsCarryTheInstructionAndTheVersionThatThePaperGridNames() {
    TaughtClass maths = newClass();
    maths.join("Ada");
    maths.assignTheCover("Schutz", rules -> rules.fill("Anweisung", "Runde erst am Ende."));
    String version = maths.teacher().tap("Papier eintragen").text(".sheet-version strong");
    assertThat(version).matches("Fassung \\w{4}");
    assertThat(maths.teacher().tap("Aufgabenblätter").text(".sheet"))
        .contains("Gruppe A · " + version, "Runde erst am Ende.");
  }
}
