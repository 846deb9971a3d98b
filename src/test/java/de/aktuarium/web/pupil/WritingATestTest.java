package de.aktuarium.web.pupil;

import static de.aktuarium.fixture.TestCourse.LOAN;
import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WritingATestTest extends ViewFixture {

  private TaughtClass maths;

  @BeforeEach
  void makeTheClass() {
    maths = newClass();
  }

  private static Duration timeLeft(User pupil) {
    return Duration.ofMillis(Long.parseLong(pupil.find("akt-countdown").attr("millis")));
  }

  @Test
  void aTestShowsItsExercisesFromItsBeginningAndNoVerdictBeforeItsRelease() {
    maths.assignTheLoanAsATest("Kurztest");
    User ada = maths.join("Ada").tap("Kurztest");
    assertThat(ada.find(".exercise")).isEmpty();
    assertThat(timeLeft(ada.tap("Test beginnen"))).hasMinutes(45);
    assertThat(ada.part(LOAN, "jahr").fill("7").text()).contains("Gelesen als 7");
    assertThat(ada.tap("Test abgeben").tap("Ja, abgeben").text(".lead"))
        .isEqualTo("Test · abgegeben");
    assertThat(ada.find(".verdict[data-verdict]")).isEmpty();
  }

  @Test
  void anOpenTestFollowsItsTeacher() {
    String grid = maths.assignTheLoanAsATest("Kurztest");
    User teacher = maths.teacher();
    User ada = maths.join("Ada").tap("Kurztest").tap("Test beginnen");
    Instant begin = clock.instant();
    User part = ada.part(LOAN, "jahr").fill("7");

    teacher.tap("Bearbeiten").fill("Dauer in Minuten", "20").tap("Speichern");
    ada.poll();
    assertThat(clock.instant().plus(timeLeft(ada))).isEqualTo(begin.plus(Duration.ofMinutes(20)));
    assertThat(ada.notices()).containsExactly("Deine Lehrkraft hat die Zeit geändert.");
    assertThat(part.find("input").val()).isEqualTo("7");

    assertThat(teacher.open(grid).tap("Ergebnisse freigeben").text(".confirmation"))
        .contains("noch nicht vorbei");
    assertThat(teacher.tap("Abbrechen").text(".release")).isEqualTo("Ergebnisse freigeben");

    teacher.open(grid).tap("Bearbeiten").fill("Punkte", "6").tap("Speichern");
    assertThat(ada.poll().text(".exercise")).contains("6 Punkte");
    assertThat(part.find("input").val()).isEqualTo("7");

    assertThat(ada.tap("Test abgeben").tap("Ja, abgeben").text(".lead"))
        .isEqualTo("Test · abgegeben");
    teacher.open(grid).tap("Ergebnisse freigeben");
    assertThat(ada.poll().text(".lead")).isEqualTo("Test · korrigiert");
    assertThat(part.find("input").val()).isEqualTo("7");
  }

  @Test
  void aRunningTestShowsOnlyItselfAndItsAids() {
    maths.assignTheExample(
        "Kurztest", rules -> rules.check("Test: Rückmeldung").check("Formelsammlung"));
    User dana = maths.join("Dana").tap("Kurztest");
    String test = dana.address();
    assertThat(dana.text("main")).contains("Deine Lehrkraft sieht, wann und wie lange");
    dana.tap("Test beginnen");
    for (String address :
        List.of("aufgabe/sparziel", "rechner/cash-flow", "arbeitsblatt/zinsen", "")) {
      assertThat(dana.open(address).address()).isEqualTo(test);
    }
    assertThat(dana.tap("Formelsammlung").address()).isNotEqualTo(test);

    User essay = dana.tap("Zurück zum Test").part("alle-typen", "erklaeren");
    essay.fill("Das letzte Wort");
    assertThat(dana.tap("Test abgeben").text(".confirmation"))
        .contains("6 von 7 Teilen sind noch leer.");
    assertThat(dana.tap("Ja, abgeben").text("main")).contains("Deine Antworten sind gespeichert");
    assertThat(essay.find("textarea").attr("value")).isEqualTo("Das letzte Wort");

    assertThat(dana.open("aufgabe/sparziel").answer("sparziel", "heute", "1"))
        .contains("Noch nicht richtig");
    assertThat(dana.texts("button")).contains("Prüfen").doesNotContain("Lösung");
    assertThat(dana.open("arbeitsblatt/zinsen").text("main")).doesNotContain("Sparziel");
  }
}
