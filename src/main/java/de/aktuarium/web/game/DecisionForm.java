package de.aktuarium.web.game;

import static de.aktuarium.web.game.GameTexts.choice;
import static de.aktuarium.web.game.GameTexts.count;
import static de.aktuarium.web.game.GameTexts.euros;
import static de.aktuarium.web.game.GameTexts.millions;
import static de.aktuarium.web.game.GameTexts.percent;
import static de.aktuarium.web.game.GameTexts.signed;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.actuarial.market.Accounts;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.actuarial.market.Forecast;
import de.aktuarium.actuarial.market.HealthCheck;
import de.aktuarium.actuarial.market.Portfolio;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.Lever;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Options;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The four choices of a year, and a bar with what they would bring. */
final class DecisionForm extends Div {
  private final PlayedGame game;
  private final int seat;
  private final Map<Lever, Options> groups = new EnumMap<>(Lever.class);
  private final Div forecast = Boxes.div("forecast");
  private final Div bar = Boxes.div("game-bar", forecast);
  private Runnable onChange = () -> {};

  /** It starts with the decision of the year before. */
  DecisionForm(PlayedGame game, int seat) {
    this.game = game;
    this.seat = seat;
    addClassName("decision");
    for (Lever lever : Lever.values()) {
      Options options =
          new Options(
              "choices " + EnumIds.of(lever), GameTexts.title(lever), false, this::showForecast);
      lever
          .choices(Decision.FIRST)
          .forEach(
              choice ->
                  options.addMarkup(
                      lever.of(choice),
                      SafeHtml.of(
                          "<span><b>%s</b> <small>%s</small></span>",
                          choice(lever, choice), note(lever, choice))));
      options.choose(List.of(lever.of(game.now().at(seat).decision())));
      groups.put(lever, options);
      add(
          Markup.html(
              "lever",
              SafeHtml.of("<h2>%s</h2> <span>%s</span>", GameTexts.title(lever), hint(lever))),
          options);
    }
    forecast.getElement().setAttribute("aria-live", "polite");
    add(bar);
    showForecast();
  }

  /** Keeps each choice as an entry under the prefix, and shows those that are stored. */
  void bind(Entries entries, String prefix, Function<Lever, Entry> stored) {
    groups.forEach(
        (lever, options) -> {
          Entry entry = stored.apply(lever);
          lever
              .set(Decision.FIRST, entry.text())
              .ifPresent(valid -> options.choose(List.of(entry.text())));
          entries.bind(options, prefix + EnumIds.of(lever), entry.changed());
        });
    showForecast();
  }

  void onChange(Runnable listener) {
    onChange = listener;
  }

  void addToBar(Component... controls) {
    bar.add(controls);
  }

  Decision decision() {
    Decision decision = game.now().at(seat).decision();
    for (Lever lever : Lever.values()) {
      for (String id : Objects.requireNonNull(groups.get(lever)).chosen()) {
        decision = lever.set(decision, id).orElseThrow();
      }
    }
    return decision;
  }

  private String hint(Lever lever) {
    Portfolio own = game.now().at(seat).portfolio();
    return switch (lever) {
      case PRICE ->
          "Je Vertrag erwartest du %s Schäden."
              .formatted(euros(Math.round(own.expectedClaims() / Math.max(1, own.customers()))));
      case CHECK -> "Hält hohe Risiken fern.";
      case COVER -> "Hilft, wenn es schlimm kommt.";
      case PAYOUT -> "Wie viel gibst du zurück?";
    };
  }

  private SafeHtml note(Lever lever, Decision choice) {
    return switch (lever) {
      case PRICE -> othersAt(choice.price());
      case CHECK ->
          SafeHtml.text(
              choice.check() == HealthCheck.NONE
                  ? "alle dürfen kommen"
                  : "findet %s, je Antrag %s"
                      .formatted(percent(choice.check().detected()), euros(choice.check().cost())));
      case COVER ->
          SafeHtml.text(
              switch (choice.cover()) {
                case NONE -> "du trägst alles selbst";
                case STOP_LOSS ->
                    "über %s der üblichen Schäden".formatted(percent(choice.cover().priority()));
                case FULL -> "sie zahlt jeden Schaden";
              });
      case PAYOUT ->
          SafeHtml.text(
              switch (choice.payout()) {
                case LOW -> "mehr Kapital";
                case HALF -> "von beidem";
                case HIGH -> "besserer Ruf";
              });
    };
  }

  /** The badges of the others who last asked this price. */
  private SafeHtml othersAt(int price) {
    return IntStream.range(0, game.names().size())
        .filter(
            other ->
                game.now().year() > 0
                    && other != seat
                    && game.now().at(other).decision().price() == price)
        .mapToObj(game::badge)
        .collect(SafeHtml.joining());
  }

  private void showForecast() {
    onChange.run();
    Forecast next = Forecast.of(game.now(), seat, decision(), game.news());
    Markup.replace(
        forecast,
        SafeHtml.of(
            "<p>Wenn die anderen nichts ändern:</p><dl class=\"game-figures\">%s%s%s</dl>",
            BooksMarkup.figure(
                "Versicherte",
                count(Math.round(next.portfolio().customers() / 100f) * 100),
                percent(next.portfolio().highRiskShare()) + " hohes Risiko"),
            result(
                "Normales Jahr",
                next.usual(),
                next.usual().coverPremium() > 0
                    ? "Schutz: " + millions(next.usual().coverPremium())
                    : ""),
            result("Mit Pandemie", next.inPandemic(), "").onlyIf(!game.now().hadPandemic())));
  }

  private SafeHtml result(String label, Accounts year, String note) {
    return game.now().at(seat).sheet().capital() + year.profit() < 0
        ? SafeHtml.of(
            "<div class=\"danger\"><dt>%s</dt><dd><b>%s</b> <small>%s</small></dd></div>",
            label, millions(year.profit()), Icon.TRIANGLE_ALERT.html("pleite"))
        : BooksMarkup.figure(label, signed(millions(year.profit())), note);
  }
}
