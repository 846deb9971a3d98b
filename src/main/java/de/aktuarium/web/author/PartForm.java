package de.aktuarium.web.author;

import static de.aktuarium.web.author.Fields.options;
import static de.aktuarium.web.author.Fields.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.NativeLabel;
import de.aktuarium.calculator.ChoiceInput;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.TableInput;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.FieldNames;
import de.aktuarium.course.exam.Demand;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.figure.Figure;
import de.aktuarium.figure.catalog.Figures;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of one part, which depend on its type. */
final class PartForm {
  private static final Map<String, String> TYPES =
      options(
          "=Zahl",
          "single-choice=Eine Antwort wählen",
          "multiple-choice=Mehrere Antworten wählen",
          "grouping=Zuordnen",
          "ordering=In Reihenfolge bringen",
          "table=Tabelle ausfüllen",
          "figure=Figur einstellen",
          "free-text=Freier Text");
  private static final Map<String, String> UNITS =
      options(
          "euro=Euro",
          "probability=Wahrscheinlichkeit",
          "percent=Prozent",
          "permille=Promille",
          "years=Jahre",
          "persons=Personen",
          "calendar-year=Jahreszahl",
          "number=Zahl ohne Einheit");

  private final Fields part;
  private final Map<String, String> tables;
  private final Div ofType = Boxes.div("form-fields");

  private PartForm(Fields part, Map<String, String> tables) {
    this.part = part;
    this.tables = tables;
  }

  static List<Component> of(Fields part, Map<String, String> tables) {
    PartForm form = new PartForm(part, tables);
    form.showType();
    return List.of(
        row(
            part.pick("type", FieldNames.label("type"), TYPES, form::showType),
            part.line("id", FieldNames.PART_ID, "jahr")),
        part.sentences("ask"),
        form.ofType,
        part.texts("hints"),
        part.sentences("solution"),
        form.rubric());
  }

  private NativeDetails rubric() {
    Map<String, String> demands = options("=keine Angabe");
    Stream.of(Demand.values()).forEach(demand -> demands.put(demand.name(), demand.label()));
    NativeDetails details =
        Boxes.details(
            "Bewertungseinheiten und Kriterien",
            Boxes.div(
                "form-fields",
                row(part.line("points", "3"), part.pick("demand", demands)),
                Boxes.paragraph(
                    "remark",
                    "Die BE der Kriterien ergeben zusammen die des Teils. Bei einem freien Text ohne Checkliste dienen die Kriterien als Checkliste."),
                part.list(
                    "criteria",
                    "",
                    criterion ->
                        List.of(criterion.sentences("text"), criterion.line("points", "1")))));
    details.setOpen(!part.text("points").isEmpty());
    return details;
  }

  private void showType() {
    ofType.removeAll();
    ofType.add(
        switch (part.text("type")) {
          case "single-choice", "multiple-choice" -> choice();
          case "grouping" -> grouping();
          case "ordering" ->
              List.of(
                  Boxes.paragraph(
                      "remark", "In der richtigen Reihenfolge. Gezeigt werden sie gemischt."),
                  part.list(
                      "items",
                      "eintrag-",
                      item ->
                          List.of(
                              item.line("text", ""),
                              item.line("feedback", "wenn er zu früh kommt"),
                              item.line("statement", ""))));
          case "table" -> table();
          case "figure" -> figure();
          case "free-text" ->
              List.of(
                  Boxes.paragraph("remark", "Die Erklärung der Lösung ist hier die Musterantwort."),
                  part.texts("checklist"));
          default -> number();
        });
    if (!part.text("type").isEmpty()) {
      ofType.add(Boxes.details("Mehr zu diesem Teil", Boxes.div("form-fields", values())));
    }
  }

  private Div steps() {
    Map<String, String> kinds = options("=keine");
    Figures.all().forEach(figure -> kinds.put(figure.kind(), figure.title()));
    return Boxes.div(
        "form-fields",
        Boxes.paragraph(
            "remark",
            "„Schritt für Schritt“ entsteht von selbst aus der Lösungsformel. Eigene Schritte ersetzen das."),
        part.list(
            "steps",
            "",
            step ->
                List.of(
                    step.sentences("ask"),
                    row(step.line("answer", "L(x+n) / L(x)"), step.pick("unit", UNITS)),
                    step.line("hint", "sonst die Formel"),
                    Boxes.details(
                        "Mit einer Figur",
                        Boxes.div(
                            "form-fields",
                            step.pick("figure", kinds),
                            step.named("inputs", "Wert", "age", "x"))))));
  }

  private Div values() {
    return part.named("values", "Formel", "v", "1/(1+i)");
  }

  private List<Component> number() {
    Div more =
        Boxes.div(
            "form-fields",
            values(),
            part.formulas("alsoRight", "ein anderer richtiger Weg"),
            part.line("agreesWith", "term-insurance(age=x; term=n; sum=V).singlePremium"),
            steps(),
            part.tick(EditorFields.NO_FORMULAS, "Eine Formel als Antwort ablehnen"));
    return List.of(
        part.line("answer", "(L(x) - L(x+n)) / L(x) * V"),
        unitAndPlaces(),
        row(
            part.line("from", "Sinnvolles Ergebnis von", "10"),
            part.line("to", "Sinnvolles Ergebnis bis", "5000")),
        part.list("mistakes", "fehler-", this::mistake),
        Boxes.details("Mehr zu diesem Teil", more));
  }

