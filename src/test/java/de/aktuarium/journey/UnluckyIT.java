package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static de.aktuarium.fixture.TestCourse.SUM;
import static de.aktuarium.fixture.TestCourse.TYPES;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.fixture.TestCourse;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people meet when the network, the session or their own finger slips at the worst moment. */
class UnluckyIT extends Journey {
  private static final String PART = "heute";
  private static final String RIGHT = "K / (1 + i)^n";

  @BeforeEach
  void expectFaults() {
    tolerateFailedRequests();
  }

  private static long assignATest(SeededClass maths) {
    return maths.assign(new RulesBuilder().test(45).aids(Aid.FORMULAS), SUM, TYPES);
  }

  private static Locator number(Device on) {
    return on.part(SUM, PART).locator("input");
  }

  private static Locator essay(Device on) {
    return on.turnTo(on.part(TYPES, "erklaeren").locator("textarea"));
  }

  @Test
  @Tag("sweep")
  void anAnswerTypedOfflineJustBeforeTheEndReachesTheTeacher() {
    SeededClass maths = newClass("Ben");
    long test = assignATest(maths);
    try (Device ben = maths.pupil("Ben").open("meine-auftraege/" + test);
        Device teacher = maths.teacher()) {
      ben.tap("Test beginnen");
      maths
          .sql()
          .sql("UPDATE sitting SET started_at = ? WHERE assignment_id = ?")
          .params(Instant.now().minus(Duration.ofMinutes(45)).plusSeconds(10).toEpochMilli(), test)
          .update();
      essay(ben.reload()).fill("Noch rechtzeitig");
      ben.saved().page().context().setOffline(true);
      ben.turnTo(number(ben)).fill(RIGHT);
      assertThat(ben.find("akt-countdown")).hasText("Die Zeit ist um.");
      assertThat(ben.find(".save-status")).containsText("Noch nicht gespeichert");
      assertThat(number(ben)).hasValue(RIGHT);

      ben.reloadsAfter(() -> ben.page().context().setOffline(false));
      assertThat(ben.find("main")).containsText("Eine Eingabe kam erst nach dem Ende an.");
      assertThat(ben.find("main")).not().containsText("Deine Antworten sind gespeichert");

      assertThat(teacher.open("auftraege/" + test).find(".stuck-summary"))
          .containsText("Verspätete Eingaben: Ben");
      teacher.tap(teacher.find(".live-grid"), "Ben");
      assertThat(teacher.find(".late-entry")).containsText(Pattern.compile("\\d\\ss vor dem Ende"));
      teacher.tap("Annehmen");
      assertThat(teacher.find(".score")).hasText("1 / 7 Punkte, vorläufig");
      assertThat(teacher.find(".late-entry")).hasCount(1);

      teacher
          .open("auftraege/" + test)
          .find("button.release")
          .dblclick(new Locator.DblclickOptions().setDelay(150));
      assertThat(teacher.settled().find(".lead")).containsText("freigegeben");
    }
  }

  @Test
  @Tag("sweep")
  void afterAnExpiredSessionNoKeyIsSwallowedAndCheckingShowsItsVerdict() {
    try (Device visitor = visitor().open("aufgabe/" + SUM)) {
      visitor.expireSession();
      visitor.reloadsAfter(
          () -> {
            number(visitor)
                .pressSequentially("0,02757", new Locator.PressSequentiallyOptions().setDelay(400));
            visitor.page().keyboard().press("Enter");
          });

      assertThat(number(visitor)).hasValue("0,02757");
      assertThat(visitor.part(SUM, PART).locator(".verdict")).containsText("Noch nicht richtig");
    }
  }

