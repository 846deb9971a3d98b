package de.aktuarium.table.reading;

import java.util.List;

/**
 * One-year death probabilities for consecutive ages.
 *
 * @param label what tells it from the file's other series: sheet, sex, year, column
 * @param q each from 0 to 1, as read, without an appended closing row
 * @param notes in German: how q was obtained, and whether the table has to be closed
 */
public record Series(String label, int firstAge, List<Double> q, List<String> notes) {
  public Series {
    q = List.copyOf(q);
    notes = List.copyOf(notes);
  }
}
