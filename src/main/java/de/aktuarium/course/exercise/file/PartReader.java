package de.aktuarium.course.exercise.file;

import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.TableInput;
import de.aktuarium.course.exam.Rubric;
import de.aktuarium.course.exercise.AuthoredStep;
import de.aktuarium.course.exercise.CalculatorCall;
import de.aktuarium.course.exercise.ChoiceTask;
import de.aktuarium.course.exercise.Feedback;
import de.aktuarium.course.exercise.FigureSource;
import de.aktuarium.course.exercise.FigureTask;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.GroupingTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.course.exercise.OrderingTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Tables;
import de.aktuarium.course.exercise.Task;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Template;
import de.aktuarium.figure.Figure;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the parts of one exercise, in order. */
final class PartReader {
  private static final List<String> TYPES =
      List.of(
          "number",
          "single-choice",
          "multiple-choice",
          "grouping",
          "ordering",
          "table",
          "figure",
          "free-text");
  private static final Formula ALWAYS = Formula.parse("1");
  private static final int MAX_PARTS = 20;
  private static final int MAX_PLACES = 12;

  private final String exercise;
  private final Tables tables;
  private final TableSource source;
  private final Names names;
  private final boolean allowsFormulas;

  PartReader(
      String exercise, Tables tables, TableSource source, Names names, boolean allowsFormulas) {
    this.allowsFormulas = allowsFormulas;
    this.exercise = exercise;
    this.tables = tables;
    this.source = source;
    this.names = names;
  }

  List<Part> readAll(Yaml parts) {
    if (parts.items().size() > MAX_PARTS) {
      throw parts.fault("Eine Aufgabe hat höchstens " + MAX_PARTS + " Teile.");
    }
    List<Part> all = distinct(parts, 1).stream().map(this::part).toList();
    Optional<Part> withoutPoints = all.stream().filter(part -> part.rubric().isEmpty()).findFirst();
    if (withoutPoints.isPresent() && all.stream().anyMatch(part -> part.rubric().isPresent())) {
      throw withoutPoints
          .get()
          .place()
          .fault("Ergänze die Angabe „points“. Entweder haben alle Teile BE oder keiner.");
    }
    return all;
  }

  private Part part(Yaml part) {
    names.defineAll(part);
    String type = part.find("type").map(value -> value.oneOf(TYPES)).orElse("number");
    // Before the part's own name is known, so that no step can rest on the result.
    List<AuthoredStep> steps = steps(part);
    Optional<Rubric> rubric = Rubric.read(part);
    Task task =
        switch (type) {
          case "number" ->
              number(
                  allowing(
                      part,
                      "unit",
                      "places",
                      "answer",
                      "alsoRight",
                      "agreesWith",
                      "range",
                      "formulas",
                      "mistakes",
                      "steps"));
          case "single-choice", "multiple-choice" ->
              choice(allowing(part, "options", "keepOrder"), type.startsWith("multiple"));
          case "grouping" -> grouping(allowing(part, "groups", "items"));
          case "ordering" ->
              new OrderingTask(
                  distinct(allowing(part, "items").get("items"), 2).stream()
                      .map(item -> item(part, item.allowing("id", "text", "feedback", "statement")))
                      .toList());
          case "table" ->
              grid(allowing(part, "unit", "places", "columns", "rows", "mistakes", "steps"));
          case "figure" ->
              figure(allowing(part, "figure", "inputs", "ranges", "expected", "mistakes"));
          default -> freeText(allowing(part, "checklist"), rubric);
        };
    return new Part(
        part.get("id").id(),
        Template.of(part.get("ask")),
        part.items("hints").stream().map(Template::of).toList(),
        Template.of(part.get("solution")),
        task,
        steps,
        rubric,
        part.place());
  }

  /** Without a checklist of its own, the learner compares with the criteria. */
  private static FreeTextTask freeText(Yaml part, Optional<Rubric> rubric) {
    List<Rubric.Criterion> criteria = rubric.map(Rubric::criteria).orElse(List.of());
    return new FreeTextTask(
        part.find("checklist").isEmpty() && !criteria.isEmpty()
            ? criteria.stream().map(Rubric.Criterion::text).toList()
            : part.get("checklist").items().stream().map(Template::of).toList());
  }

  private List<AuthoredStep> steps(Yaml part) {
    if (part.items("steps").size() > AuthoredStep.MAX_STEPS) {
      throw part.get("steps")
          .fault("Ein Teil hat höchstens " + AuthoredStep.MAX_STEPS + " Schritte.");
    }
    return part.items("steps").stream()
        .map(
            step ->
                new AuthoredStep(
                    Template.of(
                        step.allowing("ask", "answer", "unit", "hint", "figure", "inputs")
                            .get("ask")),
                    names.formula(step.get("answer")),
                    step.find("unit").map(unit -> unit.constant(Unit.class)).orElse(Unit.NUMBER),
                    step.find("hint").map(Template::of),
                    step.find("figure")
                        .map(
                            kind ->
                                FigureSource.read(
                                    withItsTable(FigureSource.figure(kind), step), step))))
        .toList();
  }

