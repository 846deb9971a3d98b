package de.aktuarium.classroom.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.roster.PupilAuthentication;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class AccountsTest extends ClassroomFixture {
  private static final String NEW_PASSWORD = "Grüße aus der Prüfung";
  @Autowired private ConsoleLinks console;
  @Autowired private Administration administration;
  @Autowired private TeacherAuthentication authentication;

  private Person holder(String token) {
    return signIns.holderOf(token).orElseThrow();
  }

  private String invitation() {
    signIn(newTeacher(true));
    return administration.invite();
  }

  private String signInWith(String password) {
    return authentication.signIn(teacher.name(), password, newOrigin());
  }

  @Test
  void theLatestSetUpLinkCreatesTheAdministratorOnce() {
    String earlier = console.setUpLink().orElseThrow();
    String link = console.setUpLink().orElseThrow();
    assertThat(authentication.purposeOf(earlier)).isEmpty();
    assertThat(holder(authentication.redeem(link, "Leitung", PASSWORD)).roles())
        .contains(Person.ADMINISTRATOR);
    assertRejected(() -> authentication.redeem(link, "zweite", PASSWORD), "schon benutzt");
    assertThat(console.setUpLink()).isEmpty();
  }

  @Test
  void anInvitationCreatesOneOrdinaryTeacherEvenIfUsedTwiceAtOnce() throws Exception {
    String link = invitation();
    List<Callable<Boolean>> both =
        Stream.of("eins", "zwei")
            .<Callable<Boolean>>map(
                login ->
                    () ->
                        catchThrowable(() -> authentication.redeem(link, login, PASSWORD))
                            instanceof Rejection)
            .toList();
    assertThat(atOnce(teacher, both)).containsExactlyInAnyOrder(true, false);
    assertThat(administration.teachers())
        .filteredOn(each -> !each.name().startsWith("konto"))
        .extracting(Person.Teacher::administrator)
        .containsExactly(false);
  }

  @Test
  void aRefusalLeavesTheLinkValid() {
    String link = invitation();
    assertRejected(() -> authentication.redeem(link, "neu", "kurz"), "mindestens 10");
    assertRejected(() -> authentication.redeem(link, "neu", "ä".repeat(37)), "zu lang");
    assertRejected(() -> authentication.redeem(link, " ", PASSWORD), "fehlt");
    assertRejected(
        () -> authentication.redeem(link, teacher.name().toUpperCase(Locale.ROOT), PASSWORD),
        "gibt es schon");
    assertThat(holder(authentication.redeem(link, "neu", PASSWORD)).name()).isEqualTo("neu");
  }

  @ParameterizedTest
  @CsvSource({"SET_UP, 1", "INVITATION, 14", "RESET, 2"})
  void linksExpire(LinkPurpose purpose, int days) {
    String setUp = console.setUpLink().orElseThrow();
    String invitation = invitation();
    String link =
        switch (purpose) {
          case SET_UP -> setUp;
          case INVITATION -> invitation;
          case RESET -> administration.resetLink(teacher.id());
        };
    clock.advance(Duration.ofDays(days).minusSeconds(1));
    assertThat(authentication.purposeOf(link)).contains(purpose);
    clock.advance(Duration.ofSeconds(1));
    assertRejected(() -> authentication.redeem(link, "neu", PASSWORD), "abgelaufen");
  }

  @Test
  void invitationsCanBeWithdrawn() {
    String link = invitation();
    administration.withdrawInvitations();
    assertThat(authentication.purposeOf(link)).isEmpty();
  }

  @Test
  void aResetChangesThePasswordAndSignsEveryDeviceOut() {
    String device = signInWith(PASSWORD);
    signIn(newTeacher(true));
    String link = administration.resetLink(teacher.id());
    assertThat(holder(authentication.redeem(link, "", NEW_PASSWORD))).isEqualTo(teacher);
    assertThat(signIns.holderOf(device)).isEmpty();
    assertThat(authentication.purposeOf(link)).isEmpty();
    assertRejected(() -> signInWith(PASSWORD), "stimmt nicht");
    assertThat(holder(signInWith(NEW_PASSWORD))).isEqualTo(teacher);
  }

  @Test
  void theConsoleResetsTheAdministratorAlone() {
    Person.Teacher administrator = newTeacher(true);
    Map<String, String> links = console.resetLinks();
    assertThat(links).containsOnlyKeys(administrator.name());
    assertThat(holder(authentication.redeem(links.get(administrator.name()), "", NEW_PASSWORD)))
        .isEqualTo(administrator);
  }

  @Test
  void registrationIsClosedUntilItIsOpened() {
    assertRejected(() -> authentication.register("neu", PASSWORD, newOrigin()), "Einladung");
    signIn(newTeacher(true));
    administration.setRegistrationOpen(true);
    assertThat(holder(authentication.register("neu", PASSWORD, newOrigin())).roles())
        .containsExactly(Person.TEACHER);
    administration.setRegistrationOpen(false);
    assertRejected(() -> authentication.register("neuer", PASSWORD, newOrigin()), "Einladung");
  }

  @Test
  void aWrongNameReadsLikeAWrongPassword() {
    assertThatThrownBy(() -> authentication.signIn("niemand", PASSWORD, newOrigin()))
        .hasMessage(catchThrowable(() -> signInWith("falsch")).getMessage());
  }

  @Test
  void changingThePasswordNeedsTheOldOneAndSignsOtherDevicesOut() {
    String device = signInWith(PASSWORD);
    assertRejected(() -> ownAccount.changePassword("falsch", NEW_PASSWORD), "stimmt nicht");
    assertThat(holder(ownAccount.changePassword(PASSWORD, NEW_PASSWORD))).isEqualTo(teacher);
    assertThat(signIns.holderOf(device)).isEmpty();
    assertThat(holder(signInWith(NEW_PASSWORD))).isEqualTo(teacher);
  }

  @Test
  void aSignInEndsOnSigningOutOrAfterThirtyDays() {
    String tablet = signInWith(PASSWORD);
    String laptop = signInWith(PASSWORD);
    signIns.signOut(tablet);
    assertThat(signIns.holderOf(tablet)).isEmpty();
    clock.advance(Duration.ofDays(29));
    assertThat(signIns.holderOf(laptop)).contains(teacher);
    clock.advance(Duration.ofDays(1));
    assertThat(signIns.holderOf(laptop)).isEmpty();
  }

  @Test
  void theAdministratorCannotLeaveTheOthersWithoutOne() {
    Person.Teacher administrator = newTeacher(true);
    signIn(administrator);
    assertRejected(() -> administration.delete(administrator.id()), "anderes");
    assertRejected(() -> ownAccount.delete(PASSWORD), "als letztes");
  }

  @Test
  void noSecretIsStoredInClear() {
    String classCode = classes.openJoining(classId);
    PupilAuthentication.Joined joined = pupilAuthentication.join(classCode, "Cem", newOrigin());
    List<String> secrets =
        List.of(
            classCode,
            Secrets.bare(classCode),
            joined.token(),
            joined.card().code(),
            Secrets.bare(joined.card().code()),
            NEW_PASSWORD,
            ownAccount.changePassword(PASSWORD, NEW_PASSWORD),
            console.setUpLink().orElseThrow(),
            invitation(),
            administration.resetLink(teacher.id()));
    assertThat(allRows().toString())
        .contains("Cem")
        .doesNotContainIgnoringCase(secrets.toArray(String[]::new));
  }
}
