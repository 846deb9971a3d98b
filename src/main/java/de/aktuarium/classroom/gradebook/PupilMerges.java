package de.aktuarium.classroom.gradebook;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.absence.AbsenceRepository;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.group.PupilGroupRepository;
import de.aktuarium.classroom.hand.LessonHand;
import de.aktuarium.classroom.hand.LessonHandRepository;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.classroom.hand.RaisedHandRepository;
import de.aktuarium.classroom.live.LiveRecords;
import de.aktuarium.classroom.marking.PaperSheetRepository;
import de.aktuarium.classroom.platform.PlatformRecords;
import de.aktuarium.classroom.roster.LessonEntryRepository;
import de.aktuarium.classroom.roster.Memberships;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.AttemptRepository;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.Pending;
import de.aktuarium.classroom.submission.RenewalRepository;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.classroom.submission.SubmissionReader;
import de.aktuarium.classroom.submission.SubmissionRecorder;
import de.aktuarium.classroom.submission.SubmissionTransactions;
import de.aktuarium.classroom.submission.WorkRepository;
import de.aktuarium.course.Course;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseEntries;
import de.aktuarium.storage.WalTruncator;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Merges the two entries of a pupil who has joined a class twice. */
@Service
public class PupilMerges {
  /** A free text has no points until it is marked, so it decides a tie. */
  private static final Comparator<AssignmentResult> BETTER_TEST =
      Comparator.comparingDouble(AssignmentResult::points)
          .thenComparing(AssignmentResult::awaitsMark);

  private final Access access;
  private final AssignmentRepository assignments;
  private final WorkRepository workRepository;
  private final AttemptRepository attempts;
  private final PupilRepository pupils;
  private final Memberships memberships;
  private final PupilGroupRepository groups;
  private final SubmissionReader reader;
  private final SubmissionRecorder recorder;
  private final SubmissionTransactions transactions;
  private final AbsenceRepository absences;
  private final PaperSheetRepository sheets;
  private final RaisedHandRepository hands;
  private final LessonHandRepository lessonHands;
  private final RenewalRepository renewals;
  private final LessonEntryRepository lessons;
  private final LiveRecords live;
  private final PlatformRecords platforms;
  private final Course course;
  private final WalTruncator walTruncator;

  PupilMerges(
      Access access,
      AssignmentRepository assignments,
      WorkRepository workRepository,
      AttemptRepository attempts,
      PupilRepository pupils,
      Memberships memberships,
      PupilGroupRepository groups,
      SubmissionReader reader,
      SubmissionRecorder recorder,
      SubmissionTransactions transactions,
      AbsenceRepository absences,
      PaperSheetRepository sheets,
      RaisedHandRepository hands,
      LessonHandRepository lessonHands,
      RenewalRepository renewals,
      LessonEntryRepository lessons,
      LiveRecords live,
      PlatformRecords platforms,
      Course course,
      WalTruncator walTruncator) {
    this.access = access;
    this.assignments = assignments;
    this.workRepository = workRepository;
    this.attempts = attempts;
    this.pupils = pupils;
    this.memberships = memberships;
    this.groups = groups;
    this.reader = reader;
    this.recorder = recorder;
    this.transactions = transactions;
    this.absences = absences;
    this.sheets = sheets;
    this.hands = hands;
    this.lessonHands = lessonHands;
    this.renewals = renewals;
    this.lessons = lessons;
    this.live = live;
    this.platforms = platforms;
    this.course = course;
    this.walTruncator = walTruncator;
  }