  @Test
  void keysTypedWhileThePageIsBuiltAgainReachTheirField() {
    try (Device visitor = visitor().open("aufgabe/" + SUM)) {
      List<Route> held = new ArrayList<>();
      visitor.page().route(Pattern.compile("v-r=init"), held::add);
      visitor.expireSession();
      number(visitor).pressSequentially("0,02");
      visitor.page().waitForCondition(() -> !held.isEmpty());

      visitor.page().keyboard().type("757");
      held.get(0).resume();

      assertThat(number(visitor)).hasValue("0,02757");
      assertThat(number(visitor)).isFocused();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("sweep")
  void aCheckThatGotNoAnswerIsCarriedOutLater(boolean hangs) {
    try (Device visitor = visitor().open("aufgabe/" + SUM)) {
      if (hangs) {
        visitor.page().route(Pattern.compile("v-r=uidl"), neverAnswered -> {});
      }
      visitor.page().context().setOffline(!hangs);
      Locator verdict = visitor.answer(SUM, PART, RIGHT);
      assertThat(visitor.find(".save-status")).containsText("Eingaben bleiben");
      visitor.page().context().setOffline(false);
      visitor.page().unrouteAll();

      assertThat(verdict).containsText("Richtig.");
    }
  }

  @Test
  void aTextThatLosesAgainstAnotherDevicesIsOffered() {
    SeededClass maths = newClass("Cem");
    String sheet = "meine-auftraege/" + maths.assign(SUM, TYPES);
    try (Device leftOpen = maths.pupil("Cem").open(sheet);
        Device atHome = maths.pupil("Cem").open(sheet)) {
      essay(atHome).fill("Ein langer Text.");
      atHome.saved();

      essay(leftOpen).fill("W");
      assertThat(leftOpen.find(".save-status")).containsText("Ein langer Text.");
      leftOpen.tap("Die ältere einsetzen");
      leftOpen.saved();

      assertThat(essay(atHome.reload())).hasValue("Ein langer Text.");

      atHome.find(".grouping-item").all().forEach(row -> row.locator("input").first().check());
      atHome.saved();
      leftOpen.find(".grouping input").last().check();
      assertThat(leftOpen.find(".save-status")).containsText("Zuordnung zu Teil c");
      leftOpen.tap("Die ältere einsetzen");
      assertThat(leftOpen.find(".grouping input:checked")).hasCount(2);
    }
  }

  @Test
  void aRunningTestTakesOverOtherDevicesNotesAnAbsenceAndKeepsTheLastWord() {
    SeededClass maths = newClass("Dana");
    long test = assignATest(maths);
    Device otherDevice = maths.pupil("Dana").open("aufgabe/" + SUM);
    Device dana = maths.pupil("Dana").open("meine-auftraege/" + test);
    dana.tap("Test beginnen");
    otherDevice.reloadsAfter(() -> otherDevice.answer(SUM, PART, "1"));
    assertThat(otherDevice.page()).hasURL(Pattern.compile(test + "$"));

    dana.tap("Formelsammlung");
    dana.page().evaluate("window.dispatchEvent(new Event('blur'))");
    assertThat(maths.teacher().open("auftraege/" + test).find(".live-grid")).containsText("1×");
    dana.tap("Zurück zum Test");
    essay(dana).fill("Das letzte Wort");
    dana.tap("Test abgeben");
    assertThat(dana.find(".confirmation")).containsText("6 von 7 Teilen sind noch leer.");
    dana.tap("Ja, abgeben");
    assertThat(dana.find("main")).containsText("Deine Antworten sind gespeichert");
    assertThat(essay(dana)).hasValue("Das letzte Wort");
  }

  @Test
  @Tag("sweep")
  void aRestartWhileAPupilTypesKeepsTheTextTheFocusAndTheNumbers()
      throws IOException, InterruptedException {
    SeededClass maths = newClass("Ben");
    Device ben = maths.pupil("Ben").open("meine-auftraege/" + maths.assign(SUM));
    String task = ben.find(".exercise > .prose").textContent();
    ben.expectReload();
    site.server().close();
    number(ben).fill("12,3");
    site.server().start();
    assertThat(number(ben.reloaded())).hasValue("12,3");
    assertThat(number(ben)).isFocused();
    assertThat(ben.find(".exercise > .prose")).hasText(task);
    assertFalse(site.server().output().contains("zugang/"), "a link for another administrator");
  }

  @Test
  void aDoubleTapOnTheLastHintOpensNoSolution() {
    try (Device visitor = visitor().open("aufgabe/" + SUM)) {
      visitor.tap("Tipp");
      visitor.page().waitForTimeout(600);
      visitor
          .find("button:text-is('Noch ein Tipp')")
          .dblclick(new Locator.DblclickOptions().setDelay(150));

      assertThat(visitor.settled().find(".hint")).hasCount(2);
      assertThat(visitor.find(".solution")).hasCount(0);
    }
  }

  @Test
  void theEditorUndoesARemovalExportsWhatItShowsAndOutlastsSigningOut() throws IOException {
    SeededClass maths = newClass();
    try (Device teacher = maths.teacher()) {
      teacher.open("material/neu?vorlage=" + TYPES).tap("Speichern und testen");
      assertThat(teacher.find(".passed")).isVisible();
      Locator parts = teacher.find(".exercise-form > .entries > .entry[aria-label^=Teil]");

      teacher.field("Teil 1 entfernen").dblclick(new Locator.DblclickOptions().setDelay(150));
      assertThat(parts).hasCount(5);
      assertThat(teacher.find(".passed")).hasCount(0);
      teacher.reload().tap("Rückgängig");
      assertThat(parts).hasCount(6);

      teacher.field("Titel").fill("Neuer Titel");
      assertThat(teacher.find(".passed")).isHidden();
      assertTrue(
          Files.readString(teacher.download("Als Datei weitergeben"))
              .contains("title: Neuer Titel"));
      teacher.tap("Änderungen verwerfen");
      assertThat(teacher.field("Titel")).hasValue("Jede Art von Teilaufgabe");
      teacher.tap("zurückholen");

      teacher.field("Frage").first().fill("Die letzte Frage");
      teacher.tapAndLeave("Abmelden", "");
      teacher.signIn(maths.login(), SeededClass.PASSWORD);
      teacher.open("material").tap("Mit Änderungen");
      assertThat(teacher.field("Titel")).hasValue("Neuer Titel");
      assertThat(teacher.field("Frage").first()).hasValue("Die letzte Frage");
    }
  }

  @Test
  void pointsOutlastGoingOnAndImpossibleOnesSayThatTheyAreNotSaved() {
    SeededClass maths = newClass("Ada", "Ben");
    String paper = "auftraege/" + maths.assign(TestCourse.LOAN) + "/personen/" + maths.idOf("Ada");
    try (Device teacher = maths.teacher().open(paper)) {
      Locator part = teacher.part(TestCourse.LOAN, "jahr");

      part.getByLabel("Punkte").fill("20");
      assertThat(teacher.find(".save-status"))
          .containsText("Für diesen Teil gibt es 0 bis 1 Punkt");
      part.getByLabel("Punkte").fill("1");
      teacher.tap("Weiter");
      teacher.saved();

      assertThat(teacher.open(paper).find(".score")).hasText("1 / 3 Punkte");
    }
  }

  @Test
  void anEntryOfAnotherTabThatThisOneOverwroteUnawareIsPutBack() {
    essay(device.open("aufgabe/" + TYPES)).fill("älter");
    device
        .settled()
        .page()
        .evaluate(
            """
        () => {
          const key = 'aktuarium.' + document.querySelector('[data-part=erklaeren] textarea').dataset.draft;
          const changed = JSON.parse(localStorage.getItem(key)).changed + 1;
          window.dispatchEvent(new StorageEvent('storage', { key, newValue: JSON.stringify({ text: 'neuer', changed }) }));
        }""");
    assertThat(essay(device.reload())).hasValue("neuer");
  }

  @Test
  void aFormThatIsNotSentYetOutlastsAReload() {
    SeededClass maths = newClass();
    try (Device teacher = maths.teacher().open(maths.page() + "/neuer-auftrag")) {
      teacher.tap("Fertige Auswahl");
      String picked = teacher.find(".exercise-picker > .remark").textContent();
      teacher.field("Versuche je Teil (leer: beliebig viele)").fill("3");

      teacher.reload();

      assertThat(teacher.find(".exercise-picker > .remark")).hasText(picked);
      assertThat(teacher.field("Versuche je Teil (leer: beliebig viele)")).hasValue("3");
    }
  }

  @Test
  void textThatTheLastReleaseHadNotSentYetIsSent() {
    SeededClass maths = newClass("Émile");
    long homework = maths.assign(SUM);
    long task =
        maths
            .asTeacher(Assignments.class, assignments -> assignments.tasks(homework))
            .getFirst()
            .id();
    try (Device emile = maths.pupil("Émile").open("impressum")) {
      emile
          .page()
          .evaluate(
              "key => localStorage.setItem(key, JSON.stringify({text: '47,11', changed: Date.now()}))",
              "aktuarium.unsent." + maths.idOf("Émile") + "." + task + "." + PART);

      emile.reload().saved();

      assertTrue(maths.draftsOf("Émile").contains("47,11"));
    }
  }

  @Test
  void aPageThatIsOpenDuringAMergeGoesOnSaving() {
    SeededClass maths = newClass("Ada");
    long homework = maths.assign(SUM, TYPES);
    try (Device twin = visitor();
        Device teacher = maths.teacher()) {
      twin.open(maths.joining()).join("Zwilling");
      teacher
          .open("personen/" + maths.idOf("Ada"))
          .field("Dieser Eintrag ist dieselbe Person")
          .selectOption("Zwilling");
      teacher.tap("Zusammenführen");
      teacher.tap("Ja, zusammenführen");

      twin.find("a[href$='" + homework + "']").tap();
      essay(twin).fill("Nach dem Zusammenführen");

      assertThat(twin.find(".save-badge")).hasText("Gespeichert");
      assertTrue(maths.draftsOf("Ada").contains("Nach dem Zusammenführen"));
    }
  }
}