  /** Only the exercise's own table is frozen with it. */
  private static Figure withItsTable(Figure figure, Yaml owner) {
    for (Input<?> input : figure.inputs()) {
      if (input instanceof TableInput && owner.entries("inputs").containsKey(input.name())) {
        throw owner.fault(
            "Diese Figur zeigt die Tafel der Aufgabe. Nenne sie dort unter „table“, und nicht unter „inputs“.");
      }
    }
    return figure;
  }

  private static Yaml allowing(Yaml part, String... ownKeys) {
    return part.allowing(
        Stream.concat(
                Stream.of(
                    "id",
                    "type",
                    "ask",
                    "values",
                    "points",
                    "demand",
                    "criteria",
                    "hints",
                    "solution"),
                Stream.of(ownKeys))
            .toArray(String[]::new));
  }

  private NumberTask number(Yaml part) {
    Unit unit = part.get("unit").constant(Unit.class);
    Formula answer = names.formula(part.get("answer"));
    List<Formula> methods =
        Stream.concat(Stream.of(answer), part.items("alsoRight").stream().map(names::formula))
            .toList();
    names.define(part.get("id").id(), answer, part.get("id"), part.get("answer"));

    Optional<Yaml> range =
        unit == Unit.PROBABILITY ? part.find("range") : Optional.of(part.get("range"));
    NumberTask.Checks checks =
        new NumberTask.Checks(
            range.map(bounds -> bounds.allowing("from", "to").get("from").number()).orElse(0.0),
            range.map(bounds -> bounds.get("to").number()).orElse(1.0),
            part.find("agreesWith").map(call -> CalculatorCall.read(call, tables)));
    return new NumberTask(
        unit,
        places(part, unit),
        methods,
        mistakes(part, answer),
        part.flag("formulas", true) && allowsFormulas,
        checks);
  }

  private List<NumberTask.Mistake> mistakes(Yaml part, Formula answer) {
    return part.find("mistakes").map(list -> distinct(list, 0)).orElse(List.of()).stream()
        .map(mistake -> mistake(mistake, answer))
        .toList();
  }

  private static int places(Yaml part, Unit unit) {
    return part.find("places")
        .map(places -> places.whole(0, MAX_PLACES))
        .orElse(unit.usualPlaces());
  }

  private NumberTask.Mistake mistake(Yaml mistake, Formula answer) {
    Map<String, Formula> replaced = new HashMap<>();
    mistake
        .allowing("id", "value", "with", "table", "when", "feedback", "statement")
        .entries("with")
        .forEach(
            (name, value) -> {
              names.requireDeclared(name, value);
              replaced.put(name, names.formula(value));
            });
    return new NumberTask.Mistake(
        mistake.get("id").id(),
        mistake.find("value").map(names::formula).orElse(answer),
        Map.copyOf(replaced),
        mistake.find("table").map(id -> Tables.table(id, source)),
        condition(mistake, "when"),
        feedback(mistake),
        mistake.place());
  }

  private ChoiceTask choice(Yaml part, boolean multiple) {
    List<Item> options = new ArrayList<>();
    Map<String, Formula> right = new HashMap<>();
    for (Yaml option : distinct(part.get("options"), 2)) {
      Item item = item(part, option.allowing("id", "text", "right", "feedback", "statement"));
      String when = option.find("right").map(Yaml::text).orElse("false");
      if (!when.equals("true") && item.feedback().isEmpty()) {
        throw option.fault(
            "Ergänze „feedback“: Jede Antwort, die falsch sein kann, braucht ihre eigene Rückmeldung.");
      }
      if (!when.equals("false")) {
        right.put(item.id(), when.equals("true") ? ALWAYS : condition(option, "right"));
      }
      options.add(item);
    }
    return new ChoiceTask(
        multiple, List.copyOf(options), Map.copyOf(right), part.flag("keepOrder", false));
  }

  private GroupingTask grouping(Yaml part) {
    Map<String, Item> groups = new LinkedHashMap<>();
    distinct(part.get("groups"), 2)
        .forEach(
            group -> groups.put(group.get("id").id(), item(part, group.allowing("id", "text"))));
    List<Item> items = new ArrayList<>();
    Map<String, Item> groupOf = new HashMap<>();
    for (Yaml item : distinct(part.get("items"), 2)) {
      items.add(item(part, item.allowing("id", "text", "group", "feedback", "statement")));
      groupOf.put(
          item.get("id").id(),
          Objects.requireNonNull(groups.get(item.get("group").oneOf(groups.keySet()))));
    }
    return new GroupingTask(List.copyOf(groups.values()), List.copyOf(items), Map.copyOf(groupOf));
  }

