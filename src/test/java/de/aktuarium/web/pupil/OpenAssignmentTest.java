package de.aktuarium.web.pupil;

import static de.aktuarium.fixture.TestCourse.COVER;
import static de.aktuarium.fixture.TestCourse.LOAN;
import static de.aktuarium.fixture.TestCourse.PREMIUM;
import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.Columns;
import de.aktuarium.encoding.Json;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What passes between a teacher's page and a pupil's without a reload. */
class OpenAssignmentTest extends ViewFixture {
  private TaughtClass maths;
  private User teacher;

  @BeforeEach
  void makeTheClass() {
    maths = newClass();
    teacher = maths.teacher();
  }

  private static long idOf(String grid) {
    return Long.parseLong(grid.replaceAll("\\D", ""));
  }

  private void sql(String statement, Object... values) {
    assertThat(beans.getBean(JdbcClient.class).sql(statement).params(values).update()).isOne();
  }

  private void setDeadline(String grid, Optional<Duration> fromNow) {
    sql(
        "UPDATE assignment SET due_at = ? WHERE id = ?",
        Columns.millis(fromNow.map(clock.instant()::plus)),
        idOf(grid));
  }

  @Test
  void theGridListsRaisedHandsUntilTheyAreLoweredOrDealtWith() {
    maths.assignTheCover("Hausaufgabe", rules -> {});
    User ben = maths.join("Ben").tap("Hausaufgabe").tap("Hand heben");
    clock.advance(Duration.ofMinutes(5));
    User ada = maths.join("Ada").tap("Hausaufgabe").tap("Hand heben");
    assertThat(ada.reload().text(".hand")).contains("Hilfe möchtest", "Hand senken");
    assertThat(teacher.poll().texts(".raised-hands .who")).containsExactly("Ben", "Ada");
    assertThat(teacher.text(".raised-hands .remark"))
        .isEqualTo("Aufgabe 1. Ein Jahr versichert · seit 5 min");
    assertThat(teacher.find("[data-hand=true]")).hasSize(2);

    assertThat(teacher.tap("Erledigt: Ben").texts(".raised-hands .who")).containsExactly("Ada");
    assertThat(ben.poll().text(".hand")).isEqualTo("Hand heben");
    assertThat(teacher.check("Namen verbergen").text("main"))
        .contains("Eine Person")
        .doesNotContain("Ada");
    assertThat(teacher.find("[data-hand=true]")).isEmpty();
    ada.tap("Hand senken");
    assertThat(teacher.poll().find(".raised-hands")).isEmpty();
  }

  @Test
  void aCommentAndPointsArriveBesideWhatIsBeingTyped() {
    maths.assignTheCover("Hausaufgabe", rules -> {});
    User ada = maths.join("Ada").tap("Hausaufgabe");
    User part = ada.part(COVER, PREMIUM).fill("12,");
    teacher.reload().tap("Ada").fill("Kommentar", "Sieh in <die> Tafel.").fill("Punkte", "0,5");

    assertThat(ada.poll().text(".teachers-remark .typed"))
        .isEqualTo("Punkte: 0,5 von 1. Sieh in <die> Tafel.");
    assertThat(ada.notices())
        .containsExactly("Bei Aufgabe 1 steht etwas Neues von deiner Lehrkraft.");
    assertThat(ada.text(".score")).isEqualTo("0,5 von 1 Punkt");
    assertThat(part.find("input").val()).isEqualTo("12,");
    teacher.fill("Kommentar", "").fill("Punkte", "");
    assertThat(ada.poll().find(".teachers-remark")).isEmpty();
  }

  @Test
  void aDeadlineComesPassesIsExtendedAndGoes() {
    String grid = maths.assignTheCover("Hausaufgabe", rules -> {});
    User ada = maths.join("Ada").tap("Hausaufgabe");
    User part = ada.part(COVER, PREMIUM).fill("12,");
    setDeadline(grid, Optional.of(Duration.ofMinutes(10)));
    assertThat(ada.poll().text(".lead")).startsWith("Übung · bis ");
    assertThat(ada.notices()).containsExactly("Deine Lehrkraft hat die Frist geändert.");
    assertThat(ada.find("akt-countdown")).hasSize(1);
    clock.advance(Duration.ofMinutes(10));
    assertThat(ada.poll().text(".lead")).isEqualTo("Übung · Frist abgelaufen");

    setDeadline(grid, Optional.of(Duration.ofDays(1)));
    assertThat(ada.poll().notices()).last().asString().contains("wieder geöffnet");
    assertThat(part.find("input").val()).isEqualTo("12,");
    assertThat(ada.answer(COVER, PREMIUM, "q(x) * V")).contains("Richtig.");
    setDeadline(grid, Optional.empty());
    assertThat(ada.poll().text(".lead")).isEqualTo("Übung · ohne Frist");
    assertThat(ada.find("akt-countdown")).isEmpty();
  }

