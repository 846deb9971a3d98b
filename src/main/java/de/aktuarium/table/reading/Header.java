package de.aktuarium.table.reading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The texts above a run of ages.
 *
 * @param rows the rows with headings, from the top
 * @param titles the lines that speak of the whole run, from the top
 */
record Header(Grid grid, List<Integer> rows, List<String> titles) {
  private static final int MAX_ROWS = 15;

  /** A run under a bare subtitle, such as "Frauen", keeps the headings of the run before. */
  static Header of(Grid grid, List<Integer> textRows, int firstAgeColumn, @Nullable Header before) {
    List<Integer> rows = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (int row : textRows.subList(Math.max(0, textRows.size() - MAX_ROWS), textRows.size())) {
      List<String> cells = grid.row(row);
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      boolean left = cells.stream().skip(firstAgeColumn + 1L).allMatch(String::isEmpty);
      if (left
          || (filled.size() == 1
              && before != null
              && Meaning.of(filled.get(0)) == Meaning.UNKNOWN)) {
        titles.addAll(filled);
      } else {
        rows.add(row);
        cells.stream()
            .limit(firstAgeColumn)
            .filter(cell -> cell.length() > 25 && cell.contains(" "))
            .forEach(titles::add);
      }
    }
    boolean bare =
        rows.isEmpty() && titles.stream().allMatch(title -> Meaning.of(title) == Meaning.UNKNOWN);
    return new Header(grid, bare && before != null ? before.rows() : rows, titles);
  }

  /**
   * The headings of a column, from the bottom. A merged heading is stored in its first column only,
   * so an empty cell takes the text to its left, unless a higher heading starts in between.
   */
  List<String> above(int column, int leftmost) {
    List<String> headings = new ArrayList<>();
    int lowestOwn =
        rows.stream().filter(row -> !grid.cell(row, column).isEmpty()).reduce(-1, Math::max);
    int groupStart = leftmost;
    for (int row : rows) {
      int source = column;
      while (row < lowestOwn && source > groupStart && grid.cell(row, source).isEmpty()) {
        source--;
      }
      String text = grid.cell(row, source);
      if (!text.isEmpty() && (source == column || !AgeColumns.isHeading(text))) {
        headings.add(0, text);
        groupStart = source;
      }
    }
    return headings;
  }
}
