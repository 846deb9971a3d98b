package de.aktuarium.web.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import software.xdev.chartjs.model.charts.MixedChart;
import software.xdev.chartjs.model.data.AbstractData;
import software.xdev.chartjs.model.options.Options;

/**
 * Chart.js as a component, configured through the chartjs-java-model library. It knows nothing of
 * the course. A colour may be a CSS variable such as {@code var(--series-1)}, which follows the
 * theme.
 */
@Tag("akt-chart")
@JsModule("./chart-element.ts")
@NpmPackage(value = "chart.js", version = "4.6.1")
public final class ChartJs extends Component {
  /** Every chart of the library builds a writer of its own, which would study all classes anew. */
  private static final ObjectWriter WRITER =
      new MixedChart()
          .getDefaultObjectWriter()
          .forType(Config.class)
          .with(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);

  private record Config(String type, AbstractData<?, ?> data, Options<?, ?> options) {}

  /**
   * Draws the chart, or updates the one that is there.
   *
   * @param description what a screen reader says instead
   */
  public void show(
      String type, AbstractData<?, ?> data, Options<?, ?> options, String description) {
    try {
      getElement()
          .setProperty("config", WRITER.writeValueAsString(new Config(type, data, options)));
    } catch (JsonProcessingException fault) {
      throw new IllegalArgumentException(fault);
    }
    getElement().setProperty("description", description);
  }

  /**
   * Replaces the datasets' numbers alone, which is far less to write and to send.
   *
   * @param datasets for each its y values, and then its x values unless it has categories
   */
  public void showValues(List<double[][]> datasets) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = WRITER.createGenerator(text)) {
      json.writeStartArray();
      for (double[][] columns : datasets) {
        json.writeStartArray();
        for (double[] column : columns) {
          write(column, json);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    getElement().setProperty("values", text.toString());
  }

  private static void write(double[] column, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (double value : column) {
      if (value == (int) value) {
        json.writeNumber((int) value);
      } else {
        json.writeNumber(value);
      }
    }
    json.writeEndArray();
  }
}
