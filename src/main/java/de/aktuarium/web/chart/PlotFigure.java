package de.aktuarium.web.chart;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.calculator.Plot;
import de.aktuarium.web.ui.Boxes;
import org.jspecify.annotations.Nullable;

/** A plot with its title, in the theme's colours. */
public final class PlotFigure extends Div {
  private static final int SERIES_COLOURS = 8;
  private static final int MOST_KEPT_CHARACTERS = 2_000_000;

  /** A class sees the same few frames, whatever numbers its sliders put into them. */
  private static final LoadingCache<PlotFrame, ChartJs.Config> CONFIGS =
      Caffeine.newBuilder()
          .maximumWeight(MOST_KEPT_CHARACTERS)
          .<PlotFrame, ChartJs.Config>weigher((frame, config) -> config.length())
          .executor(Runnable::run)
          .build(
              frame ->
                  new ChartJs.Config("line", frame.data(), frame.options(), frame.description()));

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
      chart.show(CONFIGS.get(frame));
    }
    chart.showValues(PlotValues.of(plot));
  }

  /** As CSS, for the trace with this index. */
  public static String colour(int index) {
    return "var(--series-" + (index % SERIES_COLOURS + 1) + ")";
  }
}
