package de.aktuarium.classroom.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.storage.ServerDays;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PlatformTeachersTest extends ClassroomFixture {
  @Autowired private Launches launches;
  @Autowired private PlatformTeachers teachers;
  @Autowired private IdleTeacherExpiry expiry;
  @Autowired private ServerDays days;
  @Autowired private DataSource database;

  private Person.Teacher launch() {
    return (Person.Teacher)
        signInByToken(
            launches.enter(PlatformFixture.choosing(PlatformFixture.MOODLE, "2")).token());
  }

  @Test
  void linkingBringsClassesAndMaterialToTheAccountWhichLaunchesThenOpen() {
    Person.Teacher before = launch();
    ownTables.add(
        OwnTables.named(
            "neu", "Meine Tafel", "ausgedacht", BuiltInContent.TABLES.get("dav2008t").mortality()));
    assertRejected(() -> teachers.link(teacher.name(), "falsch", newOrigin()), "stimmt nicht");
    assertThat(launch()).isEqualTo(before);

    assertThat(signIns.holderOf(teachers.link(teacher.name(), PASSWORD, newOrigin())))
        .contains(teacher);

    assertThat(launch()).isEqualTo(teacher);
    assertThat(classes.mine())
        .extracting(SchoolClass::name, SchoolClass::teachers)
        .containsExactlyInAnyOrder(tuple("Mathe Q1", 1), tuple("Mathe aus Moodle", 1));
    assertThat(ownTables.mine()).hasSize(1);
    assertThat(allRows()).noneMatch(row -> row.contains(String.valueOf(before.id())));
  }

  /** Linking deletes the former identity, and with it every row that has not been moved. */
  @Test
  void aNewTableOfATeachersThingsMustBeAddedToMoveTeachingAndThenHere() throws SQLException {
    Set<String> tables = new HashSet<>();
    try (Connection connection = database.getConnection();
        ResultSet keys =
            connection.getMetaData().getExportedKeys(null, connection.getSchema(), "identity")) {
      while (keys.next()) {
        tables.add(keys.getString("FKTABLE_NAME"));
      }
    }
    assertThat(tables)
        .containsOnly(
            "account",
            "sign_in",
            "pupil",
            "class_teacher",
            "class_invitation",
            "platform_teacher",
            "platform_choice",
            "own_table",
            "own_exercise",
            "exercise_draft",
            "exam_draft",
            "sample_teacher",
            "own_unit",
            "live_session");
  }

  @Test
  void aLaunchOfTheAdministratorsAccountAdministersNothingAndCannotDeleteIt() {
    Person.Teacher administrator = newTeacher(true);
    launch();
    teachers.link(administrator.name(), PASSWORD, newOrigin());

    assertThat(launch())
        .isEqualTo(new Person.Teacher(administrator.id(), administrator.name(), false));
    assertRejected(() -> ownAccount.delete(PASSWORD), "verwaltet die anderen");
  }

  @Test
  void unlinkingEndsTheLaunchesSignInsAndLeavesTheClass() {
    launch();
    String byPassword = teachers.link(teacher.name(), PASSWORD, newOrigin());
    String byLaunch = launches.enter(PlatformFixture.choosing(PlatformFixture.MOODLE, "2")).token();
    signIn(teacher);

    teachers.unlink(PlatformFixture.MOODLE.id());

    assertThat(signIns.holderOf(byLaunch)).isEmpty();
    assertThat(signIns.holderOf(byPassword)).contains(teacher);
    assertThat(classes.mine()).hasSize(2);
    assertThat(launch().hasAccount()).isFalse();
  }

  @Test
  void aNewPasswordEndsALinkThatWasMadeWithTheOldOne() {
    launch();
    teachers.link(teacher.name(), PASSWORD, newOrigin());
    signIn(teacher);
    ownAccount.changePassword(PASSWORD, "ein ganz anderes Passwort");
    assertThat(launch().hasAccount()).isFalse();
    assertThat(classes.mine()).extracting(SchoolClass::name).containsExactly("Mathe aus Moodle");
  }

  @Test
  void onlyATeacherWithoutAnAccountLinksOrLeavesWithoutAPassword() {
    for (Person person : List.of(teacher, ada)) {
      signIn(person);
      assertThatThrownBy(() -> teachers.link(teacher.name(), PASSWORD, newOrigin()))
          .isInstanceOf(NotAllowed.class);
      assertThatThrownBy(teachers::deleteCaller).isInstanceOf(NotAllowed.class);
    }
    List<String> before = allRows();
    launch();
    launches.enter(
        PlatformFixture.opening(
            PlatformFixture.MOODLE,
            "3",
            Launch.Role.PUPIL,
            new LinkTarget.ToReadySet("schluessel", "zinsen")));

    teachers.deleteCaller();

    assertThat(allRows()).filteredOn(row -> !row.startsWith("platform{")).isEqualTo(before);
  }

  @Test
  void aTeacherWithoutAnAccountOrAClassIsDeletedAfterAClassesLifetime() {
    Person.Teacher idle = launch();
    classes.delete(classes.mine().getFirst().id());
    launches.enter(PlatformFixture.choosing(PlatformFixture.MOODLE, "still teaching"));
    for (int day = 0; day < 400; day++) {
      days.recordToday();
      clock.advance(Duration.ofDays(1));
      if (day == 398) {
        expiry.deleteIdle();
        assertThat(allRows()).anyMatch(row -> row.contains(String.valueOf(idle.id())));
      }
    }

    expiry.deleteIdle();

    assertThat(allRows())
        .noneMatch(row -> row.contains(String.valueOf(idle.id())))
        .anyMatch(row -> row.contains("still teaching"));
  }
}
