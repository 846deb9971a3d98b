package de.aktuarium.calculator;

import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.TexPrinter;
import de.aktuarium.notation.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;

/**
 * A Rechenweg, worked through with its numbers.
 *
 * @param rows the rows of the table that the steps looked up, by rising age
 */
public record Explanation(List<Line> lines, List<Row> rows) {
  /**
   * @param tex the formula, the numbers put into it and the result, a line each
   * @param values one, or one for each year of a yearly step
   */
  public record Line(Step step, List<String> tex, List<Double> values) {}

  public record Row(int age, double q, double l) {}

  public static Explanation of(Working working) {
    return new Walk(working).explanation();
  }

  /** Goes through the steps in order, each in the scope of those before it. */
  private static final class Walk {
    private final Working working;
    private final SortedSet<Integer> ages = new TreeSet<>();
    private Scope scope = Scope.EMPTY;

    Walk(Working working) {
      this.working = working;
      working
          .table()
          .map(Working.Basis::mortality)
          .ifPresent(
              table ->
                  scope =
                      scope.withColumn("q", noting(table::q)).withColumn("L", noting(table::l)));
    }

    private IntToDoubleFunction noting(IntToDoubleFunction column) {
      return age -> {
        ages.add(age);
        return column.applyAsDouble(age);
      };
    }

    Explanation explanation() {
      List<Line> lines = new ArrayList<>();
      for (Step step : working.steps()) {
        lines.add(line(step));
      }
      List<Row> rows =
          working.table().stream()
              .map(Working.Basis::mortality)
              .flatMap(
                  table ->
                      ages.stream()
                          .filter(age -> age <= table.lastAge() + 1)
                          .map(age -> new Row(age, table.q(age), table.l(age))))
              .toList();
      return new Explanation(List.copyOf(lines), rows);
    }

    private Line line(Step step) {
      if (step instanceof Step.Given given) {
        scope = scope.with(given.name(), given.value());
        return new Line(
            step,
            List.of(symbol(step) + " = " + Unit.tex(given.unit().format(given.value()))),
            List.of(given.value()));
      }
      if (step instanceof Step.GivenYearly given) {
        scope = scope.withColumn(given.name(), given.values()::get);
        return new Line(step, List.of(symbol(step) + "_t"), given.values());
      }
      if (step instanceof Step.Computed computed) {
        double value = computed.formula().evaluate(scope);
        List<String> tex = worked(symbol(step), computed.formula(), scope, step.unit(), value);
        scope = scope.with(step.name(), value);
        return new Line(step, tex, List.of(value));
      }
      return yearly((Step.Yearly) step);
    }

    private Line yearly(Step.Yearly step) {
      double[] values = new double[(int) step.last().evaluate(scope) + 1];
      scope = scope.withColumn(step.name(), t -> values[t]);
      List<String> tex = new ArrayList<>();
      int shownAsExample = step.start().isPresent() ? 1 : 0;
      for (int k = 0; k < values.length; k++) {
        int t = step.backwards() ? values.length - 1 - k : k;
        Formula formula = k == 0 ? step.start().orElse(step.formula()) : step.formula();
        Scope year = scope.with(Step.YEAR, t);
        values[t] = formula.evaluate(year);
        if (k == shownAsExample) {
          tex.add(symbol(step) + "_t = " + TexPrinter.inSymbols(formula, working.symbols()));
        }
        if (k <= shownAsExample) {
          List<String> lines = worked("", formula, year, step.unit(), values[t]);
          List<String> numbers =
              lines.subList(
                  Math.max(Math.min(1, lines.size() - 1), lines.size() - 2), lines.size());
          tex.add(symbol(step) + "_{" + t + "} " + String.join(" ", numbers));
        }
      }
      return new Line(step, tex, Arrays.stream(values).boxed().toList());
    }

    private List<String> worked(String left, Formula formula, Scope in, Unit unit, double value) {
      int places =
          unit == Unit.PROBABILITY ? Result.probabilityPlaces(value) : unit == Unit.NUMBER ? 6 : 2;
      return TexPrinter.working(
          left,
          formula,
          in,
          working.symbols(),
          unit,
          unit != Unit.EURO && Math.abs(value - Math.rint(value)) <= 1e-13 * Math.abs(value)
              ? 0
              : places);
    }

    private String symbol(Step step) {
      return working.symbols().getOrDefault(step.name(), TexPrinter.symbol(step.name()));
    }
  }
}