  /**
   * Makes one pupil of two. {@code into} keeps its nickname and code; every attempt and every
   * signed-in device goes over. In practice each part keeps the most that it earned; a test or work
   * on paper counts whole, the better one. Sentences of both stay.
   */
  @Transactional
  public void merge(long into, long from) {
    long classId = access.teacherOfPupil(into);
    if (access.teacherOfPupil(from) != classId || into == from) {
      throw new Rejection("Wählen Sie eine andere Person aus derselben Klasse.");
    }
    pupils.lock(Math.min(into, from));
    pupils.lock(Math.max(into, from));
    assignments.shareAudiences(from, into);
    groups.shareGroups(from, into);
    for (Assignment assignment : assignments.ofPupil(classId, into)) {
      transactions.runForPupil(
          assignment.id(),
          into,
          locked -> {
            recorder.handInIfOverdue(locked, into);
            recorder.handInIfOverdue(locked, from);
            merge(
                reader.result(locked, pupils.member(classId, into)),
                reader.result(locked, pupils.member(classId, from)));
          });
    }
    attempts.move(from, into);
    renewals.move(from, into);
    live.merge(into, from);
    platforms.merge(classId, into, from);
    lessonHands
        .of(from)
        .forEach(
            hand ->
                lessonHands.raise(
                    new LessonHand(into, hand.lessonId(), hand.sectionId(), hand.raisedAt())));
    lessons.replaceAll(into, Entry.merged(lessonEntries(into), lessonEntries(from)));
    pupils.moveSignIns(into, from);
    memberships.removePupil(from);
    walTruncator.afterCommit();
  }

  private Map<String, Entry> lessonEntries(long pupilId) {
    return ExerciseEntries.upgraded(
        course.exercises().stream().map(Course.Home::exercise), lessons.startingWith(pupilId, ""));
  }

  private void merge(AssignmentResult kept, AssignmentResult other) {
    Assignment assignment = kept.assignment();
    Rules rules = assignment.rules();
    long pupilId = kept.pupil().id();
    if (kept.tookPart() && other.tookPart() && (kept.isWritingTest() || other.isWritingTest())) {
      throw new Rejection(
          "Der Test „"
              + rules.title()
              + "“ läuft noch, und beide haben ihn begonnen. Führen Sie sie nach der Abgabe zusammen.");
    }
    if (kept.pending().contains(Pending.LATE_ENTRY)
        || other.pending().contains(Pending.LATE_ENTRY)) {
      throw new Rejection(
          "Entscheiden Sie erst über die verspäteten Eingaben in „" + rules.title() + "“.");
    }
    boolean countsWhole =
        rules.mode() instanceof AssignmentMode.Test
            || kept.sitting().isOnPaper()
            || other.sitting().isOnPaper();
    boolean otherTestWins =
        countsWhole
            && other.tookPart()
            && (!kept.tookPart() || BETTER_TEST.compare(other, kept) > 0);
    for (AssignedExercise task : kept.tasks()) {
      if (kept.work(task).isPresent() || other.work(task).isPresent()) {
        ExerciseWork own = reader.work(assignment, task, pupilId);
        ExerciseWork theirs = reader.work(assignment, task, other.pupil().id());
        workRepository.save(
            pupilId,
            !countsWhole
                ? WorkMerge.ofPractice(own, theirs, rules)
                : otherTestWins
                    ? WorkMerge.withTexts(theirs, own)
                    : WorkMerge.withTexts(own, theirs));
      }
    }
    absences
        .of(assignment.id(), other.pupil().id())
        .forEach(absence -> absences.save(assignment.id(), pupilId, absence));
    hands
        .of(assignment.id(), other.pupil().id())
        .ifPresent(
            hand ->
                hands.raise(
                    assignment.id(), new RaisedHand(pupilId, hand.taskId(), hand.raisedAt())));
    if (otherTestWins && (kept.sitting().isOnPaper() || other.sitting().isOnPaper())) {
      sheets.save(assignment.id(), pupilId, sheets.of(assignment.id(), other.pupil().id()));
    }
    Sitting times = otherTestWins ? other.sitting() : kept.sitting();
    Sitting.Arrangement arrangement =
        Stream.of(times, kept.sitting(), other.sitting())
            .map(Sitting::arrangement)
            .filter(own -> !own.equals(Sitting.USUAL.arrangement()))
            .findFirst()
            .orElse(times.arrangement());
    workRepository.save(
        assignment.id(), pupilId, new Sitting(arrangement, times.startedAt(), times.handedInAt()));
  }
}
