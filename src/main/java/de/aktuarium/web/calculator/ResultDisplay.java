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
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result's figures, charts and tables. It keeps one chart, which updates in place. */
final class ResultDisplay {
  @Tag("akt-crowd")
  @JsModule("./crowd.ts")
  private static final class CrowdDots extends Component {}

  /** In a narrow column, a unit that is a word moves down whole. */
  private static final Pattern BEFORE_LONG_UNIT = Pattern.compile("\u00a0(?=\\p{L}{6})");

  private final Block.Calculation setting;
  private final Div lead = Boxes.div("lead-figure");
  private final Div figures = Boxes.div("figures");
  private final Div story = Boxes.div("story");
  private final CrowdDots crowd = new CrowdDots();
  private final Options tabs = new Options("segments", "Diagramm", false, this::showPlot);
  private final PlotFigure figure = new PlotFigure();
  private final Div afterword = Boxes.div("afterword");
  private final Div diagram = Boxes.div("state-diagram");
  private final Div paths = Boxes.div("");
  private final Div rest =
      Boxes.div("calculator-result", figures, story, diagram, crowd, tabs, figure);
  private final Div modelViews = Boxes.div("model-views");
  private @Nullable RecursionStepper stepper;
  private List<Plot> plots = List.of();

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
    return picked(
        result.figures().stream().filter(shown -> !shown.label().isEmpty()).toList(),
        Result.Figure::name,
        setting.values());
  }

  List<Exhibit> shownExhibits(Result result) {
    return picked(result.exhibits(), Exhibit::name, setting.exhibits());
  }

  private static <T> List<T> picked(List<T> all, Function<T, String> name, List<String> names) {
    return names.isEmpty()
        ? all
        : names.stream()
            .flatMap(wanted -> all.stream().filter(item -> name.apply(item).equals(wanted)))
            .toList();
  }

  void show(Result result) {
    List<String> shown = shownFigures(result).stream().map(ResultDisplay::html).toList();
    Markup.replace(lead, shown.stream().findFirst().orElse(""));
    Markup.replace(figures, shown.stream().skip(1).collect(Collectors.joining()));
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
    List<String> names = found.stream().map(Plot::name).toList();
    if (!names.equals(plots.stream().map(Plot::name).toList())) {
      List<String> kept =
          Stream.concat(tabs.chosen().stream().filter(names::contains), names.stream())
              .limit(1)
              .toList();
      tabs.removeOptions();
      found.forEach(plot -> tabs.addOption(plot.name(), plot.tab()));
      tabs.choose(kept);
    }
    plots = found;
    tabs.setVisible(plots.size() > 1);
    figure.setVisible(!plots.isEmpty());
    showPlot();
  }

  private void showPlot() {
    List<String> chosen = tabs.chosen();
    plots.stream().filter(plot -> chosen.contains(plot.name())).findAny().ifPresent(figure::show);
  }

  private static String html(Result.Figure figure) {
    return "<div class=\"figure\" data-name=\""
        + Markup.escape(figure.name())
        + "\"><span class=\"label\">"
        + Markup.escape(figure.label())
        + "</span> <span class=\"value\">"
        + Markup.escape(BEFORE_LONG_UNIT.matcher(figure.formatted()).replaceFirst(" "))
        + "</span></div>";
  }
}
