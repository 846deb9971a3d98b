package de.aktuarium.web.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExercisePagerTest extends ViewFixture {
  private static List<String> states(User learner) {
    return learner.find(".pager-overview button").eachAttr("data-state");
  }

  @Test
  void aSectionsOverviewFollowsTheWorkAndOutlastsAReload() {
    User learner = visitor().open("lektion/zinsen/aufgaben");
    assertThat(learner.find(".pager-overview button").eachAttr("aria-label"))
        .containsExactly(
            "Aufgabe 1: Ein Sparziel, offen", "Aufgabe 2: Jede Art von Teilaufgabe, offen");

    learner.answer(TestCourse.SUM, "heute", "1");
    assertThat(states(learner)).containsExactly("begun", "open");
    learner.answer(TestCourse.SUM, "heute", "K / (1 + i)^n");
    learner.part(TestCourse.TYPES, "erklaeren").fill("Wegen der Zinsen.");
    assertThat(states(learner)).containsExactly("solved", "begun");
    assertThat(states(learner.reload())).containsExactly("solved", "begun");
    assertThat(learner.text(".pager-overview .label")).isEqualTo("1 von 2 geschafft");
  }

  @Test
  void aSingleExerciseHasNoOverview() {
    User learner = visitor().open(TestCourse.LESSON + "/anwenden");
    assertThat(learner.find(".exercise")).hasSize(1);
    assertThat(learner.find("akt-pager")).isEmpty();
  }

  @Test
  void homeworkShowsWhereNoAttemptIsLeft() {
    TaughtClass maths = newClass();
    String grid =
        maths.assignTheExample("Hausaufgabe", rules -> rules.fill("Versuche je Teil", "1"));
    User ada = maths.join("Ada").tap("Hausaufgabe");
    ada.answer(TestCourse.SUM, "heute", "1");
    assertThat(states(ada)).containsExactly("unsolved", "open");
    assertThat(states(maths.teacher().open(grid + "/vorschau"))).containsExactly("open", "open");
  }

  @Test
  void aTeachersRemarkOnAHiddenExerciseShowsInTheOverview() {
    TaughtClass maths = newClass();
    User ada = maths.join("Ada");
    maths.assignTheExample("Hausaufgabe", rules -> {});
    ada.reload().tap("Hausaufgabe");
    maths.teacher().tap("Ada").in("[data-part=termine]").fill("Kommentar", "Zähle die Jahre.");

    assertThat(ada.poll().find(".pager-overview [data-remark]").eachAttr("aria-label"))
        .containsExactly(
            "Aufgabe 2: Jede Art von Teilaufgabe, offen, mit Anmerkung deiner Lehrkraft");
  }

  @Test
  void theOverviewSkipsTheNumberOfADroppedExercise() {
    TaughtClass maths = newClass();
    maths.assignTheExample(
        "Hausaufgabe",
        rules -> {
          rules.in(".exercise-picker").tap(TestCourse.TITLE);
          rules.check("Ein Jahr versichert");
        });
    maths
        .teacher()
        .tap("Bearbeiten")
        .select("Pflicht oder nicht: Jede Art", "gestrichen")
        .tap("Speichern");
    User ada = maths.join("Ada").tap("Hausaufgabe");
    assertThat(ada.texts(".pager-overview button"))
        .map(text -> text.charAt(0))
        .containsExactly('1', '3');
  }

  @Test
  void aTestsOverviewTellsRightFromWrongOnlyAfterItsRelease() {
    TaughtClass maths = newClass();
    String grid = maths.assignTheExample("Kurztest", rules -> rules.check("Test: Rückmeldung"));
    User ada = maths.join("Ada").tap("Kurztest").tap("Test beginnen");
    assertThat(states(ada)).containsExactly("unanswered", "unanswered");

    ada.part(TestCourse.SUM, "heute").fill("K / (1 + i)^n");
    ada.part(TestCourse.TYPES, "termine").fill("1999");
    assertThat(states(ada)).containsExactly("answered", "partly-answered");
    assertThat(ada.text(".pager-overview .label")).isEqualTo("1 von 2 beantwortet");
    assertThat(states(ada.tap("Test abgeben").tap("Ja, abgeben")))
        .containsExactly("answered", "partly-answered");

    maths.teacher().open(grid).tap("Ergebnisse freigeben");
    assertThat(states(ada.poll())).containsExactly("solved", "unsolved");
  }

  @Test
  void anExerciseOfTheFinalTestOpensInThatTest() {
    User learner = visitor().open("aufgabe/test-referat");
    assertThat(learner.address()).isEqualTo("seite/abschlusstest?aufgabe=test-referat");
    assertThat(learner.find("akt-pager > [data-name=test-referat]")).hasSize(1);
    assertThat(states(learner)).hasSize(12).containsOnly("unanswered");
    assertThat(states(learner.tap("Test abgeben").tap("Ja, abgeben")))
        .hasSize(12)
        .containsOnly("unsolved");
  }

  @Test
  void homeworkBuildsAnExerciseWhenItShowsWithAllThatWasTypedIntoIt() {
    TaughtClass maths = newClass();
    maths.assignTheExample("Hausaufgabe", rules -> {});
    User ada = maths.join("Ada").tap("Hausaufgabe");
    String sheet = ada.address();
    assertThat(built(ada)).containsExactly(TestCourse.SUM);
    assertThat(ada.texts(".unopened .letter")).startsWith("a)", "b)");

    ada.tap("Öffnen").part(TestCourse.TYPES, "erklaeren").fill("Wegen der Zinsen.");
    assertThat(built(ada)).containsExactly(TestCourse.SUM, TestCourse.TYPES);
    assertThat(ada.find(".unopened")).isEmpty();
    assertThat(ada.texts(".hand")).containsExactly("Hand heben", "Hand heben");

    assertThat(states(ada.reload())).containsExactly("open", "begun");
    assertThat(ada.tap("Öffnen").part(TestCourse.TYPES, "erklaeren").find("textarea").attr("value"))
        .isEqualTo("Wegen der Zinsen.");
    assertThat(built(ada.open(sheet + "?aufgabe=" + TestCourse.TYPES)))
        .containsExactly(TestCourse.TYPES);
  }

  @Test
  void aTestIsWholeFromItsStartAndAfterItsEnd() {
    TaughtClass maths = newClass();
    maths.assignTheExample("Kurztest", rules -> rules.check("Test: Rückmeldung"));
    User ada = maths.join("Ada").beginTest("Kurztest");
    assertThat(built(ada)).containsExactly(TestCourse.SUM, TestCourse.TYPES);
    assertThat(built(ada.handIn())).containsExactly(TestCourse.SUM, TestCourse.TYPES);
  }

  private static List<String> built(User learner) {
    return learner.find(".exercise:has(.parts)").eachAttr("data-exercise");
  }
}
