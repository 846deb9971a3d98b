package de.aktuarium.web.chart;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import software.xdev.chartjs.model.charts.AbstractChart;

/**
 * Chart.js as a component, configured through the chartjs-java-model library. It knows nothing of
 * the course. A colour may be a CSS variable such as {@code var(--series-1)}, which follows the
 * theme.
 */
@Tag("akt-chart")
@JsModule("./chart-element.ts")
@NpmPackage(value = "chart.js", version = "4.6.1")
public final class ChartJs extends Component {
  /** Every chart of the library brings a writer of its own, which would study all classes anew. */
  private static final Map<Class<?>, ObjectWriter> WRITERS = new ConcurrentHashMap<>();

  /**
   * Draws the chart, or updates the one that is there.
   *
   * @param description what a screen reader says instead
   */
  public void show(AbstractChart<?, ?, ?> chart, String description) {
    ObjectWriter writer =
        WRITERS.computeIfAbsent(
            chart.getClass(),
            type -> chart.getDefaultObjectWriter().with(StreamWriteFeature.USE_FAST_DOUBLE_WRITER));
    try {
      getElement().setProperty("config", writer.writeValueAsString(chart));
    } catch (JsonProcessingException fault) {
      throw new IllegalArgumentException(fault);
    }
    getElement().setProperty("description", description);
  }
}
