package de.aktuarium.actuarial;

/**
 * A contract on one life. Premiums fall due at the start of each of the first {@code premiumYears}
 * years, the death benefit at the end of the year of death.
 */
public record LifeContract(Product product, int age, int term, int premiumYears, double sum) {
  public LifeContract {
    if (premiumYears < 1 || premiumYears > term) {
      throw new IllegalArgumentException("Need 1 <= premiumYears <= term");
    }
  }

  LifeContract withSum(double other) {
    return new LifeContract(product, age, term, premiumYears, other);
  }

  public double deathBenefit() {
    return product.paysOnDeath() ? sum : 0;
  }

  public double maturityBenefit() {
    return product.paysAtMaturity() ? sum : 0;
  }
}
