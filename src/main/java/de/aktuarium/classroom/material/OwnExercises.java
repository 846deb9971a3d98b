package de.aktuarium.classroom.material;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.course.Course;
import de.aktuarium.course.ExerciseSource;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.authoring.FieldNames;
import de.aktuarium.course.authoring.SelfTest;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/**
 * A teacher's own exercises. As a source it gives the course's exercises, those for teachers, and
 * the caller's.
 */
@Service
public class OwnExercises implements ExerciseSource {
  private static final String PREFIX = "own:";
  private static final String FILE = "Aufgabe";
  private static final int MAX_EXERCISES = 500;
  private static final Duration SELF_TEST_TIME = Duration.ofSeconds(30);

  /**
   * @param fault in German, why it cannot be assigned; empty if it can
   */
  public record Saved(long id, String title, String yaml, String fault) {
    /** What to pick it by in an assignment. */
    public String key() {
      return PREFIX + id;
    }
  }

  private final Access access;
  private final OwnExerciseRepository repository;
  private final Course course;
  private final OwnTables tables;
  private final TeacherExercises forTeachers;

  OwnExercises(
      Access access,
      OwnExerciseRepository repository,
      Course course,
      OwnTables tables,
      TeacherExercises forTeachers) {
    this.access = access;
    this.repository = repository;
    this.course = course;
    this.tables = tables;
    this.forTeachers = forTeachers;
  }

  @Override
  public Optional<FrozenExercise> freeze(String key) {
    access.teacher();
    Optional<Exercise> exercise =
        key.startsWith(PREFIX)
            ? Optional.ofNullable(assignable().get(key))
            : course.exercise(key).map(Course.Home::exercise).or(() -> forTeachers.find(key));
    return exercise.map(found -> FrozenExercise.of(found, tables));
  }

  /** Each with the fault that it has now, since one of its tables may have been deleted. */
  public List<Saved> mine() {
    return stored().stream().map(this::rechecked).toList();
  }

  public Saved get(long id) {
    return find(id).orElseThrow(NotAllowed::new);
  }

  /** Nothing for a draft that was never saved. */
  public Optional<Saved> find(long id) {
    return stored().stream().filter(saved -> saved.id() == id).findAny().map(this::rechecked);
  }

  /** Those that passed their self-test, by key. */
  public Map<String, Exercise> assignable() {
    Map<String, Exercise> exercises = new LinkedHashMap<>();
    mine().stream()
        .filter(saved -> saved.fault().isEmpty())
        .forEach(saved -> exercises.put(saved.key(), read(saved.yaml())));
    return exercises;
  }

  /** For a preview. Throws a {@link Rejection} that names the field at fault. */
  public List<Variant> variants(ExerciseDraft exerciseDraft, List<Integer> numbers) {
    access.teacher();
    SampleLimits.refuse();
    String yaml = written(exerciseDraft);
    try {
      Exercise exercise = read(yaml);
      return numbers.stream().map(number -> Variant.drawStrictly(exercise, number)).toList();
    } catch (ContentException fault) {
      throw new Rejection(FieldNames.explain(fault));
    }
  }

  /** Runs the self-test, and keeps the exercise whatever that says. */
  public Saved create(ExerciseDraft exerciseDraft) {
    return put(Secrets.id(), exerciseDraft);
  }

  /** Callers check that the id is new or the teacher's. Assignments keep the exercise as it was. */
  Saved put(long id, ExerciseDraft exerciseDraft) {
    SampleLimits.refuse();
    if (stored().stream().filter(other -> other.id() != id).count() >= MAX_EXERCISES) {
      throw new Rejection("Ein Konto hat höchstens " + MAX_EXERCISES + " eigene Aufgaben.");
    }
    Saved saved = tested(id, exerciseDraft);
    repository.save(access.teacher().id(), saved);
    return saved;
  }

  /** Callers check that it is the teacher's. */
  void delete(long id) {
    repository.delete(id);
  }

  private List<Saved> stored() {
    return repository.ofTeacher(access.teacher().id());
  }

  private Saved tested(long id, ExerciseDraft exerciseDraft) {
    String title = Labels.checked(exerciseDraft.text("title"), "Der Titel", Labels.TITLE_LENGTH);
    String yaml = written(exerciseDraft.set("title", title));
    long start = System.nanoTime();
    return new Saved(
        id,
        title,
        yaml,
        faultOf(
            yaml,
            exercise ->
                SelfTest.run(
                    exercise, tables, SELF_TEST_TIME.minusNanos(System.nanoTime() - start))));
  }

  private Saved rechecked(Saved saved) {
    return saved.fault().isEmpty()
        ? new Saved(saved.id(), saved.title(), saved.yaml(), faultOf(saved.yaml(), exercise -> {}))
        : saved;
  }

  private String faultOf(String yaml, Consumer<Exercise> test) {
    try {
      test.accept(read(yaml));
      return "";
    } catch (ContentException fault) {
      return FieldNames.explain(fault).replace("\0", "");
    }
  }

  private Exercise read(String yaml) {
    return ExerciseReader.read(Yaml.parse(yaml, new Place(FILE, 1)), tables);
  }

  private static String written(ExerciseDraft exerciseDraft) {
    // PostgreSQL cannot store this one character.
    String yaml = ExerciseDraftWriter.write(exerciseDraft).replace("\0", "");
    if (yaml.length() > ExerciseDraftReader.MAX_LENGTH) {
      throw new Rejection(ExerciseDraftReader.TOO_LONG + " Teilen Sie sie auf.");
    }
    return yaml;
  }
}
