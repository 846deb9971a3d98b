package de.aktuarium.calculator;

import de.aktuarium.actuarial.CostRates;
import de.aktuarium.actuarial.CostRates.AlphaBase;
import de.aktuarium.actuarial.GrossValuation;
import de.aktuarium.actuarial.LifeContract;
import de.aktuarium.actuarial.NetValuation;
import de.aktuarium.actuarial.Product;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.LifeTable;

/** The inputs of a tariff with costs. Their start values are illustrative. */
final class CostInputs {
  static final NumberInput INTEREST = CommonInputs.INTEREST.startingAt(0.01);
  static final NumberInput PREMIUM_YEARS =
      CommonInputs.years("premiumYears", "Dauer der Prämienzahlung m", 1).optional("alle n Jahre");
  static final NumberInput ALPHA =
      NumberInput.decimal("alpha", "Abschlusskosten α", Unit.PERMILLE, 0, 1)
          .slider(0, 0.06, 0.001)
          .byDefault(0)
          .startingAt(0.03);
  static final ChoiceInput<AlphaBase> ALPHA_BASE =
      new ChoiceInput<>(
          "alphaBase",
          "α bezieht sich auf die",
          AlphaBase.class,
          base -> base == AlphaBase.SUM ? "Versicherungssumme" : "Prämiensumme",
          AlphaBase.SUM,
          false);
  static final NumberInput BETA =
      NumberInput.decimal("beta", "Inkassokosten β", Unit.PERCENT, 0, 1)
          .slider(0, 0.1, 0.005)
          .byDefault(0)
          .startingAt(0.03);
  static final NumberInput GAMMA =
      NumberInput.decimal("gamma", "Verwaltungskosten γ₁", Unit.PERMILLE, 0, 1)
          .slider(0, 0.02, 0.0005)
          .byDefault(0)
          .startingAt(0.002);
  static final NumberInput GAMMA_PAID_UP =
      NumberInput.decimal("gammaPaidUp", "Spätere Verwaltungskosten γ₂", Unit.PERMILLE, 0, 1)
          .optional("so hoch wie γ₁");
  static final NumberInput UNIT_COST =
      CommonInputs.euros("unitCost", "Stückkosten K").slider(0, 300, 10).byDefault(0);

  static final String ILLUSTRATIVE =
      "Die voreingestellten Kostensätze dienen der Veranschaulichung und stammen aus keinem echten Tarif.";
  static final String PREMIUMS_WITHIN_TERM =
      "Prämien werden höchstens so lange gezahlt, wie der Vertrag läuft.";
  static final String NOTHING_LEFT =
      "Die Kosten, die mit der Prämie wachsen, zehren die ganze Prämie auf.";

  private CostInputs() {}

  static CostRates rates(Inputs inputs) {
    return new CostRates(
        inputs.get(ALPHA),
        inputs.get(ALPHA_BASE),
        inputs.get(BETA),
        inputs.get(GAMMA),
        inputs.get(inputs.has(GAMMA_PAID_UP) ? GAMMA_PAID_UP : GAMMA),
        inputs.get(UNIT_COST));
  }

  /** The contract without its costs; lifelong if there is no term. */
  static NetValuation net(Product product, Inputs inputs) {
    LifeTable table = inputs.get(CommonInputs.DEATH_TABLE);
    int age = inputs.ageIn(table, CommonInputs.AGE);
    int term = inputs.wholeOr(CommonInputs.TERM, table.mortality().limitingAge(age) + 1 - age);
    int premiumYears = inputs.wholeOr(PREMIUM_YEARS, term);
    if (premiumYears > term) {
      throw PREMIUM_YEARS.refusal(
          PREMIUMS_WITHIN_TERM + " Erlaubt sind ganze Zahlen von 1 bis " + term + ".");
    }
    return NetValuation.of(
        new LifeContract(product, age, term, premiumYears, inputs.get(CommonInputs.SUM)),
        table.mortality(),
        inputs.rate(INTEREST));
  }

  static void requirePremium(GrossValuation gross, Inputs inputs) {
    if (gross.hasPremium()) {
      return;
    }
    if (1 - inputs.get(BETA) <= GrossValuation.LEAST_MARGIN) {
      throw BETA.refusal(NOTHING_LEFT + " Erlaubt sind Werte unter 100\u00a0%.");
    }
    throw ALPHA.refusal(
        NOTHING_LEFT
            + " Erlaubt sind bei diesem Vertrag und diesem β Werte unter etwa "
            + Unit.PERMILLE.format(gross.alphaLimit(), 2)
            + ".");
  }
}
