package de.aktuarium.web.game;

import static de.aktuarium.web.game.GameTexts.millions;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.actuarial.market.Fate;
import de.aktuarium.actuarial.market.Game;
import de.aktuarium.actuarial.market.Insurer;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.experiment.InsurerGameExperiment;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.CardPictures;
import de.aktuarium.course.Course;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.GameEntries;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The game for one player. All that it stores is the seed and the decisions, as entries. */
@AnonymousAllowed
@Route(value = Addresses.GAME, layout = SiteFrame.class)
public class GameView extends SitePage implements BeforeEnterObserver {
  /** A link to this page that carries inputs of this calculator is forwarded to it. */
  private static final Calculator EXPERIMENT = new InsurerGameExperiment();

  private static final int LISTED_GAMES = 5;

  private final Course course;
  private final SelfStudy selfStudy;
  private final Entries entries;

  GameView(Course course, SelfStudy selfStudy) {
    this.course = course;
    this.selfStudy = selfStudy;
    entries = selfStudy.entries();
    addClassName("game");
    entries.follow(this, GameEntries.PREFIX, () -> read(this::show));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    if (EXPERIMENT.inputs().stream()
        .anyMatch(input -> PageAddress.query(event).containsKey(input.name()))) {
      event.forwardTo(Addresses.of(EXPERIMENT), event.getLocation().getQueryParameters());
      return;
    }
    begin(GameTexts.TITLE);
    add(new H1(GameTexts.TITLE), Boxes.div("loading"));
    read(this::show);
  }

  private void read(Consumer<Map<String, Entry>> whenRead) {
    entries.read(List.of(GameEntries.PREFIX), whenRead);
  }

  private void show(Map<String, Entry> stored) {
    GameEntries.currentSeed(stored)
        .map(seed -> GameEntries.game(seed, stored))
        .ifPresentOrElse(
            game -> {
              if (game.isOver()) {
                showDebrief(game);
              } else {
                showDecision(game, stored);
              }
            },
            () -> showStart(stored));
  }

  private void showAnew(Map<String, Entry> stored) {
    show(stored);
    arrive();
  }

  /**
   * @param seed empty for the start screen
   */
  private void open(String seed) {
    read(
        stored -> {
          Map<String, Entry> changed = new HashMap<>(stored);
          changed.put(GameEntries.CURRENT, new Entry(seed, 0));
          entries.write(
              Map.of(GameEntries.CURRENT, seed),
              stored.getOrDefault(GameEntries.CURRENT, Entry.NONE).changed());
          showAnew(changed);
        });
  }

  private NativeButton newGameButton(String text) {
    return Icon.PLAY.before(
        Buttons.repeatable(
            Buttons.once(
                Buttons.of("primary", text, () -> open(String.valueOf(GameEntries.newSeed())))),
            "new-game"));
  }

