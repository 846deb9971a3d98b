package de.aktuarium.calculator.offer;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.offer.Implied;
import de.aktuarium.actuarial.offer.TermOffer;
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
import de.aktuarium.calculator.TableInput;
import de.aktuarium.calculator.Working;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Role;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.LifeTable;
import java.util.ArrayList;
import java.util.List;

/** Holds the quoted premium of a term insurance against its net premium. */
public final class TermOfferCalculator implements Calculator {
  private static final String NO_GIFT =
      " Das ist kein Geschenk: Der Versicherer erwartet bei seinen geprüften Versicherten weniger Todesfälle als die Tafel.";
  private static final String THE_REST =
      " Der Unterschied kann Kosten, Gewinn oder ein höheres Risiko decken, etwa durch Rauchen, Krankheit oder Beruf.";
  private static final NumberInput PREMIUM =
      OfferReport.quoted("monthlyPremium", "Monatsbeitrag B")
          .slider(2, 100, 1)
          .startingAt(20)
          .explained(
              "Im Angebot: „Zahlbeitrag“ oder „Nettobeitrag“. Er kann bis zum „Bruttobeitrag“ oder „Tarifbeitrag“ steigen. Rechne also mit beiden. Ein Jahresbeitrag wird durch 12 geteilt.");
  private static final NumberInput SUM =
      CommonInputs.SUM
          .startingAt(300_000)
          .explained(
              "Im Angebot: „Versicherungssumme“ oder „Todesfallleistung“. Für eine fallende Summe gilt die Rechnung nicht.");
  private static final NumberInput AGE =
      CommonInputs.AGE
          .slider(18, 75, 1)
          .startingAt(35)
          .explained("Im Angebot: „Eintrittsalter“ der versicherten Person.");
  private static final NumberInput TERM =
      CommonInputs.TERM.explained("Im Angebot: „Versicherungsdauer“. So lange wird auch gezahlt.");
  private static final NumberInput INTEREST = OfferReport.interest();
  private static final TableInput TABLE = new TableInput("table", "Vorsichtige Tafel", "dav2008t");

