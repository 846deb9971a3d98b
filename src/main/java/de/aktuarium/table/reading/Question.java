package de.aktuarium.table.reading;

import java.util.List;

/**
 * A column whose meaning or unit the file leaves open.
 *
 * @param candidates one for each possible reading, which its label names
 */
public record Question(String text, List<Series> candidates) {
  public Question {
    candidates = List.copyOf(candidates);
  }
}
