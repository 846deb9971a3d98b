package de.aktuarium.web.print;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Options;
import java.util.List;
import java.util.function.Supplier;

/** Worksheets to print: the choice of how many, and the sheets with their solutions and tables. */
public final class Worksheets extends Div {
  /** One worksheet, for a group or a pupil. */
  public record Copy(String name, List<PaperMarkup.Entry> entries) {}

  private static final String GROUPS = "gruppen";

  private final String title;
  private final Supplier<List<Copy>> perGroup;
  private final Supplier<List<Copy>> perPupil;
  private final Options split = new Options("segments", "Blätter", false, this::show);
  private final Options parts = new Options("segments", "Was gedruckt wird", true, this::show);
  private final Div sheets = new Div();

  public Worksheets(String title, Supplier<List<Copy>> perGroup, Supplier<List<Copy>> perPupil) {
    this.title = title;
    this.perGroup = perGroup;
    this.perPupil = perPupil;
    split.addOption(GROUPS, "Gruppen A und B");
    split.addOption("einzeln", "Ein Blatt je Person");
    split.choose(List.of(GROUPS));
    List<String> all = List.of("Aufgaben", "Lösungen", "Sterbetafeln");
    all.forEach(part -> parts.addOption(part, part));
    parts.choose(all);
    add(
        Boxes.div("actions", split, parts, Boxes.browserButton("primary", "Drucken", "print")),
        sheets);
    show();
  }

  void show() {
    List<Copy> copies = (split.chosen().contains(GROUPS) ? perGroup : perPupil).get();
    StringBuilder html =
        new StringBuilder(
            copies.isEmpty()
                ? "<p>In dieser Klasse ist noch niemand. Drucken Sie die Gruppen A und B.</p>"
                : "");
    if (parts.chosen().contains("Aufgaben")) {
      copies.forEach(
          copy ->
              html.append(
                  PaperMarkup.sheet(
                      title,
                      copy.name() + " · Name: ______________________ · Datum: __________",
                      PaperMarkup.tasks(copy.entries()))));
    }
    if (parts.chosen().contains("Sterbetafeln")) {
      // Each copy may have drawn another rate for its commutation columns.
      html.append(
          PaperMarkup.tables(copies.stream().flatMap(copy -> copy.entries().stream()).toList()));
    }
    if (parts.chosen().contains("Lösungen")) {
      copies.forEach(
          copy ->
              html.append(
                  PaperMarkup.sheet(
                      "Lösungen: " + title, copy.name(), PaperMarkup.solutions(copy.entries()))));
    }
    Markup.replace(sheets, html.toString());
  }
}