  @Override
  public About about() {
    return new About(
        "term-offer",
        "Todesfallschutz nachrechnen",
        "Was ist eine angebotene Risikolebensversicherung für Menschen dieses Alters im Mittel wert?",
        false);
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PREMIUM, SUM, AGE, TERM, INTEREST, TABLE);
  }

  private static TermOffer offer(Inputs inputs) {
    return new TermOffer(
        inputs.ageIn(inputs.get(TABLE), AGE),
        inputs.whole(TERM),
        inputs.get(SUM),
        inputs.get(PREMIUM));
  }

  @Override
  public Result calculate(Inputs inputs) {
    TermOffer offer = offer(inputs);
    LifeTable table = inputs.get(TABLE);
    InterestRate interest = inputs.rate(INTEREST);
    double net = offer.netMonthlyPremium(table.mortality(), interest);
    Result.Builder result = new Result.Builder();
    OfferReport.addValuesPerEuro(
        result, table, offer.age(), each -> offer.valuePerEuro(each, interest));
    result
        .euros("netMonthlyPremium", "Nettoprämie im Monat, ohne Kosten", net)
        .exhibit(
            new Exhibit.Remark(
                "reading",
                "Von 1.000 Menschen im Alter %d sterben nach der Tafel %s etwa %d während der Laufzeit. Um das zu bezahlen, wären ohne Kosten %s im Monat nötig. Verlangt werden %s."
                        .formatted(
                            offer.age(),
                            table.title(),
                            Math.round(1_000 * table.mortality().death(offer.age(), offer.term())),
                            Unit.EURO.format(net, 2),
                            Unit.EURO.format(offer.monthlyPremium(), 2))
                    + (net > offer.monthlyPremium() ? NO_GIFT : THE_REST)));
    offer
        .impliedMortality(table.mortality(), interest)
        .ifPresentOrElse(
            factor ->
                result.value(
                    "impliedMortality",
                    "Sterblichkeit, für die der Beitrag reicht (Tafel: 100\u00a0%)",
                    Unit.PERCENT,
                    0,
                    factor),
            () ->
                result.exhibit(
                    new Exhibit.Remark(
                        "leftOut",
                        "Es fehlt die Sterblichkeit, für die der Beitrag gerade reicht, denn selbst beim Zehnfachen der Tafel bliebe Geld übrig. Vielleicht ist ein Jahresbeitrag eingetragen, oder der Vertrag spart auch an.")));
    return result
        .exhibit(premiums(offer, table))
        .exhibit(
            OfferReport.byTable(
                table,
                offer.age(),
                List.of("Wert je Euro", "netto im Monat", "Beitrag reicht für"),
                each ->
                    List.of(
                        Unit.EURO.format(offer.valuePerEuro(each, interest), 2),
                        Unit.EURO.format(offer.netMonthlyPremium(each, interest), 2),
                        OfferReport.percent(offer.impliedMortality(each, interest), 0))))
        .exhibit(
            new Exhibit.Remark(
                "basis",
                "Die letzte Spalte sagt, für wie viel Prozent der Sterblichkeit einer Tafel der Beitrag reicht. Die DAV 2008 T mischt Männer und Frauen und enthält 34\u00a0% Zuschlag. Die Tafeln der Bevölkerung sind Modelle für Deutschland um 2023 und zählen auch Kranke und Rauchende mit. Über einen einzelnen Menschen sagt keine Tafel etwas."))
        .exhibit(
            new Exhibit.Remark(
                "model",
                "Nicht gerechnet sind Kosten, Gesundheit, Rauchen und Beruf, Zusatzleistungen, Ausschlüsse, Kündigungen und Steuern. Zwölf Monatsbeiträge zählen wie ein Beitrag am Jahresanfang. Was der Schutz für Hinterbliebene bedeutet, zeigt ein Mittelwert nicht."
                    + OfferReport.NO_ADVICE))
        .build();
  }

  /** What a month's cover costs at each age, against the level premium. */
  private static Plot premiums(TermOffer offer, LifeTable table) {
    int last = offer.age() + offer.term() - 1;
    Style style = offer.term() == 1 ? Style.POINT : Style.LINE;
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.over(
                table.title(),
                style,
                offer.age(),
                last,
                age -> offer.monthlyClaims(table.mortality(), age))
            .as(Role.BENEFIT));
    for (Population population : Population.aged(offer.age())) {
      traces.add(
          Trace.over(
              population.label,
              style,
              offer.age(),
              last,
              age -> offer.monthlyClaims(population.table, age)));
    }
    traces.add(
        Trace.over(
                "verlangter Beitrag",
                offer.term() == 1 ? Style.POINT : Style.DASHED,
                offer.age(),
                last,
                age -> offer.monthlyPremium())
            .as(Role.PREMIUM));
    return Plot.of(
        "premiums",
        "Beiträge",
        "Was die Todesfälle je Vertrag kosten",
        "Alter in Jahren",
        "Betrag im Monat in €",
        traces.toArray(Trace[]::new));
  }

  @Override
  public Working working(Inputs inputs, Working.Form form) {
    Working.Builder working =
        new Working.Builder(form)
            .life(inputs.get(TABLE), inputs.whole(AGE))
            .given("n", TERM, inputs)
            .given("V", SUM, inputs)
            .given("B", PREMIUM, inputs)
            .given("i", INTEREST, inputs)
            .discountFactor()
            .step(
                "LBW",
                "Leistungsbarwert",
                Unit.EURO,
                "SUMME(j=0 bis n-1; v^(j+1) * (L(x+j)/L(x)) * q(x+j)) * V",
                "")
            .premiumAnnuity("n", "")
            .step("P", "Nettoprämie im Monat", Unit.EURO, "LBW / (12 * ä)", "netMonthlyPremium")
            .step("w", "Wert je Euro", Unit.EURO, "P / B", "valuePerEuro");
    offer(inputs)
        .impliedMortality(inputs.get(TABLE).mortality(), inputs.rate(INTEREST))
        .ifPresent(
            factor ->
                working
                    .given(
                        "c",
                        "Faktor auf jedes q, durch Probieren gefunden",
                        Unit.NUMBER,
                        GermanNumbers.round(factor, 8),
                        new NumberInput.Range(0, Implied.MAX_MORTALITY, false, false))
                    .forwards(
                        "lebend",
                        "Anteil der Lebenden nach t Jahren, mit dem Faktor c",
                        Unit.PROBABILITY,
                        "n - 1",
                        "1",
                        "lebend(t-1) * (1 - MIN(1; c * q(x+t-1)))")
                    .step(
                        "LBW_c",
                        "Leistungsbarwert mit dem Faktor c",
                        Unit.EURO,
                        "SUMME(j=0 bis n-1; v^(j+1) * lebend(j) * MIN(1; c * q(x+j))) * V",
                        "")
                    .symbol("ä_c", "\\ddot{a}_c")
                    .step(
                        "ä_c",
                        "Barwert einer Jahresprämie von 1 € mit dem Faktor c",
                        Unit.NUMBER,
                        "SUMME(j=0 bis n-1; v^j * lebend(j))",
                        "")
                    .step(
                        Working.CHECK,
                        "Gegenprobe: Mit dem Faktor c ist die Nettoprämie der Beitrag",
                        Unit.EURO,
                        "LBW_c / (12 * ä_c)",
                        ""));
    return working.build();
  }
}
