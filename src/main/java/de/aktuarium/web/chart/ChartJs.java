package de.aktuarium.web.chart;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import software.xdev.chartjs.model.charts.Chart;

/**
 * Chart.js as a component, configured through the chartjs-java-model library. It knows nothing of
 * the course. A colour may be a CSS variable such as {@code var(--series-1)}, which follows the
 * theme.
 */
@Tag("akt-chart")
@JsModule("./chart-element.ts")
@NpmPackage(value = "chart.js", version = "4.6.1")
public final class ChartJs extends Component {
  /**
   * Draws the chart, or updates the one that is there.
   *
   * @param description what a screen reader says instead
   */
  public void show(Chart<?, ?, ?> chart, String description) {
    getElement().setProperty("config", chart.toJson());
    getElement().setProperty("description", description);
  }
}
