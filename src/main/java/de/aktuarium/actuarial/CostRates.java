package de.aktuarium.actuarial;

/**
 * The costs that a tariff allows for. Rates are fractions.
 *
 * @param alpha acquisition costs, once, as a share of {@code alphaBase}
 * @param beta collection costs, as a share of each gross premium
 * @param gamma administration costs at the start of each premium year, as a share of the sum; for
 *     an annuity in each year of deferral, as a share of the yearly amount
 * @param gammaPaidUp the same in the years after those
 * @param unitCost a fixed acquisition cost in euros, once
 */
public record CostRates(
    double alpha,
    AlphaBase alphaBase,
    double beta,
    double gamma,
    double gammaPaidUp,
    double unitCost) {
  public enum AlphaBase {
    /** The sum insured; for an annuity, its gross single premium. */
    SUM,
    /** All agreed gross premiums, added without interest. */
    PREMIUM_SUM
  }
}
