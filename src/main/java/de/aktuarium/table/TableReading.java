package de.aktuarium.table;

import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.notation.GermanNumbers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The ways to calculate rightly from a displayed table. Both columns are rounded, so they differ.
 */
public enum TableReading {
  /** Both columns as they are shown. */
  AS_SHOWN,
  /** The shown q, and L rebuilt from it. */
  THROUGH_Q,
  /** The shown L, and q derived from it. */
  THROUGH_L;

  /** Both columns by age. Beyond the table, q is 1 and L is 0. */
  record Columns(IntToDoubleFunction q, IntToDoubleFunction l) {}

  Columns columns(LifeTable table) {
    int first = table.firstAge();
    double[] q =
        Arrays.stream(table.q())
            .map(value -> GermanNumbers.round(value, LifeTable.Q_PLACES))
            .toArray();
    double[] l =
        DoubleStream.concat(
                Arrays.stream(table.l()), DoubleStream.of(table.mortality().l(table.lastAge() + 1)))
            .map(value -> GermanNumbers.round(value, LifeTable.L_PLACES))
            .toArray();
    IntToDoubleFunction shownQ = age -> age - first < q.length ? q[age - first] : 1;
    IntToDoubleFunction shownL = age -> age - first < l.length ? l[age - first] : 0;
    return switch (this) {
      case AS_SHOWN -> new Columns(shownQ, shownL);
      case THROUGH_Q -> {
        MortalityTable rebuilt = MortalityTable.ofDeathProbabilities(first, q);
        yield new Columns(shownQ, age -> rebuilt.l(age) * (l[0] / MortalityTable.RADIX));
      }
      case THROUGH_L -> new Columns(MortalityTable.ofSurvivors(first, l)::q, shownL);
    };
  }
}
