package de.aktuarium.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.table.LifeTable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

/** The teacher shares the class of Ada and Ben with a colleague. */
class SharedClassTest extends ClassroomFixture {
  @Autowired private ClassTeachers teachers;
  @Autowired private Administration administration;

  private Person.Teacher colleague;

  @BeforeEach
  void invite() {
    colleague = newTeacher(false);
    teachers.invite(classId, " " + colleague.name().toUpperCase(Locale.ROOT));
  }

  private void accept() {
    signIn(colleague);
    teachers.accept(classId);
  }

  private void assertShutOut(Person.Teacher who, Given given) {
    signIn(who);
    assertThat(classes.mine()).extracting(SchoolClass::id).doesNotContain(classId);
    List<ThrowingCallable> calls =
        List.of(
            () -> classes.get(classId),
            () -> teachers.of(classId),
            () -> pupils.get(ada.id()),
            () -> results.grid(given.id()),
            () -> teachers.invite(classId, who.name()));
    calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(NotAllowed.class));
  }

  @Test
  void anInvitationOpensNothingUntilItIsAccepted() {
    Given given = assign(rules());
    assertShutOut(colleague, given);
    assertThat(teachers.invitations())
        .containsExactly(new ClassInvitation(classId, "Mathe Q1", false));

    accept();
    accept();
    mark(given.id(), given.sum(), ada.id(), PART, "7", "");

    assertThat(teachers.invitations()).isEmpty();
    assertThat(classes.mine())
        .extracting(SchoolClass::id, SchoolClass::teachers)
        .containsExactly(tuple(classId, 2));
    assertThat(result(given, ada).points()).isEqualTo(7);
  }

  @Test
  void sharingOneClassOpensNoOtherAndNoMaterial() {
    long other = classes.create("Mathe Q2");
    String table = ownTables.add(table());
    accept();

    assertThatThrownBy(() -> classes.get(other)).isInstanceOf(NotAllowed.class);
    assertRejected(() -> teachers.accept(other), "gilt nicht");
    assertThat(ownTables.all()).extracting(LifeTable::id).doesNotContain(table);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneThatWasDeclinedOrWithdrawnCannotBeAccepted(boolean declined) {
    if (declined) {
      signIn(colleague);
      teachers.decline(classId);
    } else {
      teachers.remove(classId, colleague.id());
    }

    assertRejected(this::accept, "gilt nicht");
  }

  @Test
  void badInvitationsAreRefusedWithTheirCause() {
    assertRejected(() -> teachers.invite(classId, colleague.name()), "schon eingeladen");
    assertRejected(
        () -> teachers.invite(classId, teacher.name()), "unterrichtet diese Klasse schon");
    assertRejected(() -> teachers.invite(classId, " "), "fehlt");
    for (int k = 2; k < 20; k++) {
      teachers.invite(classId, newTeacher(false).name());
    }
    assertRejected(() -> teachers.invite(classId, newTeacher(false).name()), "höchstens 20");
    for (int k = 0; k < 10; k++) {
      assertRejected(() -> teachers.invite(classId, "niemand"), "gibt es auf diesem Server nicht");
    }
    assertRejected(() -> teachers.invite(classId, "niemand"), "Zu viele Fehlversuche");
  }

  @Test
  void aClassIsHandedOverByLeavingItButNotLeftAlone() {
    Given given = assign(rules());
    assertRejected(() -> teachers.remove(classId, teacher.id()), "einzige Lehrkraft");
    accept();
    signIn(teacher);
    teachers.remove(classId, teacher.id());

    assertShutOut(teacher, given);
    signIn(colleague);
    assertThat(teachers.of(classId))
        .containsExactly(
            new ClassTeacher(colleague.id(), colleague.name(), false, Optional.empty()));
  }

  @Test
  void aHandoverTakesEffectWhenItIsAcceptedAndLeavesTheTablesToTheClass() {
    Given given = assign(rules());
    String table = ownTables.add(table());
    teachers.remove(classId, colleague.id());
    teachers.handOver(classId, colleague.name());
    assertThat(classes.mine()).hasSize(1);

    accept();
    accept();

    assertThat(teachers.of(classId)).extracting(ClassTeacher::id).containsExactly(colleague.id());
    assertThat(ownTables.mine()).isEmpty();
    assertThat(ownTables.get(table).title()).isEqualTo("Eigenbau");
    ownTables.removeFrom(classId, table);
    signIn(ada);
    assertThat(ownTables.all()).extracting(LifeTable::id).doesNotContain(table);
    assertShutOut(teacher, given);
    assertThat(ownTables.mine()).extracting(LifeTable::id).containsExactly(table);
  }

  @Test
  void aTeacherWhoComesBackHasTheirTablesOnce() {
    String table = ownTables.add(table());
    accept();
    teachers.remove(classId, teacher.id());
    teachers.invite(classId, teacher.name());
    signIn(teacher);
    teachers.accept(classId);
    ownTables.rename(table, "Umbenannt");

    signIn(ada);
    assertThat(ownTables.all())
        .filteredOn(each -> each.id().equals(table))
        .extracting(LifeTable::title)
        .containsExactly("Umbenannt");
  }

  private static Callable<Boolean> as(Person.Teacher who, Runnable call) {
    return () -> {
      signIn(who);
      return catchThrowableOfType(Rejection.class, call::run) == null;
    };
  }

  @Test
  void ofTwoWhoLeaveAtOnceOneStays() throws Exception {
    accept();

    assertThat(
            atOnce(
                teacher,
                Stream.of(teacher, colleague)
                    .map(who -> as(who, () -> teachers.remove(classId, who.id())))
                    .toList()))
        .containsExactlyInAnyOrder(true, false);
  }

  @Test
  void itGoesWithItsLastTeacherEvenIfBothGoAtOnce() throws Exception {
    accept();
    atOnce(
        teacher,
        Stream.of(teacher, colleague)
            .map(who -> as(who, () -> ownAccount.delete(PASSWORD)))
            .toList());

    assertThat(allRows()).singleElement().asString().startsWith("site");
  }

  @Test
  void pupilsSeeTheTablesOfThoseWhoTeachThem() {
    signIn(colleague);
    String table = ownTables.add(table());
    signIn(ada);
    assertThat(ownTables.all()).extracting(LifeTable::id).doesNotContain(table);

    accept();
    signIn(ada);
    assertThat(ownTables.all()).extracting(LifeTable::id).contains(table);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itOutlivesTheAccountThatMadeItWithItsOwnExerciseAndTable(boolean byAdministrator) {
    String table = ownTables.add(table());
    long alone = classes.create("Mathe Q2");
    teachers.invite(alone, colleague.name());
    String key = ownExercises.create(exampleDraft().set("title", "Eigenbau")).key();
    Given given = assign(rules(), List.of(new Assignments.Pick(key, 10)));
    String device = tokenFor(pupils.issueNewCode(ben.id()).code());
    solve(given, ada);
    accept();

    if (byAdministrator) {
      signIn(newTeacher(true));
      administration.delete(teacher.id());
    } else {
      signIn(teacher);
      ownAccount.delete(PASSWORD);
    }
    assertThat(signIns.holderOf(device)).contains(ben);
    solve(given, ben);
    // The id is the same, so links to calculators still open.
    assertThat(ownTables.get(table).mortality().q(40)).isCloseTo(0.001087, within(1e-6));

    signIn(colleague);
    assertThat(results.grid(given.id()).pupilResults())
        .extracting(AssignmentResult::points)
        .containsExactly(10.0, 10.0);
    assertThat(allRows())
        .anyMatch(row -> row.startsWith("task") && row.contains("Eigenbau"))
        .noneMatch(
            row ->
                row.contains(String.valueOf(teacher.id())) || row.contains(String.valueOf(alone)));
  }

  @Test
  void anIdentityThatIsAPupilOfTwoClassesSignsInToEachAndOutlivesOne() {
    long other = classes.create("Mathe Q2");
    Person.Pupil there = newPupil(other, "Ada L.");
    sql.sql(
            "UPDATE pupil SET identity_id = (SELECT identity_id FROM pupil WHERE id = ?) WHERE id = ?")
        .params(ada.id(), there.id())
        .update();
    String here = tokenFor(pupils.issueNewCode(ada.id()).code());
    String elsewhere = tokenFor(pupils.issueNewCode(there.id()).code());
    assertThat(signIns.holderOf(here)).contains(ada);

    classes.delete(classId);

    assertThat(signIns.holderOf(here)).isEmpty();
    assertThat(signIns.holderOf(elsewhere)).contains(there);
  }

  private static LifeTable table() {
    return OwnTables.named(
        "neu", "Eigenbau", "ausgedacht", BuiltInContent.TABLES.get("dav2008t").mortality());
  }
}
