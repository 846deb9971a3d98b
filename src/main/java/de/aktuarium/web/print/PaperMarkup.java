package de.aktuarium.web.print;

import de.aktuarium.course.exercise.ChoiceTask;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.GroupingTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.course.exercise.OrderingTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Task;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.exercise.SolutionMarkup;
import de.aktuarium.web.table.TableNumbers;
import de.aktuarium.web.ui.Markup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Variants as HTML that reads well on paper. Everything that someone typed is escaped. */
public final class PaperMarkup {
  /** One exercise of a sheet. {@code heading} is plain text. */
  public record Entry(String heading, Variant variant) {}

  private PaperMarkup() {}

  /** A sheet starts a new page. */
  public static String sheet(String title, String subtitle, String body) {
    return "<section class=\"sheet prose\"><h2>"
        + Markup.escape(title)
        + "</h2><p class=\"remark\">"
        + Markup.escape(subtitle)
        + "</p>"
        + body
        + "</section>";
  }

  public static String tasks(List<Entry> entries) {
    return entries.stream()
        .map(entry -> exercise(entry, part -> blanks(entry.variant(), part)))
        .collect(Collectors.joining());
  }

  static String solutions(List<Entry> entries) {
    return entries.stream()
        .map(entry -> exercise(entry, part -> solution(entry.variant(), part)))
        .collect(Collectors.joining());
  }

  /** For an author: what there is to choose from, the hints, and the solution. */
  public static String withSolutions(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                exercise(
                    entry,
                    part ->
                        (part.task() instanceof ChoiceTask ? blanks(entry.variant(), part) : "")
                            + list(
                                part.hints().stream()
                                    .map(hint -> "*Tipp:* " + entry.variant().fill(hint)))
                            + solution(entry.variant(), part)))
        .collect(Collectors.joining());
  }

  /** The task and each question, with whatever {@code below} gives under it. */
  public static String exercise(Entry entry, Function<Part, String> below) {
    Variant variant = entry.variant();
    StringBuilder html =
        new StringBuilder(
            "<article><h3>"
                + Markup.escape(entry.heading())
                + "</h3>"
                + Markdown.html(variant.fill(variant.exercise().text())));
    for (Part part : variant.exercise().parts()) {

      html.append("<div class=\"paper-part\">")
          .append(Markdown.html(question(variant, part)))
          .append(below.apply(part))
          .append("</div>");
    }
    return html + "</article>";
  }

  /** In Markdown, after the part's letter if it has one. */
  public static String question(Variant variant, Part part) {
    String letter = variant.exercise().letter(part);
    return (letter.isEmpty() ? "" : "**" + letter + ")** ") + variant.fill(part.ask());
  }

  public static String solution(Variant variant, Part part) {
    String checklist =
        part.task() instanceof FreeTextTask freeText
            ? list(freeText.checklist().stream().map(item -> "☐ " + variant.fill(item)))
            : "";
    return "<div class=\"paper-solution\">"
        + SolutionMarkup.of(variant, part)
        + checklist
        + "</div>";
  }

  /** An answer as its pupil gave it: typed text as typed, and chosen items by their wording. */
  public static String answer(Variant variant, Part part, String answer) {
    if (NumberReader.isBlank(answer.replace(GridTask.SEPARATOR, ""))) {
      return "<p class=\"remark\">keine Antwort</p>";
    }
    List<Item> items = variant.shownItems(part);
    if (items.isEmpty()) {
      return typed(
          part.task() instanceof GridTask ? answer.replace(GridTask.SEPARATOR, " | ") : answer);
    }
    Map<String, String> wording = new HashMap<>();
    Stream.concat(
            items.stream(),
            part.task() instanceof GroupingTask grouping
                ? grouping.groups().stream()
                : Stream.empty())
        .forEach(item -> wording.put(item.key(), variant.fill(item.text())));
    return list(
        Item.split(answer).stream()
            .map(
                piece ->
                    Arrays.stream(piece.split("=", 2))
                        .map(key -> wording.getOrDefault(key, "?"))
                        .collect(Collectors.joining(" → "))));
  }

  public static String typed(String text) {
    return "<p class=\"typed\">" + Markup.escape(text) + "</p>";
  }

  /** The tables that the exercises use, a sheet for each, and for each rate of its commutation. */
  static String tables(List<Entry> entries) {
    Map<String, String> sheets = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Optional<Double> rate = entry.variant().commutationRate();
      for (LifeTable table : entry.variant().exercise().tables().bySuffix().values()) {
        sheets.computeIfAbsent(table.id() + " " + rate, key -> tableSheet(table, rate));
      }
    }
    return String.join("", sheets.values());
  }

  private static String tableSheet(LifeTable table, Optional<Double> commutationRate) {
    String source = table.label().source();
    return commutationRate
        .map(
            rate ->
                sheet(
                    TableNumbers.commutationTitle(table, rate),
                    source,
                    TableNumbers.withCommutation(table, rate)))
        .orElseGet(() -> sheet(table.title(), source, TableNumbers.inThreeColumns(table)));
  }

  private static String blanks(Variant variant, Part part) {
    Task task = part.task();
    if (task instanceof NumberTask number) {
      return "<p class=\"remark\">"
          + number.precision()
          + "</p><p class=\"result-line\">Ergebnis: <span></span> "
          + number.unit().symbol()
          + "</p>";
    }
    if (task instanceof GridTask grid) {
      return "<p class=\"remark\">"
          + grid.precision()
          + "</p>"
          + Markdown.html(
              grid.markdown(variant, cell -> cell.given() ? grid.shown(cell, variant) : ""));
    }
    if (task instanceof GroupingTask grouping) {
      String groups =
          IntStream.range(0, grouping.groups().size())
              .mapToObj(
                  k ->
                      "**"
                          + (char) ('A' + k)
                          + "** "
                          + variant.fill(grouping.groups().get(k).text()))
              .collect(Collectors.joining(" · "));
      return Markdown.html("Trage ein: " + groups) + items(variant, part, "\\_\\_\\_ ");
    }
    if (task instanceof OrderingTask) {
      return "<p class=\"remark\">Nummeriere.</p>" + items(variant, part, "\\_\\_\\_ ");
    }
    return task instanceof ChoiceTask choice
        ? "<p class=\"remark\">"
            + (choice.multiple() ? "Kreuze alles an, was stimmt." : "Kreuze eine Antwort an.")
            + "</p>"
            + items(variant, part, "☐ ")
        : "<div class=\"writing-lines\"></div>";
  }

  private static String items(Variant variant, Part part, String blank) {
    return list(variant.shownItems(part).stream().map(item -> blank + variant.fill(item.text())));
  }

  private static String list(Stream<String> markdown) {
    return markdown
        .map(line -> "<li>" + Markdown.html(line) + "</li>")
        .collect(Collectors.joining("", "<ul class=\"plain\">", "</ul>"));
  }
}
