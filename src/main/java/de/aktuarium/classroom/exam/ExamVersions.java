package de.aktuarium.classroom.exam;

import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The course exercises that can fill up a Klausur, as {@code exam-versions.yaml} words and weighs
 * them.
 */
final class ExamVersions {
  private static final String FILE = "exam-versions.yaml";

  /** About the pace of the tasks for teachers. */
  private static final double MINUTES_PER_POINT = 1.5;

  private ExamVersions() {}

  /** Of those that the course has. */
  static List<Exercise> load(Course course, TableSource tables) {
    return file().entries().entrySet().stream()
        .flatMap(
            version ->
                course
                    .exercise(version.getKey())
                    .map(home -> apply(version.getValue(), home.exercise(), tables))
                    .stream())
        .toList();
  }

  static Yaml file() {
    return Yaml.ofResource(FILE);
  }

  private static Exercise apply(Yaml version, Exercise original, TableSource tables) {
    ExerciseDraft exercise = ExerciseDraftReader.read(original.origin().yaml(), original.id());
    replaceTexts(exercise, version);
    version
        .items("topics")
        .forEach(
            topic ->
                exercise
                    .list("topics")
                    .add(new ExerciseDraft().set(ExerciseDraft.VALUE, topic.text())));
    Map<String, Yaml> parts = version.entries("parts");
    exercise.list("parts").removeIf(part -> !parts.containsKey(part.text("id")));
    int points = 0;
    for (ExerciseDraft part : exercise.list("parts")) {
      Yaml changes = Objects.requireNonNull(parts.get(part.text("id")));
      replaceTexts(part, changes);
      changes
          .items("criteria")
          .forEach(
              text ->
                  part.list("criteria")
                      .add(new ExerciseDraft().set("text", text.text()).set("points", "1")));
      part.set("points", String.valueOf(part.list("criteria").size()));
      points += part.list("criteria").size();
    }
    exercise.set("minutes", String.valueOf((int) Math.ceil(points * MINUTES_PER_POINT)));
    return ExerciseReader.read(
        Yaml.parse(ExerciseDraftWriter.write(exercise), new Place(original.id(), 1)), tables);
  }

  private static void replaceTexts(ExerciseDraft piece, Yaml changes) {
    changes
        .entries()
        .forEach(
            (key, value) -> {
              if (!value.isList() && !value.isMap()) {
                piece.set(key, value.text());
              }
            });
  }
}
