package de.aktuarium.table.reading;

import java.util.List;

/**
 * What a file holds. There is at least one series or one question.
 *
 * @param warnings in German: columns that are not offered and why, and each kind of note once
 */
public record Findings(List<Series> series, List<Question> questions, List<String> warnings) {
  public Findings {
    series = List.copyOf(series);
    questions = List.copyOf(questions);
    warnings = List.copyOf(warnings);
  }
}
