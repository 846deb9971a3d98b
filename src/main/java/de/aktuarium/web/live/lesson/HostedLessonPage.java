package de.aktuarium.web.live.lesson;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.Board;
import de.aktuarium.classroom.live.lesson.LessonCommand;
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
  private Consumer<Board> show = board -> {};

  HostedLessonPage(LiveLessons lessons, LiveSessions sessions) {
    this.lessons = lessons;
    this.sessions = sessions;
  }

  /** Builds the page of a running lesson, and returns what brings it up to date. */
  abstract Consumer<Board> build(Board first);

  abstract void showEnded(LiveSession session);

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    LiveSession session = sessions.get(id);
    begin(session.title());
    if (session.isRunning()) {
      Board board = lessons.board(id);
      show = build(board);
      add(signal);
      show(board);
    } else {
      showEnded(session);
    }
  }

  final void steer(LessonCommand command) {
    lessons.steer(id, command);
    refresh();
  }

  final void refresh() {
    show(lessons.board(id));
  }

  private void show(Board board) {
    LiveSession session = board.live().session();
    if (session.isRunning()) {
      signal.shows(session);
      show.accept(board);
    } else {
      begin(session.title());
      showEnded(session);
      arrive();
    }
  }
}
