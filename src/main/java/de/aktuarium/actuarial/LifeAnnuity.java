package de.aktuarium.actuarial;

import java.util.Arrays;

/**
 * An annuity of 1 a year, in advance. Term and guarantee count from the first payment; guaranteed
 * payments are certain once the annuity has begun.
 */
public record LifeAnnuity(
    int age,
    int deferral,
    int term,
    int guaranteeYears,
    int paymentsPerYear,
    FractionalMethod method) {
  public LifeAnnuity {
    if (deferral < 0 || guaranteeYears < 0 || guaranteeYears > term || paymentsPerYear < 1) {
      throw new IllegalArgumentException("Need 0 <= guaranteeYears <= term and a payment a year");
    }
  }

  /** äₓ:ₙ, paid yearly from now on. */
  public static LifeAnnuity due(int age, int term) {
    return new LifeAnnuity(age, 0, term, 0, 1, FractionalMethod.LINEAR);
  }

  /** The present value of each year's payments, from the first year of payment on. */
  public double[] valueByYear(MortalityTable table, InterestRate interest) {
    double reached = table.survival(age, deferral);
    double certainYear = FractionalMethod.exact(interest, paymentsPerYear, s -> 1);
    double alive = reached;
    double[] values = new double[term];
    for (int k = 0; k < term; k++) {
      double q = table.q(age + deferral + k);
      double expected =
          k < guaranteeYears
              ? reached * certainYear
              : alive * method.yearValue(q, interest, paymentsPerYear);
      values[k] = interest.discount(deferral + k) * expected;
      alive *= 1 - q;
    }
    return values;
  }

  public double presentValue(MortalityTable table, InterestRate interest) {
    return Arrays.stream(valueByYear(table, interest)).sum();
  }
}
