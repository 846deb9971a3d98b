package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.RosterRows;
import de.aktuarium.course.exercise.Judgement;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.Verdict;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.progress.Policy;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.transaction.support.TransactionTemplate;

/** What the pupils' and the teachers' services both do with work. It checks nobody. */
@org.springframework.stereotype.Component
class Ledger {
  private final AssignmentRows assignments;
  private final WorkRows work;
  private final AttemptRows attempts;
  private final RosterRows roster;
  private final Clock clock;
  private final TransactionTemplate transaction;

  Ledger(
      AssignmentRows assignments,
      WorkRows work,
      AttemptRows attempts,
      RosterRows roster,
      Clock clock,
      TransactionTemplate transaction) {
    this.assignments = assignments;
    this.work = work;
    this.attempts = attempts;
    this.roster = roster;
    this.clock = clock;
    this.transaction = transaction;
  }

  /** Everyone in the class. Tests whose time has run out are handed in first. */
  List<Standing> standings(Assignment assignment) {
    work.sittings(assignment.id())
        .forEach((pupilId, sitting) -> handInIfOverdue(assignment, pupilId, sitting));
    List<AssignedExercise> tasks = assignments.tasks(assignment.id());
    Map<Long, Sitting> sittings = work.sittings(assignment.id());
    Map<Long, Map<Long, Effort>> efforts = work.efforts(tasks);
    return roster.members(assignment.classId()).stream()
        .map(
            pupil ->
                standing(
                    assignment,
                    tasks,
                    pupil,
                    sittings.getOrDefault(pupil.id(), Sitting.USUAL),
                    efforts.getOrDefault(pupil.id(), Map.of())))
        .toList();
  }

  Standing standing(Assignment assignment, Member pupil) {
    handInIfOverdue(assignment, pupil.id(), work.sitting(assignment.id(), pupil.id()));
    List<AssignedExercise> tasks = assignments.tasks(assignment.id());
    Map<Long, Effort> efforts =
        tasks.stream()
            .flatMap(task -> work.effort(task, pupil.id()).stream())
            .collect(Collectors.toMap(effort -> effort.task().id(), effort -> effort));
    return standing(assignment, tasks, pupil, work.sitting(assignment.id(), pupil.id()), efforts);
  }

  private Standing standing(
      Assignment assignment,
      List<AssignedExercise> tasks,
      Member pupil,
      Sitting sitting,
      Map<Long, Effort> efforts) {
    return new Standing(
        assignment,
        tasks,
        pupil,
        sitting,
        sitting.phase(assignment.rules(), clock.instant()),
        efforts);
  }

  /** The stored work, or untouched work with the pupil's own numbers. */
  Effort effort(Assignment assignment, AssignedExercise task, long pupilId) {
    return work.effort(task, pupilId)
        .orElseGet(
            () ->
                new Effort(
                    task,
                    ExerciseProgress.start(assignments.variantOfPupil(assignment, task, pupilId)),
                    Map.of(),
                    Map.of()));
  }

  /**
   * Stores the effect, and an attempt for each part whose answer is new. Needs the pupil's lock.
   */
  Action.Effect apply(Action action, Effort effort, long pupilId, Policy policy, Instant at) {
    Variant variant = effort.variant();
    Action.Effect effect = Actions.apply(action, variant, effort.progress(), policy);
    work.save(pupilId, effort.with(effect.progress()));
    for (Part part : variant.exercise().parts()) {
      Judgement judgement = effect.judged().get(part.id());
      PartProgress after = effect.progress().part(part);
      if (judgement != null
          && judgement.verdict() != Verdict.EMPTY
          && !after.equals(effort.progress().part(part))) {
        String question =
            variant.fill(variant.exercise().text()) + "\n\n" + variant.fill(part.ask());
        attempts.add(
            pupilId,
            new StoredAttempt(
                effort.task().id(),
                at,
                part.id(),
                variant.parameters(),
                question,
                after.answer(),
                effort.drafts().getOrDefault(DraftFields.PAD, ""),
                judgement.verdict(),
                judgement.mistake().orElse(""),
                judgement.feedback()));
      }
    }
    return effect;
  }

  /** Judges the last saved drafts. Needs the pupil's lock. */
  void handIn(Assignment assignment, long pupilId, Sitting sitting, Instant at) {
    for (AssignedExercise task : assignments.tasks(assignment.id())) {
      Effort effort = effort(assignment, task, pupilId);
      apply(
          new Action.HandIn(effort.drafts()), effort, pupilId, sitting.policy(assignment, at), at);
    }
    work.save(
        assignment.id(),
        pupilId,
        new Sitting(sitting.arrangement(), sitting.startedAt(), Optional.of(at)));
  }

  /** Takes a hand-in back. The drafts, the hints seen and the record of attempts stay. */
  void reopen(Assignment assignment, long pupilId, Sitting reopened) {
    for (AssignedExercise task : assignments.tasks(assignment.id())) {
      work.effort(task, pupilId)
          .ifPresent(effort -> work.save(pupilId, effort.with(effort.progress().unjudged())));
    }
    work.save(assignment.id(), pupilId, reopened);
  }

  /** No timer does this, so it also happens for a test that ended while the server was off. */
  private void handInIfOverdue(Assignment assignment, long pupilId, Sitting seen) {
    if (isOverdue(assignment.rules(), seen)) {
      transaction.executeWithoutResult(
          status -> {
            roster.lock(pupilId);
            Sitting sitting = work.sitting(assignment.id(), pupilId);
            if (isOverdue(assignment.rules(), sitting)) {
              handIn(
                  assignment, pupilId, sitting, sitting.endsAt(assignment.rules()).orElseThrow());
            }
          });
    }
  }

  private boolean isOverdue(Rules rules, Sitting sitting) {
    return rules.test()
        && sitting.handedInAt().isEmpty()
        && sitting.phase(rules, clock.instant()) == Sitting.Phase.OVER;
  }
}
