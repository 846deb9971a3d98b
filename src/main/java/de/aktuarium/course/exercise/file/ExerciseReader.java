package de.aktuarium.course.exercise.file;

import de.aktuarium.course.exam.ExamProfile;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Tables;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.table.TableSource;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads an exercise's YAML file. */
public final class ExerciseReader {
  private static final int MAX_CHOICES = 10_000;

  private ExerciseReader() {}

  /**
   * @throws ContentException for the first fault
   */
  public static Exercise read(Yaml file, TableSource source) {
    Exercise exercise = readChecked(file, source);
    // Trying the first numbers finds a wrong name at start, not in front of a learner.
    Variant.drawStrictly(exercise, 0);
    return exercise;
  }

  /** For a file that has passed {@link #read} before, perhaps under an earlier release's limits. */
  static Exercise readChecked(Yaml file, TableSource source) {
    file.allowing(
        "id",
        "title",
        "level",
        "courseLevel",
        "withoutAids",
        "topics",
        "minutes",
        "goals",
        "example",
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
    ExamProfile exam = ExamProfile.read(file);
    PartReader partReader = new PartReader(id, tables, source, names, !exam.withoutAids());
    List<Part> parts = partReader.readAll(file.get("parts"));
    Map<String, String> symbols = new HashMap<>();
    file.entries("symbols").forEach((name, tex) -> symbols.put(name, tex.text()));
    Exercise.Numbers numbers =
        new Exercise.Numbers(
            List.copyOf(parameters),
            file.items("require").stream()
                .map(
                    condition ->
                        new Exercise.Condition(names.formula(condition), condition.place()))
                .toList(),
            names.definitions(),
            Map.copyOf(symbols),
            names.places());
    Exercise.Origin origin =
        new Exercise.Origin(
            file.place(),
            file.document(),
            file.items("booklet").stream().map(Yaml::text).toList(),
            file.find("revisits").map(Yaml::id).orElse(""),
            file.items("goals").stream().map(ExerciseReader::reference).toList(),
            file.find("example").map(ExerciseReader::reference));
    return new Exercise(
        id,
        file.get("title").text(),
        file.get("level").constant(Exercise.Level.class),
        exam,
        origin,
        tables,
        numbers,
        Template.of(file.get("text")),
        parts);
  }

  private static Exercise.Reference reference(Yaml name) {
    return new Exercise.Reference(name.text(), name.place());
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
    if (!(step > 0)) {
      throw spec.get("step").fault("Ein Schritt muss größer als 0 sein.");
    }
    if (!(steps >= 0 && steps < MAX_CHOICES)) {
      throw spec.fault("Der Bereich muss in höchstens 10.000 Schritten aufwärts gehen.");
    }
    // Computed on demand, since a short file can hold millions of choices.
    List<Double> choices =
        new AbstractList<>() {
          @Override
          public Double get(int k) {
            return GermanNumbers.round(from + k * step, 10);
          }

          @Override
          public int size() {
            return (int) steps + 1;
          }
        };
    return new Exercise.Parameter(name, spec.get("first").number(), choices);
  }
}
