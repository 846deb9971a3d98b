package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.JoinMarkup;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.SessionButtons;
import de.aktuarium.web.present.SlideViews;
import de.aktuarium.web.present.Stage;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A live lesson on the projector: the presenter's stage, with the code, the class's answers and the
 * experiment.
 */
@RolesAllowed(Person.TEACHER)
@Route(value = HostedLessonPage.ROUTE + LiveAddresses.PROJECTOR, layout = SiteFrame.class)
public class ProjectorView extends HostedLessonPage {
  private final SlideViews views;
  private final SiteAddresses site;

  ProjectorView(LiveLessons lessons, LiveSessions sessions, SlideViews views, SiteAddresses site) {
    super(lessons, sessions);
    this.views = views;
    this.site = site;
  }

  @Override
  Consumer<LessonOverview> build(LessonOverview first) {
    LiveControls controls = new LiveControls(first, this::steer);
    Stage stage = new Stage(views, SessionButtons.toHost(first.live().session()), controls);
    Div corner = Boxes.div("stage-corner");
    HostScreen screen =
        new HostScreen(site, this::steer, state -> stage.show(state, Map.of()), stage::showInstead);
    stage.add(corner);
    add(stage);
    return overview -> {
      LiveLesson live = overview.live();
      String root = site.rootForOthers();
      controls.show(overview);
      String status =
          Stream.of(PacingChoice.describe(live), TallyMarkup.count(overview))
              .filter(piece -> !piece.isEmpty())
              .collect(Collectors.joining(" · "));
      Markup.replace(
          corner,
          JoinMarkup.line(live.session(), root)
              .plus(SafeHtml.of("<strong>%s</strong>", status))
              .onlyIf(live.state().screen() != LessonState.Screen.CODE));
      screen.show(overview);
      stage.setHeading(HostScreen.title(live));
    };
  }

  @Override
  void showEnded(LiveSession session) {
    begin(session.title(), "Die Live-Stunde ist beendet.");
    add(SessionButtons.toHost(session));
  }
}
