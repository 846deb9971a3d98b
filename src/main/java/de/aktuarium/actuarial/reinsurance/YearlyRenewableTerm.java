package de.aktuarium.actuarial.reinsurance;

import de.aktuarium.actuarial.LoadedValuation;
import de.aktuarium.actuarial.NetValuation;

/**
 * Reinsurance of a contract's sum at risk, priced anew at the start of each year t.
 *
 * @param share the fraction of the sum at risk that is ceded
 * @param mortalityLoading the fraction that the reinsurer adds to q; the product is not capped at 1
 */
public record YearlyRenewableTerm(LoadedValuation contract, double share, double mortalityLoading) {
  /** The reserve on the loaded premium, in euros; 0 at the start, when nothing has been paid. */
  public double reserve(int t) {
    return t == 0 ? 0 : contract.reserve(t);
  }

  /** The sum less the reserve, in euros. */
  public double sumAtRisk(int t) {
    return contract.sum() - reserve(t);
  }

  /** v^½ · (1 + mortalityLoading) · qₓ₊ₜ: the price of 1 € of cover, with deaths at mid-year. */
  public double rate(int t) {
    NetValuation basis = contract.perEuro();
    return basis.interest().discount(0.5) * (1 + mortalityLoading) * basis.q(t);
  }

  /** share · rate · sum at risk, in euros, for a contract in force at t. */
  public double premium(int t) {
    return share * rate(t) * sumAtRisk(t);
  }

  /** Σ vᵗ · ₜpₓ · premium(t) over the years of cover t = 0…n − 1, in euros. */
  public double presentValue() {
    NetValuation basis = contract.perEuro();
    double value = 0;
    for (int t = basis.contract().term() - 1; t >= 0; t--) {
      value = premium(t) + basis.interest().discountFactor() * (1 - basis.q(t)) * value;
    }
    return value;
  }
}
