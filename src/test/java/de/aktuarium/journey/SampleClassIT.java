package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With -Dpictures=true, it also takes the pictures of the teachers' entrance and of their guide
 * anew.
 */
@Tag("sweep")
class SampleClassIT extends Journey {
  private static final Path PICTURES = Path.of("src/main/resources/META-INF/resources/pictures");

  private static final boolean TAKES_PICTURES = Boolean.getBoolean("pictures");

  @Test
  void onePersonAloneTriesTheGridMarkingAndALiveLesson(@TempDir Path folder) throws Exception {
    if (TAKES_PICTURES) {
      // On the shared site, the test lessons change the numbers of the others.
      try (PackagedJar server = new PackagedJar(folder, PackagedJar.QUICK_START)) {
        device = newDevice(server.port());
        tryEverything();
        takeTheFurtherPicturesOfTheGuide();
        device.page().close();
      }
    } else {
      tryEverything();
    }
  }

  private void tryEverything() {
    device.page().setViewportSize(1000, 620);
    device
        .open("ausprobieren")
        .reloadsAfter(() -> device.find("button:text-is('Ausprobieren')").tap());

    device.tap("Die Hausaufgabe durchsehen");
    assertThat(device.find("main")).containsText("Begonnen: 11 von 12");
    takePicture("hausaufgabe", device.find("main .tabs"));

    device.open("ausprobieren").tap("Den Test bewerten");
    device
        .find("main")
        .getByText("Der Pfad zum Schaden")
        .locator("xpath=ancestor::label")
        .first()
        .tap();
    assertThat(device.saved().reload().find("main input:checked")).hasCount(1);
    takePicture("bewerten", device.find("main .tabs"));

    device.open("ausprobieren").tap("Den Lernstand ansehen");
    takePicture("lernstand", device.find("main .panel").nth(1));

    device.open("ausprobieren").tap("Eine Stunde live halten");
    device.tap("Mit Beispielklasse");
    device.open(device.find("a:text('Beamer öffnen')").getAttribute("href")).tap("Zur Lektion");
    device.tap("Weiter");
    assertThat(device.find("akt-stage")).containsText("Antworten: 12 von 12");
    device.tap("Antworten zeigen");
    assertThat(device.find("akt-stage")).containsText("Antworten verbergen");
    assertThat(device.find(".sample-label")).isVisible();
    takePicture("live", device.find("akt-stage"));
  }

  private void takeTheFurtherPicturesOfTheGuide() {
    device.open(device.page().url().replace("/beamer", "/leitung")).tap("Stunde beenden");
    device.tap("Ja, beenden");
    device.tap("Unterricht");
    device.tap("Einheit übernehmen");
    device.field("Einheit").selectOption("grundkurs");
    device.settled().tap("Einheit übernehmen");
    takePicture("einheit", device.find("h1"));
    device.tap("Unterricht");
    takePicture("klasse", device.find("header"));

    device.open("ausprobieren").tap("Den Test bewerten");
    device.tap("Aufgabenblätter");
    takePicture("klausur", device.find(".exam-sheets"));
    // The class has written the test on the screen, so the paper grid needs a copy.
    device.tap("Übersicht");
    device.tap("Auftrag kopieren");
    device.tap(device.find(".form"), "Kopieren");
    device.tap("Papier eintragen");
    for (String row : List.of("a++-++++-+", "b+-+++--++", "a+++++++++", "b++")) {
      device.find("input[aria-label^='Blatt:']").all().stream()
          .filter(sheet -> sheet.inputValue().isEmpty())
          .findFirst()
          .orElseThrow()
          .press(row.substring(0, 1));
      device.page().keyboard().press("Tab");
      device.page().keyboard().type(row.substring(1));
    }
    device.saved();
    takePicture("papier", device.find("main .tabs"));
  }

  /** Of the window, scrolled so that {@code top} is its first thing. */
  private void takePicture(String name, Locator top) {
    if (TAKES_PICTURES) {
      top.evaluate("top => window.scrollBy(0, top.getBoundingClientRect().top - 24)");
      // The corner holds the test server's address, and the heading would be cut.
      device
          .page()
          .screenshot(
              new Page.ScreenshotOptions()
                  .setPath(PICTURES.resolve(name + ".png"))
                  .setStyle(
                      ".stage-corner, .assignment-page > h1, vaadin-connection-indicator { opacity: 0 }"));
    }
  }
}
