package de.aktuarium.web.teacher.roster;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SharingAClassTest extends ViewFixture {
  private String login;
  private User colleague;
  private User teacher;
  private String classPage;

  @BeforeEach
  void invite() {
    login = newLogin();
    colleague = register(invitation(), login);
    teacher = newClass().teacher().open("klassen").tap("Mathe Q1");
    classPage = teacher.address();
    teacher
        .tap("Einstellungen")
        .tap("Klasse teilen oder übergeben")
        .fill("Benutzername der Lehrkraft", login)
        .tap("Einladen");
  }

  @Test
  void aClassIsHandedOver() {
    assertThat(teacher.texts(".card-title")).containsExactly("Sie", login + " (eingeladen)");
    assertThat(colleague.open("klassen").tap("Annehmen").address()).isEqualTo(classPage);
    assertThat(colleague.tap("Einstellungen").tap("Klasse löschen").text(".confirmation"))
        .contains("auch für die anderen Lehrkräfte");

    assertThat(
            teacher.reload().tap("Verlassen").tap("Ja, verlassen").find(".card:contains(Mathe Q1)"))
        .isEmpty();
    assertThat(teacher.open(classPage).text("h1")).isEqualTo("Diese Seite gibt es nicht");
    assertThat(colleague.reload().text("main")).contains("Nur Sie sehen diese Klasse.");
  }

  @Test
  void aClassIsHandedOverInOneStep() {
    teacher
        .tap("Einladung zurückziehen")
        .fill("Benutzername der Lehrkraft", login)
        .tap("Übergeben");
    assertThat(teacher.texts(".card-title")).containsExactly("Sie", login + " (soll übernehmen)");
    assertThat(colleague.open("klassen").text(".invitation")).contains("übergeben");

    assertThat(colleague.tap("Annehmen").tap("Einstellungen").text("main"))
        .contains("Nur Sie sehen diese Klasse.");
    assertThat(teacher.open("klassen").find(".card:contains(Mathe Q1)")).isEmpty();
  }

  @Test
  void aColleagueIsRemoved() {
    colleague.open("klassen").tap("Annehmen");

    assertThat(teacher.reload().tap("Entfernen").tap("Ja, entfernen").texts(".card-title"))
        .containsExactly("Sie");
    assertThat(colleague.open("klassen").find(".card:contains(Mathe Q1)")).isEmpty();
  }

  @Test
  void anInvitationThatWasWithdrawnSaysSoAndCanBeDismissed() {
    colleague.open("klassen");
    teacher.tap("Einladung zurückziehen");

    assertThat(colleague.tap("Annehmen").text(".invitation")).contains("gilt nicht mehr");
    assertThat(colleague.tap("Ablehnen").find(".invitation")).isEmpty();
  }

  @Test
  void aMistypedLoginStaysInItsField() {
    teacher.fill("Benutzername der Lehrkraft", "niemand").tap("Einladen");

    assertThat(teacher.text("main")).contains("„niemand“ gibt es auf diesem Server nicht");
    assertThat(teacher.value("Benutzername der Lehrkraft")).isEqualTo("niemand");
  }
}
