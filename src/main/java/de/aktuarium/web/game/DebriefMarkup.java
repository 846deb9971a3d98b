package de.aktuarium.web.game;

import static de.aktuarium.web.game.GameTexts.euros;
import static de.aktuarium.web.game.GameTexts.millions;
import static de.aktuarium.web.game.GameTexts.percent;
import static de.aktuarium.web.game.GameTexts.signed;

import de.aktuarium.actuarial.market.Accounts;
import de.aktuarium.actuarial.market.Insurer;
import de.aktuarium.actuarial.market.Outlook;
import de.aktuarium.actuarial.market.Portfolio;
import de.aktuarium.actuarial.market.Replay;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.progress.Lever;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows a {@link Debrief}. Its sentences name no person, since they serve a player, a team and the
 * projector.
 */
final class DebriefMarkup {
  /** The sections that explain each effect, as LESSON/SECTION. */
  static final Map<Lever, String> SECTIONS =
      Map.of(
          Lever.PRICE,
          "rechnungsgrundlagen/vorsicht",
          Lever.CHECK,
          "risikolebensversicherung/risikomerkmale",
          Lever.COVER,
          "rueckversicherung/gruende",
          Lever.PAYOUT,
          "ueberschuss/vorsicht");

  static final String CHANCE_SECTION = "einfuehrung/grosse-zahlen";
  static final String PANDEMIC_SECTION = "einfuehrung/grenzen";

  private static final int BINS = 30;

  private final Course course;
  private final PlayedGame game;
  private final int seat;
  private final Debrief debrief;
  private final Outlook outlook;
  private final List<Insurer> years;

  DebriefMarkup(Course course, PlayedGame game, int seat) {
    this.course = course;
    this.game = game;
    this.seat = seat;
    debrief = Debrief.of(game.game(), seat);
    outlook = debrief.outlooks().get(seat);
    years = game.years(seat);
  }

  String ending() {
    List<String> ruins =
        IntStream.range(0, years.size())
            .filter(k -> years.get(k).accounts().ruined())
            .mapToObj(k -> String.valueOf(k + 1))
            .toList();
    Insurer tightest =
        Collections.min(years, Comparator.comparingLong(year -> year.sheet().capital()));
    return "Aus %s sind %s geworden. "
            .formatted(millions(Insurer.FIRST_CAPITAL), millions(years.getLast().score()))
        + (ruins.isEmpty()
            ? "Am knappsten war das Kapital nach Jahr %d, mit %s."
                .formatted(years.indexOf(tightest) + 1, millions(tightest.sheet().capital()))
            : "Im Jahr %s musste der Rettungsfonds einspringen."
                .formatted(String.join(" und im Jahr ", ruins)));
  }

  SafeHtml luck() {
    long score = years.getLast().score();
    // From the rounded amounts, so that the three figures add up as they are shown.
    long luck =
        (long)
            (GermanNumbers.round((double) score, -5)
                - GermanNumbers.round((double) outlook.mean(), -5));
    return SafeHtml.of(
        "<dl class=\"game-figures\">%s%s%s</dl>%s<p>%s</p>",
        BooksMarkup.figure(
            "Können", millions(outlook.mean()), "Mittel aus " + Replay.RUNS + " Spielen"),
        BooksMarkup.figure(luck < 0 ? "Pech" : "Glück", signed(millions(luck)), "in diesem Spiel"),
        BooksMarkup.figure("Vermögen", millions(score), "am Ende"),
        histogram(score),
        "%s der Spiele liefen schlechter als dieses. %s endeten auf Platz 1, und in %s kam es zur Pleite."
            .formatted(
                percent(outlook.shareBelow(score)),
                percent(outlook.winShare()),
                percent(outlook.ruinShare())));
  }

