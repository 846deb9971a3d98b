package de.aktuarium.actuarial.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * A small insurer that sells one-year term cover for twenty years. Customers drift towards the
 * number that its price attracts. A profit first makes good earlier losses; of the rest, customers
 * get 90 %. The insurer is ruined once its capital is negative.
 */
public record InsurerGame(double loading, double capital) {
  public static final int YEARS = 20;
  public static final int FIRST_CUSTOMERS = 5_000;
  public static final double SUM = 100_000;
  public static final double DEATH_PROBABILITY = 0.004;
  public static final double FIXED_COSTS = 150_000;
  public static final double CUSTOMERS_SHARE = 0.9;
  public static final int RUNS = 2_000;

  private static final int CUSTOMERS_WITHOUT_LOADING = 8_000;
  private static final double TOLERATED_LOADING = 0.35;
  private static final double SWITCHING_SHARE = 0.3;

  /** One year's accounts. {@code capital} is what is left at its end. */
  public record Year(
      int number, int customers, int deaths, double premiums, double shared, double capital) {
    public double expectedDeaths() {
      return customers * DEATH_PROBABILITY;
    }

    public double claims() {
      return deaths * SUM;
    }

    /** Before surplus is shared. */
    public double result() {
      return premiums - claims() - FIXED_COSTS;
    }

    public double expectedResult() {
      return premiums - expectedDeaths() * SUM - FIXED_COSTS;
    }

    public boolean ruined() {
      return capital < 0;
    }
  }

  /** How a strategy fares over {@link #RUNS} games. A ruin counts as losing the whole capital. */
  public record Outlook(double ruinProbability, double meanGain) {}

  public double premium() {
    return SUM * DEATH_PROBABILITY * (1 + loading);
  }

  /** The number of customers that this price attracts in the long run. */
  public int attractedCustomers() {
    return (int)
        Math.round(CUSTOMERS_WITHOUT_LOADING * Math.exp(-Math.pow(loading / TOLERATED_LOADING, 2)));
  }

  /** All twenty years, or those up to the ruin. */
  public List<Year> play(Chance chance) {
    List<Year> years = new ArrayList<>();
    int customers = FIRST_CUSTOMERS;
    double funds = capital;
    double highest = capital;
    for (int number = 1; number <= YEARS && funds >= 0; number++) {
      customers += (int) Math.round(SWITCHING_SHARE * (attractedCustomers() - customers));
      int deaths = chance.binomial(customers, DEATH_PROBABILITY);
      double premiums = customers * premium();
      funds += premiums - deaths * SUM - FIXED_COSTS;
      double shared = CUSTOMERS_SHARE * Math.max(0, funds - highest);
      funds -= shared;
      highest = Math.max(highest, funds);
      years.add(new Year(number, customers, deaths, premiums, shared, funds));
    }
    return years;
  }

  public Outlook outlook(Chance chance) {
    int ruins = 0;
    double gains = 0;
    for (int run = 0; run < RUNS; run++) {
      List<Year> years = play(chance);
      Year last = years.get(years.size() - 1);
      ruins += last.ruined() ? 1 : 0;
      gains += Math.max(0, last.capital()) - capital;
    }
    return new Outlook((double) ruins / RUNS, gains / RUNS);
  }
}
