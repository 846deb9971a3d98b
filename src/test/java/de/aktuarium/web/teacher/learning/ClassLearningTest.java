package de.aktuarium.web.teacher.learning;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClassLearningTest extends ViewFixture {
  private static final String EXERCISE = "lektion/familie/anwenden";
  private TaughtClass taught;
  private User teacher;
  private User ada;
  private User ben;

  @BeforeEach
  void twoPupilsJoin() {
    taught = newClass();
    teacher = taught.teacher();
    ada = taught.join("Ada");
    ben = taught.join("Ben");
  }

  @Test
  void theGridShowsWhatIsDoneAndWhoIsStuckAndNamesOnlyOnRequest() {
    ada.open(EXERCISE).answer(TestCourse.COVER, TestCourse.PREMIUM, "108,70");
    ben.open(TestCourse.LESSON).open(EXERCISE);
    Stream.of("10870", "5", "6")
        .forEach(wrong -> ben.answer(TestCourse.COVER, TestCourse.PREMIUM, wrong));

    teacher.open(taught.page()).tap("Lernstand").tap("Wer wo ist");
    assertThat(teacher.text("main"))
        .contains("Begonnen: 2 von 2 · Hilfe nötig: 1 Person")
        .doesNotContain("Ada", "Ben");
    teacher.uncheck("Namen verbergen");
    assertThat(teacher.text(".stuck-summary")).endsWith("Hilfe nötig: Ben");
    assertThat(cells("Ada"))
        .startsWith("nicht begonnen", "nicht begonnen", "alles erledigt, zuletzt geöffnet")
        .contains("einmal allein gelöst");
    assertThat(cells("Ben"))
        .startsWith(
            "alles erledigt", "nicht begonnen", "steckt fest, 0 von 1 erledigt, zuletzt geöffnet")
        .contains("noch nichts richtig");

    ben.answer(TestCourse.COVER, TestCourse.PREMIUM, "108,70");
    assertThat(teacher.poll().text(".stuck-summary")).isEqualTo("Begonnen: 2 von 2");
    assertThat(cells("Ben")).contains("geübt");
  }

  @Test
  void theCommonestMistakeCountsUntilItIsMended() {
    Stream.of(ada, ben)
        .forEach(
            pupil -> pupil.open(EXERCISE).answer(TestCourse.COVER, TestCourse.PREMIUM, "10870"));
    teacher.open(taught.page() + "/lernstand/familie");
    assertThat(teacher.text(".mistake-now"))
        .contains("2 Personen", "Ein Jahr versichert", "Faktor 100");
    ada.answer(TestCourse.COVER, TestCourse.PREMIUM, "108,70");
    assertThat(teacher.poll().text(".mistake-now")).contains("1 Person ");
    ben.answer(TestCourse.COVER, TestCourse.PREMIUM, "108,70");
    assertThat(teacher.poll().text(".mistake-now")).isEmpty();
    assertThat(teacher.tap("Was schwer war").text(".difficulty"))
        .contains("2 von 2 hatten Mühe", "2 Personen:", "Faktor 100");
  }

  @Test
  void practiceOnWhatWasHardIsAssignedOnceByOneClick() {
    ada.open(EXERCISE).answer(TestCourse.COVER, TestCourse.PREMIUM, "5");
    String review = taught.page() + "/lernstand/familie/auswertung";
    String assignment = teacher.open(review).tap("Übung stellen").address();
    assertThat(teacher.open(review).tap("Übung stellen").address()).isEqualTo(assignment);
    assertThat(ben.open("meine-auftraege").tap("Üben: " + TestCourse.TITLE).text("main"))
        .contains("Ein Jahr versichert");
  }

  @Test
  void aHandThatIsRaisedInALessonWaitsForTheTeacher() {
    assertThat(ada.open(EXERCISE).tap("Hand heben").text(".teacher-contact"))
        .contains("Deine Lehrkraft sieht, wie weit du");
    teacher.open(taught.page()).tap("Lernstand (1 Meldung)").tap("Wer wo ist (1 Meldung)");
    assertThat(teacher.text(".raised-hands li")).contains("Eine Person").doesNotContain("Ada");
    assertThat(teacher.find("[aria-label=meldet sich]")).isEmpty();
    assertThat(
            teacher
                .uncheck("Namen verbergen")
                .find("tbody th:has([aria-label=meldet sich])")
                .text())
        .isEqualTo("Ada");
    teacher.tap("Erledigt: Ada");
    assertThat(ada.reload().text(".hand")).isEqualTo("Hand heben");
    assertThat(visitor().open(EXERCISE).find(".hand")).isEmpty();
  }

  @Test
  void theGoalsCountAssignmentsAsWellAsLessons() {
    taught.assignTheCover("Hausaufgabe", rules -> {});
    ben.open("meine-auftraege")
        .tap("Hausaufgabe")
        .answer(TestCourse.COVER, TestCourse.PREMIUM, "0,01");
    ada.open(EXERCISE).answer(TestCourse.COVER, TestCourse.PREMIUM, "108,70");
    teacher.open(taught.page() + "/lernstand");
    assertThat(teacher.text(".class-goal"))
        .contains("1 einmal allein gelöst · 1 noch nichts richtig");
    assertThat(teacher.tap("Übung stellen").text("h1")).startsWith("Üben: ");
  }

  private List<String> cells(String name) {
    return teacher.find("tbody tr:has(th:contains(" + name + ")) td > span").eachAttr("aria-label");
  }
}
