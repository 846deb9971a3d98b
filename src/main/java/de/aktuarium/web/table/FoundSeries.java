package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Validator;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.calculator.Plot;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.table.reading.Findings;
import de.aktuarium.table.reading.PassedOver;
import de.aktuarium.table.reading.Question;
import de.aktuarium.table.reading.Series;
import de.aktuarium.web.chart.DrawnPlot;
import de.aktuarium.web.chart.PlotView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What was found in a file: its series with their curves, the open questions, the columns passed
 * over, and the one to keep.
 */
final class FoundSeries extends Div {
  static final Validator<String> TITLE = FormBinder.name("Der Name der Tafel", Labels.TITLE_LENGTH);

  private static final int MAX_CURVES = 4;
  private static final int MAX_NAMED_COLUMNS = 8;

  /** Keeps a table under a title. */
  interface Keeper {
    void keep(String title, String source, MortalityTable mortality);
  }

  private final SeriesChoice offered = new SeriesChoice("Reihen", this::showOffered);
  private final SeriesChoice passedOver =
      new SeriesChoice("Übergangene Spalten", this::showPassedOver);
  private final PlotView curves = new PlotView();
  private final Div notes = Boxes.div("remark");
  private final Form form = new Form();
  private final TextBox title = form.field("Name der Tafel", TextBox.forInput("text", "off"));
  private final SingleField checkedTitle = new SingleField(title, TITLE);
  private final int certain;
  private boolean hasOwnTitle;

  FoundSeries(String origin, Findings findings, Keeper keeper) {
    addClassNames("panel", "wide", "found-series");
    certain = findings.series().size();
    title.onTyped(() -> hasOwnTitle = !title.isEmpty());
    findings.series().forEach(offered::offer);
    for (Question question : findings.questions()) {
      offered.explain(question.text());
      question.candidates().forEach(offered::offer);
    }
    add(new H2("Gefunden in " + origin));
    // Without a series, the refusal above has named the faults.
    if (!offered.all().isEmpty()) {
      Set<String> seriesNotes =
          offered.all().stream()
              .flatMap(series -> series.notes().stream())
              .collect(Collectors.toSet());
      findings.warnings().stream()
          .filter(warning -> !seriesNotes.contains(warning))
          .forEach(warning -> add(Boxes.paragraph("warning", warning)));
      add(offered);
    }
    if (!findings.passedOver().isEmpty()) {
      add(listOf(findings.passedOver()));
    }
    form.submit(
        "Diese Tafel verwenden",
        () -> {
          Series series =
              picked().orElseThrow(() -> new Rejection("Bitte erst eine Reihe wählen."));
          String source =
              "Aus " + origin + ": " + series.label() + ". " + String.join(" ", series.notes());
          checkedTitle.submit(name -> keeper.keep(name, source, SeriesChoice.mortality(series)));
        });
    add(curves, notes, form);
    if (certain == 1 && findings.questions().isEmpty()) {
      offered.pickFirst();
    }
    showChoice();
  }

  /** Each reason once, with its columns below it. */
  private NativeDetails listOf(List<PassedOver> columns) {
    columns.stream()
        .collect(Collectors.groupingBy(PassedOver::reason, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, alike) -> {
              passedOver.explain(reason + unusable(alike));
              alike.forEach(column -> column.candidates().forEach(passedOver::offer));
            });
    NativeDetails list =
        Boxes.details(
            columns.size() == 1
                ? "1 Spalte wurde übergangen"
                : columns.size() + " Spalten wurden übergangen",
            Boxes.div(
                "passed-over",
                Boxes.paragraph(
                    "remark",
                    passedOver.all().isEmpty()
                        ? "Aus diesen Zahlen lässt sich keine Tafel bilden."
                        : "Enthält eine davon doch die gesuchte Tafel, lässt sie sich hier trotzdem wählen."),
                passedOver));
    list.setOpen(offered.all().isEmpty());
    return list;
  }

  private static String unusable(List<PassedOver> columns) {
    List<String> labels =
        columns.stream()
            .filter(column -> column.candidates().isEmpty())
            .map(column -> "„" + column.label() + "“")
            .toList();
    int more = labels.size() - MAX_NAMED_COLUMNS;
    return labels.isEmpty()
        ? ""
        : " Nicht wählbar: "
            + labels.stream().limit(MAX_NAMED_COLUMNS).collect(Collectors.joining(", "))
            + (more > 0 ? " und " + more + " weitere." : ".");
  }

  private Optional<Series> picked() {
    return offered.picked().or(passedOver::picked);
  }

  private void showOffered() {
    passedOver.pickNone();
    showChoice();
  }

  private void showPassedOver() {
    offered.pickNone();
    showChoice();
  }

  /** The chosen curve first, beside the file's first ones. */
  private void showChoice() {
    Optional<Series> picked = picked();
    List<Plot.Trace> traces =
        Stream.concat(
                picked.stream(), offered.all().stream().limit(certain > 0 ? certain : MAX_CURVES))
            .distinct()
            .limit(MAX_CURVES)
            .map(
                series ->
                    Plot.Trace.over(
                        ending(series.label(), 45),
                        picked.isEmpty() || picked.get().equals(series)
                            ? Plot.Style.LINE
                            : Plot.Style.DASHED,
                        series.firstAge(),
                        series.firstAge() + series.q().size() - 1,
                        age -> series.q().get(age - series.firstAge())))
            .toList();
    form.setVisible(picked.isPresent());
    curves.setVisible(!traces.isEmpty());
    if (traces.isEmpty()) {
      return;
    }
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
          if (!hasOwnTitle) {
            title.setValue(ending(series.label(), Labels.TITLE_LENGTH));
          }
        });
  }

  /** Shortens a label from its start, because the labels of one file differ at their ends. */
  private static String ending(String label, int maxLength) {
    if (label.length() <= maxLength) {
      return label;
    }
    int part = label.indexOf(", ", label.length() - maxLength - 2);
    if (part >= 0 && part < label.length() - maxLength / 2) {
      return label.substring(part + 2);
    }
    int from = label.length() - maxLength + 1;
    return "…" + label.substring(Math.max(from, label.indexOf(' ', from)));
  }
}
