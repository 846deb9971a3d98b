package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.reading.Series;
import de.aktuarium.web.ui.form.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Radio buttons for series, each with its ages and its life expectancy. */
final class SeriesChoice extends Div {
  private final List<Series> all = new ArrayList<>();
  private final Options options;

  SeriesChoice(String label, Runnable onChange) {
    options = new Options("options series-list", label, false, onChange);
    add(options);
  }

  static MortalityTable mortality(Series series) {
    return MortalityTable.ofDeathProbabilities(
        series.firstAge(), series.q().stream().mapToDouble(Double::doubleValue).toArray());
  }

  void offer(Series series) {
    MortalityTable table = mortality(series);
    String facts =
        "Alter %d bis %d, Lebenserwartung mit %d: %s"
            .formatted(
                table.firstAge(),
                table.lastAge(),
                table.firstAge(),
                Unit.YEARS.format(table.lifeExpectancy(table.firstAge()), 1));
    options.addMarkup(
        String.valueOf(all.size()),
        SafeHtml.of(
            "<div><div>%s</div><span class=\"label\">%s</span></div>", series.label(), facts));
    all.add(series);
  }

  /** About the series that follow. */
  void explain(String text) {
    options.addWarning(text);
  }

  List<Series> all() {
    return all;
  }

  Optional<Series> picked() {
    return options.chosen().stream().findAny().map(key -> all.get(Integer.parseInt(key)));
  }

  void pickFirst() {
    options.choose(List.of("0"));
  }

  void pickNone() {
    options.choose(List.of());
  }
}
