package de.aktuarium.actuarial;

/** When a contract on one life pays its sum. */
public enum Product {
  TERM_INSURANCE,
  PURE_ENDOWMENT,
  ENDOWMENT;

  public boolean paysOnDeath() {
    return this != PURE_ENDOWMENT;
  }

  public boolean paysAtMaturity() {
    return this != TERM_INSURANCE;
  }
}
