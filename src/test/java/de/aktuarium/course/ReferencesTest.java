package de.aktuarium.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.lesson.LearningGoal;
import de.aktuarium.course.mastery.GoalStandard;
import de.aktuarium.fixture.ExampleCourse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesTest {
  private static Exercise exercise(Course course, String id) {
    return course.exercise(id).orElseThrow().exercise();
  }

  private static List<String> shortfalls(Course course) {
    return GoalStandard.faults(course, course.lessons().getFirst());
  }

  @Test
  void aGoalIsNamedWithOrWithoutItsLesson() {
    Course course = ExampleCourse.edited("sparziel.yaml", "[abzinsen]", "[zinsen/abzinsen]");
    LearningGoal goal = course.lessons().getFirst().outline().goals().getFirst();
    assertThat(course.references().exercises(goal))
        .extracting(Exercise::id)
        .containsExactly("sparziel", "alle-typen");
    assertThat(shortfalls(course)).isEmpty();
  }

  @Test
  void aBareTextIsAGoalKnownByItsPlace() {
    Course course =
        ExampleCourse.edited("lesson.md", "challenge: alle-typen", "  - Du erklärst den Zins.");
    assertThat(course.lessons().getFirst().outline().goals())
        .extracting(LearningGoal::key)
        .containsExactly("zinsen/abzinsen", "zinsen/ziel-2");
    assertThat(shortfalls(course))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("braucht „id“"),
            fault -> assertThat(fault).contains("„challenge“"));
  }

  @Test
  void anExerciseWithoutAnExampleHasThatOfItsGoalOrItsOwnSection() {
    Course course = ExampleCourse.load();
    assertThat(
            course
                .references()
                .example(exercise(course, "alle-typen"))
                .orElseThrow()
                .section()
                .id())
        .isEqualTo("abzinsen");
    Course check = ExampleCourse.edited("alle-typen.yaml", "level: connect", "level: check");
    assertThat(
            check.references().example(exercise(check, "alle-typen")).orElseThrow().section().id())
        .isEqualTo("aufgaben");
  }

  @Test
  void whatFallsShortOfTheStandardStillLoads() {
    assertThat(shortfalls(ExampleCourse.edited("alle-typen.yaml", "goals: [abzinsen]", "")))
        .satisfiesExactly(
            fault -> assertThat(fault).endsWith("kein Lernziel: alle-typen."),
            fault -> assertThat(fault).endsWith("Beispiel: alle-typen."));
    assertThat(
            shortfalls(
                ExampleCourse.edited(
                    "lesson.md", "challenge:", "  - { id: mehr, text: Mehr. }\nchallenge:")))
        .singleElement()
        .asString()
        .endsWith("Freitext ist: mehr.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sparziel.yaml | [abzinsen] | [aufzinsen] | Das Lernziel „aufzinsen“ gibt es nicht. Die Lektion hat: abzinsen.",
        "sparziel.yaml | [abzinsen] | [fort/abzinsen] | Das Lernziel „fort/abzinsen“ gibt es nicht.",
        "sparziel.yaml | example: abzinsen | example: fort | Den Abschnitt „fort“ gibt es nicht.",
        "lesson.md | challenge: alle-typen | challenge: fort | „fort“ gibt es hier nicht.",
        "lesson.md | challenge: alle-typen | '  - { id: abzinsen, text: Doppelt. }' | gibt es in dieser Lektion schon"
      })
  void anUnknownOrRepeatedIdIsAFaultOfTheCourse(
      String file, String old, String replacement, String message) {
    assertThatThrownBy(() -> ExampleCourse.edited(file, old, replacement))
        .hasMessageContaining(file)
        .hasMessageContaining(message);
  }

  @Test
  void aFrozenExerciseOutlivesItsGoalsAndItsExample() {
    Course course = ExampleCourse.load();
    String yaml = exercise(course, "sparziel").origin().yaml().replace("abzinsen", "Längst fort");
    Exercise thawed = new FrozenExercise(yaml, Map.of()).thaw();
    assertThat(course.references().goals(thawed)).isEmpty();
    assertThat(course.references().example(thawed)).isEmpty();
  }

  @Test
  void aTeachersCopyKeepsTheGoalsAndTheExample() {
    Course course = ExampleCourse.load();
    String yaml =
        ExerciseDraftWriter.write(
            ExerciseDraftReader.copy(exercise(course, "sparziel"), "zinsen").set("id", "kopie"));
    Exercise copy = new FrozenExercise(yaml, Map.of()).thaw();
    assertThat(course.references().goals(copy))
        .extracting(LearningGoal::key)
        .containsExactly("zinsen/abzinsen");
    assertThat(course.references().example(copy).orElseThrow().section().id())
        .isEqualTo("abzinsen");
  }
}
