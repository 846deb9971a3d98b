package de.aktuarium.web.live.lesson;

import de.aktuarium.actuarial.simulation.RiskPool;
import de.aktuarium.classroom.live.lesson.Tally;
import de.aktuarium.course.lesson.ClassExperiment;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Markup;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The words and pictures of a lesson's {@link ClassExperiment}. */
final class ExperimentMarkup {
  static final String NAME = "Klassenexperiment";
  static final String TITLE = "Allein versichern oder gemeinsam?";

  private final ClassExperiment experiment;
  private final RiskPool alone;

  ExperimentMarkup(ClassExperiment experiment) {
    this.experiment = experiment;
    alone = experiment.pool().alone();
  }

  SafeHtml task() {
    return Markup.prose(experiment.text() + " Reichen die Prämien nicht, bist du pleite.");
  }

  /**
   * @param drawn for each person, whether they have a claim; empty until it is played
   */
  SafeHtml ofOne(List<Boolean> drawn) {
    int claims = Collections.frequency(drawn, true);
    SafeHtml people =
        IntStream.range(0, alone.count().persons())
            .mapToObj(
                person ->
                    !drawn.isEmpty() && drawn.get(person)
                        ? SafeHtml.of("<i class=\"claim\">€</i>")
                        : SafeHtml.of("<i></i>"))
            .collect(SafeHtml.joining());
    return SafeHtml.of("<div class=\"pool-people\" aria-hidden=\"true\">%s</div>", people)
        .plus(
            SafeHtml.of(
                    "%s<p><strong>%s</strong></p>",
                    books(alone, claims),
                    (alone.balance(claims) < 0 ? "Du bist pleite. " : "") + balance(alone, claims))
                .onlyIf(!drawn.isEmpty()));
  }

  SafeHtml ofClass(Tally.Pool pool) {
    return IntStream.range(0, pool.rounds().size())
        .filter(round -> !pool.rounds().get(round).isEmpty())
        .mapToObj(
            round -> ofRound(pool.rounds().get(round), TallyMarkup.roundName(round, pool.rounds())))
        .collect(SafeHtml.joining());
  }

  private SafeHtml ofRound(List<Tally.Vote<Integer>> insurers, String round) {
    RiskPool together = experiment.pool().together(insurers.size());
    int claims = insurers.stream().mapToInt(Tally.Vote::value).sum();
    SafeHtml tiles =
        insurers.stream()
            .sorted(Comparator.comparing(Tally.Vote::value))
            .map(
                each ->
                    SafeHtml.of(
                        "<li class=\"%s\">%s</li>",
                        isBroke(each) ? "broke" : "",
                        (each.name().isEmpty() ? "" : each.name() + ": ") + each.value()))
            .collect(SafeHtml.joining());
    return SafeHtml.of(
        "<div class=\"pool-year\"><div><h2>%sAllein: %d von %d pleite</h2><ul class=\"pool-insurers\">%s</ul>%s</div><div><h2>Gemeinsam: %s</h2>%s%s</div></div>",
        round.isEmpty() ? "" : round + " · ",
        insurers.stream().filter(this::isBroke).count(),
        insurers.size(),
        tiles,
        Markup.paragraph(
            "tally-note",
            experiment.claims()
                + " je Versicherer, pleite ab "
                + (alone.claimsCovered() + 1)
                + ". "
                + risk(alone)),
        together.balance(claims) < 0 ? "diesmal auch pleite" : "nicht pleite",
        books(together, claims),
        Markup.paragraph("tally-note", balance(together, claims) + " " + risk(together)));
  }

  private boolean isBroke(Tally.Vote<Integer> insurer) {
    return alone.balance(insurer.value()) < 0;
  }

  private SafeHtml books(RiskPool pool, int claims) {
    double paid = claims * pool.amount();
    double most = Math.max(paid, pool.income());
    return SafeHtml.of(
        "<div>%s Prämien: %s</div><div class=\"pool-bar\" style=\"--share: %.3f\"></div><div>%s %s: %s</div><div class=\"pool-bar paid\" style=\"--share: %.3f\"></div>",
        GermanNumbers.natural(pool.count().persons()),
        Unit.EURO.format(pool.income()),
        pool.income() / most,
        GermanNumbers.natural(claims),
        claims == 1 ? experiment.claim() : experiment.claims(),
        Unit.EURO.format(paid),
        paid / most);
  }

  private static String balance(RiskPool pool, int claims) {
    return (pool.balance(claims) < 0 ? "Es fehlen " : "Übrig bleiben ")
        + Unit.EURO.format(Math.abs(pool.balance(claims)))
        + ".";
  }

  private static String risk(RiskPool pool) {
    double probability = pool.lossProbability();
    return "Wahrscheinlichkeit einer Pleite: "
        + (probability < 0.0001
            ? "unter " + Unit.PERCENT.format(0.0001)
            : Unit.PERCENT.format(probability, probability < 0.1 ? 2 : 0))
        + ".";
  }
}
