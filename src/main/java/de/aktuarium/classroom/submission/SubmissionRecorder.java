package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.progress.Policy;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Judges what pupils enter and stores it. Callers check access first, and write within {@link
 * SubmissionTransactions}.
 */
@org.springframework.stereotype.Component
public class SubmissionRecorder {
  /** What an action changes, worked out but not stored yet. */
  public record Change(ExerciseWork work, List<StoredAttempt> attempts, Action.Effect effect) {}

  private final TaskRepository taskRepository;
  private final SubmissionReader reader;
  private final WorkRepository workRepository;
  private final AttemptRepository attempts;
  private final Clock clock;

  SubmissionRecorder(
      TaskRepository taskRepository,
      SubmissionReader reader,
      WorkRepository workRepository,
      AttemptRepository attempts,
      Clock clock) {
    this.taskRepository = taskRepository;
    this.reader = reader;
    this.workRepository = workRepository;
    this.attempts = attempts;
    this.clock = clock;
  }

  /** Works out the effect, and an attempt for each part whose answer is new. Stores nothing. */
  public static Change judge(Action action, ExerciseWork work, Policy policy, Instant at) {
    Variant variant = work.variant();
    Action.Effect effect = Actions.apply(action, variant, work.progress(), policy);
    String pad =
        (action instanceof Action.Send send ? send.drafts() : work.drafts().texts())
            .getOrDefault(DraftFields.PAD, "");
    List<StoredAttempt> made = new ArrayList<>();
    for (Part part : variant.exercise().parts()) {
      Judgement judgement = effect.judged().get(part.id());
      PartProgress after = effect.progress().part(part);
      if (judgement != null
          && judgement.verdict() != Verdict.EMPTY
          && !after.equals(work.progress().part(part))) {
        String question =
            variant.fill(variant.exercise().text()) + "\n\n" + variant.fill(part.ask());
        made.add(
            new StoredAttempt(
                work.task().id(),
                at,
                part.id(),
                variant.parameters(),
                question,
                after.answer(),
                pad,
                judgement.verdict(),
                judgement.mistake().orElse(""),
                judgement.feedback()));
      }
    }
    boolean renewed = !effect.progress().numbersId().equals(work.progress().numbersId());
    return new Change(
        renewed ? work.withOtherNumbers(effect.progress()) : work.with(effect.progress()),
        made,
        effect);
  }

  public void save(long pupilId, Change change) {
    workRepository.save(pupilId, change.work());
    change.attempts().forEach(attempt -> attempts.add(pupilId, attempt));
  }

  /** Judges the last saved drafts. */
  void handIn(Assignment assignment, long pupilId, Sitting sitting, Instant at) {
    for (AssignedExercise task : taskRepository.of(assignment.id())) {
      ExerciseWork work = reader.work(assignment, task, pupilId);
      save(
          pupilId,
          judge(
              new Action.HandIn(work.drafts().texts()), work, sitting.policy(assignment, at), at));
    }
    workRepository.save(
        assignment.id(),
        pupilId,
        new Sitting(sitting.arrangement(), sitting.startedAt(), Optional.of(at)));
  }

  /** Takes a hand-in back. The drafts, the hints seen and the record of attempts stay. */
  void reopen(Assignment assignment, long pupilId, Sitting reopened) {
    for (AssignedExercise task : taskRepository.of(assignment.id())) {
      workRepository
          .work(task, pupilId)
          .ifPresent(
              work ->
                  workRepository.save(
                      pupilId,
                      work.with(work.progress().unjudged()).with(work.drafts().reopened())));
    }
    workRepository.save(assignment.id(), pupilId, reopened);
  }

  /**
   * Hands the test in, dated at its end, if its time has run out.
   *
   * @return the pupil's sitting afterwards
   */
  public Sitting handInIfOverdue(Assignment assignment, long pupilId) {
    Sitting sitting = workRepository.sitting(assignment.id(), pupilId);
    if (!sitting.isOverdue(assignment.rules(), clock.instant())) {
      return sitting;
    }
    handIn(assignment, pupilId, sitting, sitting.endsAt(assignment.rules()).orElseThrow());
    return workRepository.sitting(assignment.id(), pupilId);
  }

  /**
   * Whoever was stopped by the clock, not by their own hand-in, may use time that is granted later.
   * After a release they may know the solutions, so then only {@link Sittings#takeBackHandIn}
   * reopens it.
   */
  void reopenIfTimeIsLeft(
      Assignment was, Assignment is, long pupilId, Sitting before, Sitting after) {
    Sitting reopened = new Sitting(after.arrangement(), after.startedAt(), Optional.empty());
    boolean timedOut =
        !is.wasReleased()
            && !before.isOnPaper()
            && before.handedInAt().isPresent()
            && before.handedInAt().equals(before.endsAt(was.rules()));
    if (timedOut && reopened.phase(is.rules(), clock.instant()) == Sitting.Phase.OPEN) {
      reopen(is, pupilId, reopened);
    } else if (timedOut) {
      // A time-out is recognised by a hand-in exactly at the end, so it moves with the end.
      workRepository.save(
          is.id(),
          pupilId,
          new Sitting(after.arrangement(), after.startedAt(), after.endsAt(is.rules())));
    }
  }
}
