package de.aktuarium.web.chart;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.calculator.Plot;
import de.aktuarium.calculator.Plot.Style;
import de.aktuarium.calculator.Plot.Trace;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.web.ui.Boxes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import software.xdev.chartjs.model.charts.MixedChart;
import software.xdev.chartjs.model.data.MixedData;
import software.xdev.chartjs.model.datapoint.XYDataPoint;
import software.xdev.chartjs.model.dataset.BarDataset;
import software.xdev.chartjs.model.dataset.Dataset;
import software.xdev.chartjs.model.dataset.LineDataset;
import software.xdev.chartjs.model.options.LineOptions;
import software.xdev.chartjs.model.options.scale.Scales;
import software.xdev.chartjs.model.options.scale.cartesian.AbstractCartesianScaleOptions;
import software.xdev.chartjs.model.options.scale.cartesian.category.CategoryScaleOptions;
import software.xdev.chartjs.model.options.scale.cartesian.linear.LinearScaleOptions;
import software.xdev.chartjs.model.options.scale.cartesian.linear.LinearTickOptions;
import software.xdev.chartjs.model.options.scale.cartesian.logarithmic.LogarithmicScaleOptions;

/** A plot with its title, in the theme's colours. */
public final class PlotFigure extends Div {
  private static final int SERIES_COLOURS = 8;
  private static final int SENT_DIGITS = 7;

  private final Span title = Boxes.span("plot-title", "");
  private final ChartJs chart = new ChartJs();

  public PlotFigure() {
    addClassName("plot");
    add(title, chart);
  }

  public void show(Plot plot) {
    Boxes.replaceText(title, plot.title());
    MixedData data = new MixedData().setLabels(plot.x().categories());
    for (int k = 0; k < plot.traces().size(); k++) {
      data.addDataset(dataset(plot, plot.traces().get(k), colour(k)));
    }
    MixedChart model =
        new MixedChart()
            .setType("line")
            .setData(data)
            .setOptions(new LineOptions().setScales(scales(plot)));
    chart.show(
        model,
        "Diagramm: %s. %s über %s.".formatted(plot.title(), plot.y().title(), plot.x().title()));
  }

  /** As CSS, for the trace with this index. */
  public static String colour(int index) {
    return "var(--series-" + (index % SERIES_COLOURS + 1) + ")";
  }

  private static Scales scales(Plot plot) {
    boolean stacked = plot.traces().stream().anyMatch(trace -> trace.style() == Style.STACKED_BARS);
    boolean hasBars = plot.traces().stream().anyMatch(PlotFigure::isBars);
    AbstractCartesianScaleOptions<?, ?> x =
        plot.x().categories().isEmpty() ? spanning(plot) : new CategoryScaleOptions();
    AbstractCartesianScaleOptions<?, ?> y =
        plot.y().logarithmic()
            ? new LogarithmicScaleOptions()
            : new LinearScaleOptions().setBeginAtZero(true);
    x.setOffset(hasBars);
    if (stacked && Math.abs(highestStack(plot) - 100) < 1e-6) {
      // Rounded shares may add up to a little more, and the axis would run to 120 %.
      y.setMax(100);
    }
    return new Scales()
        .addScale("x", titled(x, plot.x(), stacked))
        .addScale("y", titled(y, plot.y(), stacked));
  }

  private static double highestStack(Plot plot) {
    Map<Double, Double> stacks = new HashMap<>();
    plot.traces().stream()
        .flatMap(trace -> trace.points().stream())
        .forEach(point -> stacks.merge(point.x(), Math.max(0, point.y()), Double::sum));
    return stacks.values().stream().reduce(0.0, Math::max);
  }

  /** From the first point to the last, and without ticks at half years where there are none. */
  private static LinearScaleOptions spanning(Plot plot) {
    double[] xs =
        plot.traces().stream()
            .flatMap(trace -> trace.points().stream())
            .mapToDouble(Plot.Point::x)
            .sorted()
            .toArray();
    LinearScaleOptions scale = new LinearScaleOptions();
    if (xs.length > 0 && xs[0] < xs[xs.length - 1]) {
      scale.setMin(shortened(xs[0])).setMax(shortened(xs[xs.length - 1]));
    }
    return Arrays.stream(xs).allMatch(x -> x == Math.rint(x))
        ? scale.setTicks(new LinearTickOptions().setPrecision(0))
        : scale;
  }

  private static AbstractCartesianScaleOptions<?, ?> titled(
      AbstractCartesianScaleOptions<?, ?> scale, Plot.Axis axis, boolean stacked) {
    scale.setStacked(stacked);
    scale.setTitle(
        new AbstractCartesianScaleOptions.Title().setDisplay(true).setText(axis.title()));
    return scale;
  }

  private static boolean isBars(Trace trace) {
    return trace.style() == Style.BARS || trace.style() == Style.STACKED_BARS;
  }

  private static Dataset<?, ?> dataset(Plot plot, Trace trace, String colour) {
    List<?> points =
        plot.x().categories().isEmpty()
            ? trace.points().stream()
                .filter(point -> !plot.y().logarithmic() || point.y() > 0)
                .map(point -> new XYDataPoint(shortened(point.x()), height(plot, point)))
                .toList()
            : trace.points().stream().map(point -> height(plot, point)).toList();
    if (isBars(trace)) {
      // A higher order is drawn first, so lines stay in front of bars.
      return new BarDataset()
          .withDefaultType()
          .setLabel(trace.label())
          .setDataUnchecked(points)
          .setBackgroundColor(colour)
          .setMaxBarThickness(64)
          .setOrder(2);
    }
    boolean faint = trace.style() == Style.FAINT;
    String stroke = faint ? "var(--series-faint)" : colour;
    return new LineDataset()
        .withDefaultType()
        .setLabel(trace.label())
        .setDataUnchecked(points)
        .setBorderColor(stroke)
        .setBackgroundColor(stroke)
        .setBorderWidth(faint ? 1 : 2)
        .setBorderDash(trace.style() == Style.DASHED ? List.of(6, 4) : List.of())
        .addPointRadius(points.size() == 1 ? 5 : 0)
        .setOrder(faint ? 2 : trace.style() == Style.POINT ? 0 : 1);
  }

  /** The chart's table shows cents, and rounding twice could miss the figure above it by one. */
  private static double height(Plot plot, Plot.Point point) {
    return plot.y().title().contains("in €")
            && Math.abs(point.y()) >= 10
            && Double.isFinite(point.y())
        ? GermanNumbers.round(point.y(), 2)
        : shortened(point.y());
  }

  /** More digits than a screen can show would only lengthen every answer to a moving slider. */
  private static double shortened(double value) {
    double scale = Math.pow(10, Math.max(2, SENT_DIGITS - 1 - GermanNumbers.magnitude(value)));
    return Double.isFinite(value * scale) ? Math.rint(value * scale) / scale : value;
  }
}
