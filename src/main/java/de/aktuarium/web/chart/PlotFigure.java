package de.aktuarium.web.chart;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.calculator.Plot;
import de.aktuarium.web.ui.Boxes;
import org.jspecify.annotations.Nullable;

/** A plot with its title, in the theme's colours. */
public final class PlotFigure extends Div {
  private static final int SERIES_COLOURS = 8;

  private final Span title = Boxes.span("plot-title", "");
  private final ChartJs chart = new ChartJs();
  private @Nullable PlotFrame shown;

  public PlotFigure() {
    addClassName("plot");
    add(title, chart);
  }

  public void show(Plot plot) {
    PlotFrame frame = PlotFrame.of(plot);
    if (!frame.equals(shown)) {
      shown = frame;
      Boxes.replaceText(title, plot.title());
      chart.show("line", frame.data(), frame.options(), frame.description());
    }
    chart.showValues(PlotValues.of(plot));
  }

  /** As CSS, for the trace with this index. */
  public static String colour(int index) {
    return "var(--series-" + (index % SERIES_COLOURS + 1) + ")";
  }
}
