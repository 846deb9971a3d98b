package de.aktuarium.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.course.Course;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.AddressChoice;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.EndedSession;
import de.aktuarium.web.live.JoinMarkup;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.SessionButtons;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.OptionalInt;

/** The teacher's page of a game in class: the teams, the next step, and what to say about it. */
@RolesAllowed(Person.TEACHER)
@Route(
    value = LiveAddresses.GAME + "/" + PageAddress.ID + LiveAddresses.HOST,
    layout = SiteFrame.class)
public class GameHostView extends HostedGamePage {
  private final LiveSessions sessions;
  private final SiteAddresses addresses;
  private final SchoolTime time;
  private final Course course;
  private final Div state = new Div();
  private final Div market = new Div();
  private final Div debriefs = new Div();
  private final Div ended = new Div();
  private final AddressChoice addressChoice;
  private final TeamList teams;
  private final Confirmation playToEnd;
  private final Confirmation end;

  GameHostView(
      ClassGames games,
      LiveSessions sessions,
      SiteAddresses addresses,
      SchoolTime time,
      Course course) {
    super(games);
    this.time = time;
    this.sessions = sessions;
    this.addresses = addresses;
    this.course = course;
    addressChoice = new AddressChoice(addresses, this::refresh);
    teams = new TeamList(games, sessions, this::act);
    addClassNames("game", "game-host");
    playToEnd =
        new Confirmation(
            "",
            "Restliche Jahre durchspielen",
            () ->
                "Jedes Team behält dann seine letzte Entscheidung bis zum Ende, und die Auswertung beginnt.",
            "Ja, durchspielen",
            () -> act(games::playToEnd));
    end = SessionButtons.ending("Spiel beenden", () -> act(sessions::end));
  }

  @Override
  void build(LiveSession session, Component control) {
    debriefs.removeAll();
    ended.removeAll();
    add(
        new H1("Live: " + session.title()),
        Boxes.div(
            "panel",
            state,
            addressChoice,
            Boxes.div("actions", control, SessionButtons.toProjector(session))),
        Boxes.div("game-columns", teams, market),
        debriefs,
        Boxes.details("Die Regeln", Markup.html("", GameTexts.rules())),
        Boxes.div("actions", playToEnd.opener(), end.opener()),
        playToEnd,
        end,
        ended);
    session.classId().ifPresent(classId -> ClassTab.LIVE.showAbove(this, classId));
  }

  @Override
  void show(ClassGames.Overview overview) {
    ClassGame game = overview.game();
    PlayedGame played = PlayedGame.of(game.game(), game.names());
    boolean running = overview.session().isRunning();
    Markup.replace(
        state,
        running
            ? SafeHtml.of(
                "<h2>%s</h2><p>%s</p>%s<p>%s</p>",
                game.phase() == Phase.FORMING ? "Teams bilden" : title(game),
                advice(game.phase()),
                game.phase() == Phase.DECIDING
                    ? EventMarkup.news(played).plus(readiness(overview, played))
                    : EventMarkup.outcome(played).onlyIf(game.phase() == Phase.REPORTING),
                JoinMarkup.line(overview.session(), addresses.rootForOthers()))
            : SafeHtml.of("<h2>Das Spiel ist beendet</h2>"));
    Markup.replace(
        market,
        SafeHtml.of("<h2>Der Markt</h2>%s", MarketMarkup.table(played, OptionalInt.empty()))
            .onlyIf(game.yearsPlayed() > 0));
    teams.show(overview);
    playToEnd
        .opener()
        .setVisible(running && game.phase() != Phase.FORMING && !game.game().isOver());
    end.opener().setVisible(running);
    if (!running && ended.getComponentCount() == 0) {
      addressChoice.removeFromParent();
      ended.add(new EndedSession(sessions, overview.session(), time));
    }
    if (game.game().isOver() && debriefs.getComponentCount() == 0) {
      addDebriefs(played, game.names());
    }
  }

  /** Each is worked out only when it is asked for. */
  private void addDebriefs(PlayedGame played, List<String> names) {
    Div shown = new Div();
    Div buttons = Boxes.div("actions");
    names.forEach(
        name ->
            buttons.add(
                Buttons.of(
                    "",
                    name,
                    () -> {
                      DebriefMarkup debrief =
                          new DebriefMarkup(course, played, names.indexOf(name));
                      Markup.replace(
                          shown,
                          SafeHtml.of(
                              "<h3>Team %s</h3><p>%s</p><div class=\"effects\"><div>%s</div>%s</div>%s",
                              name,
                              debrief.ending(),
                              debrief.luck(),
                              debrief.effects(),
                              debrief.books()));
                    })));
    debriefs.add(new H2("Auswertung nachlesen"), buttons, shown);
  }

  private static String advice(Phase phase) {
    return switch (phase) {
      case FORMING ->
          "Zeigen Sie den Code auf dem Beamer. Alle wählen selbst ein Team, oder Sie losen. Wer beim Beginn keines hat, kommt ins kleinste. Bei weniger als vier Teams spielt der Rechner mit.";
      case DECIDING ->
          "Geben Sie im ersten Jahr drei Minuten, danach anderthalb. Ein Team, das nicht abgibt, behält seine letzte Entscheidung.";
      case REPORTING ->
          "Fragen Sie kurz: Wohin sind die Versicherten gegangen, und wohin die hohen Risiken? Wer pleite ist, wird gerettet und spielt weiter.";
      case DEBRIEFING ->
          "Jedes Team hat seine Auswertung auch auf dem eigenen Gerät. Fragen Sie: Hat das Team mit den besten Entscheidungen gewonnen?";
    };
  }
}
