package de.aktuarium.notation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.Collectors;

/** A unit as people write it beside a number. */
enum TypedUnit {
  EURO("€|euros?|eur", 1, "Euro"),
  CENT("cent|ct\\.?", 100, "Cent"),
  PERCENT("%|prozent|v\\. ?h\\.", 100, "Prozent"),
  PERMILLE("‰|promille|v\\. ?t\\.", 1000, "Promille"),
  YEARS("jahren?|jahr|j\\.", 1, "Jahre"),
  PERSONS(
      "personen|person|menschen|versicherte|lebende|überlebende|todesfälle|tote|verträge",
      1,
      "Personen"),
  FOREIGN_MONEY("\\$|£|usd|chf|dollar|franken|dm", 1, "eine andere Währung");

  private final String spellings;
  private final int divisor;
  private final String word;

  TypedUnit(String spellings, int divisor, String word) {
    this.spellings = spellings;
    this.divisor = divisor;
    this.word = word;
  }

  /** A regular expression for all units, to be matched without regard to case. */
  static String anySpelling() {
    return Arrays.stream(values()).map(unit -> unit.spellings).collect(Collectors.joining("|"));
  }

  static TypedUnit of(String spelling) {
    return Arrays.stream(values())
        .filter(unit -> spelling.matches("(?iu)" + unit.spellings))
        .findFirst()
        .orElseThrow();
  }

  /** What a number with this unit is divided by to give base units; fails if it cannot fit. */
  int divisorFor(Unit wanted) {
    if (!fits(wanted)) {
      throw new NotationException(
          "Die Einheit passt nicht: Du schreibst "
              + word
              + ", gesucht ist "
              + wanted.description()
              + ".");
    }
    return divisor;
  }

  private boolean fits(Unit wanted) {
    return switch (this) {
      case EURO, CENT -> wanted == Unit.EURO;
      case PERCENT, PERMILLE ->
          EnumSet.of(Unit.PROBABILITY, Unit.PERCENT, Unit.PERMILLE, Unit.NUMBER).contains(wanted);
      case YEARS -> wanted == Unit.YEARS || wanted == Unit.NUMBER;
      case PERSONS -> wanted == Unit.PERSONS || wanted == Unit.NUMBER;
      case FOREIGN_MONEY -> false;
    };
  }
}
