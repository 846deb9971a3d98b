package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.ScratchPad;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.TextBox;
import java.util.stream.Collectors;

/** The scratch pad: lines of formulas, each with its result or the place of its fault. */
final class PadView extends Div {
  private static final int NARROW_LINE = 26;
  private static final int MAX_ROWS = 14;

  private final OpenExercise work;
  private final PadTransfer transfer;
  private final TextBox box;
  private final Div results = Boxes.div("pad-results");

  PadView(OpenExercise work, PadTransfer transfer) {
    this.work = work;
    this.transfer = transfer;
    addClassName("pad");
    box = work.drafts().keep(TextBox.forFormulas().labelled("Rechenblock"), DraftFields.PAD);
    box.setEnabled(work.acceptsInput());
    box.getElement().setAttribute("placeholder", example(work.variant()));
    box.addValueChangeListener(change -> compute());
    add(
        box,
        results,
        transfer,
        Boxes.details("Was der Rechenblock kann", Markup.markdown(help(work.variant()))));
    compute();
  }

  private static String example(Variant variant) {
    if (variant.exercise().tables().main().isEmpty()) {
      return "a = 1 / 1,02\n1000 * a^5";
    }
    return variant.commutationRate().isPresent()
        ? "a = N(40) / D(40)\n1000 * a"
        : "a = L(50) / L(40)\nSUMME(L(30):L(39))";
  }

  private void compute() {
    // Safari cannot size a text area to its content, so this guesses how the lines wrap.
    int rows = box.getValue().lines().mapToInt(line -> 1 + line.length() / NARROW_LINE).sum();
    box.getElement()
        .setAttribute("rows", String.valueOf(Math.max(3, Math.min(MAX_ROWS, rows + 1))));
    results.removeAll();
    for (ScratchPad.Line line : work.computePad(box.getValue()).lines()) {
      results.add(
          line instanceof ScratchPad.Computed computed
              ? result(computed)
              : fault((ScratchPad.Faulty) line));
    }
  }

  private Div result(ScratchPad.Computed line) {
    String value = GermanNumbers.significant(line.value(), 10);
    NativeButton take =
        Buttons.once(Buttons.of("quiet", "Übernehmen", () -> transfer.take(line.value())));
    take.setVisible(work.acceptsInput());
    take.setAriaLabel(value + " als Antwort übernehmen");
    Div row =
        Boxes.div(
            "pad-line",
            Boxes.span(
                "label", line.name().isEmpty() ? "Zeile " + line.number() : line.name() + " ="),
            Boxes.span("value", value),
            take);
    if (!line.remark().isEmpty()) {
      row.add(Boxes.span("field-note", line.remark()));
    }
    return row;
  }

  private static Div fault(ScratchPad.Faulty line) {
    String text = line.text() + " ";
    int end = text.offsetByCodePoints(line.position(), 1);
    return Markup.html(
        "pad-fault",
        SafeHtml.of(
            "<span class=\"label\">Zeile %d</span> <code>%s<mark>%s</mark>%s</code><p>%s</p>",
            line.number(),
            text.substring(0, line.position()),
            text.substring(line.position(), end),
            text.substring(end),
            line.message()));
  }

  private static String commutationHelp(Variant variant, double rate) {
    return variant.exercise().tables().bySuffix().keySet().stream()
        .map(
            suffix ->
                "- `D#(40)`, `N#(40)`, `S#(40)`, `C#(40)`, `M#(40)` und `R#(40)` lesen die Kommutationswerte zum Zins %s.\n"
                    .replace("#", suffix)
                    .formatted(Unit.PERCENT.format(rate)))
        .collect(Collectors.joining());
  }

  private static String help(Variant variant) {
    StringBuilder help =
        new StringBuilder(
            """
        - Eine Rechnung je Zeile, mit `+ - * / ^` und Dezimalkomma.
        - `v = 1/1,02` gibt einem Ergebnis einen Namen.
        - `SUMME(j = 0 bis 9; v^j)` addiert über einen Zähler.
        """);
    variant
        .exercise()
        .tables()
        .bySuffix()
        .forEach(
            (suffix, table) ->
                help.append(
                        "- `q#(40)`, `L#(50)` und `SUMME(L#(30):L#(39))` lesen "
                            .replace("#", suffix))
                    .append(table.title())
                    .append(".\n"));
    variant.commutationRate().ifPresent(rate -> help.append(commutationHelp(variant, rate)));
    if (!variant.parameters().isEmpty()) {
      help.append("- Aus der Aufgabe bekannt: ")
          .append(
              variant.parameters().entrySet().stream()
                  .map(
                      entry ->
                          "`"
                              + entry.getKey()
                              + " = "
                              + GermanNumbers.natural(entry.getValue())
                              + "`")
                  .collect(Collectors.joining(", ")))
          .append(".\n");
    }
    return help + "\n[Die ganze Anleitung](/seite/rechenblock)";
  }
}