  private GridTask grid(Yaml part) {
    Unit unit = part.get("unit").constant(Unit.class);
    List<Template> columns = part.get("columns").items().stream().map(Template::of).toList();
    List<GridTask.Row> rows = new ArrayList<>();
    for (Yaml row : part.get("rows").items()) {
      List<Yaml> cells = row.allowing("label", "cells").get("cells").items();
      if (cells.size() != columns.size()) {
        throw row.fault(
            "Jede Zeile braucht so viele Felder, wie es Spalten gibt: " + columns.size() + ".");
      }
      rows.add(
          new GridTask.Row(
              Template.of(row.get("label")),
              cells.stream().map(cell -> cell(part, cell, unit)).toList()));
    }
    GridTask grid = new GridTask(unit, places(part, unit), columns, List.copyOf(rows));
    if (grid.openCells().isEmpty()) {
      throw part.fault("Die Tabelle braucht mindestens ein Feld zum Ausfüllen.");
    }
    return grid;
  }

  /** The part's mistakes apply to each cell's own formula. */
  private GridTask.Cell cell(Yaml part, Yaml cell, Unit unit) {
    Formula answer = names.formula(cell.isMap() ? cell.get("answer") : cell);
    NumberTask.Checks none =
        new NumberTask.Checks(-Double.MAX_VALUE, Double.MAX_VALUE, Optional.empty());
    boolean years = unit == Unit.CALENDAR_YEAR;
    if (years && part.find("mistakes").isPresent()) {
      throw part.fault(
          "Eine Tabelle mit Jahreszahlen hat keine typischen Fehler. Gib den Feldern je eine Rückmeldung.");
    }
    NumberTask number =
        new NumberTask(
            unit,
            places(part, unit),
            List.of(answer),
            mistakes(part, answer),
            allowsFormulas,
            none);
    if (!cell.isMap()) {
      return new GridTask.Cell(number, Optional.empty(), ALWAYS, false, Optional.empty());
    }
    Yaml checked = cell.allowing("answer", "given", "feedback", "statement", "until", "when");
    Optional<Yaml> onlyForYears = cell.find("until").or(() -> cell.find("when"));
    if (!years && onlyForYears.isPresent()) {
      throw onlyForYears.get().fault("Diese Angabe gibt es nur in einer Tabelle mit Jahreszahlen.");
    }
    return new GridTask.Cell(
        number,
        checked.find("until").map(names::formula),
        condition(cell, "when"),
        cell.flag("given", false),
        optionalFeedback(cell));
  }

  private FigureTask figure(Yaml part) {
    Figure figure = withItsTable(FigureSource.figure(part.get("figure")), part);
    List<String> answers = figure.answers().stream().map(Input::name).toList();
    if (answers.isEmpty()) {
      throw part.get("figure").fault("Diese Figur kann keine Antwort sein.");
    }
    Map<String, Yaml> expected = part.get("expected").entries();
    requireAmong(answers, expected);
    if (expected.isEmpty()) {
      throw part.fault(
          "Nenne unter „expected“, was einzustellen ist: " + String.join(", ", answers) + ".");
    }
    List<FigureTask.Mistake> mistakes = new ArrayList<>();
    for (Yaml mistake : part.find("mistakes").map(list -> distinct(list, 0)).orElse(List.of())) {
      Map<String, Yaml> replaced =
          mistake.allowing("id", "with", "when", "feedback", "statement").get("with").entries();
      requireAmong(expected.keySet(), replaced);
      mistakes.add(
          new FigureTask.Mistake(
              mistake.get("id").id(),
              FigureSource.setting(figure, replaced),
              condition(mistake, "when"),
              feedback(mistake),
              mistake.place()));
    }
    return new FigureTask(
        FigureSource.read(figure, part),
        FigureSource.setting(figure, expected),
        List.copyOf(mistakes));
  }

  private static void requireAmong(Collection<String> allowed, Map<String, Yaml> entries) {
    entries.forEach(
        (name, value) -> {
          if (!allowed.contains(name)) {
            throw value.fault(
                "„"
                    + name
                    + "“ lässt sich hier nicht einstellen. Erlaubt sind "
                    + String.join(", ", allowed)
                    + ".");
          }
        });
  }

  private Formula condition(Yaml owner, String key) {
    return owner.find(key).map(names::formula).orElse(ALWAYS);
  }

  private Item item(Yaml part, Yaml item) {
    String id = item.get("id").id();
    return new Item(
        id,
        Item.keyOf(exercise, part.get("id").id(), id),
        Template.of(item.get("text")),
        optionalFeedback(item));
  }

  /** The items of a list, each with an id of its own. */
  private static List<Yaml> distinct(Yaml list, int fewest) {
    Set<String> ids = new HashSet<>();
    for (Yaml item : list.items()) {
      if (!ids.add(item.get("id").id())) {
        throw item.fault(
            "Die Kennung „"
                + item.get("id").id()
                + "“ steht in dieser Liste zweimal. Wähle eine andere.");
      }
    }
    if (ids.size() < fewest) {
      throw list.fault(
          "Diese Liste ist zu kurz. Sie braucht mindestens "
              + (fewest == 1 ? "einen Eintrag." : fewest + " Einträge."));
    }
    return list.items();
  }

  private static Feedback feedback(Yaml owner) {
    return new Feedback(
        Template.of(owner.get("feedback")), owner.find("statement").map(Template::of));
  }

  private static Optional<Feedback> optionalFeedback(Yaml owner) {
    return owner.find("feedback").or(() -> owner.find("statement")).map(any -> feedback(owner));
  }
}
