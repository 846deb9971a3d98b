package de.aktuarium.table.reading;

import de.aktuarium.table.TableException;

/** The bounds on one file, and how much of them it has used. */
final class Limits {
  static final int MAX_UNPACKED_BYTES = 50_000_000;
  static final int MAX_CELLS = 2_000_000;
  static final int MAX_SHEETS = 500;
  static final int MAX_COLUMNS = 16_384;
  static final int MAX_CELL_LENGTH = 300;
  static final int MAX_AGES = 200;
  static final int MAX_SERIES = 1_000;

  private long cells;
  private int sheets;

  void addCells(long count) {
    cells += count;
    requireCells(cells);
  }

  void addSheet() {
    if (++sheets > MAX_SHEETS) {
      throw new TableException("Die Datei hat mehr als " + MAX_SHEETS + " Blätter.");
    }
  }

  static void requireCells(long count) {
    if (count > MAX_CELLS) {
      throw tooManyCells();
    }
  }

  static TableException tooManyCells() {
    return new TableException(
        "Die Datei hat zu viele Zellen: Gelesen werden höchstens 2 Millionen, in höchstens 16.384 Spalten.");
  }
}
