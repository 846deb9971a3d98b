package de.aktuarium.web.calculator;

import de.aktuarium.actuarial.markov.LifePath;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.chart.PlotFigure;
import de.aktuarium.web.ui.Markup;
import java.util.List;

/** Simulated lives as strips, one stretch for each stay in a state. */
final class PathsMarkup {
  private PathsMarkup() {}

  static String of(Exhibit.Paths paths) {
    int years = paths.lives().get(0).states().size() - 1;
    StringBuilder html =
        new StringBuilder(
            "<span class=\"plot-title\">Zufällige Lebenswege und ihr Barwert</span><ol class=\"life-paths\">");
    for (LifePath life : paths.lives()) {
      html.append("<li><span class=\"strip\">");
      List<String> states = life.states();
      for (int from = 0, to; from <= years; from = to) {
        String state = states.get(from);
        to = from + (int) states.stream().skip(from).takeWhile(state::equals).count();
        html.append(
            "<span style=\"flex-grow:%d;border-color:%s\" title=\"%3$s ab %4$d\">%3$s</span> "
                .formatted(
                    to - from,
                    PlotFigure.colour(paths.states().indexOf(state)),
                    Markup.escape(state),
                    paths.first() + from));
      }
      html.append("</span><span class=\"value\">")
          .append(Unit.EURO.format(life.presentValue(), 0))
          .append("</span></li>");
    }
    return html.append(
            "</ol><div class=\"path-axis\"><span>%d</span><span>%s</span><span>%d</span></div>"
                .formatted(paths.first(), paths.axisTitle(), paths.first() + years))
        .toString();
  }
}
