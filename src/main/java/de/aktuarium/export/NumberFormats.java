package de.aktuarium.export;

import de.aktuarium.notation.Unit;

/** Number formats. A file holds them in English; the spreadsheet shows its own decimal mark. */
final class NumberFormats {
  static final String GENERAL = "General";
  static final String WHOLE = withPlaces(0);
  static final String FACTOR = withPlaces(6);

  /** For a number that may be a factor or a count. */
  static final String UP_TO_SIX_PLACES = "#,##0.0#####";

  private NumberFormats() {}

  static String withPlaces(int places) {
    return places == 0 ? "#,##0" : "#,##0." + "0".repeat(places);
  }

  /** The unit's format, or {@code otherwise} where the unit does not settle the decimals. */
  static String of(Unit unit, String otherwise) {
    return switch (unit) {
      case EURO -> withPlaces(2);
      case PERCENT -> "0.00##%";
      case PROBABILITY, PERMILLE -> FACTOR;
      case CALENDAR_YEAR -> "0";
      case YEARS, PERSONS, NUMBER -> otherwise;
    };
  }

  /** The unit to write beside a cell. A cell holds a fraction, and shows a percent sign itself. */
  static String symbolBeside(Unit unit) {
    return unit.scale() == 1 ? unit.symbol() : "";
  }
}
