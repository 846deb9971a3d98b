package de.aktuarium.table.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the columns that hold ages: by their headings, or else by counting up. */
final class AgeColumns {
  private static final int MAX_AGE_COLUMNS = 300;
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)^\\(?[xy]\\)?$|(?<!\\p{L})(?:ages?|âges?|(?:lebens|einzel)?alter|alters(?:jahre?|gruppen?|klassen?|stufen?|intervall)|agegroup|età|edad|leeftijd)(?!\\p{L})");

  /**
   * @param headed whether the file itself says that these are ages
   */
  record Found(List<Integer> columns, boolean headed) {}

  private AgeColumns() {}

  static boolean isHeading(String text) {
    return HEADING.matcher(text).find() && Meaning.of(text) == Meaning.UNKNOWN;
  }

  static Found in(Grid grid) {
    List<Integer> headed = new ArrayList<>();
    List<Integer> counting = new ArrayList<>();
    for (int column = 0; column < grid.width(); column++) {
      Tally tally = new Tally();
      for (int row = 0; row < grid.height() && !tally.isHopeless(); row++) {
        tally.add(grid.cell(row, column));
      }
      if (tally.holdsAges() && tally.isHeaded()) {
        headed.add(column);
      } else if (tally.holdsAges() && tally.counts()) {
        counting.add(column);
      }
    }
    List<Integer> columns = headed.isEmpty() ? counting : headed;
    return new Found(columns.stream().limit(MAX_AGE_COLUMNS).toList(), !headed.isEmpty());
  }

  private static final class Tally {
    private static final int MAX_HEADINGS = 60;

    private final List<String> headings = new ArrayList<>();
    private int ages;
    private int worded;
    private int otherNumbers;
    private int previous = -1;
    private int changes;
    private int upward;
    private int downward;

    void add(String cell) {
      Age age = Age.parse(cell);
      if (age != null) {
        worded += Numbers.isNumber(cell) ? 0 : 1;
        int step = ages++ == 0 ? 0 : age.years() - previous;
        changes += step == 0 ? 0 : 1;
        upward += step == 1 || step == 5 ? 1 : 0;
        downward += step == -1 ? 1 : 0;
        previous = age.years();
      } else if (Numbers.isNumber(cell)) {
        otherNumbers++;
      } else if (ages < 3 && !cell.isEmpty() && headings.size() < MAX_HEADINGS) {
        headings.add(cell);
      }
    }

    /** Spares a long column of values from being read to its end. */
    boolean isHopeless() {
      return otherNumbers > ages + 30;
    }

    boolean holdsAges() {
      return changes > 0 && ages > 2 * otherNumbers;
    }

    boolean isHeaded() {
      return worded * 2 > ages || headings.stream().anyMatch(AgeColumns::isHeading);
    }

    boolean counts() {
      int regular = Math.max(upward, downward);
      return regular >= 2 && regular * 10 >= changes * 7;
    }
  }
}
