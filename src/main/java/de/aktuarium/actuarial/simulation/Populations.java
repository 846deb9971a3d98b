package de.aktuarium.actuarial.simulation;

import de.aktuarium.actuarial.ClaimCount;
import de.aktuarium.actuarial.MortalityTable;
import java.util.stream.IntStream;

/** What happens to many independent lives. */
public final class Populations {
  private Populations() {}

  /** The number of claims in each of {@code runs} independent years, in rising order. */
  public static int[] claims(ClaimCount count, int runs, Chance chance) {
    return IntStream.range(0, runs)
        .map(run -> chance.binomial(count.persons(), count.probability()))
        .sorted()
        .toArray();
  }

  /**
   * How many of a cohort are alive at t = 0, 1, …, up to the year in which the table has nobody
   * left.
   */
  public static int[] survivors(MortalityTable table, int age, int persons, Chance chance) {
    int[] alive = new int[table.yearsLeft(age) + 1];
    alive[0] = persons;
    for (int t = 1; t < alive.length; t++) {
      alive[t] = alive[t - 1] - chance.binomial(alive[t - 1], table.q(age + t - 1));
    }
    return alive;
  }
}
