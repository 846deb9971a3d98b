package de.aktuarium.course.assignable;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.course.exam.Demand;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  @Test
  void statedDemandsShareThePointsByTheirBewertungseinheiten() {
    Exercise task =
        ExerciseReader.read(
            Yaml.parse(
                """
        id: probe
        title: Probe
        level: apply
        minutes: 12
        text: Text.
        parts:
          - { id: a, type: free-text, points: 1, demand: I, ask: A, solution: A, checklist: [A] }
          - { id: b, type: free-text, points: 3, demand: III, ask: B, solution: B, checklist: [B] }
        """,
                new Place("probe.yaml", 1)),
            BuiltInContent.TABLES);
    assertThat(Workload.of(new AssignableExercise(task), 8))
        .isEqualTo(new Workload(12, Map.of(Demand.I, 2.0, Demand.III, 6.0), false));
  }

  @Test
  void otherDemandsFollowFromTheLevelAndAnExplorationAddsOnlyTime() {
    // One number at the level "apply": a minute to read, and two and a half to calculate.
    Workload sum = Workload.of(new AssignableExercise(ExampleCourse.exercise("sparziel")), 4);
    Workload game =
        Workload.of(new Explorations(ExampleCourse.load()).find("game:market").orElseThrow(), 99);
    assertThat(sum.plus(game)).isEqualTo(new Workload(23.5, Map.of(Demand.I, 4.0), true));
  }
}
