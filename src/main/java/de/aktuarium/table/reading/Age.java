package de.aktuarium.table.reading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age as offices write it: 40, 40 Jahre, 40–41, Y40, unter 1 Jahr, 110+.
 *
 * @param group whether it spans several years, as 5–9 does
 */
record Age(int years, boolean group) {
  private static final String UNIT =
      "(?: ?(?:jahren?|jahre?|j\\.|years?(?: old)?|yrs?|ans?|-?jährige))?";
  private static final String OPEN =
      "(?: ?(?:\\+|plus|(?:und|u\\.|oder|and|or|et|ou|&) (?:mehr|älter|darüber|over|older|more|above|plus)))?";
  private static final Pattern INFANT =
      Pattern.compile(
          "(?:(?:< ?|unter |under |less than |moins de |y_lt|agelt)1|moins d['’]un)" + UNIT);
  private static final Pattern YEARS =
      Pattern.compile(
          "(?:y|y_ge|age ?|alter |âge |ab |>= ?|≥ ?)?(\\d{1,3})(?:[.,](?:0{4,}|00?))?"
              + "(?: ?(?:[-–—]|to|bis(?: unter)?|à) ?(\\d{1,3}))?"
              + UNIT
              + OPEN
              + UNIT
              + "(?: ?\\*+| \\d\\)| ?[(\\[]\\w[)\\]]|[ .…]+)?");

  private static final Pattern EXPONENT = Pattern.compile("\\d+(?:[.,]\\d+)?e[-+]?0{0,2}\\d");

  /** Null if the text is no age. */
  static @Nullable Age parse(String text) {
    if (text.isEmpty() || text.length() > 60) {
      return null;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (EXPONENT.matcher(lower).matches()) {
      double years = Double.parseDouble(lower.replace(',', '.'));
      return years < 1000 && years == Math.rint(years) ? new Age((int) years, false) : null;
    }
    // Eurostat can write a code and its label into one cell.
    int colon = lower.indexOf(':');
    lower = colon > 0 && lower.startsWith("y") ? lower.substring(0, colon) : lower;
    Matcher age = YEARS.matcher(lower);
    if (age.matches()) {
      int from = Integer.parseInt(age.group(1));
      return new Age(from, age.group(2) != null && Integer.parseInt(age.group(2)) > from + 1);
    }
    return INFANT.matcher(lower).matches() ? new Age(0, false) : null;
  }
}
