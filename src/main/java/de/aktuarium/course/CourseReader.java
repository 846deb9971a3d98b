package de.aktuarium.course;

import de.aktuarium.course.exam.CourseLevel;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.lesson.LessonReader;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Glossary;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a whole content folder, and goes on after a fault so that an author sees them all at once.
 */
final class CourseReader {
  private static final String GLOSSARY = "(.*/)?glossary\\.yaml";

  private final ContentFiles files;
  private final TableSource tables;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> exerciseIds = new HashSet<>();

  CourseReader(ContentFiles files, TableSource tables) {
    this.files = files;
    this.tables = tables;
  }

  Course read() {
    Glossary glossary = glossary();
    LessonReader reader = new LessonReader(files, tables, glossary);
    Map<String, Lesson> lessons = new HashMap<>();
    Map<String, SafeHtml> pictures = new HashMap<>();
    for (String path : builtInFirst("(.+/)(lesson|page)\\.md")) {
      int faultsBefore = faults.size();
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      Map<String, Exercise> exercises = exercises(folder);
      // After a fault, checking for missing exercises would only report the same fault again.
      if (faults.size() == faultsBefore) {
        Optional<Lesson> read = attempt(() -> reader.read(path, exercises));
        read.ifPresent(
            lesson ->
                CardPictures.in(files, folder)
                    .ifPresent(picture -> pictures.put(lesson.id(), picture)));
        read.filter(lesson -> lessons.put(lesson.id(), lesson) != null)
            .ifPresent(twin -> faults.add(taken(new Place(path, 2), twin.id())));
      }
    }
    if (faults.isEmpty() && lessons.isEmpty()) {
      faults.add("Es gibt keine Lektion. Jede liegt in einem eigenen Ordner, als lesson.md.");
    }
    requireNoFault();
    Course course = new Course(List.copyOf(lessons.values()), glossary, pictures);
    faults.addAll(
        course
            .references()
            .faults(course.exercises().stream().map(Course.Home::exercise).toList()));
    requireNoFault();
    return course;
  }

  TeacherCatalog readForTeachers(Course course) {
    course.exercises().forEach(home -> exerciseIds.add(home.exercise().id()));
    List<Exercise> exercises =
        builtInFirst("(.*/)?" + TeacherCatalog.FOLDER + "/[^/]+").stream()
            .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
            .distinct()
            .flatMap(folder -> exercises(folder).values().stream())
            .sorted(
                Comparator.comparing(
                        (Exercise exercise) ->
                            exercise.exam().courseLevel().orElse(CourseLevel.BASIC))
                    .thenComparingInt(Exercise::points))
            .toList();
    faults.addAll(course.references().faults(exercises));
    requireNoFault();
    return new TeacherCatalog(exercises);
  }

  private void requireNoFault() {
    if (!faults.isEmpty()) {
      throw new ContentException(String.join("\n", faults));
    }
  }

  private Glossary glossary() {
    Glossary glossary = Glossary.EMPTY;
    for (String path : builtInFirst(GLOSSARY)) {
      Glossary known = glossary;
      glossary = attempt(() -> known.plus(yaml(path))).orElse(known);
    }
    return glossary;
  }

  /** An operator's files have absolute paths and come last, so a taken id is blamed on theirs. */
  private List<String> builtInFirst(String regex) {
    return files.matching(regex).stream()
        .sorted(Comparator.comparing(name -> name.matches("(/|\\w:).*")))
        .toList();
  }

  private Map<String, Exercise> exercises(String folder) {
    Map<String, Exercise> exercises = new TreeMap<>();
    for (String path : files.matching(Pattern.quote(folder) + "(?!glossary\\.yaml)[^/]+\\.yaml")) {
      attempt(() -> ExerciseReader.read(yaml(path), tables))
          .ifPresent(
              exercise -> {
                exercises.put(exercise.id(), exercise);
                if (!exerciseIds.add(exercise.id())) {
                  faults.add(taken(exercise.origin().place(), exercise.id()));
                }
              });
    }
    return exercises;
  }

  private static String taken(Place place, String id) {
    return place
        .fault("Die Kennung „" + id + "“ gibt es im Kurs schon. Wähle eine andere.")
        .getMessage();
  }

  private Yaml yaml(String path) {
    return Yaml.parse(files.text(path), new Place(path, 1));
  }

  private <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (ContentException fault) {
      faults.add(fault.getMessage());
      return Optional.empty();
    }
  }
}
