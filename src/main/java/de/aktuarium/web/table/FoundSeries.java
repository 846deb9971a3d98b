package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.calculator.Plot;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.reading.Findings;
import de.aktuarium.table.reading.Question;
import de.aktuarium.table.reading.Series;
import de.aktuarium.web.chart.DrawnPlot;
import de.aktuarium.web.chart.PlotFigure;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Form;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Options;
import de.aktuarium.web.ui.TextBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What was found in a file: its series with their curves, the open questions, and the one to keep.
 */
final class FoundSeries extends Div {
  private static final int MOST_CURVES = 4;

  /** Keeps a table under a title. */
  interface Keeper {
    void keep(String title, String source, MortalityTable mortality);
  }

  private final List<Series> all = new ArrayList<>();
  private final Options choice =
      new Options("options series-list", "Reihen", false, this::showChoice);
  private final PlotFigure curves = new PlotFigure();
  private final Div notes = Boxes.div("remark");
  private final Form form = new Form();
  private final TextBox title = form.field("Name der Tafel", TextBox.forInput("text", "off"));
  private final int certain;

  FoundSeries(String origin, Findings findings, Keeper keeper) {
    addClassNames("panel", "wide", "found-series");
    certain = findings.series().size();
    findings.series().forEach(this::offer);
    for (Question question : findings.questions()) {
      choice.addWarning(question.text());
      question.candidates().forEach(this::offer);
    }
    Set<String> seriesNotes =
        all.stream().flatMap(series -> series.notes().stream()).collect(Collectors.toSet());
    add(new H2("Gefunden in " + origin));
    findings.warnings().stream()
        .filter(warning -> !seriesNotes.contains(warning))
        .forEach(warning -> add(Boxes.paragraph("warning", warning)));
    form.submit(
        "Diese Tafel verwenden",
        () -> {
          Series series =
              picked().orElseThrow(() -> new Rejection("Bitte erst eine Reihe wählen."));
          if (isAttached()) {
            keeper.keep(
                title.getValue(),
                "Aus " + origin + ": " + series.label() + ". " + String.join(" ", series.notes()),
                mortality(series));
          }
        });
    add(choice, curves, notes, form);
    choice.choose(certain == 1 && findings.questions().isEmpty() ? List.of("0") : List.of());
    showChoice();
  }

  private void offer(Series series) {
    MortalityTable table = mortality(series);
    String facts =
        "Alter %d bis %d, Lebenserwartung mit %d: %s"
            .formatted(
                table.firstAge(),
                table.lastAge(),
                table.firstAge(),
                Unit.YEARS.format(table.lifeExpectancy(table.firstAge()), 1));
    choice.addMarkup(
        String.valueOf(all.size()),
        "<div>"
            + Markup.element("div", "", series.label())
            + Markup.element("span", "label", facts)
            + "</div>");
    all.add(series);
  }

  private Optional<Series> picked() {
    return choice.chosen().stream().findAny().map(key -> all.get(Integer.parseInt(key)));
  }

  /** The chosen curve first, beside the file's first ones. */
  private void showChoice() {
    Optional<Series> picked = picked();
    List<Plot.Trace> traces =
        Stream.concat(picked.stream(), all.stream().limit(certain > 0 ? certain : MOST_CURVES))
            .distinct()
            .limit(MOST_CURVES)
            .map(
                series ->
                    Plot.Trace.over(
                        shortened(series.label(), 45),
                        picked.isEmpty() || picked.get().equals(series)
                            ? Plot.Style.LINE
                            : Plot.Style.DASHED,
                        series.firstAge(),
                        series.firstAge() + series.q().size() - 1,
                        age -> series.q().get(age - series.firstAge())))
            .toList();
    curves.show(
        DrawnPlot.of(
            new Plot(
                "found",
                "",
                "Wahrscheinlichkeit, binnen eines Jahres zu sterben",
                Plot.Axis.of("Alter x in Jahren"),
                new Plot.Axis("Sterbewahrscheinlichkeit q", true, List.of()),
                traces)));
    notes.removeAll();
    picked.ifPresent(
        series -> {
          series.notes().forEach(note -> notes.add(new Paragraph(note)));
          title.setValue(shortened(series.label(), Labels.TITLE_LENGTH));
        });
  }

  private static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
  }

  private static MortalityTable mortality(Series series) {
    return MortalityTable.ofDeathProbabilities(
        series.firstAge(), series.q().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
