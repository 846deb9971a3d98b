package de.aktuarium.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoiningTest extends ClassroomFixture {
  @Test
  void thoseWhoJoinAtOnceCannotOverfillTheClass() throws Exception {
    String code = classes.openJoining(classId);
    pupils.add(classId, "395");
    Callable<Boolean> joining =
        () ->
            catchThrowableOfType(
                    Rejection.class, () -> pupilAuthentication.join(code, "Cem", newOrigin()))
                == null;
    assertThat(atOnce(teacher, Collections.nCopies(8, joining)))
        .filteredOn(joined -> joined)
        .hasSize(3);
    assertThat(pupils.of(classId))
        .hasSize(400)
        .extracting(Member::joinedAt)
        .doesNotHaveDuplicates();
  }

  private List<String> labels() {
    return pupils.of(classId).stream().map(Member::label).toList();
  }

  @Test
  void aPupilJoinsAndSignsInElsewhereWithThePersonalCode() {
    String code = classes.openJoining(classId).toLowerCase(Locale.ROOT).replace('-', ' ');
    assertThat(pupilAuthentication.enter(code, newOrigin()))
        .isEqualTo(new PupilAuthentication.Invited("Mathe Q1"));
    PupilAuthentication.Joined joined = pupilAuthentication.join(code, "  Cem\tÖ. ", newOrigin());
    Person cem = new Person.Pupil(joined.card().pupilId(), "Cem Ö.", classId);
    assertThat(signIns.holderOf(joined.token())).contains(cem);
    assertThat(signIns.holderOf(tokenFor(joined.card().code()))).contains(cem);
  }

  @Test
  void closingEndsEveryClassCodeButNoPersonalCode() {
    List<String> codes = List.of(classes.openJoining(classId), classes.openJoining(classId));
    String personal = pupils.issueNewCode(ada.id()).code();
    classes.closeJoining(classId);
    codes.forEach(
        code ->
            assertRejected(() -> pupilAuthentication.join(code, "Cem", newOrigin()), "gilt nicht"));
    assertThat(signIns.holderOf(tokenFor(personal))).contains(ada);
  }

  @Test
  void aClassCodeExpires() {
    String code = classes.openJoining(classId);
    clock.advance(Duration.ofDays(14));
    assertRejected(() -> pupilAuthentication.join(code, "Cem", newOrigin()), "gilt nicht");
    assertThat(classes.get(classId).joiningOpen()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \t", "\u200b", "Dieser Spitzname hat mehr als vierzig Zeichen"})
  void anUnfitNicknameIsRefused(String nickname) {
    assertRejected(
        () -> pupilAuthentication.join(classes.openJoining(classId), nickname, newOrigin()),
        "Spitzname");
  }

  @Test
  void cardsFromACountAreNumberedOnAndSortedByNumber() {
    pupils.add(classId, "9");
    assertThat(pupils.add(classId, " 2\n"))
        .extracting(CodeCard::nickname)
        .containsExactly("Person 10", "Person 11");
    assertThat(labels()).endsWith("Person 9", "Person 10", "Person 11");
  }

  @Test
  void cardsFromAPastedListHaveOneNameALine() {
    assertThat(pupils.add(classId, "Özil\tMia\r\n\r\n =1+1 \r\n"))
        .extracting(CodeCard::nickname)
        .containsExactly("Özil Mia", "=1+1");
    assertThat(pupils.add(classId, "1\n2\n3"))
        .extracting(CodeCard::nickname)
        .containsExactly("1", "2", "3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "-3",
        "399",
        "99999999999999999999",
        "Cem\nDieser Spitzname hat mehr als vierzig Zeichen"
      })
  void aFaultyListAddsNobody(String list) {
    assertThatThrownBy(() -> pupils.add(classId, list)).isInstanceOf(Rejection.class);
    assertThat(labels()).containsExactly("Ada", "Ben");
  }

  @Test
  void namesakesStayApartAndAreNumberedInTheOrderOfTheirCards() {
    List<CodeCard> cards = pupils.add(classId, "Ada\n".repeat(6));
    assertThat(pupils.get(ada.id()).label()).isEqualTo("Ada");
    assertThat(cards)
        .extracting(card -> pupils.get(card.pupilId()).label())
        .containsExactly("Ada (2)", "Ada (3)", "Ada (4)", "Ada (5)", "Ada (6)", "Ada (7)");
  }

  @Test
  void aNicknameCannotPassForANamesakesLabel() {
    pupils.add(classId, "Ada\nAda (2)");
    assertThat(labels()).hasSize(4).doesNotHaveDuplicates();
  }

  @Test
  void aNewCodeKeepsTheWorkAndEndsTheOldCodeAndDevices() {
    String old = pupils.issueNewCode(ada.id()).code();
    String device = tokenFor(old);
    Given given = assign(rules());
    solve(given, ada);
    signIn(teacher);
    String code = pupils.issueNewCode(ada.id()).code();
    assertThat(signIns.holderOf(device)).isEmpty();
    assertRejected(() -> tokenFor(old), "gilt nicht");
    signInByToken(tokenFor(code));
    assertThat(pupilAssignments.get(given.id()).points()).hasValue(10);
  }

  @Test
  void lessonProgressBelongsToThePupil() {
    signIn(ada);
    enterInLessons("a_1", "alt");
    enterInLessons("ab1", "alt");
    enterInLessons("ab1", "neu\0");
    assertThat(lessonProgress.read(List.of("a_"))).containsOnlyKeys("a_1");
    assertThat(lessonTexts()).isEqualTo(Map.of("a_1", "alt", "ab1", "neu"));
    signIn(ben);
    assertThat(lessonTexts()).isEmpty();
  }
}
