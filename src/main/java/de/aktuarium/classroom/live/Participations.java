package de.aktuarium.classroom.live;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.SharedThrottle;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.ThrottleRepository;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Joining a live session by its code, and what a participant does in any of them. */
@Service
public class Participations {
  /** Besides the pupils of its class. */
  static final int MAX_GUESTS = 200;

  /** Who the caller is to a session. */
  public enum Role {
    HOST,
    PARTICIPANT,
    PUPIL_OF_CLASS,
    STRANGER
  }

  public record Invitation(LiveSession session, Role role) {}

  /** A session, and the caller in it. */
  public record Place(LiveSession session, Participant participant) {}

  private final Access access;
  private final LiveAccess liveAccess;
  private final LiveSessionRepository sessions;
  private final ParticipantRepository participants;
  private final TransactionTemplate transaction;
  private final Clock clock;
  private final Throttle byBrowser = new Throttle(10, Duration.ofMinutes(5));
  private final SharedThrottle byAddress;

  Participations(
      Access access,
      LiveAccess liveAccess,
      LiveSessionRepository sessions,
      ParticipantRepository participants,
      TransactionTemplate transaction,
      Clock clock,
      ThrottleRepository throttles) {
    this.access = access;
    this.liveAccess = liveAccess;
    this.sessions = sessions;
    this.participants = participants;
    this.transaction = transaction;
    this.clock = clock;
    byAddress = new SharedThrottle(throttles, clock, "live", 300, Duration.ofMinutes(10));
  }

  /**
   * What a code leads to. The pupils of a class find their session even while their address is
   * locked.
   */
  public Invitation invitation(String code, Throttle.Origin origin) {
    Access.requireConfirmed();
    String bare = Secrets.bare(code);
    LiveSession session =
        running()
            .filter(own -> own.code().map(Secrets::bare).equals(Optional.of(bare)))
            .orElseGet(() -> withCode(bare, origin));
    return new Invitation(session, roleIn(session));
  }

  /**
   * Joining twice does no harm.
   *
   * @param nickname for a guest
   * @return the token that signs the device in as a guest; none for a pupil, who stays signed in
   */
  public Optional<String> join(String code, String nickname, Throttle.Origin origin) {
    LiveSession session = invitation(code, origin).session();
    return Objects.requireNonNull(
        transaction.execute(
            status -> {
              // With this lock, those who join at the same moment are counted one after the other.
              sessions.announce(session.id(), LiveSession.Audience.HOST);
              Role role = roleIn(sessions.find(session.id()).orElseThrow(NotAllowed::new));
              return role == Role.HOST || role == Role.PARTICIPANT
                  ? Optional.<String>empty()
                  : add(session, role == Role.STRANGER, nickname);
            }));
  }

  public Place place(long sessionId) {
    Participant participant = liveAccess.participant(sessionId);
    return new Place(sessions.find(sessionId).orElseThrow(NotAllowed::new), participant);
  }

  /** The running session of the caller's class, or else the last one that they have joined. */
  public Optional<LiveSession> running() {
    Access.requireConfirmed();
    return Access.caller()
        .flatMap(
            caller ->
                switch (caller) {
                  case Person.Pupil pupil ->
                      sessions
                          .runningIn(pupil.classId())
                          .or(
                              () ->
                                  participants.ofPupil(pupil.id()).reversed().stream()
                                      .filter(Participant::guest)
                                      .findFirst()
                                      .flatMap(last -> sessions.find(last.sessionId())));
                  case Person.Guest guest -> sessions.find(guest.sessionId());
                  case Person.Teacher teacher -> Optional.<LiveSession>empty();
                })
        .filter(LiveSession::isRunning);
  }

  /** A hand that is up already keeps its place in the queue. */
  @Transactional
  public void setHand(long sessionId, boolean raised) {
    Place place = place(sessionId);
    if (place.session().isRunning() && raised != place.participant().handRaisedAt().isPresent()) {
      sessions.announce(sessionId, LiveSession.Audience.HOST);
      participants.setHand(
          place.participant().id(), raised ? Optional.of(clock.instant()) : Optional.empty());
    }
  }

  private Optional<String> add(LiveSession session, boolean guest, String nickname) {
    List<Participant> present = participants.of(session.id());
    boolean isSample = guest && sessions.isOfSample(session.id());
    if (isSample && Access.callingPupil().isPresent()) {
      throw new Rejection(
          "Dieser Code gehört zu einer Beispielklasse. Solange du in deiner Klasse angemeldet bist, kannst du dort nicht mitmachen.");
    }
    int maxGuests = isSample ? SampleLimits.GUESTS : MAX_GUESTS;
    if (guest && present.stream().filter(Participant::guest).count() >= maxGuests) {
      throw new Rejection("Es sind schon " + maxGuests + " Gäste dabei. Mehr gehen nicht.");
    }
    Optional<Long> pupilId = Access.callingPupil().map(Person::id);
    Optional<String> token = pupilId.isPresent() ? Optional.empty() : Optional.of(Secrets.token());
    // Namesakes are numbered in the order of joining, so no two get the same millisecond.
    long joinedAt =
        Math.max(
            clock.millis(),
            present.isEmpty() ? 0 : present.getLast().joinedAt().toEpochMilli() + 1);
    participants.insert(
        new Participant(
            Secrets.id(),
            session.id(),
            pupilId,
            guest ? Labels.nickname(nickname) : "",
            guest,
            Instant.ofEpochMilli(joinedAt),
            Optional.empty()),
        token);
    return token;
  }

  private Role roleIn(LiveSession session) {
    Person caller = Access.caller().orElse(null);
    if (caller instanceof Person.Teacher
        && sessions.findLedBy(access.teacher().id(), session.id()).isPresent()) {
      return Role.HOST;
    }
    if (liveAccess.findParticipant(session.id()).isPresent()) {
      return Role.PARTICIPANT;
    }
    return caller instanceof Person.Pupil pupil
            && session.classId().equals(Optional.of(pupil.classId()))
        ? Role.PUPIL_OF_CLASS
        : Role.STRANGER;
  }

  /** A whole school shares one address, so a typing error does not count against that. */
  private LiveSession withCode(String bare, Throttle.Origin origin) {
    byBrowser.take(origin.browser());
    Secrets.requireLiveCode(bare);
    byAddress.check(origin.address());
    Optional<LiveSession> session = sessions.withCode(bare);
    if (session.isEmpty()) {
      byAddress.take(origin.address());
      throw new Rejection(
          "Dieser Code gilt nicht oder nicht mehr. Frag deine Lehrkraft nach dem aktuellen.");
    }
    byBrowser.giveBack(origin.browser());
    return session.get();
  }
}
