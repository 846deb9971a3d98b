package de.aktuarium.table.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which columns of a grid to offer, weighing each against its neighbours. */
final class SheetReader {

  private final String fileName;
  private final Limits limits;
  private final Report report;
  private final List<Interpretation> found = new ArrayList<>();
  private final List<Column> passedOver = new ArrayList<>();
  private boolean sawAges;

  private SheetReader(String fileName, Limits limits, Report report) {
    this.limits = limits;
    this.fileName = fileName;
    this.report = report;
  }

  static void read(Grid grid, String fileName, Limits limits, Report report) {
    SheetReader reader = new SheetReader(fileName, limits, report);
    Blocks.forEach(grid, reader::read);
    if (reader.found.isEmpty() && !reader.sawAges) {
      Blocks.forEach(grid.transposed(), reader::read);
    }
    reader.offer();
  }

  private void read(Block block) {
    sawAges |= block.ageHeaded();
    limits.addBlock(block.columns().size());
    if (block.isAbridged()) {
      report.warn(
          block.grid().place(block.lines().get(0).row())
              + ": Die Tafel ist nach Altersgruppen gegliedert (abgekürzte Sterbetafel). Nötig sind einzelne Altersjahre.");
      return;
    }
    block
        .rowsWithoutAge()
        .forEach(
            row ->
                report.warn(
                    block.grid().place(row)
                        + ": Hier stehen Werte ohne lesbares Alter. Sie wurden ausgelassen."));
    List<String> context = new ArrayList<>(block.header().titles());
    Collections.reverse(context);
    context.addAll(
        block.remarks().stream()
            .filter(text -> text.length() > 1 || text.equals("%") || text.equals("‰"))
            .toList());
    context.add(block.grid().name());
    context.add(fileName);
    Meaning ofContext =
        context.stream()
            .map(Meaning::of)
            .filter(meaning -> meaning != Meaning.UNKNOWN)
            .findFirst()
            .orElse(Meaning.UNKNOWN);
    List<Interpretation> columns =
        block.columns().stream()
            .flatMap(index -> Column.of(block, index).stream())
            .map(column -> Interpretation.of(column, context, ofContext))
            .toList();
    boolean hasNamedQ =
        columns.stream().anyMatch(one -> one.column().meaning() == Meaning.DEATH_PROBABILITY);
    for (int k = 0; k < columns.size(); k++) {
      Interpretation one = columns.get(k);
      List<Interpretation> near =
          columns.subList(Math.max(0, k - 3), Math.min(columns.size(), k + 4));
      boolean unnamed = one.column().meaning() == Meaning.UNKNOWN;
      if (one.readings().isEmpty()
          || (hasNamedQ && !one.certain() && one.column().meaning() != Meaning.DEATH_PROBABILITY)
          || (unnamed && near.stream().anyMatch(other -> isRateOf(one.column(), other.column())))) {
        passedOver.add(one.column());
      } else {
        found.add(unnamed && hasNamedQ ? one.asked() : one);
      }
    }
  }

  /** Whether one column is the other's death rate, m = q / (1 − q/2), at the ages that show it. */
  private static boolean isRateOf(Column rate, Column q) {
    if (rate.age(0) != q.age(0)) {
      return false;
    }
    int[] telling =
        IntStream.range(1, Math.min(rate.size(), q.size()) - 1)
            .filter(k -> q.value(k) > 0.05 && q.value(k) < 0.4)
            .toArray();
    return telling.length >= 3
        && Arrays.stream(telling)
            .allMatch(
                k ->
                    Math.abs(rate.value(k) - q.value(k) / (1 - q.value(k) / 2))
                        < q.value(k) * q.value(k) / 8);
  }

  private void offer() {
    // Survivors beside q repeat it with fewer digits, and are mentioned only if they rise.
    long probabilities =
        found.stream()
            .filter(
                one ->
                    one.isProbabilities()
                        && (one.certain() || one.column().meaning() == Meaning.DEATH_PROBABILITY))
            .count();
    long survivors = found.stream().filter(one -> one.isSurvivors() && one.certain()).count();
    for (Interpretation one : found) {
      boolean redundant =
          one.isSurvivors()
              && (one.certain() ? probabilities >= survivors : probabilities + survivors > 0);
      if (!redundant || (one.certain() && one.readings().get(0).fault(one.column()).isPresent())) {
        report.add(one);
      }
    }
    passedOver.forEach(report::passOver);
  }
}
