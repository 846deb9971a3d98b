package de.aktuarium.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.ClassroomSettings;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.account.Administration;
import de.aktuarium.classroom.account.OwnAccount;
import de.aktuarium.fixture.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class DeletionTest extends ClassroomFixture {
  @Autowired private ClassroomSettings settings;
  @Autowired private OwnAccount ownAccount;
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
    Given test = assign(rules().test(45));
    signIn(pupil);
    lessonProgress.write(Map.of("notiz", answer));
    desk.begin(test.id());
    desk.saveDraft(test.id(), test.sum(), PART, answer);
    desk.handIn(test.id());
    signIn(teacher);
    assertThat(TestDatabase.isPostgreSql() || isInFiles(nickname)).isTrue();
  }

  private boolean isInFiles(String text) throws IOException {
    for (String file : List.of("aktuarium.db-wal", "aktuarium.db")) {
      if (Files.readString(settings.dataFolder().resolve(file), StandardCharsets.ISO_8859_1)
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
    assertNoTraceOf(nickname);
    assertNoTraceOf(answer);
  }

  @Test
  void ofAPupil() {
    pupils.remove(pupil.id());
    assertOnlyLeft("site", "account", "school_class", "join_code", "pupil", "assignment", "task");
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
    assertOnlyLeft("site", "account");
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
    assertOnlyLeft("site", "account");
    assertNoTraceOf(teacher.name());
  }

  @Test
  void ofANicknameByMerging() {
    records.merge(ada.id(), pupil.id());
    assertNoTraceOf(nickname);
  }

  @Test
  void ofANicknameByRenaming() {
    pupils.rename(pupil.id(), "Cem");
    assertNoTraceOf(nickname);
  }

  @Test
  void ofAnExpiredClassAfterAWarning() {
    clock.advance(Duration.ofDays(339));
    assertThat(classes.get(classId).expiresSoon(clock.instant())).isFalse();
    clock.advance(Duration.ofDays(60));
    housekeeping.deleteExpired();
    assertThat(classes.get(classId).expiresSoon(clock.instant())).isTrue();
    clock.advance(Duration.ofDays(1));
    housekeeping.deleteExpired();
    assertOnlyLeft("site", "account");
  }

  @Test
  void notOfAProlongedClass() {
    clock.advance(Duration.ofDays(399));
    classes.prolong(classId);
    clock.advance(Duration.ofDays(399));
    housekeeping.deleteExpired();
    assertThat(pupils.of(classId)).hasSize(3);
  }
}
