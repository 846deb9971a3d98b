package de.aktuarium.classroom.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Solution;
import de.aktuarium.course.progress.Action;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class PupilRecordsTest extends ClassroomFixture {
  @Autowired private ObjectMapper json;

  private void mergeBenIntoAda() {
    signIn(teacher);
    merges.merge(ada.id(), ben.id());
  }

  @Test
  void aMergeKeepsTheBetterWorkEveryAttemptTheDevicesAndTheNewerProgress() {
    String device = tokenFor(pupils.issueNewCode(ben.id()).code());
    Given given = assign(rules());
    signIn(ada);
    enterInLessons("beide", "alt");
    enterInLessons("eine", "bleibt");
    send(given, "12");
    solve(given, ben);
    enterInLessons("beide", "neu");
    mergeBenIntoAda();
    assertThat(pupils.of(classId)).extracting(Member::id).containsExactly(ada.id());
    assertThat(result(given, ada).points()).isEqualTo(10);
    assertThat(submission(given, ada).attempts()).hasSize(2);
    assertThat(signIns.holderOf(device)).contains(ada);
    signIn(ada);
    assertThat(lessonTexts()).isEqualTo(Map.of("beide", "neu", "eine", "bleibt"));
  }

  @Test
  void aMergeKeepsAFreeTextThatAwaitsItsMark() {
    Given given = assignWithEssay(rules());
    signIn(ada);
    draft(given.essay(), ESSAY, "We");
    signIn(ben);
    sendEssay(given, "Wegen der Zinsen.");
    mergeBenIntoAda();
    assertThat(result(given, ada).awaitsMark()).isTrue();
  }

  @Test
  void aMergeWaitsForATestThatIsBeingWrittenASecondTime() {
    Given test = assign(rules().test(45));
    for (Person.Pupil pupil : List.of(ada, ben)) {
      signIn(pupil);
      pupilAssignments.begin(test.id());
    }
    draft(test.sum(), PART, right(test));
    assertRejected(this::mergeBenIntoAda, "Test");
    clock.set(minute(45));
    mergeBenIntoAda();
    assertThat(result(test, ada).share()).hasValue(1);
  }

  @Test
  void aMergeNeedsTwoPupilsOfOneClass() {
    Person.Pupil cem = newPupil(classes.create("Mathe Q2"), "Cem");
    assertRejected(() -> merges.merge(ada.id(), cem.id()), "derselben Klasse");
    assertRejected(() -> merges.merge(ada.id(), ada.id()), "andere Person");
  }

  @Test
  void theExportHoldsThePupilsDataAndNobodyElses() {
    Given given = assign(rules());
    signIn(ben);
    send(given, "Bens Antwort");
    signIn(ada);
    enterInLessons("notiz", "gelesen");
    send(given, "12");
    draft(given.sum(), PART, "13");
    signIn(teacher);
    mark(given.id(), given.sum(), ada.id(), PART, "5", "Fast");
    JsonNode export = json.valueToTree(records.export(ada.id()));
    String exercise = "/assignments/0/exercises/0";
    assertThat(
            List.of(
                "/nickname",
                "/class",
                "/lessonProgress/notiz",
                exercise + "/attempts/0/answer",
                exercise + "/drafts/heute",
                exercise + "/marks/heute/comment"))
        .extracting(path -> export.at(path).asString())
        .containsExactly("Ada", "Mathe Q1", "gelesen", "12", "13", "Fast");
    assertThat(export.toString()).doesNotContain("Ben");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSentFreeTextOutlastsAMergeWithBetterWork(boolean test) {
    Given given = assignWithEssay(test ? rules().test(45) : rules());
    signIn(ben);
    pupilAssignments.begin(given.id());
    sendEssay(given, "Wegen der Zinsen.");
    signIn(ada);
    pupilAssignments.begin(given.id());
    ExerciseWork essay = pupilAssignments.get(given.id()).works().get(1);
    Part choice = essay.task().exercise().parts().get(0);
    String right = Solution.of(essay.variant(), choice).answer();
    draft(given.essay(), choice.id(), right);
    act(given.id(), given.essay(), new Action.Send(choice.id(), Map.of(choice.id(), right)));
    clock.set(minute(45));

    mergeBenIntoAda();

    assertThat(result(given, ada))
        .returns(2.0, AssignmentResult::points)
        .returns(true, AssignmentResult::awaitsMark);
    signIn(ada);
    assertThat(pupilAssignments.get(given.id()).works().get(1).drafts().texts())
        .containsEntry(ESSAY, "Wegen der Zinsen.");
    assertThat(pupilEntries.formerIds()).containsExactly(ben.id());
  }
}
