package de.aktuarium.web.review;

import static de.aktuarium.fixture.TestCourse.COVER;
import static de.aktuarium.fixture.TestCourse.LESSON;
import static de.aktuarium.fixture.TestCourse.LOAN;
import static de.aktuarium.fixture.TestCourse.PREMIUM;
import static de.aktuarium.fixture.TestCourse.SUM;
import static de.aktuarium.fixture.TestCourse.TYPES;
import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class GoalPagesTest extends ViewFixture {
  private static final String ONE_YEAR = "[data-goal=familie/ein-jahr]";

  private static User solveCover(User learner) {
    assertThat(learner.answer(COVER, PREMIUM, "q(x) * V")).contains("Richtig.");
    return learner;
  }

  @Test
  void aLessonEndsWithWhatOneCanDoAndWhatToPractise() {
    User learner =
        visitor()
            .open(LESSON + "/frage")
            .tap("Weiter:")
            .tap("Weiter:")
            .tap("Weiter:")
            .tap("Weiter:");
    assertThat(learner.texts(".lesson-end h2"))
        .containsExactly("Das solltest du noch üben", "Eine schwerere Aufgabe");
    assertThat(learner.find("[aria-label=geschafft]")).isEmpty();

    solveCover(learner.open(LESSON + "/anwenden")).tap("Weiter:").answer(LOAN, "einmal", "1");
    assertThat(learner.tap("Weiter:").text(".lesson-end"))
        .containsSubsequence(
            "Das kannst du jetzt",
            "für ein Jahr",
            "Heute allein gelöst",
            "noch üben",
            "Einmalprämie",
            "zuletzt nicht allein",
            "Der Kredit",
            "Für später");
    assertThat(learner.find("a:has([aria-label=geschafft])").eachAttr("href"))
        .containsExactly(LESSON + "/anwenden");
  }

  @Test
  void theEndOfALessonFollowsItsLastExercisesAndOffersTheHarderOne() {
    User learner = visitor().open("lektion/zinsen/aufgaben");
    learner.answer(SUM, "heute", "K / (1 + i)^n");
    assertThat(learner.find(".challenge.ready").attr("href")).isEqualTo("aufgabe/" + TYPES);
  }

  @Test
  void aReviewGivesNewNumbersOneExerciseAtATimeAndOutlastsAReload() {
    User learner = solveCover(visitor().open("aufgabe/" + COVER));
    String first = learner.text(".exercise > .prose");
    assertThat(learner.open("wiederholen").text("main")).contains("nichts fällig");
    clock.advance(Duration.ofDays(1));
    learner.open("aufgabe/" + SUM).answer(SUM, "heute", "1");

    assertThat(learner.open("").tap("Wiederholen").tap("Beginnen").texts(".exercise h2"))
        .containsExactly("Ein Sparziel");
    String drawn = learner.tap("Überspringen").text(".exercise > .prose");
    assertThat(drawn).contains("versichert ihr Leben").isNotEqualTo(first);
    assertThat(learner.reload().text(".exercise > .prose")).isEqualTo(drawn);
    assertThat(solveCover(learner).text(ONE_YEAR + " strong")).isEqualTo("sicher");
    assertThat(learner.tap("Abschließen").texts(".review-result .goal-note strong"))
        .containsExactly("neu", "sicher");
    assertThat(learner.open("").text(".go-on")).contains("1 Ziel sicher, 0 geübt");
  }

  @Test
  void aGoalLeadsToAnExerciseForIt() {
    User learner = visitor().open(LESSON + "/schluss");
    learner.in(ONE_YEAR).tap("Üben");
    String drawn = learner.text(".exercise > .prose");
    assertThat(learner.open(learner.address()).text(".exercise > .prose"))
        .isEqualTo(drawn)
        .contains("versichert ihr Leben");
    assertThat(visitor().open("wiederholen?ziel=gibt/es-nicht").text("main"))
        .contains("nichts fällig");
  }

  @Test
  void aPupilsHomeworkAndLessonsCountTogetherOnEveryDevice() {
    TaughtClass taught = newClass();
    User pupil = taught.join("Mia");
    taught.assignTheCover("Hausaufgabe", rules -> {});
    solveCover(pupil.open("meine-auftraege").tap("Hausaufgabe"));
    assertThat(pupil.open("fortschritt").text(ONE_YEAR + " strong")).isEqualTo("geübt");
    clock.advance(Duration.ofDays(1));
    solveCover(taught.onAnotherDevice("Mia").open("wiederholen").tap("Beginnen"));
    assertThat(taught.onAnotherDevice("Mia").open("fortschritt").text(ONE_YEAR + " strong"))
        .isEqualTo("sicher");
  }

  @Test
  void aReviewWaitsForARunningTestAndLeavesOutItsExercises() {
    TaughtClass taught = newClass();
    User pupil = taught.join("Mia");
    pupil.open("aufgabe/" + LOAN).answer(LOAN, "einmal", "1");
    assertThat(pupil.open("wiederholen").text(".review-offer")).contains("Der Kredit");
    taught.assignTheLoanAsATest("Klausur");
    User writing = taught.onAnotherDevice("Mia").beginTest("Klausur");

    assertThat(pupil.tap("Beginnen").find(".review .exercise")).isEmpty();
    assertThat(pupil.open("wiederholen").address()).isEqualTo(writing.address());
    writing.handIn();
    assertThat(pupil.open("wiederholen").text("main")).contains("nichts fällig");
  }
}
