package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.course.Course;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.SessionList;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.SingleField;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts a live lesson or the game with a class, and lists its sessions. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + ClassTab.LIVE_PATH, layout = SiteFrame.class)
public class ClassLiveView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final LiveSessions sessions;
  private final LiveLessons lessons;
  private final ClassGames games;
  private final Course course;
  private final SchoolTime time;

  ClassLiveView(
      Classes classes,
      LiveSessions sessions,
      LiveLessons lessons,
      ClassGames games,
      Course course,
      SchoolTime time) {
    this.classes = classes;
    this.sessions = sessions;
    this.lessons = lessons;
    this.games = games;
    this.course = course;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    long id = classes.get(PageAddress.id(event)).id();
    List<LiveSession> held =
        sessions.mine().stream()
            .filter(session -> session.classId().equals(Optional.of(id)))
            .toList();
    begin(
        "Live",
        "Alle machen auf dem eigenen Gerät mit, und Sie führen am Beamer. Eine Stunde Ihrer Einheit starten Sie am schnellsten dort.");
    ClassTab.LIVE.showAbove(this, id);
    List<LiveSession> running = held.stream().filter(LiveSession::isRunning).toList();
    add(new SessionList("Läuft gerade", running, time));
    if (!running.isEmpty()) {
      add(Boxes.paragraph("remark", "Wenn Sie etwas anderes starten, wird dies beendet."));
    }
    Form game = new Form();
    game.include(
        new Paragraph(
            "Bis zu zehn Teams führen je eine Versicherung im selben Markt. Das dauert etwa 25 Minuten."));
    add(
        Boxes.div("panel", new H2("Eine Lektion"), lessonForm(id)),
        Boxes.div(
            "panel",
            new H2("Das Spiel"),
            game.also("Spiel in Teams", () -> lead(games.start(Optional.of(id))))),
        new SessionList(
            "Bisher", held.stream().filter(session -> !session.isRunning()).toList(), time));
  }

  private Form lessonForm(long id) {
    Map<String, String> titles = new LinkedHashMap<>();
    course
        .lessons()
        .forEach(
            lesson -> titles.put(lesson.id(), course.numbered(lesson) + " · " + lesson.title()));
    Picker lesson = new Picker(titles);
    lesson.setValue(titles.keySet().iterator().next());
    Form form = new Form();
    form.include(lesson.withLabel("Lektion"));
    SingleField chosen = new SingleField(lesson, lesson.offered("Wählen Sie eine Lektion."));
    Icon.PLAY.before(
        form.button(
            "primary",
            "Live starten",
            () ->
                chosen.submit(
                    key ->
                        lead(
                            lessons.start(
                                Optional.of(id), course.findLesson(key).orElseThrow())))));
    return form;
  }

  private static void lead(LiveSession session) {
    UI.getCurrent().navigate(LiveAddresses.ofHost(session));
  }
}
