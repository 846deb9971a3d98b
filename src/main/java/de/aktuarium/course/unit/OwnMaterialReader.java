package de.aktuarium.course.unit;

import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableFile;
import de.aktuarium.table.TableSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads and tests the exercises and tables that a unit's file brings along. */
final class OwnMaterialReader {
  private static final int MAX_EXERCISES = 500;
  private static final int MAX_TABLES = 100;

  /** Their author has tested more. This finds what was damaged on the way. */
  private static final int TESTED_VARIANTS = 20;

  private static final Duration TEST_TIME = Duration.ofSeconds(30);

  private OwnMaterialReader() {}

  /** By their keys in the homework. */
  static Map<String, FrozenExercise> read(Yaml file, TableSource publicTables) {
    if (file.entries("exercises").size() > MAX_EXERCISES
        || file.entries("tables").size() > MAX_TABLES) {
      throw file.fault(
          "Eine Einheit hat höchstens "
              + MAX_EXERCISES
              + " eigene Aufgaben und "
              + MAX_TABLES
              + " eigene Tafeln.");
    }
    // The public ones come first, so that no file can change what their ids stand for.
    List<LifeTable> all = new ArrayList<>(publicTables.all());
    file.entries("tables")
        .forEach((id, text) -> all.add(text.place().blame(() -> TableFile.read(id, text.text()))));
    TableSource tables = () -> all;
    long start = System.nanoTime();
    Map<String, FrozenExercise> exercises = new TreeMap<>();
    file.entries("exercises")
        .forEach(
            (name, text) -> {
              if (text.text().length() > ExerciseDraftReader.MAX_LENGTH) {
                throw text.fault(ExerciseDraftReader.TOO_LONG);
              }
              Exercise exercise =
                  ExerciseReader.read(Yaml.parse(text.text() + "\n", text.textPlace()), tables);
              SelfTest.run(
                  exercise,
                  tables,
                  TEST_TIME.minusNanos(System.nanoTime() - start),
                  TESTED_VARIANTS);
              exercises.put(TeachingUnit.OWN + name, FrozenExercise.of(exercise, tables));
            });
    return exercises;
  }
}
