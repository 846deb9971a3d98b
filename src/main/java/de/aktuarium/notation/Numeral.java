package de.aktuarium.notation;

import java.util.regex.Pattern;

/**
 * Digits with their separators. 5.696 and 5,696 have two readings; everything else has one.
 *
 * @param german the value when a comma is the decimal mark, or the only value
 * @param english the value when a point is the decimal mark, or the only value
 */
record Numeral(double german, double english) {
  /** Spaces may group digits in threes; after the decimal mark the last group may be short. */
  static final Pattern PATTERN =
      Pattern.compile(
          "[.,]?\\d(?:\\d|[.,']+\\d| \\d{3}(?!\\d)|(?<=[.,]\\d{3}| \\d{3}) \\d{1,2}(?!\\d))*+");

  private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED = Pattern.compile("\\d*|[1-9]\\d{0,2}(?:[.,' ]\\d{3})++");

  static Numeral read(String text) {
    if (TWO_READINGS.matcher(text).matches()) {
      double whole = Double.parseDouble(text.replaceAll("\\D", ""));
      double fraction = Double.parseDouble(text.replace(',', '.'));
      return text.contains(",") ? new Numeral(fraction, whole) : new Numeral(whole, fraction);
    }
    double value = Double.parseDouble(withDecimalPoint(text));
    return new Numeral(value, value);
  }

  /** Before a power of ten, a single mark is the decimal mark. */
  static Numeral read(String mantissa, String exponent) {
    double value = Double.parseDouble(withDecimalPoint(mantissa) + "e" + exponent);
    return new Numeral(value, value);
  }

  boolean hasTwoReadings() {
    return german != english;
  }

  private static String withDecimalPoint(String text) {
    int mark = Math.max(text.lastIndexOf(','), text.lastIndexOf('.'));
    boolean isDecimal = mark >= 0 && text.indexOf(text.charAt(mark)) == mark;
    String whole = isDecimal ? text.substring(0, mark) : text;
    String fraction = isDecimal ? text.substring(mark + 1) : "";
    if (!GROUPED.matcher(whole).matches() || (whole.contains(",") && whole.contains("."))) {
      throw new NotationException(whyUngrouped(text));
    }
    return "0" + whole.replaceAll("\\D", "") + "." + fraction.replaceAll("\\D", "") + "0";
  }

  private static String whyUngrouped(String text) {
    if (text.indexOf(',') != text.lastIndexOf(',')) {
      return "In „" + text + "“ steht mehr als ein Komma. Eine Zahl hat höchstens eines.";
    }
    return "In „"
        + text
        + "“ stehen die Tausenderzeichen nicht vor je drei Ziffern. Schreibe zum Beispiel 1.234,56 oder 1234,56.";
  }
}
