package de.aktuarium.web.live.lesson;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveSignal;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.function.Consumer;

/**
 * A page of the teacher's that follows a live lesson and steers it. Any number of them may be open.
 */
abstract class HostedLessonPage extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = SiteFrame.LIVE + "/stunde/" + PageAddress.ID;

  final LiveLessons lessons;
  final LiveSessions sessions;
  private final LiveSignal signal = new LiveSignal(LiveSession.Audience.HOST, this::refresh);
  private long id;
  private Consumer<LessonOverview> show = overview -> {};

  HostedLessonPage(LiveLessons lessons, LiveSessions sessions) {
    this.lessons = lessons;
    this.sessions = sessions;
  }

  /** Builds the page of a running lesson, and returns what brings it up to date. */
  abstract Consumer<LessonOverview> build(LessonOverview first);

  abstract void showEnded(LiveSession session);

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    LiveSession session = sessions.get(id);
    begin(session.title());
    if (session.isRunning()) {
      LessonOverview overview = lessons.overview(id);
      show = build(overview);
      add(signal);
      show(overview);
    } else {
      showEnded(session);
    }
  }

  final void steer(LessonCommand command) {
    lessons.steer(id, command);
    refresh();
  }

  final void refresh() {
    show(lessons.overview(id));
  }

  private void show(LessonOverview overview) {
    LiveSession session = overview.live().session();
    if (session.isRunning()) {
      signal.shows(session);
      show.accept(overview);
    } else {
      begin(session.title());
      showEnded(session);
      arrive();
    }
  }
}
