package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.learning.ClassLearning;
import de.aktuarium.classroom.learning.ExtraPractice;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.course.Course;
import de.aktuarium.web.frame.AddressChoice;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.EndedSession;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.ParticipantList;
import de.aktuarium.web.live.SessionButtons;
import de.aktuarium.web.present.SlideHolder;
import de.aktuarium.web.present.SlideNotes;
import de.aktuarium.web.present.SlideViews;
import de.aktuarium.web.teacher.learning.LessonGrid;
import de.aktuarium.web.teacher.learning.LessonReview;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Confirmation;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The teacher's own page of a live lesson, for a tablet. It is not meant for the projector, since
 * it shows texts before they are picked.
 */
@RolesAllowed(Person.TEACHER)
@Route(value = HostedLessonPage.ROUTE + LiveAddresses.HOST, layout = SiteFrame.class)
public class LessonHostView extends HostedLessonPage {
  private final SlideViews views;
  private final SiteAddresses site;
  private final SchoolTime time;
  private final ClassLearning learning;
  private final ExtraPractice practice;
  private final Course course;
  private Runnable refreshGrid = () -> {};

  LessonHostView(
      LiveLessons lessons,
      LiveSessions sessions,
      SlideViews views,
      SiteAddresses site,
      SchoolTime time,
      ClassLearning learning,
      ExtraPractice practice,
      Course course) {
    super(lessons, sessions);
    this.views = views;
    this.site = site;
    this.time = time;
    this.learning = learning;
    this.practice = practice;
    this.course = course;
    addClassName("live-host");
    // The grid is large, so it does not follow every single answer.
    pollEvery(Duration.ofSeconds(3), () -> refreshGrid.run());
  }

  @Override
  Consumer<LessonOverview> build(LessonOverview first) {
    LiveSession session = first.live().session();
    LiveControls controls = new LiveControls(first, this::steer);
    PacingChoice pacing = new PacingChoice(first.live(), this::steer);
    ParticipantList participants = new ParticipantList(sessions, session.id(), this::refresh);
    TextPicker texts =
        new TextPicker(
            (text, picked) -> {
              lessons.pick(session.id(), text, picked);
              refresh();
            });
    ScreenChoice screens = new ScreenChoice(first.live().state(), this::steer);
    H2 title = new H2();
    Paragraph count = Boxes.paragraph("live-note", "");
    SlideHolder holder = new SlideHolder(views);
    HostScreen screen =
        new HostScreen(
            site, this::steer, state -> holder.show(state, Map.of()), holder::showInstead);
    SlideNotes notes = new SlideNotes(first.live().deck(), views);

    Confirmation end =
        SessionButtons.ending(
            "Stunde beenden",
            () -> {
              sessions.end(session.id());
              refresh();
            });
    addHeading(session);
    add(
        Boxes.div("actions", SessionButtons.toProjector(session)),
        controls,
        Boxes.div(
            "live-columns",
            new Div(
                Boxes.div("remote live-preview", title, count, Boxes.div("panel", holder)),
                texts,
                notes),
            new Div(
                pacing,
                screens,
                participants,
                new AddressChoice(site, this::refresh),
                Boxes.div("actions", end.opener()),
                end)));
    addGrid(session);
    return overview -> {
      controls.show(overview);
      Boxes.replaceText(title, HostScreen.title(overview.live()));
      Boxes.replaceText(count, TallyMarkup.count(overview));
      screen.show(overview);
      notes.show(overview.live().slide());
      texts.show(overview.results().map(LessonOverview.Results::texts).orElse(List.of()));
      pacing.show(overview.live());
      screens.show(overview.live().state());
      participants.show(overview.participants());
    };
  }

  @Override
  void showEnded(LiveSession session) {
    addHeading(session);
    add(Boxes.paragraph("lead", "Die Live-Stunde ist beendet."));
    learning
        .inLiveLesson(session.id())
        .ifPresent(work -> add(new LessonReview(work, session.classId(), practice, course)));
    addGrid(session);
    add(new EndedSession(sessions, session, time));
  }

  /** Afterwards it begins without names, since a teacher may project the review above it. */
  private void addGrid(LiveSession session) {
    LessonGrid grid = new LessonGrid(session.isRunning(), () -> refreshGrid.run());
    refreshGrid = () -> learning.inLiveLesson(session.id()).ifPresent(grid::show);
    refreshGrid.run();
    add(new H2(session.isRunning() ? "Wer wo ist" : "Wer was erledigt hat"), grid);
  }

  private void addHeading(LiveSession session) {
    add(new H1("Live: " + session.title()));
    session.classId().ifPresent(classId -> ClassTab.LIVE.showAbove(this, classId));
  }
}
