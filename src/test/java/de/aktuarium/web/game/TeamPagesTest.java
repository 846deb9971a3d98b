package de.aktuarium.web.game;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The pages learn of others' changes here by a reload; ClassGameIT has the signal. */
class TeamPagesTest extends ViewFixture {
  @Test
  void guestsPlayInTeamsAndTheProjectorNamesNoPerson() {
    User teacher = newTeacher().open("klassen").tap("Spiel in Teams").tap("Ohne Klasse");
    assertThat(teacher.tap("Jahr 1 beginnen").notices())
        .singleElement()
        .asString()
        .contains("niemand beigetreten");
    String code = teacher.text(".join-line strong");
    User mira = guest(code, "<b>Mira").tap("Delfin");
    User noah = guest(code, "Noah");
    assertThat(noah.texts(".team-choice button")).contains("Adler · 0", "Delfin · 1");
    teacher.reload().select("Noah", "Delfin");
    assertThat(teacher.texts(".team-members label"))
        .containsExactly("<b>Mira (Gast)", "Noah (Gast)");
    assertThat(teacher.tap("Beamer öffnen").tap("Jahr 1 beginnen").text(".team-chips"))
        .endsWith("Delfin überlegt");

    assertThat(mira.reload().check("680 €").tap("Für das Team abgeben").text(".team-status"))
        .startsWith("Abgegeben");
    assertThat(noah.reload().text(".team-status")).startsWith("Abgegeben");
    assertThat(noah.check("440 €").text(".team-status")).contains("noch nicht abgegeben");
    assertThat(teacher.reload().text("main"))
        .contains("fertig")
        .doesNotContain("680", "Mira", "Noah");
    assertThat(teacher.tap("Jahr 1 abschließen").text(".market"))
        .contains("Delfin680 €", "Sparfix");
    assertThat(noah.tap("Für das Team abgeben").notices())
        .singleElement()
        .asString()
        .contains("schon abgeschlossen");
    assertThat(noah.text(".year-story")).contains("680 € verlangt");

    teacher.tap("Leitung").tap("Restliche Jahre durchspielen").tap("Ja, durchspielen");
    teacher.tap("Beamer öffnen").tap("Weiter: Können oder Glück?").tap("Weiter: Team Delfin");
    assertThat(teacher.text(".team-debrief .game-figures"))
        .isEqualTo(mira.reload().text(".debrief .game-figures"));
    teacher.tap("Leitung").tap("Spiel beenden").tap("Ja, beenden");
    assertThat(teacher.tap("Delfin").text("main"))
        .contains("Das Spiel ist beendet", "immer 40 € billiger");
    assertThat(new String(teacher.download("Alle Daten exportieren"), StandardCharsets.UTF_8))
        .contains("Noah", "Delfin", "680 none");
    assertThat(teacher.tap("Alle Daten löschen").tap("Ja, löschen").address()).isEqualTo("klassen");
  }

  @Test
  void aKeyClosesAYearOnlyOnceATeamHasDecidedAndRemovingSomeoneAsksFirst() {
    User teacher = newTeacher().open("live/spiel").tap("Ohne Klasse");
    User mira = guest(teacher.text(".join-line strong"), "Mira");

    assertThat(teacher.tap("Beamer öffnen").tap("Jahr 1 beginnen").find("[data-turn=on]"))
        .isEmpty();
    mira.news().tap("Für das Team abgeben");
    assertThat(teacher.news().text("[data-turn=on]")).isEqualTo("Jahr 1 abschließen");

    assertThat(
            teacher
                .tap("Leitung")
                .tap("Jemanden entfernen")
                .select("Person", "Mira")
                .tap("Entfernen")
                .text(".team-members"))
        .contains("Mira");
    assertThat(teacher.tap("Ja, entfernen").text(".team-members")).isEmpty();
    String seat = mira.address();
    assertThat(mira.news().text(".refusal")).contains("hat dich entfernt");
    assertThat(mira.open(seat).text(".refusal")).contains("hat dich entfernt");
  }
}
