package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.aktuarium.classroom.absence.Absences;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.exam.DraftedTask;
import de.aktuarium.classroom.exam.Exam;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamOutline;
import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.classroom.gradebook.ExplorationGrid;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.gradebook.Submission;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.classroom.hand.RaisedHands;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.PaperMarking;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.LateEntry;
import de.aktuarium.classroom.submission.Mark;
import de.aktuarium.classroom.submission.Pending;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.classroom.submission.StoredAttempt;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.exam.CourseLevel;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.ExerciseTexts;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.notation.ScratchPad;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/**
 * The checks of the assignments in {@link StoredSchool02}. Their teacher is signed in. @param
 * pupils their ids, by nickname
 */
record StoredAssignments02(ApplicationContext beans, long classId, Map<String, Long> pupils) {
  private static final long HOMEWORK = 2514156199652687L;
  private static final long TEST = 7137131952508913L;
  private static final long EXAM = 7776376157930261L;
  private static final long CROSS_SECTION = 8480213511319052L;

  void areWhole() {
    assertThat(beans.getBean(Assignments.class).of(classId)).hasSize(6);
    theHomework();
    adasHomework();
    theTest();
    theExam();
    theCrossSection();
  }

  private void theHomework() {
    assertThat(rulesOf(HOMEWORK))
        .isEqualTo(
            new Rules(
                "Hausaufgabe",
                new AssignmentMode.Practice(3, AssignmentMode.Solutions.AFTER_TRYING, true),
                minute(0),
                Optional.of(minute(7 * 24 * 60)),
                true,
                false,
                false,
                "Lies erst den Abschnitt.",
                new Audience.WholeClass(),
                true));
    ExplorationGrid grid = beans.getBean(Results.class).explorations(HOMEWORK);
    Member ada = submission(HOMEWORK, "Ada").result().pupil();
    assertThat(grid.explorations())
        .extracting(
            each -> each.content().orElseThrow().kind(),
            AssignedExploration::optional,
            each -> grid.progress(each, ada))
        .containsExactly(
            tuple(Exploration.Kind.SECTION, false, new Exploration.Progress(2, 1, 5)),
            tuple(Exploration.Kind.FIGURE, false, new Exploration.Progress(1, 0, 1)),
            tuple(Exploration.Kind.EXPERIMENT, true, new Exploration.Progress(1, 0, 1)),
            tuple(Exploration.Kind.GAME, false, new Exploration.Progress(1, 0, 1)));

    Submission bens = submission(HOMEWORK, "Ben");
    assertThat(bens.result().points()).isEqualTo(2);
    assertThat(bens.renewals())
        .extracting(
            renewal -> renewal.before().parameters(),
            renewal -> renewal.before().parts().get("praemie").guided())
        .containsExactly(tuple(Map.of("x", 36.0, "V", 130_000.0), true));
    assertThat(beans.getBean(RaisedHands.class).waiting(HOMEWORK))
        .extracting(RaisedHand::pupilId, RaisedHand::taskId)
        .containsExactly(tuple(pupils.get("Ben"), bens.works().get(1).task().id()));
    assertThat(
            submission(HOMEWORK, "Cem")
                .works()
                .getFirst()
                .progress()
                .parts()
                .get("praemie")
                .solutionSeen())
        .isTrue();
  }

