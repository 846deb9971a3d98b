package de.aktuarium.web.present;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.remote.Remote;
import de.aktuarium.classroom.remote.Remotes;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.Map;
import java.util.Optional;

/**
 * The second device: it steers the projector's window, and shows what only the teacher should read.
 */
@AnonymousAllowed
@Route(value = PairingView.ADDRESS + "/" + PageAddress.ID, layout = SiteFrame.class)
public class RemoteView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final Remotes remotes;
  private final SlideViews views;
  private final Div body = Boxes.div("remote");
  private Optional<LessonPanel> panel = Optional.empty();

  RemoteView(Course course, Remotes remotes, SlideViews views) {
    this.course = course;
    this.remotes = remotes;
    this.views = views;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin("Fernbedienung");
    panel = Optional.empty();
    RemoteLink link = new RemoteLink(remotes, PageAddress.id(event), this::show);
    add(body, link);
    link.refresh();
  }

  private void show(RemoteLink link, Optional<Remote> news) {
    Optional<Lesson> lesson = news.flatMap(remote -> course.find(remote.lessonId()));
    if (lesson.isEmpty()) {
      body.removeAll();
      body.add(
          new H1("Nicht mehr verbunden"),
          new Paragraph(
              "Die Verbindung wurde getrennt oder ist abgelaufen. Der Beamer zeigt unter „Fernbedienung“ einen neuen Code."),
          Boxes.link("button primary", PairingView.ADDRESS, "Code eingeben"));
      return;
    }
    if (panel.filter(shown -> shown.deck.lesson().id().equals(lesson.get().id())).isEmpty()) {
      panel = Optional.of(new LessonPanel(Deck.of(lesson.get()), link));
      body.removeAll();
      body.add(panel.get());
    }
    panel.orElseThrow().show(news.orElseThrow());
  }

  /** The projector's window may go on to another lesson, which then gets a panel of its own. */
  private final class LessonPanel extends Div {
    private final Deck deck;
    private final RemoteLink link;
    private final SlideControls controls;
    private final SlideHolder holder = new SlideHolder(views);
    private final SlideNotes notes;

    LessonPanel(Deck deck, RemoteLink link) {
      this.deck = deck;
      this.link = link;
      controls =
          new SlideControls(deck, Slide::hidesResult, state -> link.move(deck.lesson(), state));
      notes = new SlideNotes(deck, views);
      add(
          new H1(deck.lesson().title()),
          controls,
          Boxes.div("panel", holder),
          notes,
          Boxes.div("actions", Buttons.of("", "Trennen", link::end)));
    }

    void show(Remote remote) {
      SlideState state = deck.at(remote.place());
      controls.show(state);
      link.shareFigure(remote, state, holder.show(state, Map.of()));
      notes.show(state);
    }
  }
}
