package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static de.aktuarium.fixture.TestCourse.COVER;
import static de.aktuarium.fixture.TestCourse.PREMIUM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.aktuarium.fixture.TestCourse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A teacher and a pupil on a new server, from its first start to the export. */
class ClassroomJourneyIT extends BrowserFixture {
  private Device teacher;
  private Device ada;

  @Test
  void fromTheFirstStartToTheExport(@TempDir Path folder) throws IOException, InterruptedException {
    try (PackagedJar server =
            new PackagedJar(folder, PackagedJar.QUICK_START, TestCourse.installIn(folder));
        Device laptop = newDevice(server.port());
        Device tablet = newDevice(server.port())) {
      teacher = laptop;
      ada = tablet;
      teacher
          .open(PackagedJar.oneTimeLink(server.output()))
          .field("Benutzername")
          .fill("Lehrkraft");
      teacher.choosePassword("zinseszins-2030", "Konto anlegen");
      String classPage = setUpTheClass();
      assignHomework();
      answerWhileTheTeacherWatches();
      export(classPage);
      signOut();
      assertFalse(server.output().contains("ERROR"), server.output());
    }
  }

  private String setUpTheClass() {
    teacher.field("Name der neuen Klasse").fill("Mathe Q1");
    teacher.tap("Klasse anlegen");
    assertThat(teacher.find("h1")).hasText("Mathe Q1");
    String classPage = teacher.page().url();
    teacher.tap("Klassencode zeigen");
    ada.open("anmelden?code=" + teacher.find(".projected .code").textContent()).join("Ada");
    assertThat(teacher.find(".joined")).containsText(Pattern.compile("Dabei: 1.*Ada"));
    return classPage;
  }

  private void assignHomework() {
    teacher.tap("Zum Unterricht");
    teacher.tap("Auftrag stellen");
    teacher.find("summary:has-text('" + TestCourse.TITLE + "')").tap();
    teacher.page().getByLabel("Ein Jahr versichert").first().check();
    teacher.settled().field("Titel").fill("Hausaufgabe");
    teacher.tap(teacher.find(".form"), "Auftrag stellen");
    assertThat(teacher.find(".live-grid tbody tr")).hasCount(1);
  }

  private void answerWhileTheTeacherWatches() {
    teacher.find(".live-grid a").focus();
    ada.reload().tap("Hausaufgabe");
    assertThat(ada.answer(COVER, PREMIUM, "q(x) * V")).containsText("Richtig.");
    assertThat(ada.find(".score")).hasText("1 von 1 Punkt");
    teacher.find(".live-grid [data-state=solved]").waitFor();
    assertThat(teacher.find(".live-grid a")).isFocused();
  }

  private void export(String classPage) throws IOException {
    teacher.open(classPage).tap("Noten");
    // Practice gives no marks.
    String csv = Files.readString(teacher.download("Als CSV"));
    assertTrue(csv.contains("Ada;1;100;\r"), csv);
  }

  private void signOut() {
    assertThat(ada.open("aufgabe/" + COVER).answer(COVER, PREMIUM, "108,70"))
        .containsText("Richtig.");
    ada.saved().tapAndLeave("Abmelden", "");
    assertEquals(0, ada.page().evaluate("localStorage.length + sessionStorage.length"));
    assertThat(ada.open("meine-auftraege").find("h1")).hasText("Anmelden");
  }
}
