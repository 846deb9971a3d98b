package de.aktuarium.classroom.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.Columns;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.ExerciseTexts;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Solution;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.fixture.BuiltInContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;

class FreezingTest {
  private static final String[] ANSWERS = {"1", "0,5", "1.000", "L(40)/L(30)", "?"};

  @Test
  void everyBuiltInExerciseThawsToTheSameNumbersTextsAndVerdicts() {
    assertThat(BuiltInContent.course().exercises())
        .isNotEmpty()
        .allSatisfy(
            home -> {
              String stored =
                  Columns.json(FrozenExercise.of(home.exercise(), BuiltInContent.TABLES));
              Exercise thawed =
                  Columns.parse(stored, new TypeReference<FrozenExercise>() {}).thaw();
              Variant before = Variant.draw(home.exercise(), 17);
              Variant after = Variant.draw(thawed, 17);
              assertThat(after.parameters()).isEqualTo(before.parameters());
              assertThat(ExerciseTexts.of(after)).isEqualTo(ExerciseTexts.of(before));
              List<Map<String, String>> tries =
                  new ArrayList<>(
                      List.of(answers(before, part -> Solution.of(before, part).answer())));
              Arrays.stream(ANSWERS).forEach(text -> tries.add(answers(before, part -> text)));
              tries.forEach(
                  answers ->
                      assertThat(Grader.check(after, answers, after.learnerScope()))
                          .isEqualTo(Grader.check(before, answers, before.learnerScope())));
            });
  }

  private static Map<String, String> answers(Variant variant, Function<Part, String> answer) {
    return variant.exercise().parts().stream().collect(Collectors.toMap(Part::id, answer));
  }
}
