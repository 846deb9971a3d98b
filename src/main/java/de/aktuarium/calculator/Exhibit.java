package de.aktuarium.calculator;

import java.util.List;

/** Something that a page shows beside a result's figures. A lesson picks exhibits by name. */
public sealed interface Exhibit permits Plot, Exhibit.Grid, Exhibit.Crowd, Exhibit.Remark {
  String name();

  /** A table of finished texts. The first cell of a row is its heading. */
  record Grid(String name, String title, List<String> columns, List<List<String>> rows)
      implements Exhibit {}

  /** People as dots: those alive, those who died in the last year, and the rest. */
  record Crowd(String name, int persons, int alive, int diedLastYear) implements Exhibit {}

  /** A few German sentences on how to read the result. */
  record Remark(String name, String text) implements Exhibit {}
}
