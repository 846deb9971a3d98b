package de.aktuarium.table.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values of one column of a block, from its first filled cell to its last. */
final class Column {
  private static final int FEWEST_AGES_TO_JUDGE = 5;

  private final Block block;
  private final int index;
  private final List<Block.Line> lines;
  private final List<String> cells;
  private final double[] values;
  private final List<String> headings;
  private final Meaning meaning;

  private Column(Block block, int index, List<Block.Line> lines) {
    this.block = block;
    this.index = index;
    this.lines = lines;
    this.cells = lines.stream().map(line -> block.grid().cell(line.row(), index)).toList();
    this.values = Numbers.read(cells);
    this.headings = block.header().above(index, Math.min(index, block.ageColumn()));
    // An indicator named in every row speaks of the values, not of the year or a code beside them.
    boolean constant = cells.stream().distinct().count() == 1;
    this.meaning = meaningOf(headings, constant ? List.of() : block.remarks());
  }

  /** Empty for a column of flags, of texts or of nothing. */
  static Optional<Column> of(Block block, int index) {
    List<Block.Line> lines = block.lines();
    IntFunction<String> cell = k -> block.grid().cell(lines.get(k).row(), index);
    int[] filled =
        IntStream.range(0, lines.size()).filter(k -> !Numbers.isMissing(cell.apply(k))).toArray();
    long numbers = Arrays.stream(filled).filter(k -> Numbers.isNumber(cell.apply(k))).count();
    if (numbers < 2 || numbers * 2 < filled.length) {
      return Optional.empty();
    }
    Column column =
        new Column(block, index, lines.subList(filled[0], filled[filled.length - 1] + 1));
    return column.numbers().count() < 2 ? Optional.empty() : Optional.of(column);
  }

  private static Meaning meaningOf(List<String> headings, List<String> remarks) {
    List<Meaning> own =
        headings.stream().map(Meaning::of).filter(found -> found != Meaning.UNKNOWN).toList();
    // A single letter in every row is a flag.
    List<Meaning> named =
        own.isEmpty()
            ? remarks.stream()
                .filter(text -> text.length() > 1 || text.equals("q"))
                .map(Meaning::of)
                .filter(found -> found != Meaning.UNKNOWN)
                .toList()
            : own;
    if (named.contains(Meaning.COMMENTARY)) {
      return Meaning.COMMENTARY;
    }
    if (named.size() > 1 && named.get(0) == Meaning.CAPITAL_L) {
      return named.get(1);
    }
    return named.isEmpty() ? Meaning.UNKNOWN : named.get(0);
  }

  Block block() {
    return block;
  }

  String name() {
    return block.grid().columnName(index);
  }

  /** From the bottom. */
  List<String> headings() {
    return headings;
  }

  Meaning meaning() {
    return meaning;
  }

  int size() {
    return values.length;
  }

  /** NaN where the cell is no number. */
  double value(int k) {
    return values[k];
  }

  DoubleStream numbers() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  double max() {
    return numbers().max().orElseThrow();
  }

  int age(int k) {
    return lines.get(k).age().years();
  }

  boolean hasUnitsInCells() {
    return cells.stream().anyMatch(Numbers::hasUnit);
  }

  /**
   * Whether it starts with 1, 1000, 100 000 or the like, as survivors do and person-years never.
   */
  boolean startsAtRadix() {
    return values[0] >= 1 && values[0] == Math.pow(10, Math.rint(Math.log10(values[0])));
  }

  /** Whether it falls nearly throughout. One slip must not hide what the column is. */
  boolean falls() {
    long up = IntStream.range(1, size()).filter(k -> values[k] > values[k - 1]).count();
    long down = IntStream.range(1, size()).filter(k -> values[k] < values[k - 1]).count();
    return down >= 2 && up <= 1 + down / 20 && values[size() - 1] < values[0];
  }

  /** Whether it rises from the age of 30 on, as mortality does, and deaths or trends do not. */
  boolean rises() {
    int from = age(size() - 1) >= 40 ? Math.max(1, 31 - age(0)) : 1;
    long up = IntStream.range(from, size()).filter(k -> values[k] > values[k - 1]).count();
    long down = IntStream.range(from, size()).filter(k -> values[k] < values[k - 1]).count();
    return up >= 2
        && up > 2 * down
        && numbers().allMatch(value -> value > -1)
        && (values[size() - 1] >= max() / 3 || values[size() - 1] == 0 || max() <= 1 || down <= 2);
  }

  /** How many times a usual human mortality these values are; NaN if they are too few to say. */
  double level() {
    return level(k -> values[k]);
  }

  /** The same for the q that follow if these are survivors. */
  double levelAsSurvivors() {
    return level(k -> k + 1 < size() ? 1 - values[k + 1] / values[k] : Double.NaN);
  }

  private double level(IntToDoubleFunction q) {
    double[] ratios =
        IntStream.range(0, size())
            .filter(k -> age(k) >= 15 && age(k) <= 95)
            .mapToDouble(k -> q.applyAsDouble(k) / usualQ(age(k)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return ratios.length < FEWEST_AGES_TO_JUDGE ? Double.NaN : ratios[ratios.length / 2];
  }

  /** A Makeham curve near today's Europe. It only has to tell factors of 100 apart. */
  private static double usualQ(int age) {
    return 0.0005 + 0.00003 * Math.exp(0.095 * age);
  }

  /** The first break in the ages or the numbers, in German and with its row. */
  Optional<String> firstBreak() {
    for (int k = 0; k < size(); k++) {
      if (k > 0 && age(k) == age(k - 1)) {
        return Optional.of(at(k, "Das Alter " + age(k) + " kommt doppelt vor."));
      }
      if (k > 0 && age(k) != age(k - 1) + 1) {
        return Optional.of(
            at(k, "Lücke in den Altern: Auf %d folgt %d.".formatted(age(k - 1), age(k))));
      }
      if (age(k) >= Limits.MAX_AGES) {
        return Optional.of(
            at(k, "Eine Tafel reicht höchstens bis zum Alter " + (Limits.MAX_AGES - 1) + "."));
      }
      if (Numbers.isMissing(cells.get(k))) {
        return Optional.of(at(k, "Lücke: Für das Alter " + age(k) + " fehlt der Wert."));
      }
      if (!(values[k] >= 0)) {
        return Optional.of(
            at(
                k,
                "„%s“ beim Alter %d ist %s."
                    .formatted(cells.get(k), age(k), values[k] < 0 ? "negativ" : "keine Zahl")));
      }
    }
    return Optional.empty();
  }

  String at(int k, String fault) {
    return block.grid().place(lines.get(k).row()) + ": " + fault;
  }
}
