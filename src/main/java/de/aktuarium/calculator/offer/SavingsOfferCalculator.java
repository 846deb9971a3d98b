package de.aktuarium.calculator.offer;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.offer.SavingsOffer;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.CommonInputs;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.calculator.Plot;
import de.aktuarium.calculator.Plot.Style;
import de.aktuarium.calculator.Plot.Trace;
import de.aktuarium.calculator.Result;
import de.aktuarium.calculator.Working;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Role;
import de.aktuarium.notation.Unit;
import java.util.ArrayList;
import java.util.List;

/** Finds the yield in a quoted payout, and how far it falls short of the fund's return. */
public final class SavingsOfferCalculator implements Calculator {
  private static final NumberInput PREMIUM =
      OfferReport.quoted("monthlyPremium", "Monatsbeitrag B")
          .slider(25, 500, 25)
          .startingAt(100)
          .explained(
              "Im Angebot: „monatlicher Beitrag“, ohne Zusatzversicherungen und ohne jährliche Erhöhung („Dynamik“).");
  private static final NumberInput TERM =
      CommonInputs.TERM
          .startingAt(30)
          .explained(
              "Im Angebot: „Beitragszahlungsdauer“ oder „Aufschubzeit“, vom ersten Beitrag bis zur Auszahlung.");
  private static final NumberInput PAYOUT =
      CommonInputs.euros("payout", "Auszahlung A")
          .slider(5_000, 200_000, 1_000)
          .startingAt(70_000)
          .explained(
              "Im Angebot: „Ablaufleistung“ oder „Kapital zum Rentenbeginn“. Meist stehen dort mehrere Beträge. Sicher ist nur, was „garantiert“ heißt.");
  private static final NumberInput FUND =
      CommonInputs.rate("fundReturn", "Wertentwicklung vor Kosten f")
          .slider(0, 0.09, 0.0025)
          .startingAt(0.06)
          .explained(
              "Im Angebot: die „angenommene Wertentwicklung“ neben diesem Betrag. Fehlt sie, stimmt trotzdem die Rendite, aber nicht die Zahl der Effektivkosten.");
  private static final NumberInput INFLATION =
      CommonInputs.rate("inflation", "Inflation s")
          .byDefault(0)
          .startingAt(0.02)
          .explained(
              "Steht nicht im Angebot. Die Europäische Zentralbank strebt mittelfristig 2\u00a0% im Jahr an.");

