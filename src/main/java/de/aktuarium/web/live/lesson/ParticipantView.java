package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveEntries;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.course.Addresses;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.entry.EntryKeys;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.lesson.SectionViews;
import de.aktuarium.web.live.LiveJoinView;
import de.aktuarium.web.live.LiveSignal;
import de.aktuarium.web.live.RunningSession;
import de.aktuarium.web.present.SlideViews;
import de.aktuarium.web.progress.AccountEntries;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.HandButton;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A live lesson on a participant's device. Whenever it loads or hears of a change, it shows where
 * the lesson stands now.
 */
@AnonymousAllowed
@Route(value = HostedLessonPage.ROUTE, layout = SiteFrame.class)
public class ParticipantView extends SitePage implements BeforeEnterObserver {
  private final LiveEntries entries;
  private final Participations participations;
  private final SlideViews slides;
  private final SectionViews sections;
  private final LiveSignal signal = LiveSignal.ofParticipant(this::refresh);
  private final H1 heading = new H1();
  private final Paragraph note = Boxes.paragraph("live-note", "");
  private final Div holder = Boxes.div("live-work");
  private final HandButton hand = new HandButton("live", this::setHand);
  private long id;

  private Optional<ParticipantPane> pane = Optional.empty();

  ParticipantView(
      LiveEntries entries,
      Participations participations,
      SlideViews slides,
      SectionViews sections) {
    this.entries = entries;
    this.participations = participations;
    this.slides = slides;
    this.sections = sections;
    addClassName("live-seat");
    note.getElement().setAttribute("role", "status");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    LiveJoinView.buildOrExplain(event, () -> build(event));
  }

  private void build(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    LiveEntries.Place place = entries.place(id);
    begin(place.live().lesson().title());
    pane = Optional.empty();
    holder.removeAll();
    add(
        Boxes.div(
            "live-top",
            Boxes.paragraph("eyebrow", "Live · " + place.live().lesson().title()),
            hand),
        heading,
        note,
        holder,
        Boxes.details("Was deine Lehrkraft sieht", new Paragraph(LiveActivity.LESSON.disclosure())),
        signal);
    show(place, PageAddress.query(event));
  }

  private void refresh() {
    show(entries.place(id), Map.of());
  }

  private void setHand(boolean raised) {
    participations.setHand(id, raised);
    refresh();
  }

  /**
   * @param query the setting of a calculator, after a reload
   */
  private void show(LiveEntries.Place place, Map<String, String> query) {
    LiveLesson live = place.live();
    if (!live.session().isRunning()) {
      showEnded(place);
      return;
    }
    signal.shows(live.session());
    hand.show(place.participant().handRaisedAt().isPresent());
    boolean paused = live.state().pacing() instanceof Pacing.Pause;
    setClassName("paused", paused);
    if (paused) {
      Boxes.replaceText(heading, "Pause");
      Boxes.replaceText(note, "Schau nach vorn. Danach geht es hier weiter.");
      return;
    }
    ParticipantPane current =
        pane.filter(shown -> shown.fits(live)).orElseGet(() -> replacePane(place, query));
    current.show(live);
    Boxes.replaceText(heading, current.title());
    Boxes.replaceText(
        note,
        current.note(live)
            + (live.state().names() ? " Die Klasse sieht gerade Namen bei den Antworten." : ""));
  }

  private ParticipantPane replacePane(LiveEntries.Place place, Map<String, String> query) {
    LiveLesson live = place.live();
    IntFunction<Entries> ofRound =
        round ->
            new AccountEntries(
                BrowserEntries.outboxOf(Access.caller().orElseThrow())
                    .under(EntryKeys.live(id, round)),
                prefixes -> entries.read(id, round, prefixes));
    ParticipantPane next;
    if (live.state().screen() == LessonState.Screen.POOL) {
      next = new ExperimentPane(place, ofRound);
    } else if (live.state().pacing() instanceof Pacing.Free free) {
      next = new FreeWorkPane(live.lesson(), free, ofRound.apply(1), sections, query);
    } else {
      next = new SlidePane(live, ofRound, slides, sections, query);
      if (pane.filter(
              before ->
                  before instanceof SlidePane
                      && before.title().equals(live.slide().slide().section().title()))
          .isEmpty()) {
        SelfStudy.noteVisit(ofRound.apply(1), live.lesson(), live.slide().slide().section());
      }
    }
    if (pane.isPresent()) {
      PageAddress.replaceQuery(this, Map.of());
      arrive();
    }
    holder.removeAll();
    holder.add(next);
    pane = Optional.of(next);
    return next;
  }

  private void showEnded(LiveEntries.Place place) {
    removeClassName("paused");
    begin(
        "Die Live-Stunde ist beendet",
        place.participant().pupilId().isPresent()
            ? "Was du hier geschafft hast, zählt zu deinem Fortschritt."
            : "Danke fürs Mitmachen. Die Lektion kannst du auch allein durcharbeiten.");
    add(
        new RunningSession(participations).refresh(),
        Boxes.div(
            "actions",
            Boxes.link(
                "button primary",
                Addresses.of(place.live().lesson(), place.live().slide().slide().section()),
                "Zur Lektion"),
            Boxes.link("button", SiteFrame.LIVE, "Anderen Code eingeben")));
  }
}