  @Test
  void aSecondDeviceFollowsNewNumbersAndTheTeacherSeesTheHelp() {
    maths.assignTheCover("Hausaufgabe", rules -> {});
    User ada = maths.join("Ada").tap("Hausaufgabe");
    User second = maths.onAnotherDevice("Ada").tap("Hausaufgabe");
    ada.tap("Tipp")
        .tap("Noch ein Tipp")
        .tap("Schritt für Schritt")
        .tap("Lösung")
        .tap("Mit neuen Zahlen")
        .tap("Tipp");
    assertThat(ada.text(".hand")).isEqualTo("Hand heben");
    assertThat(second.poll().text(".exercise > .prose")).isEqualTo(ada.text(".exercise > .prose"));
    assertThat(second.answer(COVER, PREMIUM, "q(x) * V")).contains("Richtig.");
    List<String> help = teacher.reload().tap("Ada").texts(".help");
    assertThat(help.getFirst())
        .startsWith(
            "Gelesene Tipps: 2 · „Schritt für Schritt“ genutzt · Lösung angesehen · Neue Zahlen am ");
    assertThat(help).hasSize(2).endsWith("Seither: Gelesene Tipps: 1");
  }

  @Test
  void anEarlierResultCannotBeCopiedFromALaterSolution() {
    maths.assign("Hausaufgabe", rules -> {}, TestCourse.TITLE, "Der Kredit einer Familie");
    User ada = maths.join("Ada").tap("Hausaufgabe");
    ada.part(LOAN, "jahr").tap("Tipp").tap("Noch ein Tipp").tap("Lösung");
    assertThat(ada.part(LOAN, "einmal").find(":is(input[disabled], .solution)")).hasSize(2);
    assertThat(ada.part(LOAN, "monat").find(":is(input[disabled], .solution)")).isEmpty();
    ada.tap("Mit neuen Zahlen");
    assertThat(ada.answer(LOAN, "einmal", "(L(x) - L(x+n)) / L(x) * V")).contains("Richtig.");
    assertThat(ada.text(".score")).isEqualTo("1 von 3 Punkten");
  }

  @Test
  void aReleasedTestStatesWhatWasWrongAlsoWhereQuestionsAndOffersWereStored() {
    String grid = maths.assignTheLoanAsATest("Kurztest");
    User ada = maths.join("Ada").tap("Kurztest").tap("Test beginnen");
    ada.part(LOAN, "einmal").fill("9999999");
    ada.part(LOAN, "jahr").fill("einmal / n");
    ada.tap("Test abgeben").tap("Ja, abgeben");
    teacher.tap("Ergebnisse freigeben");
    List<String> plain = ada.poll().texts(".verdict");
    assertThat(ada.notices()).containsExactly("Dein Ergebnis ist da.");
    assertThat(plain.get(0)).contains("zu groß");
    assertThat(plain.get(1)).endsWith("bis zum Schluss zahlen.");

    String ofTheTest =
        " WHERE task_id IN (SELECT id FROM task WHERE assignment_id = " + idOf(grid) + ")";
    JsonNode stored =
        Json.MAPPER.readTree(
            beans
                .getBean(JdbcClient.class)
                .sql("SELECT progress FROM work" + ofTheTest)
                .query(String.class)
                .single());
    stored
        .withObject("/parts/einmal")
        .put(
            "feedback",
            "Prüfe Schritt für Schritt, welche Zahlen du eingesetzt hast. Ein Tipp kann dir weiterhelfen.");
    stored
        .withObject("/parts/jahr")
        .put(
            "feedback",
            "So viel reicht nur, wenn alle bis zum Schluss zahlen. Wer zahlt nicht mehr?");
    sql("UPDATE work SET progress = ?" + ofTheTest, stored.toString());
    assertThat(ada.reload().texts(".verdict")).isEqualTo(plain);
    ada.part(LOAN, "einmal").tap("Lösung");
    assertThat(ada.texts(".verdict")).isEqualTo(plain);
    assertThat(ada.text(".exercise"))
        .contains("Nicht richtig.")
        .doesNotContain("Tipp", "Schritt für Schritt", "Noch nicht");
  }
}
