package de.aktuarium.course.exam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.authoring.FieldNames;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.lesson.LessonTime;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import de.aktuarium.web.print.PaperMarkup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamFormatTest {
  private static final String FILE =
      """
      id: muster
      title: Muster
      level: connect
      courseLevel: higher
      withoutAids: true
      topics: [tree, sums]
      minutes: 8
      parameters:
        k: { first: 6, from: 3, to: 9 }
      text: Es sind [[k]] Stück.
      parts:
        - id: doppelt
          points: 1
          demand: I
          ask: Gib das Doppelte an.
          unit: number
          places: 0
          answer: 2 * k
          range: { from: 6, to: 18 }
          solution: So.
        - id: zeigen
          type: free-text
          points: 3
          demand: III
          ask: Zeige, dass das Quadrat [[k^2]] ist.
          solution: So.
          criteria:
            - { points: 0.5, text: Der Ansatz steht da. }
            - { points: 2.5, text: 'Es folgt [[k^2]].' }
      """;
  private static final Exercise TASK = read(FILE);
  private static final Variant FIRST = Variant.draw(TASK, 0);

  private static Exercise read(String yaml) {
    return ExerciseReader.read(Yaml.parse(yaml, new Place("Aufgabe", 1)), BuiltInContent.TABLES);
  }

  private static String textOf(SafeHtml html) {
    return html.toString().replaceAll("<[^>]*>", " ").replaceAll("[\\h\\s]+", " ");
  }

  @Test
  void itIsReadAndComesThroughTheEditorAndFreezing() {
    ExerciseDraft edited =
        new EditorFields(ExerciseDraftReader.read(FILE, "muster.yaml"), Map.of()).exerciseDraft();
    for (Exercise task :
        List.of(
            TASK,
            read(ExerciseDraftWriter.write(edited)),
            FrozenExercise.of(TASK, BuiltInContent.TABLES).thaw())) {
      assertThat(task.exam())
          .isEqualTo(
              new ExamProfile(
                  Optional.of(CourseLevel.HIGHER),
                  true,
                  List.of(ExamTopic.TREE, ExamTopic.SUMS),
                  Optional.of(8)));
      assertThat(Stream.of(Demand.values()).map(task::points)).containsExactly(1, 0, 3);
      assertThat(task.parts().get(1).criteria())
          .extracting(Rubric.Criterion::points)
          .containsExactly(0.5, 2.5);
      assertThat(LessonTime.toSolve(task)).isEqualTo(8);
    }
  }

  @Test
  void criteriaServeAsTheChecklist() {
    assertThat(((FreeTextTask) TASK.parts().get(1).task()).checklist())
        .extracting(FIRST::fill)
        .containsExactly("Der Ansatz steht da.", "Es folgt 36.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      points: 3\\n           ~ points: 4\\n   ~ Teil 2 › BE: Der Teil hat 4 BE, seine Kriterien ergeben zusammen aber 3.
      points: 0.5            ~ points: 0.4    ~ Teil 2 › Kriterium 1 › BE: Ein Kriterium hat ganze oder halbe BE
      points: 1\\n           ~ points: 0\\n   ~ Teil 1 › BE: Hier gehört eine ganze Zahl von 1 bis 50 hin.
      points: 1\\s+demand: I ~ hints: []      ~ Teil 1: Ergänze die Angabe „BE“. Entweder haben alle Teile BE oder keiner.
      points: 3\\n           ~ hints: []\\n   ~ Teil 2: Ergänze die Angabe „BE“.
      demand: III            ~ demand: IV     ~ Teil 2 › Anforderungsbereich: Diesen Eintrag gibt es hier nicht.
      sums                   ~ geometry       ~ Thema 2: Diesen Eintrag gibt es hier nicht.
      """)
  void aFaultIsToldInTheFormsWords(String pattern, String replacement, String message) {
    String faulty = FILE.replaceFirst(pattern, replacement.translateEscapes());
    assertThatThrownBy(() -> read(faulty))
        .isInstanceOfSatisfying(
            ContentException.class,
            fault -> assertThat(FieldNames.explain(fault)).startsWith(message));
  }

  @Test
  void partsShareAnAssignmentsPointsByTheirUnitsOrElseEqually() {
    assertThat(TASK.parts())
        .extracting(new AssignedExercise(1, 1, TASK, 10, Obligation.REQUIRED)::pointsOf)
        .containsExactly(2.5, 7.5);
    Exercise plain = ExampleCourse.exercise("alle-typen");
    assertThat(plain.parts())
        .extracting(new AssignedExercise(1, 1, plain, 12, Obligation.REQUIRED)::pointsOf)
        .containsOnly(2.0);
  }

  @Test
  void withoutAidsNoFormulaCountsAndNoPadIsAskedFor() {
    Policy withPad = new Policy(Policy.Mode.FEEDBACK, 0, true, true, true, false);
    Function<String, Verdict> verdict =
        answer ->
            Actions.apply(
                    new Action.Send("doppelt", Map.of("doppelt", answer)),
                    FIRST,
                    ExerciseProgress.start(FIRST),
                    withPad)
                .judged()
                .get("doppelt")
                .verdict();
    assertThat(verdict.apply("12")).isEqualTo(Verdict.CORRECT);
    assertThat(verdict.apply("2 * 6")).isEqualTo(Verdict.UNREADABLE);
  }

  @Test
  void aWorksheetShowsTheUnitsAndOnlyTheTeachersSolutionShowsDemandAndCriteria() {
    assertThat(textOf(PaperMarkup.tasks(List.of(new PaperMarkup.Entry("1.", FIRST)))))
        .contains("Erhöhtes Niveau · ohne Hilfsmittel · 4 BE · etwa 8 Minuten", "3 BE b)")
        .doesNotContain("AFB", "Ansatz");
    Part proof = TASK.parts().get(1);
    assertThat(textOf(PaperMarkup.solution(FIRST, proof)))
        .contains("AFB III · 3 BE Der Ansatz steht da. 0,5 BE Es folgt 36. 2,5 BE")
        .containsOnlyOnce("Ansatz");
    assertThat(textOf(PaperMarkup.labelledSolution(FIRST, proof))).doesNotContain("AFB");
  }
}
