package de.aktuarium.export;

import de.aktuarium.calculator.Step;
import de.aktuarium.calculator.Working;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The name of each step's cell or column. It is the step's own where Excel allows that, and else
 * has the first word of the label behind it, as in V_Versicherungssumme.
 */
final class CellNames {
  /** Names that read as an address: A1, R1C1, and Z1S1 in a German Excel. */
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)[a-z]{1,3}\\d+|(r\\d*)?(c\\d*)?|(z\\d*)?(s\\d*)?");

  private final Map<String, String> byStep = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> yearly = new HashSet<>();

  CellNames(Working working) {
    List<Step> steps = working.steps();
    working.tables().stream().flatMap(TableSheet::names).forEach(this::claim);
    steps.stream().filter(Step::isYearly).forEach(step -> yearly.add(step.name()));
    claim(YearSheet.YEARS);
    // Excel ignores case. Of v and V, the small letter stays short: it fills the long formulas.
    for (Step step : steps.stream().sorted(Comparator.comparing(Step::name).reversed()).toList()) {
      boolean free =
          !ADDRESS.matcher(step.name()).matches()
              && !taken.contains(step.name().toLowerCase(Locale.ROOT));
      byStep.put(
          step.name(),
          claim(
              free ? step.name() : step.name() + "_" + step.label().replaceFirst("\\P{L}.*", "")));
    }
  }

  /** Whether a formula's column is a yearly step, and not one of a table's. */
  boolean isStep(String column) {
    return yearly.contains(column);
  }

  String of(String step) {
    return Objects.requireNonNull(byStep.get(step), step);
  }

  /** A name for something else than a step; numbered if it is taken. */
  String claim(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
