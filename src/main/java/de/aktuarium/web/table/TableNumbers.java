package de.aktuarium.web.table;

import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as rows of numbers, with the places that the checker takes as displayed. */
public final class TableNumbers {
  private TableNumbers() {}

  /** q and L alone: beside an exercise, the life expectancy may be what is asked. */
  public static String forExercise(LifeTable table) {
    return html(List.of(table), false);
  }

  /** q and L on one printed page. */
  public static String inThreeColumns(LifeTable table) {
    double[] q = table.q();
    double[] l = table.l();
    int height = (q.length + 2) / 3;
    IntFunction<Stream<String>> entry =
        at ->
            at < q.length
                ? Stream.of(
                    String.valueOf(table.firstAge() + at),
                    GermanNumbers.fixed(q[at], LifeTable.Q_PLACES),
                    GermanNumbers.fixed(l[at], LifeTable.L_PLACES))
                : Stream.of("", "", "");
    List<List<String>> rows =
        IntStream.range(0, height)
            .mapToObj(
                row ->
                    Stream.of(row, row + height, row + 2 * height).flatMap(entry::apply).toList())
            .toList();
    return Markup.table(
        table.title(),
        Collections.nCopies(3, List.of("x", "qₓ", "Lₓ")).stream().flatMap(List::stream).toList(),
        rows);
  }

  static String withLifeExpectancy(List<LifeTable> tables) {
    return html(tables, true);
  }

  private static String html(List<LifeTable> tables, boolean withExpectancy) {
    int first = tables.stream().mapToInt(LifeTable::firstAge).min().orElseThrow();
    int last = tables.stream().mapToInt(LifeTable::lastAge).max().orElseThrow();
    List<String> columns = new ArrayList<>(List.of("x"));
    List<List<String>> rows =
        IntStream.rangeClosed(first, last)
            .<List<String>>mapToObj(age -> new ArrayList<>(List.of(String.valueOf(age))))
            .toList();
    for (int k = 0; k < tables.size(); k++) {
      LifeTable table = tables.get(k);
      String which = tables.size() == 1 ? "" : " (" + (k + 1) + ")";
      Stream.of("qₓ", "Lₓ", "eₓ")
          .limit(withExpectancy ? 3 : 2)
          .forEach(column -> columns.add(column + which));
      double[] q = table.q();
      double[] l = table.l();
      for (int age = first; age <= last; age++) {
        int at = age - table.firstAge();
        List<String> cells =
            table.mortality().lists(age)
                ? List.of(
                    GermanNumbers.fixed(q[at], LifeTable.Q_PLACES),
                    GermanNumbers.fixed(l[at], LifeTable.L_PLACES),
                    GermanNumbers.fixed(table.mortality().lifeExpectancy(age), 2))
                : List.of("", "", "");
        rows.get(age - first).addAll(cells.subList(0, withExpectancy ? 3 : 2));
      }
    }
    return Markup.table(
        tables.stream().map(LifeTable::title).collect(Collectors.joining(" und ")), columns, rows);
  }
}
