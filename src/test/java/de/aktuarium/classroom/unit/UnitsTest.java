package de.aktuarium.classroom.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.live.LiveFixture;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitWriter;
import de.aktuarium.table.TableSource;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class UnitsTest extends LiveFixture {
  @Autowired private ClassUnits units;
  @Autowired private Periods periods;
  @Autowired private OwnUnits ownUnits;
  @Autowired private ClassTeachers classTeachers;

  @Autowired private LiveLessons live;
  @Autowired private TableSource publicTables;

  private long unit;

  @BeforeEach
  void takeTheUnit() {
    unit =
        units.take(
            classId,
            ownUnits.get(ownUnits.importFile("einheit.yaml", UnitFixture.file("Zinsen"))),
            UnitFixture.MONDAYS);
  }

  private ClassPeriod period(int number) {
    return units.get(unit).periods().get(number - 1);
  }

  private Rules homework(int number) {
    return assignments.get(period(number).homeworkId().orElseThrow()).rules();
  }

  /** Berlin is an hour ahead of UTC in January. */
  private static Instant january(int day, int hour) {
    return LocalDateTime.of(2030, 1, day, hour, 0).toInstant(ZoneOffset.ofHours(1));
  }

  private static List<Instant> times(Rules rules) {
    return List.of(rules.startsAt(), rules.dueAt().orElseThrow());
  }

  private List<String> listedFor(Person.Pupil pupil) {
    signIn(pupil);
    return pupilAssignments.all().stream().map(own -> own.assignment().rules().title()).toList();
  }

  @Test
  void homeworkAppearsOnItsDayAndIsDueAtTheNextPeriod() {
    assertThat(times(homework(2))).containsExactly(january(14, 0), january(21, 8));
    assertThat(results.markBook(classId).grids()).hasSize(1);
    clock.set(january(14, 0).minusSeconds(1));
    assertThat(listedFor(ada)).containsExactly("Hausaufgabe: Eins");
    clock.set(january(14, 0));
    assertThat(listedFor(ada)).containsExactly("Hausaufgabe: Eins", "Hausaufgabe: Zwei");
  }

  @Test
  void homeworkMovesWithItsPeriodUnlessItsTimeWasSetByHandOrSomeoneHasBegun() {
    long task = assignments.tasks(period(1).homeworkId().orElseThrow()).getFirst().id();
    signIn(ada);
    draft(task, PART, "12");
    signIn(teacher);
    assignments.update(
        period(2).homeworkId().orElseThrow(),
        homework(2).withTimes(january(14, 0), Optional.of(january(30, 12))),
        List.of());

    units.setDates(unit, UnitFixture.januaryDays(10, 21, 28));

    assertThat(times(homework(1))).containsExactly(january(7, 0), january(21, 8));
    assertThat(times(homework(2))).containsExactly(january(21, 0), january(30, 12));
  }

  @Test
  void periodsAreMovedAddedAndRemoved() {
    periods.move(period(2).id(), 3);
    assertThat(units.get(unit).periods())
        .extracting(each -> each.plan().title())
        .containsExactly("Eins", "Drei", "Zwei");
    assertThat(times(homework(3))).containsExactly(january(21, 0), january(28, 8));

    periods.add(unit);
    periods.remove(period(3).id());
    periods.remove(period(1).id());

    assertThat(units.get(unit).timetable()).isEqualTo(UnitFixture.januaryDays(14, 28));
    assertThat(assignments.of(classId))
        .as("what the class has been given stays")
        .extracting(each -> each.rules().title())
        .containsExactly("Hausaufgabe: Eins");
  }

  @Test
  void aPeriodGoesLiveAtItsFirstStepAndASecondClickMovesNothing() {
    long id = periods.startLive(period(2).id(), "zinsen").id();
    assertThat(sessions.get(id).state(LessonState.class))
        .returns("aufgaben/1", LessonState::place)
        .returns(LessonState.Screen.CODE, LessonState::screen);
    live.steer(id, new LessonCommand.Move("aufgaben/2"));
    assertThat(periods.startLive(period(2).id(), "zinsen").id()).isEqualTo(id);
    assertThat(sessions.get(id).state(LessonState.class).place()).isEqualTo("aufgaben/2");
  }

  @Test
  void aUnitWithOwnMaterialOutlivesItsAuthorAndItsClassAndGoesThroughAFile() {
    String table =
        ownTables.add(
            OwnTables.named(
                "neu",
                "Mäuse",
                "ausgedacht",
                MortalityTable.ofDeathProbabilities(0, new double[] {0.25, 0.5, 1})));
    String key =
        ownExercises
            .create(
                ExerciseDraftReader.read(
                    """
        id: maus
        title: Eine Maus
        level: apply
        table: %s
        text: Eine Maus ist eben geboren.
        parts:
          - { id: p, ask: 'Wird sie zwei?', unit: probability, answer: L(2) / L(0), hints: [Teile., Nimm L.], solution: Geteilt. }
        """
                        .formatted(table),
                    "maus.yaml"))
            .key();
    periods.setHomework(
        period(3).id(),
        rules()
            .title("Kurz: ein Test")
            .test(20)
            .withoutHints()
            .aids(Aid.values())
            .impreciseShare(0.125)
            .build(),
        List.of(new Assignments.Pick(key, 1.125)));
    Person.Teacher colleague = newTeacher(false);
    classTeachers.invite(classId, colleague.name());
    signIn(colleague);
    classTeachers.accept(classId);
    signIn(teacher);
    ownAccount.delete(PASSWORD);

    signIn(colleague);
    long kept = ownUnits.keep(unit);
    assertThat(ownUnits.keep(unit)).isEqualTo(kept);
    classes.delete(classId);
    TeachingUnit original = ownUnits.get(kept);
    byte[] file = UnitWriter.write(original, publicTables).getBytes(StandardCharsets.UTF_8);

    signIn(newTeacher(false));
    TeachingUnit imported = ownUnits.get(ownUnits.importFile("einheit.yaml", file));
    assertThat(imported).isEqualTo(original);
    unit = units.take(classes.create("Nebenan"), imported, UnitFixture.MONDAYS);
    AssignedExercise task = assignments.tasks(period(3).homeworkId().orElseThrow()).getFirst();
    assertThat(homework(3).mode())
        .isEqualTo(new AssignmentMode.Test(20, 0.125, true, Set.of(Aid.values()), false));
    assertThat(task.points()).isEqualTo(1.125);
    // Three quarters live through the first year, and half of those through the second.
    assertThat(
            Variant.draw(task.exercise(), 0)
                .span(task.exercise().parts().getFirst().numbers().getFirst().answer())
                .middle())
        .isCloseTo(0.375, within(1e-9));
  }

  @Test
  void whatTheCourseHasLostIsLeftOutOfAKeptUnit() {
    sql.sql(
            "UPDATE own_unit SET content = REPLACE(REPLACE(content, 'alle-typen', 'weg'), 'zinsen/abzinsen', 'zinsen/weg')")
        .update();
    unit = units.take(classId, ownUnits.get(ownUnits.mine().getFirst().id()), UnitFixture.MONDAYS);
    assertThat(assignments.items(period(1).homeworkId().orElseThrow()))
        .map(AssignmentItem::title)
        .containsExactly("1. Ein Sparziel");
    assertThat(period(2).homeworkId()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      zinsen/frage | zinsen/weg | Zeile 5: „section:zinsen/weg“ gibt es in diesem Kurs nicht
      periods: | parts: | keine Unterrichtseinheit
      points: 4 | points: 0 | mehr als 0
      instruction: Lies erst. | test: 20 | Zeile 9: Ein Test besteht nur aus Aufgaben
      { note: Besprechen, minutes: 10 } | exercise: sparziel | zweimal
      , minutes: 10 | '' | Ergänze die Angabe „minutes“
      """)
  void aFaultyFileIsRefusedWithItsLine(String good, String bad, String message) {
    byte[] file =
        new String(UnitFixture.file("Kaputt"), StandardCharsets.UTF_8)
            .replace(good, bad)
            .getBytes(StandardCharsets.UTF_8);
    assertRejected(() -> ownUnits.importFile("einheit.yaml", file), message);
    assertThat(ownUnits.mine()).hasSize(1);
  }
}
