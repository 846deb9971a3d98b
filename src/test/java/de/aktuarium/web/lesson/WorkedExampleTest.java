package de.aktuarium.web.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkedExampleTest extends ViewFixture {
  private static User openExample(User learner, String exercise) {
    learner.in("[data-exercise=" + exercise + "]").tap("Beispiel");
    return learner.in("dialog.example");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"aufgabe/sparziel", "lektion/zinsen/aufgaben", "wiederholen?ziel=zinsen/abzinsen"})
  void itOpensWholeAndLeavesTheEntriesAlone(String address) {
    User learner = visitor().open(address);
    User part = learner.part(TestCourse.SUM, "heute").fill("47,1");
    User example = openExample(learner, TestCourse.SUM);

    assertThat(example.text("h2")).isEqualTo("Abzinsen");
    // 1.000 / 1,02³
    assertThat(example.text(".steps.whole")).contains("Mara muss heute 942,32 € anlegen.");
    assertThat(part.find("input").val()).isEqualTo("47,1");
  }

  @Test
  void itsGoalCanBeReachedAndTheLessonKnowsNothingOfThat() {
    User learner = visitor().open(TestCourse.LESSON + "/rechner").open("aufgabe/" + TestCourse.SUM);
    assertThat(openExample(learner, TestCourse.SUM).setFigure("time=0").text(".goal"))
        .containsOnlyOnce("geschafft");

    assertThat(learner.open("").find(".go-on .pictured").attr("href"))
        .isEqualTo(TestCourse.LESSON + "/rechner");
    learner.open("lektion/zinsen/abzinsen");
    assertThat(learner.find(".lesson-body > .steps:not(.whole) .activity:not([data-done])"))
        .hasSize(1);
  }

  @Test
  void aPageHoldsOneExampleAtATime() {
    TaughtClass maths = newClass();
    maths.assign(
        "Hausaufgabe",
        rules -> {},
        TestCourse.TITLE,
        "Ein Jahr versichert",
        "Der Kredit einer Familie");
    User ada = maths.join("Ada").tap("Hausaufgabe");
    openExample(ada, TestCourse.COVER);
    assertThat(openExample(ada, TestCourse.COVER).texts("h2")).containsExactly("Die Frage");
    assertThat(openExample(ada.tap("Öffnen"), TestCourse.LOAN).texts("h2"))
        .containsExactly("Der Rechner");
  }

  @Test
  void aCheckQuestionOpensItsSectionWithoutItselfAndOnlyFromElsewhere() {
    User learner = visitor().open("aufgabe/" + TestCourse.FIGURE);
    User example = openExample(learner, TestCourse.FIGURE);
    assertThat(example.find(".exercise")).isEmpty();

    example.tap("Aus „");
    assertThat(learner.find("[data-exercise=" + TestCourse.FIGURE + "]")).hasSize(1);
    assertThat(learner.find(".example-button")).isEmpty();
  }

  @Test
  void noTestOffersItEvenIfItGivesHints() {
    assertThat(visitor().open("seite/abschlusstest").find(".example-button")).isEmpty();
    TaughtClass maths = newClass();
    maths.assignTheExample("Kurztest", rules -> rules.check("Test: Rückmeldung").check("Tipps"));
    User ada = maths.join("Ada").tap("Kurztest").tap("Test beginnen");
    assertThat(ada.texts("button")).contains("Tipp").doesNotContain("Beispiel");
  }

  @Test
  void aPageFromBeforeTheTestLeadsToTheTestInstead() {
    TaughtClass maths = newClass();
    maths.assignTheLoanAsATest("Kurztest");
    User leftOpen = maths.join("Ada").open("aufgabe/" + TestCourse.SUM);
    String test = maths.onAnotherDevice("Ada").tap("Kurztest").tap("Test beginnen").address();

    assertThat(leftOpen.tap("Beispiel").find("dialog")).isEmpty();
    assertThat(leftOpen.address()).isEqualTo(test);
  }
}
