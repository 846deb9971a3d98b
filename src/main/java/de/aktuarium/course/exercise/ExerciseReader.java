package de.aktuarium.course.exercise;

import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an exercise's YAML file. */
public final class ExerciseReader {
  private static final int MOST_CHOICES = 10_000;

  private ExerciseReader() {}

  /**
   * @throws ContentException for the first fault
   */
  public static Exercise read(Yaml file, TableSource source) {
    file.allowing(
        "id",
        "title",
        "level",
        "booklet",
        "revisits",
        "table",
        "otherTables",
        "commutation",
        "parameters",
        "require",
        "values",
        "symbols",
        "text",
        "parts");
    String id = file.get("id").id();
    Tables tables = Tables.read(file, source);
    Names names = new Names(tables);
    List<Exercise.Parameter> parameters = new ArrayList<>();
    file.entries("parameters")
        .forEach(
            (name, spec) -> {
              parameters.add(parameter(name, spec));
              names.declare(name, spec);
            });
    // Before the values are known, because they may use the columns.
    file.find("commutation").ifPresent(names::formula);
    names.defineAll(file);
    PartReader partReader = new PartReader(id, tables, source, names);
    List<Part> parts = partReader.readAll(file.get("parts"));
    Map<String, String> symbols = new HashMap<>();
    file.entries("symbols").forEach((name, tex) -> symbols.put(name, tex.text()));
    Exercise.Numbers numbers =
        new Exercise.Numbers(
            List.copyOf(parameters),
            file.items("require").stream().map(names::formula).toList(),
            names.definitions(),
            Map.copyOf(symbols));
    Exercise.Origin origin =
        new Exercise.Origin(
            file.place(),
            file.document(),
            file.items("booklet").stream().map(Yaml::text).toList(),
            file.find("revisits").map(Yaml::id).orElse(""));
    Exercise exercise =
        new Exercise(
            id,
            file.get("title").text(),
            file.get("level").constant(Exercise.Level.class),
            origin,
            tables,
            numbers,
            Template.of(file.get("text")),
            parts);
    Variant first = Variant.draw(exercise, 0);
    first
        .flaw()
        .ifPresent(
            flaw -> {
              throw file.fault("Mit den Zahlen unter „first“: " + flaw);
            });
    // Filling in every text once finds a wrong name at start, not in front of a learner.
    file.place().blame(() -> ExerciseTexts.of(first));
    return exercise;
  }

  private static Exercise.Parameter parameter(String name, Yaml spec) {
    if (!spec.isMap()) {
      return new Exercise.Parameter(name, spec.number(), List.of(spec.number()));
    }
    if (spec.find("oneOf").isPresent()) {
      if (Stream.of("from", "to", "step").anyMatch(key -> spec.find(key).isPresent())) {
        throw spec.fault(
            "Gib entweder einen Bereich an oder einzelne Werte unter „oneOf“, nicht beides.");
      }
      List<Double> choices =
          spec.allowing("first", "oneOf").items("oneOf").stream().map(Yaml::number).toList();
      if (choices.isEmpty()) {
        throw spec.fault("Nenne unter „oneOf“ mindestens eine Zahl.");
      }
      return new Exercise.Parameter(name, spec.get("first").number(), choices);
    }
    double from = spec.allowing("first", "from", "to", "step").get("from").number();
    double step = spec.find("step").map(Yaml::number).orElse(1.0);
    double steps = Math.floor((spec.get("to").number() - from) / step + 1e-9);
    if (!(step > 0 && steps >= 0 && steps < MOST_CHOICES)) {
      throw spec.fault("Von „from“ bis „to“ muss es in höchstens 10.000 Schritten aufwärts gehen.");
    }
    return new Exercise.Parameter(
        name,
        spec.get("first").number(),
        IntStream.rangeClosed(0, (int) steps)
            .mapToObj(k -> GermanNumbers.round(from + k * step, 10))
            .toList());
  }
}
