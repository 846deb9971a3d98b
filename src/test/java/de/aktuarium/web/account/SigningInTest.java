package de.aktuarium.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.identity.ConsoleLinks;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SigningInTest extends ViewFixture {
  @Test
  void aLinkMakesOneAccount() {
    String link = invitation();
    assertThat(register(link, newLogin()).address()).isEqualTo("klassen");
    assertThat(visitor().open(link).text("h1")).isEqualTo("Dieser Link gilt nicht");
  }

  @Test
  void pupilsJoinWhileTheCodeIsProjected() {
    TaughtClass maths = newClass();
    assertThat(maths.join("Ada").address()).isEqualTo("meine-auftraege");
    visitor()
        .open("anmelden")
        .fill(
            "Klassencode oder persönlicher Code",
            maths.code().toLowerCase(Locale.ROOT).replace('-', ' '))
        .tap("Weiter")
        .fill("Spitzname", "<b>")
        .tap("Beitreten");
    assertThat(maths.teacher().poll().text(".joined")).contains("Dabei: 2", "Ada", "<b>");
    assertThat(maths.teacher().open(maths.page()).text("h1")).isEqualTo("Mathe Q1");
  }

  @Test
  void aNewCodeSignsThePupilOut() {
    TaughtClass maths = newClass();
    User ada = maths.join("Ada");
    User teacher = maths.teacher().open(maths.page()).tap("Personen").tap("Ada");
    teacher.tap("Neuen Code ausgeben").tap("Ja, ausgeben");
    assertThat(ada.poll().text("h1")).isEqualTo("Anmelden");
    String code = teacher.text(".code-card .code");
    assertThat(ada.open("anmelden?code=" + code).tap("Weiter").text(".who")).isEqualTo("Ada");
  }

  @Test
  void signingOutClosesTheAssignments() {
    User ada = newClass().join("Ada").tap("Abmelden");
    assertThat(ada.address()).isEmpty();
    assertThat(ada.open("meine-auftraege").text("h1")).isEqualTo("Anmelden");
  }

  @Test
  void theConsolesLinkReplacesTheAdministratorsPassword() {
    administrator().fill("Name der neuen Klasse", "Leistungskurs").tap("Klasse anlegen");
    try {
      assertThat(resetTo("ein-ganz-neues").text("main .card")).contains("Leistungskurs");
      assertThat(signIn(visitor(), ADMINISTRATOR, PASSWORD).text(".refusal:not(:empty)"))
          .isEqualTo("Benutzername oder Passwort stimmt nicht.");
    } finally {
      resetTo(PASSWORD);
    }
  }

  private User resetTo(String password) {
    String token = beans.getBean(ConsoleLinks.class).resetLinks().get(ADMINISTRATOR);
    return choosePassword(visitor().open("zugang/" + token), password).tap("Passwort setzen");
  }
}
