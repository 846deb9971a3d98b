package de.aktuarium.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.game.TeamPlay;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.course.Course;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.LiveJoinView;
import de.aktuarium.web.live.LiveSignal;
import de.aktuarium.web.live.RunningSession;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A participant's page of a game in class. */
@AnonymousAllowed
@Route(value = LiveAddresses.GAME + "/" + PageAddress.ID, layout = SiteFrame.class)
public class TeamView extends SitePage implements BeforeEnterObserver {
  /** The page is built anew only if this changes, so that other teams' decisions disturb nobody. */
  private record Screen(Phase phase, int years, OptionalInt seat, boolean running) {}

  private final TeamPlay play;
  private final Participations participations;
  private final SelfStudy selfStudy;
  private final Course course;
  private final LiveSignal signal = LiveSignal.ofParticipant(this::refresh);
  private final Div body = new Div();
  private long id;
  private Optional<Screen> shown = Optional.empty();
  private Consumer<TeamPlay.Place> update = place -> {};

  TeamView(TeamPlay play, Participations participations, SelfStudy selfStudy, Course course) {
    this.participations = participations;
    this.selfStudy = selfStudy;
    this.play = play;
    this.course = course;
    addClassName("game");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    shown = Optional.empty();
    begin(GameTexts.TITLE);
    add(signal, body);
    LiveJoinView.buildOrExplain(event, this::refresh);
  }

  private void refresh() {
    TeamPlay.Place place = play.place(id);
    Screen screen =
        new Screen(
            place.game().phase(),
            place.game().yearsPlayed(),
            place.seat(),
            place.session().isRunning());
    if (!shown.equals(Optional.of(screen))) {
      selfStudy.refuseDuringTest();
      update = unchanged -> {};
      Component next = screenFor(place);
      body.removeAll();
      if (!screen.running()) {
        body.add(new RunningSession(participations).refresh());
      }
      body.add(next);
      shown.ifPresent(earlier -> arrive());
      shown = Optional.of(screen);
    }
    update.accept(place);
    signal.shows(place.session());
  }

  private Component screenFor(TeamPlay.Place place) {
    ClassGame state = place.game();
    PlayedGame game = PlayedGame.of(state.game(), state.names());
    boolean over = state.game().isOver();
    if (over
        && place.seat().isPresent()
        && (state.phase() == Phase.DEBRIEFING || !place.session().isRunning())) {
      return new Div(
          new PlayerScreens(game, place.seat().getAsInt()).debrief(course), new GameCard());
    }
    if (!place.session().isRunning() || (over && place.seat().isEmpty())) {
      return new Div(
          new H1("Das Spiel ist vorbei"),
          Markup.html("", MarketMarkup.table(game, place.seat())),
          new GameCard());
    }
    if (place.seat().isEmpty() || state.phase() == Phase.FORMING) {
      return teamChoice(place, game);
    }
    PlayerScreens screens = new PlayerScreens(game, place.seat().getAsInt());
    if (state.phase() == Phase.REPORTING) {
      return screens.report(
          Boxes.paragraph("team-status", "Schau nach vorn. Deine Lehrkraft macht gleich weiter."));
    }
    TeamDecision decision =
        new TeamDecision(
            screens, choice -> act(() -> play.decide(id, state.yearsPlayed() + 1, choice)));
    update = now -> decision.show(now.game());
    return screens.decision(decision.form());
  }

  private Div teamChoice(TeamPlay.Place place, PlayedGame game) {
    Div buttons = Boxes.div("team-choice");
    update = now -> showTeams(buttons, now);
    return Boxes.div(
        "game-start",
        new H1(
            place.seat().isEmpty()
                ? "Wähle dein Team"
                : "Du spielst im Team " + game.names().get(place.seat().getAsInt())),
        Boxes.paragraph(
            "lead",
            place.seat().isEmpty()
                ? "Am besten das, mit dem du zusammensitzt."
                : "Gleich geht es los. Lies so lange die Regeln."),
        buttons,
        new H2("Die Regeln"),
        Markup.html("", GameTexts.rules()));
  }

  /**
   * The buttons stay while others join, since a tap on one that was just replaced would be lost.
   */
  private void showTeams(Div buttons, TeamPlay.Place place) {
    List<String> names = place.game().names();
    if (buttons.getComponentCount() != names.size()) {
      buttons.removeAll();
      names.forEach(
          name ->
              buttons.add(
                  Buttons.repeatable(
                      Buttons.of("", name, () -> act(() -> play.join(id, name))), "team-" + name)));
    }
    for (int seat = 0; seat < names.size(); seat++) {
      NativeButton button = (NativeButton) buttons.getComponentAt(seat);
      Boxes.replaceText(button, names.get(seat) + " · " + place.sizes().get(seat));
      button.getElement().setAttribute("data-seat", String.valueOf(seat));
      Buttons.pressed(button, place.seat().equals(OptionalInt.of(seat)));
    }
  }

  private void act(Runnable action) {
    try {
      action.run();
    } finally {
      refresh();
    }
  }
}
