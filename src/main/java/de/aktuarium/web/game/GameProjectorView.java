package de.aktuarium.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import de.aktuarium.actuarial.market.Replay;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.course.Course;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.JoinMarkup;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.SessionButtons;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import jakarta.annotation.security.RolesAllowed;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The game on the projector. It names teams, and never a person. */
@RolesAllowed(Person.TEACHER)
@Route(
    value = LiveAddresses.GAME + "/" + PageAddress.ID + LiveAddresses.PROJECTOR,
    layout = SiteFrame.class)
public class GameProjectorView extends HostedGamePage {
  /** With more insurers, the table leaves no room for the chart. */
  private static final int MAX_ROWS_ABOVE_CHART = 5;

  private final Course course;
  private final SiteAddresses addresses;
  private final Div head = Boxes.div("game-title");
  private final Div slide = Boxes.div("game-slide");
  private final Div chips = new Div();
  private final Div joining = Boxes.div("game-joining");

  GameProjectorView(ClassGames games, Course course, SiteAddresses addresses) {
    super(games);
    this.course = course;
    this.addresses = addresses;
    addClassName("game-projection");
  }

  @Override
  void build(LiveSession session, Component control) {
    add(head, slide, chips, Buttons.projectorBar(SessionButtons.toHost(session), joining, control));
  }

  @Override
  void show(ClassGames.Overview overview) {
    ClassGame state = overview.game();
    PlayedGame game = PlayedGame.of(state.game(), state.names());
    boolean waiting = state.phase() == Phase.FORMING || state.phase() == Phase.DECIDING;
    String root = addresses.rootForOthers();
    // A year cannot be opened again, so a stray key must not close one that has only just begun.
    followKeys(
        state.phase() != Phase.DECIDING
            || state.teams().stream().anyMatch(team -> team.decision().isPresent()));
    Markup.replace(
        head,
        SafeHtml.of(
            "<h1>%s</h1>%s",
            overview.session().isRunning() ? title(state) : title(state) + " (beendet)",
            PlayerScreens.track(
                game, state.yearsPlayed() + (state.phase() == Phase.DECIDING ? 1 : 0))));
    Markup.replace(chips, readiness(overview, game).onlyIf(waiting));
    Markup.replace(
        joining,
        JoinMarkup.line(overview.session(), root)
            .onlyIf(state.phase() != Phase.FORMING && !state.game().isOver()));
    Markup.replace(
        slide,
        switch (state.phase()) {
          case FORMING ->
              JoinMarkup.large(overview.session(), root)
                  .plus(
                      SafeHtml.of(
                          "<p class=\"arrived\">Dabei: %d · noch ohne Team: %d</p>",
                          overview.participants().size(), overview.withoutTeam().size()));
          case DECIDING ->
              EventMarkup.news(game)
                  .plus(
                      state.yearsPlayed() == 0 ? GameTexts.shortRules() : MarketMarkup.chart(game));
          case REPORTING -> EventMarkup.outcome(game).plus(market(game));
          case DEBRIEFING -> debrief(game, state.slide());
        });
  }

  private static SafeHtml market(PlayedGame game) {
    return MarketMarkup.table(game, OptionalInt.empty())
        .plus(MarketMarkup.chart(game).onlyIf(game.names().size() <= MAX_ROWS_ABOVE_CHART));
  }

  private SafeHtml debrief(PlayedGame game, int slide) {
    if (slide == 0) {
      String winners =
          game.now().ranking().stream()
              .filter(seat -> game.now().place(seat) == 1)
              .map(game.names()::get)
              .collect(Collectors.joining(" und "));
      return EventMarkup.card("won", "Platz 1: " + winners, "War das Können oder Glück?")
          .plus(market(game));
    }
    if (slide < ClassGame.FIRST_TEAM_SLIDE) {
      return SafeHtml.of(
          "<p>Dieselben Entscheidungen, %d-mal nachgespielt, jedes Mal mit neuem Zufall.</p>%s",
          Replay.RUNS, new DebriefMarkup(course, game, 0).comparison());
    }
    DebriefMarkup debrief = new DebriefMarkup(course, game, slide - ClassGame.FIRST_TEAM_SLIDE);
    return SafeHtml.of(
        "<div class=\"team-debrief\"><div>%s</div><div class=\"effects\"><h2>Was eine andere Wahl am Können ändert</h2>%s</div></div>",
        debrief.luck(), debrief.effects());
  }
}
