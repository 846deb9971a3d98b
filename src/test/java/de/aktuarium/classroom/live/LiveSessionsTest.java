package de.aktuarium.classroom.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.roster.Memberships;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LiveSessionsTest extends LiveFixture {
  @Autowired private LiveVersions versions;
  @Autowired private Memberships memberships;

  private LiveSession start(Optional<Long> inClass, String subject) {
    signIn(teacher);
    return sessions.start(inClass, new LiveSessions.Plan(LiveActivity.LESSON, subject, "Titel", 0));
  }

  private List<String> labels(LiveSession session) {
    signIn(teacher);
    return sessions.participants(session.id()).stream().map(Participant::label).toList();
  }

  @Test
  void startingTheSameAgainGoesOnAndAnythingElseEndsIt() {
    LiveSession first = start(Optional.of(classId), "eins");
    assertThat(start(Optional.of(classId), "eins").id()).isEqualTo(first.id());
    LiveSession second = start(Optional.of(classId), "zwei");
    assertThat(sessions.get(first.id()).isRunning()).isFalse();
    signIn(ada);
    assertThat(participations.running().map(LiveSession::id)).contains(second.id());
    assertRejected(() -> join(first, ada), "gilt nicht oder nicht mehr");
  }

  @Test
  void teachersWhoStartAtOnceShareOneSession() throws InterruptedException, ExecutionException {
    Person.Teacher colleague = newTeacher(false);
    memberships.admitTeacher(classId, colleague.id());
    for (int round = 1; round <= 10; round++) {
      LiveSessions.Plan plan =
          new LiveSessions.Plan(LiveActivity.LESSON, "lektion" + round, "Titel", 0);
      List<Long> started =
          atOnce(
              teacher,
              Stream.of(teacher, colleague)
                  .<Callable<Long>>map(
                      each ->
                          () -> {
                            signIn(each);
                            return sessions.start(Optional.of(classId), plan).id();
                          })
                  .toList());
      assertThat(sessions.mine())
          .hasSize(round)
          .filteredOn(LiveSession::isRunning)
          .singleElement()
          .satisfies(running -> assertThat(started).containsOnly(running.id()));
    }
  }

  @Test
  void pupilsJoinOnceAndAGuestCannotPassForOne() {
    LiveSession session = start(Optional.of(classId), "eins");
    joinAsGuest(session, "ada");
    assertThat(participations.join(session.code().orElseThrow(), "noch einmal", newOrigin()))
        .isEmpty();
    join(session, ada);
    join(session, ada);
    assertThat(labels(session)).containsExactly("ada (2)", "Ada");
  }

  @Test
  void aGuestReachesOnlyTheirOwnSessionAndNothingAfterSigningOut() {
    LiveSession other = start(Optional.of(classId), "eins");
    LiveSession session = start(Optional.empty(), "eins");
    String token = joinAsGuest(session, "Gast");
    assertThat(participations.place(session.id()).participant().label()).isEqualTo("Gast");
    assertThatThrownBy(() -> participations.place(other.id())).isInstanceOf(NotAllowed.class);
    signIns.signOut(token);
    assertThat(signIns.holderOf(token)).isEmpty();
  }

  @Test
  void guestsAndWrongCodesAreLimited() {
    LiveSession session = start(Optional.of(classId), "eins");
    IntStream.range(0, Participations.MAX_GUESTS).forEach(k -> joinAsGuest(session, "Gast"));
    assertRejected(() -> joinAsGuest(session, "Gast"), "200 Gäste");
    Throttle.Origin origin = newOrigin();
    IntStream.range(0, 10)
        .forEach(k -> assertRejected(() -> participations.invitation("AAA", origin), "Tippfehler"));
    String code = session.code().orElseThrow();
    assertRejected(() -> participations.invitation(code, origin), "Zu viele Fehlversuche");
    signIn(ada);
    assertThat(participations.join(code.toLowerCase(Locale.ROOT), "", origin)).isEmpty();
    assertThat(labels(session)).contains("Ada");
  }

  @Test
  void onlyTheTeachersChangesWakeTheParticipantsPages() {
    LiveSession session = start(Optional.of(classId), "eins");
    join(session, ada);
    participations.setHand(session.id(), true);
    assertThat(versions.of(List.of(session.id(), 1L)))
        .isEqualTo(Map.of(session.id(), new LiveSession.Versions(0, 2)));
    signIn(teacher);
    sessions.change(session.id(), Integer.class, count -> count + 1);
    assertThat(sessions.get(session.id()).versions()).isEqualTo(new LiveSession.Versions(1, 3));
  }

  @Test
  void changesFromSeveralDevicesAllCount() throws InterruptedException, ExecutionException {
    long id = start(Optional.of(classId), "eins").id();
    atOnce(
        teacher,
        Collections.<Callable<Boolean>>nCopies(
            6,
            () -> {
              sessions.change(id, Integer.class, count -> count + 1);
              return true;
            }));
    assertThat(sessions.get(id).state(Integer.class)).isEqualTo(6);
  }

  @Test
  void afterADayGuestsAreDeletedAndTheClassKeepsItsSession() {
    LiveSession ofClass = start(Optional.of(classId), "eins");
    LiveSession open = start(Optional.empty(), "eins");
    String token = joinAsGuest(ofClass, "Gast");
    join(ofClass, ada);
    join(open, ben);
    clock.set(minute(24 * 60 - 1));
    runJob(LiveExpiry.class);
    assertThat(labels(ofClass)).containsExactly("Gast", "Ada");
    assertThat(labels(open)).containsExactly("Ben");
    clock.set(minute(24 * 60));
    runJob(LiveExpiry.class);
    assertThat(labels(ofClass)).containsExactly("Ada");
    assertThat(sessions.mine())
        .singleElement()
        .matches(session -> session.id() == ofClass.id() && !session.isRunning());
    assertThat(signIns.holderOf(token)).isEmpty();
  }

  @Test
  void aMergedPupilStaysInTheSession() {
    LiveSession session = start(Optional.of(classId), "eins");
    join(session, ben);
    signIn(teacher);
    merges.merge(ada.id(), ben.id());
    assertThat(labels(session)).containsExactly("Ada");
  }
}
