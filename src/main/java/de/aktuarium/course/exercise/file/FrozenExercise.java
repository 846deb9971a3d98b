package de.aktuarium.course.exercise.file;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.table.Derivation;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableFile;
import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An exercise's file and the tables that it uses, as texts. What is thawed from them stays the
 * same, whatever later happens to the course. The component names are a stored format.
 *
 * @param tables each in the format of {@code tables/}, by id
 */
public record FrozenExercise(String yaml, Map<String, String> tables) {
  public static FrozenExercise of(Exercise exercise, TableSource source) {
    Stream<LifeTable> mistaken =
        exercise.parts().stream()
            .flatMap(part -> part.numbers().stream())
            .flatMap(number -> number.mistakes().stream())
            .flatMap(mistake -> mistake.table().stream());
    Map<String, String> tables = new TreeMap<>();
    Stream.concat(exercise.tables().bySuffix().values().stream(), mistaken)
        .map(table -> Derivation.parse(table.id()))
        .flatMap(derivation -> Stream.of(derivation.base(), derivation.mixedWith()))
        .filter(id -> !id.isEmpty())
        .forEach(id -> tables.put(id, TableFile.write(source.get(id))));
    return new FrozenExercise(exercise.origin().yaml(), tables);
  }

  public Exercise thaw() {
    List<LifeTable> read =
        tables.entrySet().stream()
            .map(table -> TableFile.read(table.getKey(), table.getValue()))
            .toList();
    return ExerciseReader.readChecked(Yaml.parse(yaml, new Place("Auftrag", 1)), () -> read);
  }
}
