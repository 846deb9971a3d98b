package de.aktuarium.classroom.exam;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.course.exam.CourseLevel;
import de.aktuarium.course.exam.ExamTopic;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Entry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Keeping a draft, rewording its tasks, and setting it. */
class ExamsTest extends ClassroomFixture {
  private static final String TABLETS = "abi-displayschutz";
  private static final String TEXT = "task." + TABLETS + ".text";
  private static final String LAPTOPS =
      "Eine Schule versichert [[N]] Laptops. Jeder bricht mit [[p | percent]]; dann werden [[V | euro]] gezahlt.";

  @Autowired private ExamDrafts drafts;
  @Autowired private Exams exams;
  @Autowired private SheetVersions versions;
  @Autowired private EditorDrafts editorDrafts;
  private long id;

  @BeforeEach
  void draftTheTablets() {
    id =
        drafts.create(
            new ExamPlan(
                45,
                CourseLevel.BASIC,
                Set.of(
                    ExamTopic.RISK_POOLING,
                    ExamTopic.BINOMIAL_DISTRIBUTION,
                    ExamTopic.SIGMA_RULES,
                    ExamTopic.EXPECTATION)));
    assertThat(drafts.get(id).tasks()).extracting(DraftedTask::key).containsExactly(TABLETS);
  }

  private String faultAfter(String path, String text) {
    drafts.enter(id, path, entry(text));
    return drafts.get(id).task(TABLETS).orElseThrow().fault();
  }

  private long set() {
    return exams.set(id, classId, minute(60), Exams.Medium.SCREEN);
  }

  private List<Map<String, Double>> numbers(long test, String group) {
    return results.variantsOfGroup(test, group).stream().map(Variant::parameters).toList();
  }

  @Test
  void aRewordedTextKeepsItsDrawnNumbersAndTheSetTestDoesNotFollowLaterChanges() {
    assertThat(faultAfter(TEXT, LAPTOPS)).isEmpty();
    drafts.enter(id, TEXT, new Entry("älter", 1));
    long test = set();
    drafts.restoreWording(id, TABLETS);
    assertThat(drafts.get(id).tasks()).noneMatch(DraftedTask::isReworded);
    drafts.delete(id);

    Variant groupB = results.variantsOfGroup(test, "B").getFirst();
    assertThat(groupB.fill(groupB.exercise().text()).replace(".", ""))
        .startsWith(
            "Eine Schule versichert " + groupB.parameters().get("N").intValue() + " Laptops");
    assertThat(assignments.tasks(test))
        .singleElement()
        .extracting(AssignedExercise::points)
        .isEqualTo(7.0);
  }

  @Test
  void aRewordingThatBreaksTheTaskIsKeptButCannotBeSet() {
    assertThat(faultAfter(TEXT, LAPTOPS.replace("[[N]]", "400")))
        .startsWith("Text: Hier fehlt [[N]].");
    assertThat(faultAfter(TEXT, LAPTOPS.replace("[[V | euro]]", "die Kosten")))
        .startsWith("Text: Hier fehlt [[V | euro]].");
    assertThat(faultAfter(TEXT, LAPTOPS + " [[Z]]")).contains("Z");
    assertThat(faultAfter(TEXT, LAPTOPS + " $\\unbekannt$")).contains("unbekannt");
    assertRejected(this::set, "„Displayschutz für Leihtablets“ ist noch nicht bereit");

    // It is fine with the first 400 tablets, and only the whole self-test meets 100.
    assertThat(faultAfter(TEXT, LAPTOPS + " [[300 / (N - 100) | 2]]")).isEmpty();
    assertThat(drafts.test(id, TABLETS).orElseThrow().fault()).contains("N = 100");
    assertRejected(this::set, "N = 100");
    assertThat(assignments.of(classId)).isEmpty();
    assertRejected(() -> drafts.enter(id, TEXT, entry("x".repeat(200_001))), "200.000");
  }

