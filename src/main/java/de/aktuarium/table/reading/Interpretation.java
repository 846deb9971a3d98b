package de.aktuarium.table.reading;

import java.util.List;
import java.util.Optional;

/**
 * What to make of a column, by its headings and its values.
 *
 * @param readings none if it holds something else
 * @param certain whether its one reading can be offered without asking
 * @param guessed whether only the values speak for the reading
 */
record Interpretation(Column column, List<Reading> readings, boolean certain, boolean guessed) {
  /** Real tables, from annuitants to the 19th century, lie within these multiples of the usual. */
  private static final double LOWEST_LEVEL = 0.05;

  private static final double HIGHEST_LEVEL = 20;

  private static final Reading SURVIVORS = new Reading.Survivors();

  /**
   * @param context titles and names that speak of the whole block, the nearest first
   */
  static Interpretation of(Column column, List<String> context, Meaning ofContext) {
    return switch (column.meaning()) {
      case DEATH_PROBABILITY -> probabilities(column, context);
      case RATE_OR_PROBABILITY -> probabilities(column, context).asked();
      case SURVIVORS -> sure(column, SURVIVORS);
      case CAPITAL_L ->
          column.startsAtRadix()
              ? sure(column, SURVIVORS)
              : column.age(0) > 0 ? sure(column, SURVIVORS).asked() : none(column);
      case DEATH_RATE, COMMENTARY, OTHER -> none(column);
      case UNKNOWN -> unnamed(column, context, ofContext);
    };
  }

  boolean isSurvivors() {
    return readings.contains(SURVIVORS);
  }

  boolean isProbabilities() {
    return !readings.isEmpty() && !isSurvivors();
  }

  Interpretation asked() {
    return new Interpretation(column, readings, false, guessed);
  }

  private Interpretation asGuess() {
    return new Interpretation(column, readings, certain, true);
  }

  private static Interpretation unnamed(Column column, List<String> context, Meaning ofContext) {
    if (ofContext == Meaning.DEATH_RATE) {
      return none(column);
    }
    if (column.falls() && (column.startsAtRadix() || column.max() > 1)) {
      boolean human = isPlausible(column.levelAsSurvivors());
      if (ofContext == Meaning.SURVIVORS && human) {
        return sure(column, SURVIVORS);
      }
      if (column.startsAtRadix() && human) {
        return sure(column, SURVIVORS).asGuess();
      }
      // Person-years fall just like survivors. Life expectancies stay below 130.
      return human && column.max() > 130 && ofContext != Meaning.OTHER
          ? sure(column, SURVIVORS).asked()
          : none(column);
    }
    boolean judged = !Double.isNaN(column.level());
    boolean shortFractions =
        !judged && column.max() < 1 && column.max() > 0 && column.value(0) < 0.5;
    if (!column.rises() && !shortFractions) {
      return none(column);
    }
    Interpretation asQ = probabilities(column, context);
    if (ofContext == Meaning.DEATH_PROBABILITY) {
      return asQ;
    }
    boolean hasUnit =
        column.hasUnitsInCells()
            || Scale.namedIn(column.headings()).or(() -> Scale.namedIn(context)).isPresent();
    boolean isFraction = asQ.readings().equals(List.of(new Reading.Probabilities(Scale.FRACTION)));
    // Columns headed 1, 2, 3 are the years of a select table.
    boolean numbered = !column.headings().isEmpty() && column.headings().get(0).matches("\\d{1,2}");
    boolean contradicted = ofContext != Meaning.UNKNOWN || numbered;
    boolean usual = !isFraction || isPlausible(column.level());
    return (isFraction || hasUnit) && usual && !contradicted ? asQ.asGuess() : asQ.asked();
  }

  private static Interpretation probabilities(Column column, List<String> context) {
    if (column.hasUnitsInCells()) {
      return sure(column, new Reading.Probabilities(Scale.FRACTION));
    }
    double level = column.level();
    Optional<Scale> stated =
        Scale.namedIn(column.headings())
            .or(
                () ->
                    Scale.namedIn(context)
                        .filter(
                            scale -> Double.isNaN(level) || isPlausible(scale.toFraction(level))));
    if (stated.isPresent()) {
      Reading reading = new Reading.Probabilities(stated.get());
      // A cell formatted as a percentage stores a fraction, whatever its heading says.
      boolean mayBeFraction = column.max() <= 1 && stated.get().toFraction(level) < LOWEST_LEVEL;
      return mayBeFraction
          ? new Interpretation(
              column, List.of(new Reading.Probabilities(Scale.FRACTION), reading), false, false)
          : sure(column, reading);
    }
    boolean closed = column.max() == 1 && column.value(column.size() - 1) == 1;
    boolean mostlyFractions =
        column.numbers().filter(value -> value > 1).count() * 2 < column.size();
    if (closed || (Double.isNaN(level) ? mostlyFractions : level <= HIGHEST_LEVEL)) {
      return sure(column, new Reading.Probabilities(Scale.FRACTION));
    }
    List<Scale> scales =
        level > 1_000 * HIGHEST_LEVEL || column.max() > 1_000 * HIGHEST_LEVEL
            ? List.of(Scale.PER_100_000)
            : List.of(Scale.FRACTION, Scale.PERCENT, Scale.PER_MILLE);
    List<Reading> possible =
        scales.stream()
            .filter(scale -> scale.toFraction(column.max()) <= 1)
            .<Reading>map(Reading.Probabilities::new)
            .toList();
    if (possible.isEmpty()) {
      // Reading it anyway reports the row in which q exceeds 1.
      return sure(column, new Reading.Probabilities(scales.get(scales.size() - 1)));
    }
    // One slip can rule percent out, so the level has to speak clearly for per mille as well.
    return new Interpretation(column, possible, possible.size() == 1 && level > 300, false);
  }

  /** Too few ages to judge count as plausible. */
  private static boolean isPlausible(double level) {
    return !(level < LOWEST_LEVEL || level > HIGHEST_LEVEL);
  }

  private static Interpretation sure(Column column, Reading reading) {
    return new Interpretation(column, List.of(reading), true, false);
  }

  private static Interpretation none(Column column) {
    return new Interpretation(column, List.of(), false, false);
  }
}
