package de.aktuarium.table;

import de.aktuarium.actuarial.Commutation;
import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.notation.GermanNumbers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A table's commutation columns at one rate, in one of the ways to read the table. */
public final class CommutationColumns {
  /** The decimals with which the columns are shown. */
  public static final int PLACES = 2;

  private final int firstAge;
  private final Map<Commutation.Column, double[]> columns = new EnumMap<>(Commutation.Column.class);

  /**
   * As shown, they are the calculators' values, rounded. The other readings are what unrounded sums
   * over the shown q or the shown L give.
   */
  CommutationColumns(LifeTable table, TableReading reading, double rate) {
    firstAge = table.firstAge();
    boolean shown = reading == TableReading.AS_SHOWN;
    int[] ages = IntStream.rangeClosed(firstAge, table.lastAge() + 1).toArray();
    MortalityTable mortality =
        shown
            ? table.mortality()
            : MortalityTable.ofSurvivors(
                firstAge, Arrays.stream(ages).mapToDouble(table.columns(reading).l()).toArray());
    Commutation exact = new Commutation(mortality, new InterestRate(rate));
    for (Commutation.Column column : Commutation.Column.values()) {
      columns.put(
          column,
          Arrays.stream(ages)
              .mapToDouble(age -> exact.get(column, age))
              .map(value -> shown ? GermanNumbers.round(value, PLACES) : value)
              .toArray());
    }
  }

  /** For any age from the table's first on; 0 beyond its end. */
  public double get(Commutation.Column column, int age) {
    double[] entries = Objects.requireNonNull(columns.get(column));
    return age - firstAge < entries.length ? entries[age - firstAge] : 0;
  }
}
