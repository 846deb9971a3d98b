package de.aktuarium.web.print;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Worksheets to print: the choice of how many, and the sheets with their solutions and tables. */
public final class Worksheets extends Div {
  /**
   * One worksheet, for a group or a pupil.
   *
   * @param entries drawn only when the copy's batch is shown
   */
  public record Copy(String name, Supplier<List<PaperMarkup.Entry>> entries) {}

  /**
   * What all copies have in common.
   *
   * @param version follows a copy's name; may be empty
   * @param instruction plain text above the exercises; may be empty
   */
  public record Head(String title, String version, String instruction) {
    private String of(Drawn copy) {
      return version.isEmpty() ? copy.name() : copy.name() + " · " + version;
    }
  }

  private record Drawn(String name, List<PaperMarkup.Entry> entries) {}

  private static final String GROUPS = "gruppen";
  private static final String PUPILS = "einzeln";

  private final Head head;
  private final Supplier<List<Copy>> perGroup;
  private final Supplier<List<Copy>> perPupil;
  private final Options split = new Options("segments", "Blätter", false, this::show);
  private final Options parts = new Options("segments", "Was gedruckt wird", true, this::show);
  private final Div sheets = new Div();

  private final Batches batches;

  /**
   * @param query of the page's address
   */
  public Worksheets(
      Head head,
      Map<String, String> query,
      Supplier<List<Copy>> perGroup,
      Supplier<List<Copy>> perPupil) {
    this.batches = new Batches(query, this::show);
    this.head = head;
    this.perGroup = perGroup;
    this.perPupil = perPupil;
    split.addOption(GROUPS, "Gruppen A und B");
    split.addOption(PUPILS, "Ein Blatt je Person");
    split.choose(List.of(batches.isInAddress() ? PUPILS : GROUPS));
    List<String> all = List.of("Aufgaben", "Lösungen", "Sterbetafeln");
    all.forEach(part -> parts.addOption(part, part));
    parts.choose(all);
    add(Boxes.div("actions", split, parts, Buttons.print("primary")), batches, sheets);
    show();
  }

  void show() {
    List<Copy> all = (split.chosen().contains(GROUPS) ? perGroup : perPupil).get();
    List<Exercise> exercises =
        all.stream()
            .limit(1)
            .flatMap(copy -> copy.entries().get().stream())
            .map(entry -> entry.variant().exercise())
            .toList();
    List<Drawn> copies =
        batches.chosenOf(all, Copy::name, exercises).stream()
            .map(copy -> new Drawn(copy.name(), copy.entries().get()))
            .toList();
    List<SafeHtml> html = new ArrayList<>();
    if (copies.isEmpty()) {
      html.add(
          Markup.paragraph(
              "", "In dieser Klasse ist noch niemand. Drucken Sie die Gruppen A und B."));
    }
    if (parts.chosen().contains("Aufgaben")) {
      copies.forEach(
          copy ->
              html.add(
                  PaperMarkup.sheet(
                      head.title(),
                      head.of(copy) + " · Name: ______________________ · Datum: __________",
                      PaperMarkup.typed(head.instruction())
                          .onlyIf(!head.instruction().isEmpty())
                          .plus(PaperMarkup.tasks(copy.entries())))));
    }
    if (parts.chosen().contains("Sterbetafeln")) {
      // Each copy may have drawn another rate for its commutation columns.
      html.add(TableSheets.of(copies.stream().flatMap(copy -> copy.entries().stream()).toList()));
    }
    if (parts.chosen().contains("Lösungen")) {
      copies.forEach(
          copy ->
              html.add(
                  PaperMarkup.sheet(
                      "Lösungen: " + head.title(),
                      head.of(copy),
                      PaperMarkup.solutions(copy.entries()))));
    }
    Markup.replace(sheets, html.stream().collect(SafeHtml.joining()));
  }
}
