package de.aktuarium.classroom.material;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class EditorDraftsTest extends ClassroomFixture {
  @Autowired private EditorDrafts drafts;

  private static ExerciseDraft exerciseDraft(String exercise) {
    return ExerciseDraftReader.read(ExampleCourse.exercise(exercise).origin().yaml(), exercise);
  }

  @Test
  void theFieldsGiveEveryExerciseOfTheCourseBackUnchanged() {
    for (Course.Home home : BuiltInContent.course().exercises()) {
      ExerciseDraft exerciseDraft =
          ExerciseDraftReader.read(home.exercise().origin().yaml(), "Aufgabe");
      assertThat(
              ExerciseDraftWriter.write(new EditorFields(exerciseDraft, Map.of()).exerciseDraft()))
          .isEqualTo(
              ExerciseDraftWriter.write(exerciseDraft)
                  .replaceAll("\n *type: number", "")
                  .replaceAll("\n *formulas: true", ""));
    }
  }

  @Test
  void anEntryIsKeptAtOnceAndAssignedOnlyAfterSaving() {
    long id = ownExercises.create(exerciseDraft("sparziel")).id();

    drafts.enter(id, "title", entry("Anders"));

    assertThat(drafts.get(id).yaml()).contains("title: Anders");
    assertThat(drafts.changed()).hasSize(1);
    assertThat(ownExercises.get(id).title()).isEqualTo("Ein Sparziel");
    assertThat(drafts.save(id).title()).isEqualTo("Anders");
    assertThat(drafts.changed()).isEmpty();
  }

  @Test
  void anOlderTabStillWritesIntoThePartThatItShows() {
    long id = drafts.begin(exerciseDraft("alle-typen"));
    drafts.enter(id, "parts.0.listed", entry(""));
    drafts.save(id);

    drafts.enter(id, "parts.1.ask", entry("Wovon?"));

    assertThat(drafts.get(id).fields().exerciseDraft().list("parts").get(0))
        .returns("einfluss", part -> part.text("id"))
        .returns("Wovon?", part -> part.text("ask"));
  }

  @Test
  void aPartGetsItsTextsBackWithItsTypeEvenAfterSaving() {
    long id = drafts.begin(exerciseDraft("alle-typen"));
    drafts.enter(id, "parts.0.type", entry("free-text"));
    assertThat(drafts.save(id).yaml()).doesNotContain("Er sinkt.");

    drafts.enter(id, "parts.0.type", entry("single-choice"));

    assertThat(drafts.get(id).yaml()).contains("Er sinkt.");
  }

  @Test
  void onlyDraftsWithoutAnyEntryMakeRoom() {
    long written = drafts.begin(exerciseDraft("sparziel"));
    drafts.enter(written, "title", entry("Bleibt"));
    for (int k = 0; k < 30; k++) {
      clock.advance(Duration.ofSeconds(1));
      drafts.begin(exerciseDraft("sparziel"));
    }

    assertThat(drafts.changed()).extracting(EditorDrafts.Draft::id).containsExactly(written);
    assertThat(sql.sql("SELECT COUNT(*) FROM exercise_draft").query(Integer.class).single())
        .isEqualTo(22);
  }
}
