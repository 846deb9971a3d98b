package de.aktuarium.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import de.aktuarium.actuarial.market.Fate;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.live.LiveSignal;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * What the teacher's page and the projector share: both follow the game, and both can move it on.
 */
abstract class HostedGamePage extends SitePage implements BeforeEnterObserver {
  final ClassGames games;
  private final LiveSignal signal = new LiveSignal(LiveSession.Audience.HOST, this::refresh);
  private final Div control = Boxes.div("game-control");
  private long id;
  private int controlledStep;

  HostedGamePage(ClassGames games) {
    this.games = games;
  }

  /**
   * Adds the page's parts, once for each visit. The control is the button that moves the game on.
   */
  abstract void build(LiveSession session, Component control);

  abstract void show(ClassGames.Overview overview);

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    controlledStep = -1;
    begin(GameTexts.TITLE);
    add(signal);
    build(games.overview(id).session(), control);
    refresh();
  }

  final void act(LongConsumer action) {
    try {
      action.accept(id);
    } finally {
      refresh();
    }
  }

  final void refresh() {
    ClassGames.Overview overview = games.overview(id);
    control.setVisible(overview.session().isRunning());
    if (overview.game().step() != controlledStep) {
      controlledStep = overview.game().step();
      showControl(overview.game());
    }
    show(overview);
    signal.shows(overview.session());
  }

  /** Lets a presenter's keys press the buttons that show; see frontend/present/keys.ts. */
  final void followKeys(boolean wanted) {
    control
        .getChildren()
        .forEach(
            button ->
                button
                    .getElement()
                    .setAttribute(
                        "data-turn",
                        !wanted ? "" : button.hasClassName("primary") ? "on" : "back"));
  }

  private void showControl(ClassGame game) {
    control.removeAll();
    if (game.slide() > 0) {
      control.add(
          Buttons.of(
              "", "Zurück", () -> act(session -> games.showSlide(session, game.slide() - 1))));
    }
    if (game.slide() + 1 < game.slides()) {
      control.add(
          Buttons.repeatable(
              Icon.ARROW_RIGHT.after(
                  Buttons.of(
                      "primary",
                      nextStep(game),
                      () -> act(session -> games.advance(session, game.step())))),
              "step-" + game.step()));
    }
  }

  private static String nextStep(ClassGame game) {
    int year = game.yearsPlayed() + 1;
    return switch (game.phase()) {
      case FORMING, REPORTING ->
          year > Fate.YEARS ? "Zur Auswertung" : "Jahr " + year + " beginnen";
      case DECIDING -> "Jahr " + year + " abschließen";
      case DEBRIEFING -> "Weiter: " + slideTitle(game, game.slide() + 1);
    };
  }

  /** What the projector shows now. */
  static String title(ClassGame game) {
    return switch (game.phase()) {
      case FORMING -> GameTexts.TITLE;
      case DECIDING -> "Jahr %d von %d".formatted(game.yearsPlayed() + 1, Fate.YEARS);
      case REPORTING -> "So lief Jahr " + game.yearsPlayed();
      case DEBRIEFING -> slideTitle(game, game.slide());
    };
  }

  private static String slideTitle(ClassGame game, int slide) {
    return slide == 0
        ? "Der Endstand"
        : slide == 1
            ? "Können oder Glück?"
            : "Team " + game.names().get(slide - ClassGame.FIRST_TEAM_SLIDE);
  }

  /** A chip for each team: how many it has while teams form, and later whether it has decided. */
  static SafeHtml readiness(ClassGames.Overview overview, PlayedGame game) {
    List<ClassGame.Team> teams = overview.game().teams();
    return SafeHtml.of(
        "<ul class=\"team-chips\">%s</ul>",
        IntStream.range(0, teams.size())
            .mapToObj(
                seat -> {
                  boolean ready = teams.get(seat).decision().isPresent();
                  return SafeHtml.of(
                      "<li class=\"%s\">%s <span>%s</span></li>",
                      ready ? "ready" : "",
                      game.label(seat),
                      overview.game().phase() == Phase.FORMING
                          ? overview.membersOf(teams.get(seat).name()).size()
                          : ready ? Icon.CHECK.html("fertig") : "überlegt");
                })
            .collect(SafeHtml.joining()));
  }
}
