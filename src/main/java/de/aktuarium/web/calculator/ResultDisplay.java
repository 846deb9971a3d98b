package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.Plot;
import de.aktuarium.calculator.Result;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.web.chart.PlotFigure;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result's figures, charts and tables. It keeps one chart, which updates in place. */
final class ResultDisplay {
  @Tag("akt-crowd")
  @JsModule("./crowd.ts")
  private static final class CrowdDots extends Component {}

  /** In a narrow column, a unit that is a word moves down whole. */
  private static final int LONG_UNIT = 6;

  private final Block.Calculation setting;
  private final Div lead = Boxes.div("lead-figure");
  private final Div figures = Boxes.div("figures");
  private final Div story = Boxes.div("story");
  private final CrowdDots crowd = new CrowdDots();
  private final Options tabs = new Options("segments", "Diagramm", false, this::switchTab);
  private final PlotFigure figure = new PlotFigure();
  private final Div afterword = Boxes.div("afterword");
  private final Div diagram = Boxes.div("state-diagram");
  private final Div paths = Boxes.div("");
  private final Div rest =
      Boxes.div("calculator-result", figures, story, diagram, crowd, tabs, figure);
  private final Div modelViews = Boxes.div("model-views");
  private @Nullable RecursionStepper stepper;
  private Map<String, Plot> plots = Map.of();
  private String chosen = "";

  ResultDisplay(Block.Calculation setting) {
    this.setting = setting;
    lead.getElement().setAttribute("role", "status");
    Stream.of(crowd, tabs, figure).forEach(part -> part.setVisible(false));
    Markup.replace(
        lead, "<span class=\"label\">Das Ergebnis erscheint, sobald alle Eingaben passen.</span>");
  }

  /** The first figure, which stays in view while the fields scroll. */
  Div lead() {
    return lead;
  }

  Div rest() {
    return rest;
  }

  /** Tables and remarks, which need the whole width. */
  Div afterword() {
    return afterword;
  }

  /** A model's simulated lives and its recursion. */
  Div modelViews() {
    return modelViews;
  }

  List<Result.Figure> shownFigures(Result result) {
    List<Result.Figure> shown = picked(result.figures(), Result.Figure::name, setting.values());
    shown.removeIf(candidate -> candidate.label().isEmpty());
    return shown;
  }

  List<Exhibit> shownExhibits(Result result) {
    return picked(result.exhibits(), Exhibit::name, setting.exhibits());
  }

  private static <T> List<T> picked(List<T> all, Function<T, String> name, List<String> names) {
    List<T> picked = new ArrayList<>(names.isEmpty() ? all : List.of());
    for (String wanted : names) {
      for (T item : all) {
        if (name.apply(item).equals(wanted)) {
          picked.add(item);
        }
      }
    }
    return picked;
  }

  void show(Result result) {
    StringBuilder first = new StringBuilder();
    StringBuilder others = new StringBuilder();
    for (Result.Figure shown : shownFigures(result)) {
      append(shown, first.isEmpty() ? first : others);
    }
    Markup.replace(lead, first.toString());
    Markup.replace(figures, others.toString());
    List<Plot> found = new ArrayList<>();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (Exhibit exhibit : shownExhibits(result)) {
      if (exhibit instanceof Plot plot) {
        found.add(plot);
      } else if (exhibit instanceof Exhibit.Crowd people) {
        crowd.setVisible(true);
        crowd
            .getElement()
            .setAttribute(
                "people", people.persons() + " " + people.alive() + " " + people.diedLastYear());
      } else if (exhibit instanceof Exhibit.Diagram states) {
        Markup.replace(diagram, DiagramMarkup.of(states));
      } else if (exhibit instanceof Exhibit.Paths lives) {
        Markup.replace(paths, PathsMarkup.of(lives));
        if (paths.getParent().isEmpty()) {
          modelViews.add(paths);
        }
      } else if (exhibit instanceof Exhibit.Recursion recursion) {
        stepper().show(recursion);
      } else if (exhibit instanceof Exhibit.Grid grid) {
        after
            .append("<p><strong>")
            .append(Markup.escape(grid.title()))
            .append("</strong></p>")
            .append(Markup.table(grid.title(), grid.columns(), grid.rows()));
      } else if (exhibit instanceof Exhibit.Remark remark) {
        (found.isEmpty() ? before : after)
            .append("<p>")
            .append(Markup.escape(remark.text()))
            .append("</p>");
      }
    }
    Markup.replace(story, before.toString());
    Markup.replace(afterword, after.toString());
    show(found);
  }

  private RecursionStepper stepper() {
    if (stepper == null) {
      stepper = new RecursionStepper();
      modelViews.add(stepper);
    }
    return stepper;
  }

  private void show(List<Plot> found) {
    Map<String, Plot> byName = new LinkedHashMap<>();
    found.forEach(plot -> byName.put(plot.name(), plot));
    boolean sameTabs = byName.keySet().equals(plots.keySet());
    plots = byName;
    if (!sameTabs) {
      tabs.removeOptions();
      found.forEach(plot -> tabs.addOption(plot.name(), plot.tab()));
      chosen = plots.containsKey(chosen) || found.isEmpty() ? chosen : found.get(0).name();
      tabs.choose(List.of(chosen));
      tabs.setVisible(plots.size() > 1);
      figure.setVisible(!plots.isEmpty());
    }
    showPlot();
  }

  private void switchTab() {
    tabs.chosen().forEach(name -> chosen = name);
    showPlot();
  }

  private void showPlot() {
    Optional.ofNullable(plots.get(chosen)).ifPresent(figure::show);
  }

  private static void append(Result.Figure figure, StringBuilder html) {
    String value = figure.formatted();
    html.append("<div class=\"figure\" data-name=\"")
        .append(Markup.escape(figure.name()))
        .append("\"><span class=\"label\">")
        .append(Markup.escape(figure.label()))
        .append("</span> <span class=\"value\">")
        .append(
            Markup.escape(
                figure.unit().symbol().length() < LONG_UNIT ? value : value.replace('\u00a0', ' ')))
        .append("</span></div>");
  }
}
