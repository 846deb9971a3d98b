package de.aktuarium.web.live.lesson;

import de.aktuarium.classroom.live.lesson.Tally;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each answer as a dot above a number line, with one line for each round. */
final class DotPlot {
  private static final int MAX_OUTLIERS_NAMED = 3;

  /** A taller stack also gets its number. */
  private static final int COUNTABLE = 2;

  private final Tally.Dots dots;
  private final OptionalDouble right;
  private final DotAxis axis;

  private DotPlot(Tally.Dots dots, List<Double> values, OptionalDouble right) {
    this.dots = dots;
    this.right = right;
    axis = DotAxis.around(values, right);
  }

  /**
   * @param solved whether the right value may show. Until then it has no bearing on the axis either
   */
  static SafeHtml of(Tally.Dots dots, boolean solved) {
    List<Double> values =
        dots.rounds().stream().flatMap(List::stream).map(Tally.Vote::value).toList();
    return values.isEmpty()
        ? SafeHtml.EMPTY
        : new DotPlot(dots, values, solved ? dots.right() : OptionalDouble.empty()).html();
  }

  private SafeHtml html() {
    // Only a figure's handle has a title, and a goal may be reached in several settings.
    String solution = dots.title().isEmpty() ? "Lösung: " : "Eine Lösung: ";
    return SafeHtml.of(
        "<figure class=\"tally\" style=\"--places: %d; --tallest: %d\"><figcaption>%s</figcaption>%s<div class=\"dots-axis\" aria-hidden=\"true\">%s</div>%s</figure>",
        axis.places(),
        dots.rounds().stream()
            .flatMap(votes -> stacks(votes).values().stream())
            .max(Long::compare)
            .orElse(1L),
        dots.title(),
        IntStream.range(0, dots.rounds().size()).mapToObj(this::round).collect(SafeHtml.joining()),
        IntStream.rangeClosed(0, axis.intervals())
            .mapToObj(
                tick ->
                    SafeHtml.of(
                        "<span style=\"left: %.2f%%\">%s</span>",
                        100.0 * tick / axis.intervals(), written(axis.tick(tick))))
            .collect(SafeHtml.joining()),
        right.stream()
            .mapToObj(
                value ->
                    SafeHtml.of(
                        "<p class=\"tally-note\">%s</p>",
                        Icon.CHECK.html(solution + written(value))))
            .collect(SafeHtml.joining()));
  }

  private SafeHtml round(int index) {
    List<Tally.Vote<Double>> votes =
        dots.rounds().get(index).stream().sorted(Comparator.comparing(Tally.Vote::value)).toList();

    String summary =
        Stream.of(
                TallyMarkup.roundName(index, dots.rounds()),
                votes.isEmpty() ? "keine Antwort" : "Median " + written(median(votes)),
                outliers(votes))
            .filter(piece -> !piece.isEmpty())
            .collect(Collectors.joining(" · "));
    return SafeHtml.of(
        "%s%s<div class=\"dots %s\" role=\"img\" aria-label=\"%s\">%s%s</div>",
        Markup.paragraph("tally-note", summary),
        Markup.paragraph("tally-names", names(votes)),
        TallyMarkup.roundClass(index, dots.rounds()),
        "Antworten: "
            + votes.stream().map(vote -> written(vote.value())).collect(Collectors.joining("; ")),
        right.stream()
            .mapToObj(
                value ->
                    SafeHtml.of(
                        "<span class=\"dots-right\" style=\"left: %.2f%%\"></span>",
                        percent(axis.placeOf(value).orElse(0))))
            .collect(SafeHtml.joining()),
        SafeHtml.each(
            stacks(votes).entrySet(),
            stack ->
                SafeHtml.of(
                    "<span class=\"dot-stack\" style=\"left: %.2f%%\">%s%s</span>",
                    percent(stack.getKey()),
                    SafeHtml.of("<b>%d</b>", stack.getValue()).onlyIf(stack.getValue() > COUNTABLE),
                    SafeHtml.each(
                        Collections.nCopies(stack.getValue().intValue(), SafeHtml.of("<i></i>")),
                        dot -> dot))));
  }

  /** The number of dots by their place on the axis. */
  private Map<Integer, Long> stacks(List<Tally.Vote<Double>> votes) {
    return votes.stream()
        .flatMapToInt(vote -> axis.placeOf(vote.value()).stream())
        .boxed()
        .collect(Collectors.groupingBy(place -> place, TreeMap::new, Collectors.counting()));
  }

  private String outliers(List<Tally.Vote<Double>> sorted) {
    List<String> beyond =
        byValue(sorted.stream().filter(vote -> axis.placeOf(vote.value()).isEmpty()))
            .entrySet()
            .stream()
            .map(
                same ->
                    same.getKey()
                        + (same.getValue().size() > 1
                            ? " (" + same.getValue().size() + "-mal)"
                            : ""))
            .toList();
    return beyond.isEmpty()
        ? ""
        : "außerhalb der Achse: "
            + beyond.stream().limit(MAX_OUTLIERS_NAMED).collect(Collectors.joining("; "))
            + (beyond.size() > MAX_OUTLIERS_NAMED ? " und weitere" : "");
  }

  private String names(List<Tally.Vote<Double>> sorted) {
    return byValue(sorted.stream().filter(vote -> !vote.name().isEmpty())).entrySet().stream()
        .map(same -> same.getKey() + ": " + TallyMarkup.names(same.getValue().stream()))
        .collect(Collectors.joining(" · "));
  }

  private Map<String, List<Tally.Vote<Double>>> byValue(Stream<Tally.Vote<Double>> votes) {
    return votes.collect(
        Collectors.groupingBy(
            vote -> written(vote.value()), LinkedHashMap::new, Collectors.toList()));
  }

  private static double median(List<Tally.Vote<Double>> sorted) {
    return (sorted.get((sorted.size() - 1) / 2).value() + sorted.get(sorted.size() / 2).value())
        / 2;
  }

  private double percent(int place) {
    return 100.0 * place / axis.places();
  }

  private String written(double value) {
    return GermanNumbers.significant(value, 9)
        + (dots.unit().isEmpty() ? "" : "\u00a0" + dots.unit());
  }
}
