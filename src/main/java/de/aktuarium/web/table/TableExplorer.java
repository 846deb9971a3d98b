package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.calculator.Plot;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Block.Comparison.Column;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.notation.Role;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.chart.DrawnPlot;
import de.aktuarium.web.chart.PlotView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.Tick;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** One table or two, as curves and as numbers. Its setting is in the page's address. */
public final class TableExplorer extends Div {
  private final TableSource tables;
  private final TablePicker first;
  private final TablePicker second;
  private final Options column = new Options("segments", "Größe", false, this::changed);
  private final Tick logarithmic = Tick.checkbox();
  private final PlotView view = new PlotView();
  private final Div numbers = new Div();
  private final Div sources = Boxes.div("remark");
  private final Div result = Boxes.div("explorer-result");
  private final NativeDetails numbersBox = Boxes.details("Die Zahlen", numbers);
  private final Map<String, String> address = new LinkedHashMap<>();

  public TableExplorer(Block.Comparison start, Map<String, String> query, TableSource viewers) {
    tables = SharedTables.of(viewers, query);
    addClassNames("panel", "explorer");
    first = new TablePicker("Tafel", "", tables, this::changed);
    second = new TablePicker("Vergleichen mit", "keiner anderen Tafel", tables, this::changed);
    first.show(
        query.getOrDefault("first", "").isEmpty()
            ? start.first()
            : query.getOrDefault("first", ""));
    second.show(query.getOrDefault("second", start.second()));
    column.addOption(EnumIds.of(Column.Q), "Sterblichkeit q");
    column.addOption(EnumIds.of(Column.L), "Lebende L");
    column.addOption(EnumIds.of(Column.E), "Lebenserwartung e");
    column.choose(
        List.of(
            EnumIds.of(
                EnumIds.find(Column.class, query.getOrDefault("column", ""))
                    .orElse(start.column()))));
    logarithmic.setValue(
        Boolean.parseBoolean(query.getOrDefault("log", String.valueOf(start.logarithmic()))));
    logarithmic.addValueChangeListener(change -> changed());
    numbersBox.addToggleListener(toggle -> refresh());
    result.add(view, numbersBox, sources);
    add(
        Boxes.div("pickers", first, second),
        Boxes.div("actions", column, logarithmic.withLabel(new Span("logarithmische Skala"))),
        result,
        Buttons.fullScreen());
    refresh();
  }

  void openNumbers() {
    numbersBox.setOpen(true);
    refresh();
  }

  private void changed() {
    refresh();
    PageAddress.replaceQuery(this, SharedTables.addTo(address, tables));
  }

  private void refresh() {
    List<LifeTable> shown = Stream.concat(first.read().stream(), second.read().stream()).toList();
    boolean stale = shown.size() < (second.isNone() ? 1 : 2);
    result.setClassName("stale", stale);
    result.getElement().setAttribute("inert", stale);
    if (stale) {
      return;
    }
    Column chosen = EnumIds.find(Column.class, column.chosen().get(0)).orElseThrow();
    view.show(DrawnPlot.of(plot(shown, chosen)));
    Markup.replace(
        numbers, numbersBox.isOpen() ? TableNumbers.withLifeExpectancy(shown) : SafeHtml.EMPTY);
    sources.removeAll();
    for (int k = 0; k < shown.size(); k++) {
      LifeTable.Label label = shown.get(k).label();
      sources.add(
          new Paragraph(
              (shown.size() == 1 ? "" : "(" + (k + 1) + ") ")
                  + label.title()
                  + ", "
                  + label.order()
                  + ". "
                  + label.source()));
    }
    address.put("first", shown.get(0).id());
    address.put("second", shown.size() > 1 ? shown.get(1).id() : "");
    address.put("column", EnumIds.of(chosen));
    address.put("log", String.valueOf(logarithmic.getValue()));
  }

  private Plot plot(List<LifeTable> shown, Column chosen) {
    // Survivors can only be compared from an age at which both cohorts are equally large.
    int commonAge = shown.stream().mapToInt(LifeTable::firstAge).max().orElseThrow();
    List<Plot.Trace> traces = new ArrayList<>();
    for (LifeTable table : shown) {
      MortalityTable mortality = table.mortality();
      IntToDoubleFunction curve =
          switch (chosen) {
            case Q -> mortality::q;
            case L -> age -> MortalityTable.RADIX * mortality.survival(commonAge, age - commonAge);
            case E -> mortality::lifeExpectancy;
          };
      String name =
          table.label().derived() && table.title().contains("(")
              ? table.title().replaceFirst("\\(.*", "(abgeleitet)")
              : table.title();
      traces.add(
          Plot.Trace.over(
                  name,
                  traces.isEmpty() ? Plot.Style.LINE : Plot.Style.DASHED,
                  chosen == Column.L ? commonAge : table.firstAge(),
                  table.lastAge(),
                  curve)
              .as(chosen == Column.Q ? Role.DEATH : Role.SURVIVAL));
    }
    String title =
        switch (chosen) {
          case Q -> "Wahrscheinlichkeit, binnen eines Jahres zu sterben";
          case L -> "Lebende von einer Million im Alter " + commonAge;
          case E -> "Restliche Lebenserwartung";
        };
    String axis =
        switch (chosen) {
          case Q -> "Sterbewahrscheinlichkeit q";
          case L -> "Zahl der Lebenden L";
          case E -> "Lebenserwartung in Jahren";
        };
    return new Plot(
        "tables",
        "",
        title,
        Plot.Axis.of("Alter x in Jahren"),
        new Plot.Axis(axis, logarithmic.getValue(), List.of()),
        traces);
  }
}