  private SafeHtml histogram(long score) {
    MoneyScale scale =
        MoneyScale.around(Stream.concat(outlook.scores().stream(), Stream.of(score)));
    int[] counts = new int[BINS];
    outlook
        .scores()
        .forEach(each -> counts[Math.min(BINS - 1, (int) (scale.percent(each) * BINS / 100))]++);
    return SafeHtml.of(
        """
        <div class="histogram" aria-hidden="true" data-seat="%d" style="--most:%d">%s<span class="mean" style="left:%.1f%%">Mittel</span>\
        <span class="played" style="left:%.1f%%">dieses Spiel</span></div>%s""",
        seat,
        IntStream.of(counts).max().orElseThrow(),
        IntStream.of(counts)
            .mapToObj(count -> SafeHtml.of("<i style=\"--to:%d\"></i>", count))
            .collect(SafeHtml.joining()),
        scale.percent(outlook.mean()),
        scale.percent(score),
        axis(scale));
  }

  /** All insurers, the most skilful first. */
  SafeHtml comparison() {
    List<Outlook> all = debrief.outlooks();
    List<Integer> seats =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingLong(each -> -all.get(each).mean()))
            .toList();
    MoneyScale scale =
        MoneyScale.around(
            seats.stream()
                .flatMap(
                    each ->
                        Stream.of(
                            all.get(each).quantile(0.1),
                            all.get(each).quantile(0.9),
                            game.now().at(each).score())));
    return SafeHtml.of(
        """
        <table class="skill"><thead><tr><th scope="col">Versicherer</th><th scope="col">Können</th><th scope="col">Pleite</th><td></td></tr></thead>\
        <tbody>%s</tbody><tfoot><tr><td colspan="3"></td><td>%s</td></tr></tfoot></table>\
        <p class="market-legend">Im Balken liegen 80 %% der Spiele. Der Strich ist ihr Mittel, der Punkt dieses Spiel.</p>""",
        SafeHtml.each(
            seats,
            each ->
                SafeHtml.of(
                    """
            <tr data-seat="%d"><th scope="row">%s</th><td>%s</td><td>%s</td><td><span class="range"><i style="left:%.1f%%;right:%.1f%%"></i>\
            <i class="mean" style="left:%.1f%%"></i><i class="played" style="left:%.1f%%"></i></span></td></tr>""",
                    each,
                    game.label(each),
                    millions(all.get(each).mean()),
                    percent(all.get(each).ruinShare()),
                    scale.percent(all.get(each).quantile(0.1)),
                    100 - scale.percent(all.get(each).quantile(0.9)),
                    scale.percent(all.get(each).mean()),
                    scale.percent(game.now().at(each).score()))),
        axis(scale));
  }

  private static SafeHtml axis(MoneyScale scale) {
    return SafeHtml.of(
        "<div class=\"money-axis\" aria-hidden=\"true\">%s</div>",
        SafeHtml.each(
            scale.ticks(),
            tick ->
                SafeHtml.of(
                    "<span style=\"left:%.1f%%\">%s</span>",
                    scale.percent(tick), MoneyScale.label(tick))));
  }

  /** A card for each lever. */
  SafeHtml effects() {
    return SafeHtml.each(
        debrief.alternatives().entrySet(),
        lever ->
            card(
                GameTexts.title(lever.getKey()),
                fact(lever.getKey()),
                SafeHtml.of(
                    "<table><thead><tr><th scope=\"col\">Stattdessen</th><th scope=\"col\">Mio. €</th><th scope=\"col\">Pleite</th></tr></thead><tbody>%s</tbody></table>",
                    SafeHtml.each(
                        lever.getValue(),
                        other ->
                            SafeHtml.of(
                                "<tr><th scope=\"row\">%s</th><td>%s</td><td>%s</td></tr>",
                                other.label(),
                                MarketMarkup.change(other.outlook().mean() - outlook.mean()),
                                percent(other.outlook().ruinShare())))),
                Objects.requireNonNull(SECTIONS.get(lever.getKey()))));
  }

  /** Cards for what nobody decides. */
  SafeHtml chance() {
    Insurer struck = years.get(game.fate().pandemicYear() - 1);
    double expected =
        years.stream().mapToDouble(year -> year.portfolio().expectedDeaths()).sum()
            + (Portfolio.PANDEMIC_FACTOR - 1) * struck.portfolio().expectedDeaths();
    return card(
            "Zufall",
            "In allen Jahren zusammen gab es %d Todesfälle. Mit der Pandemie waren %d zu erwarten. Je größer der Bestand, desto kleiner ist die Abweichung im Verhältnis."
                .formatted(total(Accounts::deaths), Math.round(expected)),
            SafeHtml.EMPTY,
            CHANCE_SECTION)
        .plus(
            card(
                "Pandemie",
                "Sie kam im Jahr %d. Das Jahr schloss mit %s. Gegen sie hilft kein großer Bestand, denn sie trifft alle zugleich."
                    .formatted(
                        game.fate().pandemicYear(), signed(millions(struck.accounts().profit()))),
                SafeHtml.EMPTY,
                PANDEMIC_SECTION));
  }

  private String fact(Lever lever) {
    long contracts =
        Math.max(1, years.stream().mapToLong(year -> year.portfolio().customers()).sum());
    return switch (lever) {
      case PRICE ->
          "Ein Vertrag brachte im Mittel %s ein. Davon waren %s für erwartete Schäden nötig und %s für Kosten. Nur der Rest schützt vor dem Zufall."
              .formatted(
                  euros(Math.round((double) total(Accounts::premiums) / contracts)),
                  euros(
                      Math.round(
                          years.stream()
                                  .mapToDouble(year -> year.portfolio().expectedClaims())
                                  .sum()
                              / contracts)),
                  euros(Math.round((double) total(Accounts::costs) / contracts)));
      case CHECK ->
          "Am Anfang hatten %s ein hohes Risiko, am Ende %s. Hohe Risiken sammeln sich, wo am wenigsten gefragt wird. Das heißt Antiselektion."
              .formatted(
                  percent(Insurer.FIRST.portfolio().highRiskShare()),
                  percent(years.getLast().portfolio().highRiskShare()));
      case COVER ->
          (total(Accounts::coverPremium) == 0
                  ? "Es gab keine."
                  : "Der Rückversicherer bekam %s und zahlte %s."
                      .formatted(
                          millions(total(Accounts::coverPremium)),
                          total(Accounts::recovered) == 0
                              ? "nichts"
                              : millions(total(Accounts::recovered))))
              + " Eine Rückversicherung kostet einen Zuschlag und macht dafür schlimme Jahre erträglich.";
      case PAYOUT ->
          "Die Versicherten erhielten %s zurück. Das hebt den Ruf, fehlt aber als Polster."
              .formatted(millions(total(Accounts::shared)));
    };
  }

  private long total(ToLongFunction<Accounts> item) {
    return years.stream().map(Insurer::accounts).mapToLong(item).sum();
  }

  private SafeHtml card(String title, String fact, SafeHtml table, String section) {
    return SafeHtml.of(
        "<section class=\"effect\"><h3>%s</h3><p>%s</p>%s%s</section>",
        title, fact, table, link(course, section));
  }

  /** Empty if the operator's course lacks the section. */
  static SafeHtml link(Course course, String section) {
    String[] ids = section.split("/", 2);
    return course
        .find(ids[0])
        .flatMap(
            lesson ->
                lesson
                    .section(ids[1])
                    .map(
                        found ->
                            SafeHtml.of(
                                "<a href=\"%s\">%s: %s</a>",
                                Addresses.whole(lesson, found),
                                course.numbered(lesson),
                                found.title())))
        .orElse(SafeHtml.EMPTY);
  }

  SafeHtml books() {
    return Markup.table(
        "Die Bücher",
        List.of(
            "Jahr",
            "Preis",
            "Prüfung",
            "Rückversicherung",
            "Überschuss",
            "Versicherte",
            "Todesfälle",
            "Gewinn",
            "zurückgegeben",
            "Kapital"),
        IntStream.range(0, years.size())
            .mapToObj(
                k -> {
                  Insurer year = years.get(k);
                  List<String> cells =
                      new ArrayList<>(
                          List.of(
                              (k + 1)
                                  + (k + 1 == game.fate().pandemicYear() ? " (Pandemie)" : "")));
                  Stream.of(Lever.values())
                      .forEach(lever -> cells.add(GameTexts.choice(lever, year.decision())));
                  cells.addAll(
                      List.of(
                          GameTexts.count(year.portfolio().customers()),
                          String.valueOf(year.accounts().deaths()),
                          euros(year.accounts().profit()),
                          euros(year.accounts().shared()),
                          euros(year.sheet().capital())));
                  return cells;
                })
            .toList());
  }
}