  @Override
  public About about() {
    return new About(
        "savings-offer",
        "Sparvertrag nachrechnen",
        "Welche Rendite steckt in einer angebotenen Auszahlung, und wie viel nehmen die Kosten?",
        false);
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PREMIUM, TERM, PAYOUT, FUND, INFLATION);
  }

  private static SavingsOffer offer(Inputs inputs) {
    return new SavingsOffer(inputs.get(PREMIUM), inputs.whole(TERM), inputs.get(PAYOUT));
  }

  @Override
  public Result calculate(Inputs inputs) {
    SavingsOffer offer = offer(inputs);
    InterestRate fund = inputs.rate(FUND);
    int term = offer.term();
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.over("Anlage ohne Kosten", Style.LINE, 0, term, t -> offer.accumulated(fund, t))
            .as(Role.INTEREST));
    traces.add(Trace.over("eingezahlt", Style.DASHED, 0, term, offer::paid).as(Role.PREMIUM));
    traces.add(Trace.point("Auszahlung", term, offer.payout()).as(Role.BENEFIT));
    Result.Builder result = new Result.Builder();
    offer
        .impliedInterest()
        .ifPresentOrElse(
            rate ->
                result
                    .value("impliedInterest", "Rendite der Beiträge im Jahr", Unit.PERCENT, 2, rate)
                    .value(
                        "reductionInYield",
                        "Effektivkosten: so viel Rendite fehlt",
                        Unit.PERCENT,
                        2,
                        fund.rate() - rate)
                    .exhibit(
                        new Exhibit.Remark(
                            "reading",
                            reading(
                                rate,
                                fund.rate(),
                                offer.accumulated(fund, term) - offer.payout()))),
            () ->
                result.exhibit(
                    OfferReport.noInterest(
                        "Es fehlen Rendite und Effektivkosten",
                        offer.payout() > offer.paid(term))));
    return result
        .euros("paid", "Summe der Beiträge", offer.paid(term))
        .euros("fundValue", "Endwert der Anlage ohne Kosten", offer.accumulated(fund, term))
        .euros(
            "realPayout",
            "Auszahlung in heutiger Kaufkraft",
            offer.realPayout(inputs.rate(INFLATION)))
        .exhibit(
            Plot.of(
                "growth",
                "Guthaben",
                "Was aus den Beiträgen wird",
                "Jahre seit Beginn",
                "Betrag in €",
                traces.toArray(Trace[]::new)))
        .exhibit(
            new Exhibit.Remark(
                "basis",
                "Gerechnet ist für Menschen, die bis zum Ende leben und zahlen. Deshalb ist das Ergebnis nach jeder Sterbetafel dasselbe. Der Preis eines Todesfallschutzes zählt hier zu den Kosten."))
        .exhibit(
            new Exhibit.Remark(
                "model",
                "Nicht gerechnet sind schwankende Kurse, eine Kündigung, Steuern, Zulagen und eine spätere Rente. Eine Anlage ganz ohne Kosten gibt es nicht. Nennt das Angebot die Wertentwicklung nach Fondskosten, fehlen diese hier. Auch sonst können die gedruckten Effektivkosten abweichen, weil ihr Verfahren vorgeschrieben ist."
                    + OfferReport.NO_ADVICE))
        .build();
  }

  private static String reading(double rate, double fund, double shortfall) {
    return "Ein Konto mit %s Zins im Jahr ergäbe aus denselben Beiträgen dieselbe Auszahlung. "
            .formatted(Unit.PERCENT.format(rate, 2))
        + (GermanNumbers.round(fund - rate, 4) < 0
            ? "Das ist mehr als die Wertentwicklung vor Kosten. Vielleicht gehört die Auszahlung zu einer anderen Zeile des Angebots."
            : "Das sind %s Prozentpunkte weniger als die angenommene Wertentwicklung. Bis zur Auszahlung macht das %s aus."
                .formatted(
                    GermanNumbers.fixed(100 * (fund - rate), 2),
                    Unit.EURO.format(Math.abs(shortfall), 0)));
  }

  @Override
  public Working working(Inputs inputs, Working.Form form) {
    Working.Builder working =
        new Working.Builder(form)
            .given("B", PREMIUM, inputs)
            .given("n", TERM, inputs)
            .given("A", PAYOUT, inputs)
            .given("f", FUND, inputs)
            .given("s", INFLATION, inputs)
            .step("gezahlt", "Summe der Beiträge", Unit.EURO, "12 * n * B", "paid")
            .step(
                "Endwert",
                "Endwert ohne Kosten: Die zwölf Beiträge eines Jahres wachsen bis zu dessen Ende und dann weiter",
                Unit.EURO,
                accumulated("f"),
                "fundValue");
    offer(inputs)
        .impliedInterest()
        .ifPresent(
            rate ->
                working
                    .given(
                        "r", "Rendite, durch Probieren gefunden", Unit.PERCENT, rate, FUND.range())
                    .step(
                        Working.CHECK,
                        "Gegenprobe: Mit der Rendite r wachsen die Beiträge zur Auszahlung",
                        Unit.EURO,
                        accumulated("r"),
                        "")
                    .requires(
                        "ABS(" + Working.CHECK + " - A) <= A / 1000",
                        "Ändere die Rendite r, bis die Gegenprobe die Auszahlung ergibt. Das kann auch die Zielwertsuche.")
                    .step(
                        "Effektivkosten",
                        "Effektivkosten",
                        Unit.PERCENT,
                        "f - r",
                        "reductionInYield"));
    return working
        .step(
            "Kaufkraft", "Auszahlung in heutiger Kaufkraft", Unit.EURO, "A / (1+s)^n", "realPayout")
        .build();
  }

  private static String accumulated(String rate) {
    return "B * SUMME(j=1 bis 12; (1+#)^(j/12)) * SUMME(j=0 bis n-1; (1+#)^j)".replace("#", rate);
  }
}