  private void showStart(Map<String, Entry> stored) {
    begin(GameTexts.TITLE);
    Div start =
        Boxes.div(
            "game-start",
            Markup.html(
                "game-intro",
                SafeHtml.of(
                    """
        <div class="game-picture" aria-hidden="true">%s</div><h1>%s</h1>\
        <p class="lead">Du übernimmst eine Lebensversicherung mit %s Kapital. Wer hat nach %d Jahren am meisten daraus gemacht?</p>""",
                    CardPictures.GAME,
                    GameTexts.TITLE,
                    millions(Insurer.FIRST_CAPITAL),
                    Fate.YEARS)),
            newGameButton("Spiel starten"),
            Markup.html(
                "",
                EventMarkup.card(
                        "price-portal",
                        "Jedes Jahr entscheidest du neu",
                        "Preis, Gesundheitsprüfung, Rückversicherung und Überschuss.")
                    .plus(
                        EventMarkup.card(
                            "rivals",
                            "Drei wollen deine Kundschaft",
                            "Sparfix ist billig, Granit ist vorsichtig, und Mittelweg macht nach, was die anderen tun."))
                    .plus(
                        EventMarkup.card(
                            "virus-warning", "Eine Pandemie kommt", "Du weißt nur nicht, wann."))),
            Boxes.details("Die Regeln", Markup.html("", GameTexts.rules())));
    List<GameEntries.Finished> finished = GameEntries.finished(stored);
    if (!finished.isEmpty()) {
      start.add(new H2("Deine letzten Spiele"));
      finished.stream()
          .limit(LISTED_GAMES)
          .forEach(
              game ->
                  start.add(
                      Boxes.div(
                          "past-game",
                          Boxes.span(
                              "",
                              "Platz %d von %d · %s"
                                  .formatted(
                                      game.place(), game.insurers(), millions(game.score()))),
                          game.inClass()
                              ? Boxes.span("label", "im Team")
                              : Buttons.of(
                                  "quiet",
                                  "Auswertung",
                                  () -> open(String.valueOf(game.seed()))))));
    }
    start.add(
        Icon.GRADUATION_CAP.before(
            Boxes.link(
                "button quiet not-in-class",
                LiveAddresses.GAME,
                "Für Lehrkräfte: in Teams spielen")));
    add(start);
  }

  private void showDecision(Game game, Map<String, Entry> stored) {
    begin(GameTexts.TITLE);
    PlayerScreens screens = screens(game);
    int year = game.yearsPlayed() + 1;
    DecisionForm form = new DecisionForm(screens.game(), 0);
    String prefix = GameEntries.prefix(game.seed());
    form.bind(
        entries, prefix, lever -> stored.getOrDefault(prefix + EnumIds.of(lever), Entry.NONE));
    form.addToBar(
        Icon.PLAY.before(
            Buttons.repeatable(
                Buttons.once(
                    Buttons.of(
                        "primary", "Jahr " + year + " spielen", () -> play(game, form.decision()))),
                "play-" + year)));
    Confirmation giveUp =
        new Confirmation(
            "quiet",
            "Spiel aufgeben",
            () -> year == 1 ? "" : "Dieses Spiel kannst du danach nicht fortsetzen.",
            "Ja, aufgeben",
            () -> open(""));
    add(screens.decision(form), Boxes.div("actions", giveUp.opener()), giveUp);
  }

  /** Reads first, because a year that another device has played stands. */
  private void play(Game shown, Decision decision) {
    selfStudy.refuseDuringTest();
    read(
        stored -> {
          if (GameEntries.game(shown.seed(), stored).yearsPlayed() > shown.yearsPlayed()) {
            Notice.show("Dieses Jahr hast du schon gespielt. Hier geht es weiter.");
            showAnew(stored);
            return;
          }
          Game next =
              new Game(
                  shown.seed(),
                  List.of(
                      Stream.concat(shown.decisions().getFirst().stream(), Stream.of(decision))
                          .toList()));
          entries.write(GameEntries.ofLatestYear(next), 0);
          begin(GameTexts.TITLE);
          add(
              screens(next)
                  .report(
                      Icon.ARROW_RIGHT.after(
                          Buttons.of(
                              "primary",
                              next.isOver()
                                  ? "Zur Auswertung"
                                  : "Weiter zu Jahr " + (next.yearsPlayed() + 1),
                              () -> read(this::showAnew)))));
          arrive();
        });
  }

  private void showDebrief(Game game) {
    // A busy server may refuse the replay, and the page then stays as it is.
    Div debrief = screens(game).debrief(course);
    begin(GameTexts.TITLE);
    add(
        debrief,
        Boxes.div(
            "actions",
            newGameButton("Neues Spiel"),
            Buttons.of("", "Zum Startbildschirm", () -> open(""))));
  }

  private static PlayerScreens screens(Game game) {
    return new PlayerScreens(PlayedGame.of(game, List.of("Du")), 0);
  }
}