  private void adasHomework() {
    Submission submission = submission(HOMEWORK, "Ada");
    AssignmentResult result = submission.result();
    assertThat(result.tasks())
        .extracting(AssignedExercise::points, AssignedExercise::obligation)
        .containsExactly(
            tuple(2.0, Obligation.REQUIRED),
            tuple(6.0, Obligation.REQUIRED),
            tuple(12.0, Obligation.REQUIRED),
            tuple(1.5, Obligation.REQUIRED),
            tuple(6.0, Obligation.OPTIONAL),
            tuple(1.0, Obligation.DROPPED));
    // The first and the fourth exercise are right, one part of the second, and four parts of the
    // third, whose free text got 1.5.
    assertThat(result.points()).isEqualTo(2 + 2 + (8 + 1.5) + 1.5);
    assertThat(result.possible()).isEqualTo(21.5);
    assertThat(result.mark(beans.getBean(Classes.class).get(classId).scale())).hasValue(3);
    assertThat(submission.attempts().subList(0, 4))
        .extracting(
            StoredAttempt::answer,
            StoredAttempt::pad,
            StoredAttempt::verdict,
            StoredAttempt::mistake)
        .containsExactly(
            tuple("q(x+1) * V", "", Verdict.WRONG, "alter-zu-hoch"),
            tuple("a * V", "a = q(x)", Verdict.CORRECT, ""),
            tuple("5423,09", "", Verdict.WRONG, ""),
            tuple("5423,09 * L(x) / SUMME(L(x):L(x+n-1))", "", Verdict.FOLLOW_THROUGH, ""));
    assertThat(submission.works().get(1).drafts().texts()).containsEntry("monat", "47,");
    submission.works().forEach(StoredAssignments02::isJudgedAsItWas);

    ExerciseWork types = submission.works().get(2);
    assertThat(types.progress().parts().get("erklaeren").answer())
        .isEqualTo("Es fehlen die Zinsen,\netwa 2 % – „jedes Jahr“ 💶.");
    assertThat(types.marks().get("erklaeren"))
        .returns(List.of(0, 1), Mark::ticks)
        .returns(true, Mark::byCriteria)
        .returns("Gut erklärt.", Mark::comment);
    assertThat(beans.getBean(MarkingScheme.class).criteria(types.task().id(), "erklaeren").inUse())
        .extracting(each -> each.wording().text(), each -> each.points().text())
        .containsExactly(tuple("", "1"), tuple("Beispiel genannt", "0,5"));
  }

  private void theTest() {
    Audience three =
        new Audience.Chosen(Set.of(pupils.get("Ada"), pupils.get("Ben"), pupils.get("Cem")));
    Set<Aid> aids = Set.of(Aid.FORMULAS, Aid.GLOSSARY, Aid.TABLES, Aid.CALCULATORS);
    assertThat(rulesOf(TEST))
        .isEqualTo(
            new Rules(
                "Kurztest",
                new AssignmentMode.Test(20, 0.25, true, aids, false),
                minute(60),
                Optional.of(minute(120)),
                false,
                true,
                true,
                "",
                three,
                false));

    Submission adas = submission(TEST, "Ada");
    assertThat(adas.result().assignment().released()).isTrue();
    assertThat(adas.result().sitting().handedInAt()).contains(minute(72));
    // Two parts of 2 points are right, and the teacher gave half a point for another.
    assertThat(adas.result().points()).isEqualTo(4.5);
    assertThat(adas.result().pending()).containsExactly(Pending.LATE_ENTRY);
    assertThat(adas.works().getFirst().drafts().late().get("monat").entry().text()).isEqualTo("12");

    Submission bens = submission(TEST, "Ben");
    assertThat(bens.works())
        .flatExtracting(work -> work.drafts().late().values())
        .extracting(LateEntry::decision)
        .containsExactly(LateEntry.Decision.DECLINED, LateEntry.Decision.ACCEPTED);
    assertThat(bens.result().points())
        .as("only the accepted one of two right answers")
        .isEqualTo(2);

    Map<Long, List<Absences.Noted>> absences = beans.getBean(Absences.class).of(TEST);
    assertThat(absences.get(pupils.get("Ada")))
        .extracting(Absences.Noted::length)
        .containsExactly(Duration.ofSeconds(30));
    assertThat(absences.get(pupils.get("Ben")))
        .extracting(Absences.Noted::length)
        .containsExactly(Duration.ofMinutes(2));

    Submission cems = submission(TEST, "Cem");
    assertThat(cems.result().sitting().arrangement())
        .isEqualTo(new Sitting.Arrangement(Optional.of(minute(180)), Optional.of(minute(300)), 10));
    assertThat(cems.result().isWritingTest()).isTrue();
    assertThat(cems.works().getLast().drafts().texts()).isEqualTo(Map.of("heute", "45"));
    assertThat(cems.works().getFirst().variant().parameters())
        .as("the seed draws the same numbers as it did for Ada")
        .isEqualTo(Map.of("x", 33.0, "n", 25.0, "V", 200_000.0));
  }