  private List<Component> mistake(Fields mistake) {
    Div more =
        Boxes.div(
            "form-fields",
            mistake.named("with", "Stattdessen", "n", "n - 1"),
            mistake.pick("table", tables),
            mistake.line("when", "n > 1"));
    NativeDetails details =
        Boxes.details("Dieselbe Formel mit anderen Werten oder anderer Tafel", more);
    details.setOpen(
        !mistake.exerciseDraft().list("with").isEmpty()
            || !(mistake.exerciseDraft().text("table") + mistake.exerciseDraft().text("when"))
                .isEmpty());
    return List.of(
        mistake.line("value", "L(x+n) / L(x) * V"),
        mistake.sentences("feedback"),
        mistake.sentences("statement"),
        details);
  }

  private List<Component> choice() {
    return List.of(
        part.list("options", "antwort-", PartForm::option),
        part.tick("keepOrder", "Die Antworten nicht mischen"));
  }

  private static List<Component> option(Fields option) {
    NativeLabel right = option.tick("right", "Diese Antwort ist richtig");
    Div condition = option.line(EditorFields.CONDITION, "Richtig, wenn", "i > 2%");
    Runnable showOne =
        () -> {
          condition.setVisible(option.text(EditorFields.CONDITIONAL).equals(EditorFields.TICKED));
          right.setVisible(!condition.isVisible());
        };
    showOne.run();
    return List.of(
        option.line("text", ""),
        right,
        condition,
        option.tick(EditorFields.CONDITIONAL, "Das hängt von den gezogenen Zahlen ab", showOne),
        option.line("feedback", "für alle, die sie zu Unrecht wählen"),
        option.line("statement", ""));
  }

  private List<Component> grouping() {
    Div items = new Div();
    Runnable showItems =
        () -> {
          Map<String, String> groups = new LinkedHashMap<>();
          part.exerciseDraft()
              .list("groups")
              .forEach(group -> groups.put(group.text("id"), "Gruppe " + (groups.size() + 1)));
          items.removeAll();
          items.add(
              part.list(
                  "items",
                  "eintrag-",
                  item ->
                      List.of(
                          row(item.line("text", ""), item.pick("group", groups)),
                          item.line("feedback", "wenn er falsch zugeordnet ist"),
                          item.line("statement", ""))));
        };
    showItems.run();
    return List.of(
        part.list("groups", "gruppe-", group -> List.of(group.line("text", "")), showItems), items);
  }

  private List<Component> table() {
    return List.of(
        unitAndPlaces(),
        part.texts("columns"),
        part.list(
            "rows",
            "",
            line -> List.of(line.line("label", ""), line.list("cells", "", PartForm::cell))),
        part.list("mistakes", "fehler-", this::mistake),
        steps());
  }

  private static List<Component> cell(Fields cell) {
    Div more =
        Boxes.div(
            "form-fields",
            cell.line("feedback", ""),
            cell.line("statement", ""),
            row(cell.line("until", "nur bei Jahreszahlen"), cell.line("when", "sonst ein Strich")),
            cell.tick("given", "Als Beispiel vorgeben"));
    return List.of(cell.line("answer", ""), Boxes.details("Mehr zu diesem Feld", more));
  }

  private List<Component> figure() {
    Map<String, String> kinds = new LinkedHashMap<>();
    Figures.all().stream()
        .filter(figure -> !figure.answers().isEmpty())
        .forEach(figure -> kinds.put(figure.kind(), figure.title()));
    Div names = Boxes.div("remark");
    Runnable showNames =
        () ->
            Markup.replace(
                names,
                Figures.find(part.text("figure")).map(PartForm::inputsOf).orElse(SafeHtml.EMPTY));
    showNames.run();
    return List.of(
        part.pick("figure", FieldNames.label("figure"), kinds, showNames),
        names,
        part.named("expected", "Wert", "premium", "q(x) * V"),
        part.named("inputs", "Wert", "age", "x"),
        part.named("ranges", "Werte", "premium", "0 bis 2000 je 10"),
        part.list(
            "mistakes",
            "fehler-",
            mistake ->
                List.of(
                    mistake.named("with", "Stattdessen", "premium", "q(x + 1) * V"),
                    mistake.line("when", "n > 1"),
                    mistake.sentences("feedback"),
                    mistake.sentences("statement"))));
  }

  private static SafeHtml inputsOf(Figure figure) {
    List<Input<?>> fixed =
        figure.inputs().stream()
            .filter(input -> !(input instanceof TableInput) && !figure.answers().contains(input))
            .toList();
    return SafeHtml.of(
        "<p>Fragen lässt sich nach diesen Namen. Eine Liste schreiben Sie als <code>[x; x + 1]</code>.</p><ul>%s</ul>%s",
        SafeHtml.each(figure.answers(), PartForm::nameOf),
        SafeHtml.of(
                "<p>Diese können nur einen Startwert bekommen:</p><ul>%s</ul>",
                SafeHtml.each(fixed, PartForm::nameOf))
            .onlyIf(!fixed.isEmpty()));
  }

  private static SafeHtml nameOf(Input<?> input) {
    return SafeHtml.of(
        "<li><code>%s</code>: %s%s</li>",
        input.name(),
        input.label(),
        input instanceof ChoiceInput<?> choice
            ? " (" + String.join(", ", choice.options().keySet()) + ")"
            : "");
  }

  private Div unitAndPlaces() {
    return row(part.pick("unit", UNITS), part.line("places", "wie üblich"));
  }
}
