package de.aktuarium.classroom.live;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import org.springframework.beans.factory.annotation.Autowired;

/** The services of live sessions, and the ways to join one. */
public abstract class LiveFixture extends ClassroomFixture {
  @Autowired protected LiveSessions sessions;
  @Autowired protected Participations participations;

  protected void join(LiveSession session, Person.Pupil pupil) {
    signIn(pupil);
    participations.join(session.code().orElseThrow(), pupil.name(), newOrigin());
  }

  /** Returns the guest's token, and signs them in. */
  protected String joinAsGuest(LiveSession session, String nickname) {
    signOut();
    String token =
        participations.join(session.code().orElseThrow(), nickname, newOrigin()).orElseThrow();
    signInByToken(token);
    return token;
  }
}
