package de.aktuarium.calculator;

import de.aktuarium.actuarial.Product;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** All calculators, in the order of the course. */
public final class Calculators {
  private static final List<Calculator> ALL =
      List.of(
          new CashFlowCalculator(),
          new SafetyMarginCalculator(),
          new SurvivalCalculator(),
          new ContractCalculator(Product.TERM_INSURANCE),
          new ContractCalculator(Product.PURE_ENDOWMENT),
          new ContractCalculator(Product.ENDOWMENT),
          new AnnuityCalculator(),
          new SurplusCalculator(),
          new SurplusShareCalculator(),
          new SurplusPayoutCalculator(),
          new CommutationCalculator(),
          new GrossPremiumCalculator(),
          new ReserveCalculator(),
          new FractionalAnnuityCalculator(),
          new RefundAnnuityCalculator(),
          new SeveralLivesCalculator(),
          new TwoLivesContractCalculator(),
          new OrphanAnnuityCalculator(),
          new MeanAgeCalculator(),
          new AgeShiftCalculator(),
          new MarkovCalculator(),
          new ContinuousMarkovCalculator(),
          new DisabilityCalculator(),
          new LongTermCareCalculator(),
          new PensionCalculator(),
          new WidowPensionCalculator(),
          new StochasticInterestCalculator(),
          new PortfolioRiskCalculator(),
          new ContinuousLifeCalculator(),
          new RuinCalculator(),
          new PremiumPrincipleCalculator(),
          new TreatyCalculator(),
          new BurningCostCalculator(),
          new ExposureCalculator(),
          new PayBackCalculator(),
          new YrtCalculator(),
          new StopLossCalculator(),
          new LargeNumbersExperiment(),
          new CohortExperiment(),
          new DrawdownExperiment(),
          new UnitLinkedExperiment(),
          new InsurerGameExperiment(),
          new ReinsuranceGameExperiment());

  private Calculators() {}

  public static List<Calculator> all() {
    return ALL;
  }

  public static Optional<Calculator> find(String id) {
    return ALL.stream().filter(calculator -> calculator.id().equals(id)).findAny();
  }

  /** The German message for an id that {@link #find} does not know. */
  public static String unknown(String id) {
    return "Den Rechner „"
        + id
        + "“ gibt es nicht. Zur Wahl stehen "
        + ALL.stream().map(Calculator::id).collect(Collectors.joining(", "))
        + ".";
  }
}
