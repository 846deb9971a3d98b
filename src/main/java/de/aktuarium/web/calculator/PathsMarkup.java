package de.aktuarium.web.calculator;

import de.aktuarium.actuarial.markov.LifePath;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.chart.PlotFigure;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.stream.Collectors;

/** Simulated lives as strips, one stretch for each stay in a state. */
final class PathsMarkup {
  /** On a phone. A name that does not fit its stretch is left to the legend. */
  private static final int LETTERS_IN_A_STRIP = 28;

  private PathsMarkup() {}

  static String of(Exhibit.Paths paths) {
    int years = paths.lives().get(0).states().size() - 1;
    return """
        <span class="plot-title">Zufällige Lebenswege und ihr Barwert</span>
        <ol class="life-paths">%s</ol>
        <div class="path-axis"><span>%d</span><span>%s</span><span>%d</span></div>
        <div class="path-legend" aria-hidden="true">%s</div>
        """
        .formatted(
            paths.lives().stream().map(life -> row(paths, life)).collect(Collectors.joining()),
            paths.first(),
            paths.axisTitle(),
            paths.first() + years,
            paths.states().stream()
                .map(
                    state ->
                        "<span style=\"--state:%s\">%s</span>"
                            .formatted(colour(paths, state), Markup.escape(state)))
                .collect(Collectors.joining()));
  }

  private static String row(Exhibit.Paths paths, LifePath life) {
    StringBuilder stays = new StringBuilder();
    List<String> states = life.states();
    for (int from = 0, to; from < states.size(); from = to) {
      String state = states.get(from);
      to = from + (int) states.stream().skip(from).takeWhile(state::equals).count();
      boolean fits = (to - from) * LETTERS_IN_A_STRIP >= (state.length() + 1) * states.size();
      stays.append(
          "<span class=\"%s\" style=\"flex-grow:%d;--state:%s\" title=\"%4$s ab %5$d\">%4$s</span> "
              .formatted(
                  fits ? "" : "short",
                  to - from,
                  colour(paths, state),
                  Markup.escape(state),
                  paths.first() + from));
    }
    return "<li><span class=\"strip\">%s</span><span class=\"value\">%s</span></li>"
        .formatted(stays, Unit.EURO.format(life.presentValue(), 0));
  }

  private static String colour(Exhibit.Paths paths, String state) {
    return PlotFigure.colour(paths.states().indexOf(state));
  }
}
