package de.aktuarium.web.teacher.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.web.fixture.TaughtClass;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingAnAssignmentTest extends ViewFixture {
  private static final String TITLES = ".picker-row strong";
  private static final String CHOSEN = ".chosen-title strong";
  private static final String SUMS = ".exercise-picker > .remark";

  private static User form(TaughtClass maths) {
    return maths.teacher().open(maths.page() + "/neuer-auftrag");
  }

  @Test
  void thePickerFindsByWordsTopicGoalLevelAndType() {
    User teacher = form(newClass());
    assertThat(teacher.fill("Suchen", "mosterei").texts(TITLES)).containsExactly("Die Mosterei");
    assertThat(teacher.text(".picker-row .about")).containsIgnoringCase("prämie");

    teacher.fill("Suchen", "").select("Thema", "zinsen");
    assertThat(teacher.texts(TITLES))
        .contains("Ein Sparziel", "Jede Art von Teilaufgabe", "Maras Frage", "Abzinsen");
    assertThat(teacher.select("Art", "Freitext").texts(TITLES))
        .containsExactly("Jede Art von Teilaufgabe");
    assertThat(teacher.select("Art", "alle").select("Lernziel", "zinsen/abzinsen").texts(TITLES))
        .contains("Ein Sparziel", "Abzinsen")
        .doesNotContain("Maras Frage");
    assertThat(teacher.select("Stufe", "Erhöhtes Niveau").text(".catalog"))
        .contains("Dazu gibt es nichts.");
    assertThat(teacher.select("Thema", "alle").text(".catalog"))
        .contains("Prüfungsaufgaben, nur für Lehrkräfte (");
  }

  @Test
  void aReadyMadeTestHoldsNoExerciseWithAPublicSolution() {
    User teacher = form(newClass()).tap("Fertige Auswahl: Wie funktioniert");
    List<String> marked =
        teacher.tap("Lektion 1:").texts(".picker-row:has(.public-solution) strong");
    assertThat(teacher.texts(CHOSEN)).containsAnyElementsOf(marked);
    assertThat(
            teacher
                .check("Test: Rückmeldung")
                .tap("Fertige Auswahl: Wie funktioniert")
                .texts(CHOSEN))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(marked);
    assertThat(teacher.texts(TITLES)).doesNotContain("Ein Risiko teilen");
    assertThat(teacher.check("Übung: Rückmeldung").texts(CHOSEN)).containsAnyElementsOf(marked);
  }

  @Test
  void aGroupWorksThroughASectionAnExerciseAndAnExperiment() {
    TaughtClass maths = newClass();
    User ada = maths.join("Ada");
    User ben = maths.join("Ben");
    Calculator.About cohort = Calculators.find("cohort").orElseThrow().about();
    String experiment = cohort.title();
    User teacher =
        form(maths)
            .select("Thema", "zinsen")
            .check("Ein Sparziel")
            .select("Art", "Abschnitt")
            .check("Abzinsen")
            .select("Thema", "alle")
            .select("Art", "Experiment")
            .fill("Suchen", cohort.summary());
    teacher.in(".picker-group:contains(Das Spiel und freie)").check(experiment);
    teacher
        .tap("Nach oben: Abzinsen")
        .fill("Punkte: Ein Sparziel", "4")
        .select("Pflicht oder nicht: " + experiment, "freiwillig");
    assertThat(teacher.text(SUMS))
        .contains(
            "Pflicht: 2 Aufgaben",
            "4 Punkte · AFB I 100 %, II 0 %, III 0 % (geschätzt)",
            "Freiwillig: 1 Aufgabe · etwa 5 min");
    teacher
        .fill("Titel", "Förderung")
        .fill("Anweisung", "Erst <b>lesen</b>.")
        .check("Für eine Gruppe")
        .in(".audience")
        .check("Ada")
        .tap("Auswahl als Gruppe")
        .fill("Name der Gruppe", "Dienstag")
        .tap("Gruppe speichern");
    teacher.in(".panel.form").tap("Auftrag stellen");

    assertThat(ben.reload().text("main")).doesNotContain("Förderung");
    ada.reload().tap("Förderung");
    assertThat(ada.text(".assignment-instruction")).contains("Erst <b>lesen</b>.");
    ada.in(".exploration")
        .tap("Öffnen")
        .setFigure("time=0")
        .tap("Öffnen")
        .check("Das habe ich erledigt");
    assertThat(ada.reload().find(".pager-overview button").eachAttr("aria-label"))
        .containsExactly(
            "Aufgabe 1: Abzinsen, bearbeitet",
            "Aufgabe 2: Ein Sparziel, offen",
            "Aufgabe 3: " + experiment + ", bearbeitet, freiwillig");
    assertThat(ada.text(".pager-overview .label")).isEqualTo("1 von 2 geschafft");

    assertThat(teacher.poll().texts(".live-grid th"))
        .containsExactly("Person", "1", "2", "3*", "Punkte", "Ada");
    assertThat(teacher.find(".live-grid td [role=img]").eachAttr("aria-label"))
        .containsExactly("erledigt", "nicht begonnen", "erledigt");
    teacher
        .tap("Bearbeiten")
        .check("Aus den Punkten Noten")
        .tap("Entfernen: Abzinsen")
        .tap("Speichern");
    assertThat(teacher.texts(".live-grid thead th"))
        .containsExactly("Person", "1", "2*", "Punkte", "Notenpunkte");

    form(maths)
        .tap("Fertige Auswahl: Was ist Geld")
        .check("Für eine Gruppe")
        .tap("Dienstag (1)")
        .in(".panel.form")
        .tap("Auftrag stellen");
    assertThat(teacher.text(".lead")).contains("für 1 Person");
  }
}
