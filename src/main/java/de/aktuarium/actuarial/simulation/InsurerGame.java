package de.aktuarium.actuarial.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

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

  /**
   * One year's accounts.
   *
   * @param reinsurance what a reinsurer paid, less its premium
   * @param capital what is left at the year's end
   */
  public record Year(
      int number,
      int customers,
      int deaths,
      double premiums,
      double reinsurance,
      double shared,
      double capital) {
    public double expectedDeaths() {
      return customers * DEATH_PROBABILITY;
    }

    public double claims() {
      return deaths * SUM;
    }

    /** Before surplus is shared. */
    public double result() {
      return premiums - claims() - FIXED_COSTS + reinsurance;
    }

    public boolean ruined() {
      return capital < 0;
    }
  }

  /** How a strategy fares over {@link #RUNS} games. A ruin counts as losing the whole capital. */
  public record Outlook(double ruinProbability, double meanGain) {}

  /** What a reinsurer pays in a year, counted from 1, less its premium. */
  interface Reinsurance {
    Reinsurance NONE = (year, deaths) -> 0;

    double balance(int year, int deaths);
  }

  public double premium() {
    return SUM * DEATH_PROBABILITY * (1 + loading);
  }

  /** The number of customers that this price attracts in the long run. */
  public int attractedCustomers() {
    return (int)
        Math.round(CUSTOMERS_WITHOUT_LOADING * Math.exp(-Math.pow(loading / TOLERATED_LOADING, 2)));
  }

  /** The customers of each year. They follow from the price alone. */
  public List<Integer> customers() {
    int attracted = attractedCustomers();
    return Stream.iterate(
            FIRST_CUSTOMERS, now -> now + (int) Math.round(SWITCHING_SHARE * (attracted - now)))
        .skip(1)
        .limit(YEARS)
        .toList();
  }

  /** All twenty years, or those up to the ruin. */
  public List<Year> play(Chance chance) {
    return play(customers(), chance);
  }

  public Outlook outlook(Chance chance) {
    List<Integer> customers = customers();
    return outlook(run -> play(customers, chance));
  }

  private List<Year> play(List<Integer> customers, Chance chance) {
    return accounts(
        customers,
        year -> chance.binomial(customers.get(year - 1), DEATH_PROBABILITY),
        Reinsurance.NONE);
  }

  /** Asks for each year's deaths once, in order, and not after a ruin. */
  List<Year> accounts(List<Integer> customers, IntUnaryOperator deathsIn, Reinsurance reinsurance) {
    List<Year> years = new ArrayList<>();
    double funds = capital;
    double highest = capital;
    for (int number = 1; number <= YEARS && funds >= 0; number++) {
      int insured = customers.get(number - 1);
      int deaths = deathsIn.applyAsInt(number);
      double premiums = insured * premium();
      double balance = reinsurance.balance(number, deaths);
      funds += premiums - deaths * SUM - FIXED_COSTS + balance;
      double shared = CUSTOMERS_SHARE * Math.max(0, funds - highest);
      funds -= shared;
      highest = Math.max(highest, funds);
      years.add(new Year(number, insured, deaths, premiums, balance, shared, funds));
    }
    return years;
  }

  Outlook outlook(IntFunction<List<Year>> game) {
    int ruins = 0;
    double gains = 0;
    for (int run = 0; run < RUNS; run++) {
      List<Year> years = game.apply(run);
      Year last = years.get(years.size() - 1);
      ruins += last.ruined() ? 1 : 0;
      gains += Math.max(0, last.capital()) - capital;
    }
    return new Outlook((double) ruins / RUNS, gains / RUNS);
  }
}
