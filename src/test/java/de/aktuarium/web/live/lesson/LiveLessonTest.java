package de.aktuarium.web.live.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pages of a live lesson, on the lesson that has every kind of step. */
class LiveLessonTest extends ViewFixture {
  private TaughtClass taught;
  private User teacher;
  private User ada;
  private User guest;

  @BeforeEach
  void goLive() {
    taught = newClass();
    ada = taught.join("Ada");
    teacher = taught.teacher().open(TestCourse.STEPS).tap("Live starten").tap("Mit Mathe Q1");
    assertThat(ada.poll().tap("Live-Stunde").text("main")).contains("Deine Lehrkraft sieht");
    ada.in("main").tap("Mitmachen");
    guest =
        visitor()
            .open("anmelden")
            .fill("Klassencode", teacher.text(".projected .code"))
            .tap("Weiter")
            .fill("Spitzname", "<b>Gast");
    guest.in("main").tap("Mitmachen");
    teacher.news().in(".live-controls").tap("Zur Lektion");
  }

  /** Presses the main key until the slide holds the text, and lets the participants follow. */
  private void goTo(String text) {
    while (!teacher.text(".live-preview .slide").contains(text)) {
      press();
    }
    ada.news();
    guest.news();
  }

  private void press() {
    teacher
        .in(".live-controls")
        .tap(
            teacher.text(".live-controls > :last-child:is(button), .live-controls [data-turn=on]"));
  }

  @Test
  void aBlankIsVotedOnTwiceAndJudgedOnlyWithItsSolution() {
    goTo("Den festen Betrag");
    ada.check("Leistung");
    guest.check("Leistung");
    assertThat(ada.text(".activity")).doesNotContain("zahlt der Versicherer");
    assertThat(teacher.news().text(".live-note")).isEqualTo("Antworten: 2 von 2");
    assertThat(teacher.find(".tally")).isEmpty();
    teacher.tap("Antworten zeigen");
    assertThat(ada.news().text(".live-note")).contains("Abstimmung ist beendet");

    teacher.tap("Noch einmal fragen");
    ada.news().check("Prämie");
    guest.news().check("Leistung");
    teacher.news().tap("Antworten zeigen");
    assertThat(teacher.texts(".tally-bars li"))
        .containsExactlyInAnyOrder("Prämie 0 Runde 1 1 Runde 2", "Leistung 2 Runde 1 1 Runde 2");

    teacher.tap("Aufdecken").tap("Namen bei den Antworten");
    assertThat(guest.news().text("main")).contains("zahlt der Versicherer", "sieht gerade Namen");
    assertThat(ada.news().text(".activity .status")).isEqualTo("richtig");
    guest.check("Prämie");
    assertThat(teacher.news().text(".tally-bars .right"))
        .isEqualTo("Prämie richtig 0 Runde 1 1 Runde 2 Ada");
    assertThat(teacher.text(".tally-bars")).contains("<b>Gast");
    assertThat(ada.open(TestCourse.STEPS).find("[data-step=wort][data-done]")).hasSize(1);
  }

  @Test
  void predictionsBecomeDotsAndAreHeldAgainstTheOutcome() {
    goTo("Was muss jede Person zahlen?");
    ada.fill("Deine Vorhersage", "200").tap("Festlegen");
    guest.fill("Deine Vorhersage", "2*300");
    assertThat(teacher.news().tap("Antworten zeigen").text(".tally"))
        .contains("Median 400 €")
        .doesNotContain("Lösung");
    goTo("Auflösung");
    assertThat(teacher.tap("Aufdecken").text(".tally")).contains("Lösung: 1.000 €");
    assertThat(ada.news().text(".outcome")).contains("200 €");
  }

  @Test
  void anExerciseIsCheckedWhenItsSolutionIsRevealedAndItsHandlesAreOverlaid() {
    teacher.select("Abschnitt", "rechner");
    goTo("Die Prämie einstellen");
    ada.setFigure("premium=1200");
    guest.setFigure("premium=1000");
    assertThat(ada.text(".exercise")).doesNotContain("Prüfen", "Tipp");
    assertThat(teacher.news().tap("Antworten zeigen").find("akt-class-handles").attr("settings"))
        .isEqualTo("premium=1000\npremium=1200");
    teacher.tap("Aufdecken");
    assertThat(guest.news().text(".verdict")).contains("nur für die erwarteten Schäden");
    assertThat(ada.news().text(".verdict")).contains("Richtig");
    assertThat(ada.open("aufgabe/" + TestCourse.FIGURE).text(".exercise .status"))
        .contains("gelöst");
  }

  @Test
  void aFigureIsSetAlikeOnTheTeachersPages() {
    goTo("Stelle die Prämie so ein");
    String projector = teacher.find("a[href$=beamer]").attr("href");
    teacher.setFigure("premium=700");
    assertThat(teacher.open(projector).find("akt-figure").attr("echo")).isEqualTo("premium=700");
    assertThat(ada.news().find("akt-figure").attr("echo")).isEmpty();
  }

  @Test
  void freeWorkKeepsItsPlaceThroughAPauseAndAReload() {
    teacher.tap("Frei arbeiten");
    assertThat(ada.news().text("h1")).isEqualTo("Ein Topf für alle");
    teacher.select("Bis Abschnitt", "rechner");
    ada.news().in(".live-sections").tap("Im Rechner");
    teacher.tap("Pause");
    assertThat(ada.news().text("h1")).isEqualTo("Pause");
    teacher.tap("Pause");
    String page = ada.address();
    assertThat(ada.open("glossar").open(page).text(".live-sections [aria-current=true]"))
        .isEqualTo("Im Rechner");
    assertThat(guest.news().text(".live-sections [aria-current=true]"))
        .isEqualTo("Ein Topf für alle");
  }

