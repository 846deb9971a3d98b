package de.aktuarium.table.reading;

import de.aktuarium.table.TableException;

/** Finds the mortality tables in a file, whichever office or spreadsheet wrote it. */
public final class TableReader {
  public static final int MAX_BYTES = 10_000_000;

  private TableReader() {}

  /**
   * Reads CSV, text, pasted cells, XLSX, ODS or XTbML. The content tells the format.
   *
   * @param fileName only a hint at what columns without a heading hold, as in "Mx_1x1.txt"
   * @throws TableException if the file is over the limits, unreadable, or holds no table
   */
  public static Findings read(String fileName, byte[] bytes) {
    if (bytes.length == 0) {
      throw new TableException("Die Datei ist leer.");
    }
    if (bytes.length > MAX_BYTES) {
      throw new TableException("Die Datei ist zu groß: Gelesen werden höchstens 10 MB.");
    }
    Report report = new Report();
    Limits limits = new Limits();
    for (Grid grid : Formats.read(bytes, report)) {
      SheetReader.read(grid, Grid.Builder.tidy(fileName), limits, report);
    }
    return report.findings();
  }
}