  private void theExam() {
    ExamDrafts drafts = beans.getBean(ExamDrafts.class);
    Exam exam = drafts.get(drafts.mine().getFirst().id());
    assertThat(exam.plan())
        .returns(90, ExamPlan::minutes)
        .returns(CourseLevel.HIGHER, ExamPlan::level);
    assertThat(exam.plan().topics()).hasSize(19);
    assertThat(exam.draft().outline())
        .returns(2, ExamOutline::sample)
        .returns(List.of(EXAM), ExamOutline::assignments);
    assertThat(exam.draft().title().text()).isEqualTo("Klausur");
    assertThat(exam.tasks())
        .extracting(DraftedTask::key, DraftedTask::parts, DraftedTask::fault)
        .containsExactly(tuple("own:" + StoredSchool02.OWN_EXERCISE, 2, ""));
    assertThat(
            List.of(
                exam.tasks().getFirst().exercise(),
                beans.getBean(Assignments.class).tasks(EXAM).getFirst().exercise()))
        .allSatisfy(
            exercise ->
                assertThat(exercise.origin().yaml())
                    .contains("Begründe, warum die Prämie steigt.", "rechnet vor"));

    assertThat(rulesOf(EXAM))
        .returns(new AssignmentMode.Test(90, 0.5, true, Set.of(), true), Rules::mode)
        .returns("Mit Taschenrechner.", Rules::instruction);
    // The printed sheets carry these versions and numbers.
    assertThat(beans.getBean(SheetVersions.class).of(EXAM)).containsExactly("91B1", "5F12");
    Results results = beans.getBean(Results.class);
    assertThat(
            Stream.of("A", "B")
                .map(group -> results.variantsOfGroup(EXAM, group).getFirst().parameters()))
        .containsExactly(Map.of("x", 60.0, "V", 9_000.0), Map.of("x", 60.0, "V", 5_000.0));
    Map<Long, Entry> sheets = beans.getBean(PaperMarking.class).sheets(EXAM);
    assertThat(
            Stream.of("Ada", "Ben", "Dana", "Émile")
                .map(pupil -> sheets.get(pupils.get(pupil)).text()))
        .containsExactly("A", "B", "E", "");
    // Ada has a right result and a criterion, 2 points each. Ben has typed points, and Dana an
    // imprecise result.
    assertThat(results.grid(EXAM).pupilResults())
        .extracting(AssignmentResult::points)
        .containsExactly(4.0, 1.5, 0.0, 1.0, 0.0);
    assertThat(submission(EXAM, "Ada").works().getFirst().marks().get("preis").result())
        .isEqualTo("900,00");
  }

  /**
   * Frozen copies of built-in exercises, with every kind of figure that is asked for as an answer.
   * Dana got them all right.
   */
  private void theCrossSection() {
    assertThat(rulesOf(CROSS_SECTION).mode())
        .isEqualTo(new AssignmentMode.Practice(0, AssignmentMode.Solutions.NEVER, false));
    assertThat(submission(CROSS_SECTION, "Dana").works())
        .hasSize(30)
        .allSatisfy(
            work -> {
              assertThat(work.task().exercise().checkedParts())
                  .allMatch(part -> work.progress().part(part).solved());
              isJudgedAsItWas(work);
            });
  }

  /**
   * The frozen exercise takes the stored numbers, can be shown with them, and gives the stored
   * answers their verdicts.
   */
  private static void isJudgedAsItWas(ExerciseWork work) {
    Variant variant = work.variant();
    Exercise exercise = variant.exercise();
    assertThat(variant.parameters()).as(exercise.id()).isEqualTo(work.progress().parameters());
    assertThat(ExerciseTexts.of(variant)).isNotEmpty();
    Map<String, String> answers =
        exercise.parts().stream()
            .collect(Collectors.toMap(Part::id, part -> work.progress().part(part).answer()));
    Map<String, Judgement> judged =
        Grader.check(variant, answers, ScratchPad.compute(work.pad(), variant.learnerScope()));
    for (Part part : exercise.checkedParts()) {
      assertThat(judged.get(part.id()).verdict())
          .as("%s, %s", exercise.id(), part.id())
          .isEqualTo(work.progress().part(part).verdict());
    }
  }

  private Submission submission(long assignmentId, String pupil) {
    return beans.getBean(Results.class).submission(assignmentId, pupils.get(pupil));
  }

  private Rules rulesOf(long assignmentId) {
    return beans.getBean(Assignments.class).get(assignmentId).rules();
  }

  private static Instant minute(int minutes) {
    return StoredSchool02.START.plus(Duration.ofMinutes(minutes));
  }
}
