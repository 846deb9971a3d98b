package de.aktuarium.journey;

import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LiveEntries;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.web.live.LiveAddresses;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A live session whose three pages are open. The services move it on, and the pages follow. */
final class LiveRoom {
  /** An ended session's page no longer listens. */
  private static final String SHOWS_VERSION =
      """
      ([version, hasEnded]) => {
        const signal = document.querySelector('akt-live-signal');
        return signal ? Number(signal.getAttribute('version')) >= version : hasEnded;
      }""";

  private final SeededClass maths;
  private final LiveSession session;
  final Tour host;
  final Tour projector;
  final Tour participant;

  /** Ada and Ben of the class join. The participant's page is left to the caller. */
  LiveRoom(SeededClass maths, LiveSession session, Tour host, Tour projector, Tour participant) {
    this.maths = maths;
    this.session = session;
    this.host = host.go(LiveAddresses.ofHost(session));
    this.projector = projector.go(LiveAddresses.ofProjector(session));
    this.participant = participant;
    for (String pupil : List.of("Ada", "Ben")) {
      maths.doAsPupil(
          pupil,
          Participations.class,
          all -> all.join(session.code().orElseThrow(), "", new Throttle.Origin(pupil, "sweep")));
    }
  }

  long id() {
    return session.id();
  }

  String joining() {
    return LiveAddresses.joining(session.code().orElseThrow());
  }

  void steer(LessonCommand... steps) {
    Stream.of(steps)
        .forEach(
            step -> maths.doAsTeacher(LiveLessons.class, lessons -> lessons.steer(id(), step)));
  }

  /** Ada's and Ben's answers to what the lesson asks now. Returns the question's id. */
  String answer(String ada, String ben) {
    LessonOverview.Results asked = results();
    Map.of("Ada", ada, "Ben", ben)
        .forEach(
            (pupil, text) ->
                maths.doAsPupil(
                    pupil,
                    LiveEntries.class,
                    entries ->
                        entries.enter(
                            id(),
                            asked.poll().round(),
                            Map.of(
                                asked.question().keys().values().iterator().next(),
                                new Entry(text, System.currentTimeMillis())))));
    return asked.question().id();
  }

  LessonOverview.Results results() {
    return maths
        .asTeacher(LiveLessons.class, lessons -> lessons.overview(id()))
        .results()
        .orElseThrow();
  }

  void end() {
    maths.doAsTeacher(LiveSessions.class, sessions -> sessions.end(id()));
  }

  /** Waits until the page shows the session as it is now. */
  Tour current(Tour page) {
    LiveSession now = maths.asTeacher(LiveSessions.class, sessions -> sessions.get(id()));
    long version = page == participant ? now.versions().everyone() : now.versions().host();
    page.device().page().waitForFunction(SHOWS_VERSION, List.of((int) version, !now.isRunning()));
    page.device().settled();
    return page;
  }

  void checkAll(String state) {
    check(state, host, projector, participant);
  }

  void check(String state, Tour... pages) {
    for (Tour page : pages) {
      current(page)
          .check(
              state
                  + (page == host
                      ? ", host"
                      : page == projector ? ", projector" : ", participant"));
    }
  }
}
