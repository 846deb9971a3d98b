package de.aktuarium.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.ClassroomSettings;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.fixture.TestDatabase;
import de.aktuarium.storage.StorageSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class DeletionTest extends ClassroomFixture {
  @Autowired private StorageSettings storage;
  @Autowired private ClassroomSettings settings;
  @Autowired private Administration administration;
  @Autowired private Housekeeping housekeeping;

  private final String nickname = "Name" + Secrets.id();
  private final String answer = "Text" + Secrets.id();
  private Person.Pupil pupil;

  @BeforeEach
  void leaveARowInEveryTable() throws IOException {
    pupil = newPupil(classId, nickname);
    tokenFor(pupils.issueNewCode(pupil.id()).code());
    classes.openJoining(classId);
    Given homework = assign(rules());
    Given test = assign(rules().test(45));
    signIn(pupil);
    renewAfterTheSteps(homework);
    hands.raise(homework.id(), homework.sum());
    enterInLessons("notiz", answer);
    pupilAssignments.begin(test.id());
    draft(test.sum(), PART, answer);
    pupilAssignments.handIn(test.id());
    signIn(teacher);
    assertThat(TestDatabase.isPostgreSql() || isInFiles(nickname)).isTrue();
  }

  private boolean isInFiles(String text) throws IOException {
    for (String file : List.of("aktuarium.db-wal", "aktuarium.db")) {
      if (Files.readString(storage.dataFolder().resolve(file), StandardCharsets.ISO_8859_1)
          .contains(text)) {
        return true;
      }
    }
    return false;
  }

  /** SQLite's journal is emptied in the background. PostgreSQL's files are its own affair. */
  private void assertNoTraceOf(String text) {
    assertThat(allRows()).noneMatch(row -> row.contains(text));
    if (TestDatabase.isPostgreSql()) {
      return;
    }
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(() -> assertThat(isInFiles(text)).as(text + " is in the files").isFalse());
  }

  private void assertOnlyLeft(String... tables) {
    assertThat(allRows())
        .extracting(row -> row.substring(0, row.indexOf('{')))
        .containsOnly(tables);
    assertThat(sql.sql("SELECT id FROM identity").query().singleColumn())
        .containsExactlyInAnyOrderElementsOf(
            sql.sql("SELECT id FROM account UNION SELECT identity_id FROM pupil")
                .query()
                .singleColumn());
    assertNoTraceOf(nickname);
    assertNoTraceOf(answer);
  }

  @Test
  void ofAPupil() {
    pupils.remove(pupil.id());
    assertOnlyLeft(
        "site",
        "identity",
        "account",
        "class_teacher",
        "school_class",
        "join_code",
        "pupil",
        "assignment",
        "task");
    assertThat(pupils.of(classId)).hasSize(2);
  }

  @Test
  void ofPupilsWhoseRowsHaveMovedBetweenPages() {
    String leaving = "Weg" + Secrets.id();
    List<CodeCard> cards = pupils.add(classId, (leaving + "\nBleibt\n").repeat(190));
    cards.stream()
        .filter(card -> card.nickname().equals(leaving))
        .forEach(card -> pupils.remove(card.pupilId()));
    assertNoTraceOf(leaving);
  }

  @Test
  void ofAClass() {
    classes.delete(classId);
    assertOnlyLeft("site", "identity", "account");
  }

  @Test
  void ofOnesOwnAccount() {
    ownAccount.delete(PASSWORD);
    assertOnlyLeft("site");
  }

  @Test
  void ofAnAccountByTheAdministrator() {
    signIn(newTeacher(true));
    administration.delete(teacher.id());
    assertOnlyLeft("site", "identity", "account");
    assertNoTraceOf(teacher.name());
  }

  @Test
  void ofANicknameByMerging() {
    merges.merge(ada.id(), pupil.id());
    assertNoTraceOf(nickname);
  }

  @Test
  void ofANicknameByRenaming() {
    pupils.rename(pupil.id(), "Cem");
    assertNoTraceOf(nickname);
  }

  /** Housekeeping runs on each of so many days, the first of them today. */
  private void runDaily(int days) {
    for (int day = 0; day < days; day++) {
      housekeeping.deleteExpired();
      clock.advance(Duration.ofDays(1));
    }
  }

  private LocalDate announcedDay() {
    SchoolClass schoolClass = classes.get(classId);
    assertThat(schoolClass.expiresSoon(clock.instant())).isTrue();
    return LocalDate.ofInstant(schoolClass.expiresAt(), settings.timeZone());
  }

  @Test
  void ofAnExpiredClassOnTheDayThatItsWarningNamed() {
    clock.advance(Duration.ofDays(339));
    assertThat(classes.get(classId).expiresSoon(clock.instant())).isFalse();
    runDaily(1);
    for (int day = 340; day < 400; day++) {
      assertThat(announcedDay()).isEqualTo("2031-02-11");
      runDaily(1);
    }
    assertThat(pupils.of(classId)).hasSize(3);
    housekeeping.deleteExpired();
    assertOnlyLeft("site", "identity", "account");
  }

  @Test
  void ofAClassThatExpiredWhileTheServerWasOffOnlyAfterSixtyMoreDays() {
    runDaily(70);
    clock.set(Instant.parse("2032-03-01T08:00:00Z"));
    runDaily(1);
    assertThat(announcedDay()).isEqualTo("2032-04-30");
    runDaily(59);
    assertThat(pupils.of(classId)).hasSize(3);
    housekeeping.deleteExpired();
    assertOnlyLeft("site", "identity", "account");
  }

  @Test
  void notByAClockThatJumpsAheadAgainAndAgainOrBackAndForth() {
    for (int jump = 1; jump <= 10; jump++) {
      clock.advance(Duration.ofDays(500));
      housekeeping.deleteExpired();
    }
    for (int day = 0; day < 70; day++) {
      clock.set(START);
      housekeeping.deleteExpired();
      clock.advance(Duration.ofDays(500 + day));
      housekeeping.deleteExpired();
    }
    assertThat(pupils.of(classId)).hasSize(3);
  }

  @Test
  void notOfAClassCreatedWhileTheClockWasYearsBehind() {
    runDaily(70);
    Instant right = clock.instant();
    clock.set(Instant.EPOCH);
    housekeeping.deleteExpired();
    long created = classes.create("Neu");
    clock.set(right);
    housekeeping.deleteExpired();
    assertThat(classes.get(created).expiresSoon(right)).isTrue();
  }

  @Test
  void notOfAClassProlongedOnTheLastDay() {
    clock.advance(Duration.ofDays(340));
    runDaily(60);
    classes.prolong(classId);
    housekeeping.deleteExpired();
    clock.advance(Duration.ofDays(400));
    housekeeping.deleteExpired();
    assertThat(pupils.of(classId)).hasSize(3);
  }

  @Test
  void ofExpiredSignInsAndCodesOnlyAfterAWeekSoThatAWrongClockCostsNone() {
    String token = tokenFor(pupils.issueNewCode(ada.id()).code());
    String code = classes.openJoining(classId);
    runDaily(10);
    Instant right = clock.instant();
    clock.advance(Duration.ofDays(365));
    runDaily(2);
    clock.set(right);
    assertThat(signIns.holderOf(token)).contains(ada);
    assertThat(classes.admits(classId, code)).isTrue();

    clock.set(START.plus(Duration.ofDays(30)));
    runDaily(8);
    assertThat(allRows())
        .noneMatch(row -> row.startsWith("sign_in") || row.startsWith("join_code"));
  }
}
