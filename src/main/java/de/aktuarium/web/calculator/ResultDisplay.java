package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.web.chart.PlotView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Options;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result's values, charts and tables. It keeps one chart, which updates in place. */
final class ResultDisplay {
  @Tag("akt-crowd")
  private static final class CrowdDots extends Component {}

  private final Div lead = Boxes.div("lead-value");
  private final Div values = Boxes.div("result-values");
  private final Div story = Boxes.div("story");
  private final CrowdDots crowd = new CrowdDots();
  private final Options tabs = new Options("segments", "Diagramm", false, () -> {});
  private final PlotView plot = new PlotView();
  private final Div afterword = Boxes.div("afterword");
  private final Div diagram = Boxes.div("state-diagram");
  private final Div paths = Boxes.div("");
  private final Div rest =
      Boxes.div("calculator-result", values, story, diagram, crowd, tabs, plot);
  private final Div modelViews = Boxes.div("model-views");
  private @Nullable RecursionStepper stepper;
  private List<ResultMarkup.Tab> shownTabs = List.of();
  private String chosenTab = "";

  /**
   * @param onTab runs when another chart is asked for
   */
  ResultDisplay(Runnable onTab) {
    tabs.onChange(
        () -> {
          tabs.chosen().forEach(name -> chosenTab = name);
          onTab.run();
        });
    lead.getElement().setAttribute("role", "status");
    Stream.of(crowd, tabs, plot).forEach(part -> part.setVisible(false));
    Markup.replace(
        lead, Markup.span("label", "Das Ergebnis erscheint, sobald alle Eingaben passen."));
  }

  /** The first value, which stays in view while the fields scroll. */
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

  /** For the workbench, which has a diagram of its own. */
  void hideDiagram() {
    diagram.setVisible(false);
  }

  String chosenTab() {
    return chosenTab;
  }

  void show(ResultMarkup result) {
    Markup.replace(lead, result.lead());
    Markup.replace(values, result.values());
    Markup.replace(story, result.story());
    Markup.replace(afterword, result.afterword());
    if (!result.crowd().isEmpty()) {
      crowd.setVisible(true);
      crowd.getElement().setAttribute("people", result.crowd());
    }
    if (!result.diagram().isEmpty()) {
      Markup.replace(diagram, result.diagram());
    }
    if (!result.paths().isEmpty()) {
      Markup.replace(paths, result.paths());
      if (paths.getParent().isEmpty()) {
        modelViews.addComponentAsFirst(paths);
      }
    }
    result.recursion().ifPresent(recursion -> stepper().show(recursion));
    if (!result.tabs().equals(shownTabs)) {
      showTabs(result);
    }
    result.plot().ifPresent(plot::show);
  }

  private RecursionStepper stepper() {
    if (stepper == null) {
      stepper = new RecursionStepper();
      modelViews.add(stepper);
    }
    return stepper;
  }

  private void showTabs(ResultMarkup result) {
    shownTabs = result.tabs();
    chosenTab = result.chosen();
    tabs.removeOptions();
    shownTabs.forEach(tab -> tabs.addOption(tab.name(), tab.text()));
    tabs.choose(List.of(chosenTab));
    tabs.setVisible(shownTabs.size() > 1);
    plot.setVisible(!shownTabs.isEmpty());
  }
}
