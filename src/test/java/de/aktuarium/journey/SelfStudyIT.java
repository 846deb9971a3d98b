package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static de.aktuarium.fixture.TestCourse.LESSON;
import static de.aktuarium.fixture.TestCourse.LOAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfStudyIT extends Journey {

  private static void workOnTheLoan(Device on) {
    on.open(LESSON + "/verknuepfen");
    assertThat(on.answer(LOAN, "einmal", "5696,30")).containsText("Richtig.");
    assertThat(on.answer(LOAN, "jahr", "569,63")).containsText("Noch nicht richtig");
    on.tap(on.part(LOAN, "jahr"), "Tipp");
    assertThat(on.part(LOAN, "jahr").locator(".hint")).hasCount(1);
    on.part(LOAN, "monat").locator("input").fill("47,");
    on.settled();
  }

  private static void assertTheLoanIsBack(Device on, String halfTyped) {
    assertThat(on.part(LOAN, "einmal").locator(".verdict")).containsText("Richtig.");
    assertThat(on.part(LOAN, "jahr").locator(".verdict")).containsText("Wer zahlt nicht mehr?");
    assertThat(on.part(LOAN, "jahr").locator(".hint")).hasCount(1);
    assertThat(on.part(LOAN, "monat").locator("input")).hasValue(halfTyped);
  }

  @Test
  void workSurvivesAReloadAndAnExpiredSession() {
    workOnTheLoan(device);
    assertTheLoanIsBack(device.reload(), "47,");
    device.expireSession();
    device.reloadsAfter(() -> device.part(LOAN, "monat").locator("input").fill("47,8"));
    assertTheLoanIsBack(device, "47,8");
  }

  @Test
  @Tag("sweep")
  void workSurvivesARestart() throws IOException, InterruptedException {
    tolerateFailedRequests();
    workOnTheLoan(device);
    device.expectReload();
    site.server().close();
    device.part(LOAN, "monat").locator("input").fill("47,80");
    assertThat(device.find(".save-status")).containsText("Keine Verbindung zum Server");
    site.server().start();
    assertTheLoanIsBack(device.reloaded(), "47,80");
    assertThat(device.answer(LOAN, "monat", "47,80")).containsText("Richtig.");
  }

  @Test
  void progressMovesToAnotherDeviceAndCanBeErased(@TempDir Path folder) throws IOException {
    workOnTheLoan(device);
    assertThat(device.open(LESSON + "/schluss").find(".offer")).containsText("Safari");
    Path file = device.download("Fortschritt als Datei sichern");
    try (Device shared = visitor()) {
      Locator chooser = shared.open("fortschritt").find("input[type=file]");
      chooser.setInputFiles(Files.writeString(folder.resolve("other.json"), "{\"entries\": 1}"));
      assertThat(shared.find("main")).containsText("keine Fortschrittsdatei");
      chooser.setInputFiles(file);
      assertThat(shared.find("main")).containsText("Geladen.");
      assertTheLoanIsBack(shared.open("aufgabe/" + LOAN), "47,");

      shared.open("fortschritt").tap("Alles löschen");
      shared.tap("Ja, löschen");
      assertEquals(0, shared.page().evaluate("localStorage.length"));
      assertThat(shared.open("aufgabe/" + LOAN).part(LOAN, "einmal").locator("input")).hasValue("");
    }
  }

  @Test
  void anExperimentShowsTheSameRunToEveryoneWithItsAddress() {
    device.open("rechner/large-numbers");
    assertThat(device.page()).hasURL(Pattern.compile("seed=1$"));
    Object firstRun = histogram(device);
    device.field("Nummer des Zufallslaufs").fill("77");
    assertThat(device.page()).hasURL(Pattern.compile("seed=77$"));
    assertNotEquals(firstRun, histogram(device));
    try (Device classmate = visitor()) {
      assertEquals(histogram(device), histogram(classmate.open(device.page().url())));
    }
  }

  private static Object histogram(Device on) {
    return on.find("akt-chart").evaluate("element => element.values");
  }

  @Test
  void aButtonPlaysTheGamesNextYear() {
    device.open("spiel?loading=0.25&capital=5000000").tap("Ein Jahr vergeht");
    assertThat(device.find(".story")).containsText("Jahr 1:");
  }

  @Test
  void aTermExplainsItself() {
    Locator term = device.open(LESSON).find("akt-term").first();
    device.tap(term, "");
    assertThat(device.find(".term-bubble").first()).containsText(term.getAttribute("definition"));
  }

  @Test
  void enterGetsNoVerdictInTheFinalTest() {
    Locator first = device.open("seite/abschlusstest?alles").find(".part:has(.answer-box)").first();
    first.locator("input").first().fill("0");
    first.locator("input").first().press("Enter");
    assertThat(first).containsText("Gelesen als 0");
    assertThat(device.settled().find(".verdict[data-verdict]")).hasCount(0);
  }
}