  @Test
  void theExperimentAddsUpTheClaimsThatEachHasSeen() {
    teacher.tap("Klassenexperiment");
    int claims =
        ada.news().tap("Den Zufall entscheiden lassen").find(".claim").size()
            + guest.news().tap("Den Zufall entscheiden lassen").find(".claim").size();
    assertThat(teacher.news().find(".pool-year")).isEmpty();
    assertThat(teacher.tap("Ergebnis zeigen").text(".pool-year"))
        .contains(
            "40 Prämien: 500.000 € " + claims + " Biss",
            claims > 5 ? "auch pleite" : "nicht pleite");
  }

  @Test
  void handsAreLoweredAndAnEndedLessonIsExportedAndDeleted() {
    ada.tap("Hand heben");
    teacher.news().tap("Ada: erledigt");
    assertThat(ada.news().text(".live-top button")).isEqualTo("Hand heben");
    teacher.tap("Stunde beenden").tap("Ja, beenden");
    assertThat(guest.news().text("h1")).isEqualTo("Die Live-Stunde ist beendet");
    assertThat(new String(teacher.download("Alle Daten exportieren"), StandardCharsets.UTF_8))
        .contains("Ada", "<b>Gast", "section.schritte.topf");
    assertThat(teacher.tap("Alle Daten löschen").tap("Ja, löschen").text())
        .contains("Mathe Q1")
        .doesNotContain("Live-Stunde");
  }

  @Test
  void theGridIncludesGuestsAndTheEndedLessonSaysWhatWasHard() {
    goTo("Den festen Betrag");
    ada.check("Prämie");
    guest.check("Leistung");
    guest.tap("Hand heben");
    teacher.news().in(".live-controls").tap("Antworten zeigen").tap("Aufdecken");
    ada.news();
    guest.news();
    assertThat(teacher.poll().texts(".pupil-table tbody th"))
        .containsExactly("Ada", "<b>Gast (Gast)");
    assertThat(teacher.text(".pupil-table tbody th:has([aria-label=meldet sich])"))
        .contains("Gast");
    assertThat(teacher.find(".pupil-table tbody td:first-of-type > span").eachAttr("aria-label"))
        .containsExactly(
            "1 von 5 erledigt, zuletzt geöffnet", "0 von 5 erledigt, zuletzt geöffnet");
    assertThat(teacher.text(".mistake-now"))
        .contains("1 Person", "„Leistung“ – Die Leistung zahlt der Versicherer.");

    teacher.tap("Stunde beenden").tap("Ja, beenden");
    assertThat(teacher.texts(".difficulty"))
        .singleElement()
        .asString()
        .contains("1 von 2 hatte Mühe", "Den festen Betrag", "zahlt der Versicherer");
    assertThat(teacher.text("main")).doesNotContain("Ada", "<b>Gast");
  }

  @Test
  void theLessonLeadsToItsExperimentOnce() {
    teacher.select("Abschnitt", "rechner");
    goTo("weniger als die Hälfte");
    teacher.in(".live-controls").tap("Aufdecken").tap("Klassenexperiment");
    assertThat(ada.news().text(".live-work")).contains("20 Hunde mit je 100.000 €");

    teacher.in(".live-controls").tap("Zur Lektion");
    assertThat(ada.news().text(".live-work")).contains("Text nach dem Rechner");
    teacher.in(".live-controls").tap("Zurück").tap("Aufdecken").tap("Weiter");
    assertThat(ada.news().text(".live-work")).contains("Text nach dem Rechner");
  }

  @Test
  void askingAgainBringsBackThoseWhoWorkFreelyOrPause() {
    goTo("Wie viele trifft es");
    ada.check("etwa 100");
    teacher
        .news()
        .tap("Antworten zeigen")
        .tap("Frei arbeiten")
        .tap("Pause")
        .tap("Noch einmal fragen");

    assertThat(ada.news().text(".live-note")).contains("Zweite Runde");
    ada.check("keinen");
    assertThat(teacher.news().text(".live-note")).isEqualTo("Runde 2 · Antworten: 1 von 2");
  }

  @Test
  void aPageThatWasOpenBeforeATestBeganLeadsToTheTest() {
    String host = teacher.address();
    taught.assignTheLoanAsATest("Klausur");
    taught.onAnotherDevice("Ada").beginTest("Klausur");
    teacher.open(host).tap("Frei arbeiten");

    assertThat(ada.news().address()).startsWith("meine-auftraege/");
  }

  @Test
  void theHomePageLeadsAPupilBackIntoTheLesson() {
    String seat = ada.address();
    assertThat(ada.open("").tap("Live-Stunde").address()).startsWith(seat);
    assertThat(visitor().open("").find(".live-running .card")).isEmpty();
  }

  @Test
  void whoeverIsRemovedIsToldSoAlsoAfterAReload() {
    String seat = guest.address();
    teacher.tap("Jemanden entfernen");
    for (String name : List.of("<b>Gast", "Ada")) {
      teacher.select("Person", name).tap("Entfernen").tap("Ja, entfernen");
    }
    assertThat(guest.news().text(".refusal")).contains("hat dich entfernt");
    assertThat(guest.find(".who")).isEmpty();
    assertThat(guest.open(seat).text(".refusal")).contains("hat dich entfernt");
    assertThat(ada.news().text(".refusal")).contains("hat dich entfernt");
    assertThat(ada.text(".who")).isEqualTo("Ada");
    assertThat(ada.open(seat).text(".refusal")).contains("hat dich entfernt");
  }
}
