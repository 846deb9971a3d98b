package de.aktuarium.web.calculator;

import de.aktuarium.calculator.Explanation;
import de.aktuarium.calculator.Step;
import de.aktuarium.calculator.Working;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Rechenweg as HTML: what is given, each step with its numbers, and the table rows used. */
final class WorkingMarkup {
  private WorkingMarkup() {}

  static String of(Working working) {
    Explanation explanation = Explanation.of(working);
    StringBuilder given = new StringBuilder();
    StringBuilder steps = new StringBuilder();
    for (Explanation.Line line : explanation.lines()) {
      String label = Markup.escape(line.step().label());
      if (line.step() instanceof Step.Given) {
        given
            .append("<li><span class=\"label\">")
            .append(label)
            .append("</span> ")
            .append(Markup.formula(line.tex().get(0)))
            .append("</li>");
      } else {
        boolean yearly = !(line.step() instanceof Step.Computed);
        steps
            .append("<li><span class=\"label\">")
            .append(label)
            .append("</span>")
            .append(Markup.working(line.tex()))
            .append(yearly ? years(line) : "")
            .append("</li>");
      }
    }
    return "<ul class=\"given\">"
        + given
        + "</ul><ol class=\"steps\">"
        + steps
        + "</ol>"
        + explanation.rows().entrySet().stream()
            .map(used -> rows(used.getKey(), used.getValue()))
            .collect(Collectors.joining());
  }

  private static String years(Explanation.Line line) {
    Unit unit = line.step().unit();
    List<List<String>> rows =
        IntStream.range(0, line.values().size())
            .mapToObj(
                t ->
                    List.of(
                        String.valueOf(t),
                        unit.format(
                            line.values().get(t),
                            unit == Unit.PROBABILITY ? LifeTable.Q_PLACES : unit.usualPlaces())))
            .toList();
    return Markup.table(line.step().label(), List.of("t", "Wert"), rows);
  }

  private static String rows(Working.Basis basis, List<Explanation.Row> rows) {
    LifeTable table = basis.table();
    if (rows.isEmpty()) {
      return "";
    }
    // Where L has faded below a cent's worth of digits, it shows those that the steps use.
    List<List<String>> cells =
        rows.stream()
            .map(
                row ->
                    List.of(
                        String.valueOf(row.age()),
                        GermanNumbers.fixed(row.q(), LifeTable.Q_PLACES),
                        row.l() < 1_000
                            ? GermanNumbers.significant(row.l(), 7)
                            : GermanNumbers.fixed(row.l(), LifeTable.L_PLACES)))
            .toList();
    double[] published = table.l();
    boolean differs =
        rows.stream()
            .anyMatch(
                row ->
                    row.age() <= table.lastAge()
                        && Math.abs(published[row.age() - table.firstAge()] - row.l()) > 0.005);
    return "<p class=\"label\">Verwendete Zeilen aus "
        + Markup.escape(table.title() + basis.whose())
        + "</p>"
        + Markup.table("Verwendete Zeilen", List.of("x", "qₓ", "Lₓ"), cells)
        + (differs
            ? "<p class=\"remark\">In hohen Altern hat das gedruckte L zu wenige Ziffern. Dort ist es aus q weitergerechnet.</p>"
            : "");
  }
}
