package de.aktuarium.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.account.TeacherEntrance;
import de.aktuarium.classroom.roster.PupilEntrance;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ThrottlingTest extends ClassroomFixture {
  private static final String SLOWED = "Zu viele Fehlversuche";
  @Autowired private TeacherEntrance entrance;

  private static String mistyped(String code) {
    return (code.startsWith("A") ? "C" : "A") + code.substring(1);
  }

  @Test
  void wrongCodesSlowThatBrowserAlone() {
    String code = pupils.issueNewCode(ada.id()).code();
    Throttle.Origin origin = newOrigin();
    for (int k = 0; k < 10; k++) {
      assertRejected(
          () -> pupilEntrance.enter(Secrets.code(Secrets.PERSONAL_CODE_LENGTH), origin),
          "gilt nicht");
    }
    assertRejected(() -> pupilEntrance.enter(code, origin), SLOWED);
    assertThat(pupilEntrance.enter(code, new Throttle.Origin(Secrets.token(), origin.address())))
        .isInstanceOf(PupilEntrance.SignedIn.class);
  }

  @Test
  void rightCodesOnASharedTabletAreNeverSlowed() {
    Throttle.Origin tablet = newOrigin();
    assertThat(pupils.add(classId, "30"))
        .allSatisfy(
            card ->
                assertThat(pupilEntrance.enter(card.code(), tablet))
                    .isInstanceOf(PupilEntrance.SignedIn.class));
  }

  @Test
  void threeHundredPupilsBehindOneAddressDoNotLockEachOtherOut() {
    String school = Secrets.token();
    String classCode = classes.openJoining(classId);
    for (int pupil = 0; pupil < 300; pupil++) {
      Throttle.Origin tablet = new Throttle.Origin(Secrets.token(), school);
      for (int k = 0; k < 9; k++) {
        assertRejected(() -> pupilEntrance.enter(mistyped(classCode), tablet), "Tippfehler");
      }
      String own = pupilEntrance.join(classCode, "Kind " + pupil, tablet).card().code();
      Throttle.Origin phone = new Throttle.Origin(Secrets.token(), school);
      for (int k = 0; k < 9; k++) {
        assertRejected(() -> pupilEntrance.enter(mistyped(own), phone), "Tippfehler");
      }
      assertThat(pupilEntrance.enter(own, phone)).isInstanceOf(PupilEntrance.SignedIn.class);
    }
  }

  @Test
  void wrongPasswordsSlowThatBrowserAlone() {
    Throttle.Origin origin = newOrigin();
    for (int k = 0; k < 5; k++) {
      assertRejected(() -> entrance.signIn(teacher.name(), "falsch", origin), "stimmt nicht");
    }
    assertRejected(() -> entrance.signIn(teacher.name(), PASSWORD, origin), SLOWED);
    assertThat(
            signIns.holderOf(
                entrance.signIn(
                    teacher.name(),
                    PASSWORD,
                    new Throttle.Origin(Secrets.token(), origin.address()))))
        .contains(teacher);
  }

  @Test
  void changingBrowsersGivesNoEndlessTriesAtOneLogin() {
    for (int k = 0; k < 20; k++) {
      assertRejected(() -> entrance.signIn(teacher.name(), "falsch", newOrigin()), "stimmt nicht");
    }
    assertRejected(() -> entrance.signIn(teacher.name(), "falsch", newOrigin()), SLOWED);
  }
}
