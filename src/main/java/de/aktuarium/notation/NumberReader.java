package de.aktuarium.notation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what people type into a number field: a number with all its trimmings, or a formula. */
public final class NumberReader {
  private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
  private static final String UNIT = TypedUnit.anySpelling();

  private static final Pattern LABEL = Pattern.compile("^(?:\\p{L}{3,}+ ?)++: *+");
  private static final Pattern HEDGE =
      Pattern.compile(
          "^(?:(?:ca|circa|zirka|etwa|rund|rd|ungefähr|gerundet|genau|also|knapp)(?!\\p{L})\\.? *+)++",
          FLAGS);
  private static final Pattern TAIL =
      Pattern.compile(
          "(?:(?:pro|im|je|/) ?(?:jahr|monat|person|vertrag)|p\\. ?a\\.?|(?<!\\p{L})(?:jährlich|monatlich|einmalig|mtl\\.?)|\\(gerundet\\))\\.?$",
          FLAGS);
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?<sign>[+-])? ?(?:(?<before>"
              + UNIT
              + ") ?(?<innerSign>[+-])? ?)?"
              + "(?:(?<digits>"
              + Numeral.PATTERN.pattern()
              + ")(?:[.,] ?-{0,2})?"
              + "(?: ?e ?(?<e>[+-]? ?\\d{1,3})| ?[*x] ?10 ?(?:(?:\\^|\\*\\*|hoch) ?(?<power>[+-]? ?\\d{1,3}|\\([+-]?\\d{1,3}\\))|(?<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))?)"
              + "(?: ?(?<multiple>tsd|tausend|mio|million(?:en)?|mrd|milliarden?)\\.?)?"
              + "(?: ?(?<after>"
              + UNIT
              + "))? ?[.!]?",
          FLAGS);
  private static final Pattern UNIT_ALONE = Pattern.compile(UNIT, FLAGS);
  private static final Pattern UNIT_AFTER_FORMULA =
      Pattern.compile("(?<=[\\d) ])(?![%‰])(" + UNIT + ")\\.?$", FLAGS);

  private NumberReader() {}

  /** Whether the text shows nothing. */
  public static boolean isBlank(String text) {
    return Characters.clean(text).isEmpty();
  }

  /** With one kind of space and dash, and without invisible characters or space around it. */
  public static String clean(String text) {
    return Characters.clean(text).replaceAll(" ++", " ");
  }

  /**
   * @param unit what the field asks for; a bare number in a percent field is in percent
   * @param scope what a formula may use
   * @throws NotationException if the text is no number or formula, or its unit cannot fit
   */
  public static Reading read(String text, Unit unit, Scope scope) {
    Formula.requireShort(text);
    String result = withoutTrimmings(clean(text));
    if (result.isEmpty() || UNIT_ALONE.matcher(result).matches()) {
      throw new NotationException("Hier fehlt noch die Zahl.");
    }
    Matcher plain = PLAIN.matcher(result);
    Reading reading = plain.matches() ? number(plain, unit) : formula(result, unit, scope);
    if (!Double.isFinite(reading.value() * unit.scale())
        || !Double.isFinite(reading.other().orElse(0) * unit.scale())) {
      throw new NotationException("Die Zahl ist zu groß zum Rechnen.");
    }
    return reading;
  }

  private static String withoutTrimmings(String text) {
    String result = LABEL.matcher(lastLink(text)).replaceFirst("");
    result = HEDGE.matcher(result).replaceFirst("");
    return TAIL.matcher(result).replaceFirst("").strip();
  }

  /** Of a chain such as "P = 5696,30 / 9,93 ≈ 573,55", the end is the answer. */
  private static String lastLink(String text) {
    String last = "";
    int start = 0;
    int depth = 0;
    for (int k = 0; k <= text.length(); k++) {
      char c = k < text.length() ? text.charAt(k) : '=';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if ((c == '=' || c == '≈') && (depth <= 0 || k == text.length())) {
        String link = text.substring(start, k).strip();
        last = link.isEmpty() ? last : link;
        start = k + 1;
      }
    }
    return last;
  }

  private static Reading number(Matcher plain, Unit unit) {
    Numeral numeral = numeral(plain);
    int divisor = unit.scale();
    for (String spelling : Arrays.asList(plain.group("before"), plain.group("after"))) {
      if (spelling != null) {
        divisor = TypedUnit.of(spelling).divisorFor(unit);
      }
    }
    boolean negative = "-".equals(plain.group("sign")) != "-".equals(plain.group("innerSign"));
    int shift = multiple(plain.group("multiple")) - GermanNumbers.magnitude(divisor);
    DoubleUnaryOperator value = digits -> shifted(negative ? -digits : digits, shift);
    return new Reading(
        value.applyAsDouble(numeral.german()),
        numeral.hasTwoReadings()
            ? OptionalDouble.of(value.applyAsDouble(numeral.english()))
            : OptionalDouble.empty(),
        false);
  }

  /** Moves the decimal mark, so that 99,18 % is the same double as 0,9918. */
  private static double shifted(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue()
        : value;
  }

  private static Numeral numeral(Matcher plain) {
    String digits = plain.group("digits");
    return Stream.of(plain.group("e"), plain.group("power"), plain.group("raised"))
        .filter(Objects::nonNull)
        .map(
            exponent ->
                Numeral.read(digits, Characters.onBaseline(exponent).replaceAll("[() ]", "")))
        .findAny()
        .orElseGet(() -> Numeral.read(digits));
  }

  private static int multiple(@Nullable String word) {
    if (word == null) {
      return 0;
    }
    return word.matches("(?iu)t.*") ? 3 : word.matches("(?iu)mrd|milliard.*") ? 9 : 6;
  }

  private static Reading formula(String text, Unit unit, Scope scope) {
    Matcher after = UNIT_AFTER_FORMULA.matcher(text);
    boolean hasUnit = after.find();
    int divisor = hasUnit ? TypedUnit.of(after.group(1)).divisorFor(unit) : 1;
    Formula formula = Formula.parse(hasUnit ? text.substring(0, after.start()) : text);
    double value = formula.evaluate(scope) / divisor;
    if (unit.scale() != 1 && !hasUnit) {
      // In a percent field, 3/4 and 3/4*100 can both mean 75 %.
      double inFieldUnit = value / unit.scale();
      return Math.abs(value) <= 1 || text.matches(".*[%‰].*")
          ? new Reading(value, OptionalDouble.of(inFieldUnit), true)
          : new Reading(inFieldUnit, OptionalDouble.of(value), true);
    }
    return new Reading(value, otherValue(formula, scope, divisor), true);
  }

  private static OptionalDouble otherValue(Formula formula, Scope scope, int divisor) {
    try {
      return formula.englishReading().stream()
          .mapToDouble(other -> other.evaluate(scope) / divisor)
          .findAny();
    } catch (NotationException notComputable) {
      return OptionalDouble.empty();
    }
  }
}