  @Test
  void theClassLearnsOfItAtItsStartAndItsNumbersAreFixedOnceAPaperIsEntered() {
    drafts.edit(
        id,
        outline ->
            outline.adding(
                drafts.get(id).others().stream()
                    .filter(task -> task.key().equals("abi-uebergangsrente"))
                    .findAny()
                    .orElseThrow()));
    assertRejected(() -> exams.set(id, classId, minute(-30), Exams.Medium.SCREEN), "schon vorbei");
    long test = exams.set(id, classId, minute(60), Exams.Medium.PAPER);
    assertThat(assignments.get(test).rules().dueAt()).contains(minute(105));
    signIn(ada);
    assertThat(pupilAssignments.all()).isEmpty();
    waitUntil(minute(70));
    pupilAssignments.begin(test);
    assertThat(pupilAssignments.get(test).works()).isEmpty();
    assertThat(pupilAssignments.get(test).sitting().startedAt()).isEmpty();
    waitUntil(minute(106));
    assertThat(pupilAssignments.get(test).works()).isEmpty();

    signIn(teacher);
    List<Map<String, Double>> before = numbers(test, "A");
    exams.redraw(test);
    List<Map<String, Double>> printed = numbers(test, "A");
    assertThat(printed).isNotEqualTo(before).isNotEqualTo(numbers(test, "B"));
    paper.enterSheet(test, ada.id(), entry("A"));
    assertRejected(() -> exams.redraw(test), "stehen damit fest");
    assertThat(results.submission(test, ada.id()).works())
        .extracting(work -> work.variant().parameters())
        .isEqualTo(printed);
  }

  @Test
  void anOwnExerciseCanBeAddedAndIsMissedOnceItIsDeleted() {
    OwnExercises.Saved own = ownExercises.create(exampleDraft());
    ExamTask task =
        drafts.get(id).others().stream()
            .filter(other -> other.key().equals(own.key()))
            .findAny()
            .orElseThrow();
    drafts.edit(id, outline -> outline.adding(task).adding(task));
    assertThat(assignments.tasks(set()))
        .extracting(AssignedExercise::title)
        .containsExactly("1. Displayschutz für Leihtablets", "2. Ein Sparziel");

    editorDrafts.delete(own.id());
    assertThat(drafts.get(id).warnings()).anyMatch(warning -> warning.contains("gelöscht"));
    drafts.edit(id, ExamOutline::withNextSample);
    assertThat(drafts.get(id).warnings()).noneMatch(warning -> warning.contains("gelöscht"));
  }

  @Test
  void sheetsThatWerePrintedBeforeARedrawCanStillBeMarked() {
    Given test = assign(rules().test(45));
    String printed = versions.of(test.id()).getFirst();
    Map<String, Double> onPaper = numbers(test.id(), "A").getFirst();
    exams.redraw(test.id());
    paper.enterSheet(test.id(), ada.id(), entry("A"));
    paper.enterResult(
        new Marking.Target(test.sum(), ada.id(), PART),
        entry(typed(onPaper.get("K") / Math.pow(1 + onPaper.get("i"), onPaper.get("n")))));
    mark(test.id(), test.sum(), ben.id(), PART, "4", "");
    paper.enterSheet(test.id(), ben.id(), entry("B"));
    assertThat(versions.of(test.id())).hasSize(2).endsWith(printed);

    versions.use(test.id(), printed);
    assertThat(versions.of(test.id())).hasSize(2).startsWith(printed);
    assertThat(submission(test, ada).works().getFirst().variant().parameters()).isEqualTo(onPaper);
    assertThat(results.grid(test.id()).pupilResults())
        .extracting(AssignmentResult::points)
        .containsExactly(10.0, 4.0);
  }

  @Test
  void anotherOrderIsAnotherVersionButDroppingATaskIsNot() {
    RulesBuilder rules = rules().test(45);
    Given test = assignWithEssay(rules);
    List<String> printed = versions.of(test.id());
    Assignments.Weight dropped = new Assignments.Weight(test.essay(), 12, Obligation.DROPPED);
    assignments.update(test.id(), rules.build(), List.of(dropped));
    assertThat(versions.of(test.id())).isEqualTo(printed);
    assignments.update(
        test.id(),
        rules.build(),
        List.of(dropped, new Assignments.Weight(test.sum(), 10, Obligation.REQUIRED)));
    assertRejected(() -> versions.use(test.id(), printed.getFirst()), "inzwischen geändert");
    signIn(ada);
    pupilAssignments.begin(test.id());
    signIn(teacher);
    assertRejected(
        () -> versions.use(test.id(), versions.of(test.id()).getFirst()), "am Bildschirm");
  }

  @Test
  void aKlausurThatWasWrittenBeforeItsDayIsInTheMarkBook() {
    long test = exams.set(id, classId, minute(60), Exams.Medium.PAPER);
    assertThat(results.markBook(classId).grids()).isEmpty();
    paper.enterSheet(test, ada.id(), entry("A"));
    assertThat(results.markBook(classId).grids()).hasSize(1);
  }
}
