package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.RecentVariants;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.notation.NumberReader;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One pupil's work on one assigned exercise, and what it earns. */
public record ExerciseWork(
    AssignedExercise task,
    ExerciseProgress progress,
    StoredDrafts drafts,
    Map<String, Mark> marks) {

  public enum State {
    UNTOUCHED,
    WORKING,
    /** Three failures on a part, no attempt left, or in need of the steps or the solution. */
    STUCK,
    /** Handed in or marked, with no points. */
    UNSOLVED,
    /** Handed in or marked, with some of the points. */
    PARTLY,
    SOLVED
  }

  public Variant variant() {
    return RecentVariants.restore(task.exercise(), progress.variant(), progress.parameters())
        .orElseGet(() -> RecentVariants.draw(task.exercise(), progress.variant()));
  }

  /** The answer last judged or, where there is none, what stands in the part's fields. */
  public String answer(Part part) {
    String judged = progress.part(part).answer();
    return judged.isEmpty() ? DraftFields.answer(part, drafts.texts()) : judged;
  }

  /**
   * A short hash of the answer. A teacher's points count only for the answer with the hash that
   * they saw.
   */
  public String answerId(Part part) {
    String answer = answer(part);
    // What a teacher copies from paper is no new answer.
    return answer.equals(DraftFields.answer(part, paperTexts(part)))
        ? blankAnswerId(part)
        : idOf(answer);
  }

  /** The {@link #answerId} of a part with nothing in its fields. */
  public static String blankAnswerId(Part part) {
    return idOf(DraftFields.answer(part, Map.of()));
  }

  private static String idOf(String answer) {
    return Secrets.hash(answer).substring(0, 12);
  }

  /** What the teacher has copied from paper, by field. Semicolons divide the cells of a table. */
  public Map<String, String> paperTexts(Part part) {
    List<String> fields = DraftFields.of(part);
    String[] texts = storedMark(part).result().split(";", fields.size());
    return IntStream.range(0, fields.size())
        .boxed()
        .collect(Collectors.toMap(fields::get, k -> k < texts.length ? texts[k].strip() : ""));
  }

  /** With points that were given for another answer. */
  public Mark storedMark(Part part) {
    return marks.getOrDefault(part.id(), Mark.NONE);
  }

  /** Without points that were given for another answer. */
  public Mark mark(Part part) {
    Mark mark = storedMark(part);
    return outdatedShare(part).isPresent() ? mark.withoutPoints() : mark;
  }

  /** The share that the teacher gave before the answer changed. */
  public Optional<Double> outdatedShare(Part part) {
    Mark mark = storedMark(part);
    return Optional.ofNullable(mark.share())
        .filter(share -> !answerId(part).equals(mark.answerId()));
  }

  /** What stands on the scratch pad. */
  public String pad() {
    return drafts.entry(DraftFields.PAD).text();
  }

  /**
   * Those that count only with new numbers, since the pupil has seen their steps or their solution.
   */
  List<Part> helpedParts() {
    return task.exercise().parts().stream()
        .filter(part -> progress.part(part).needsNewNumbers())
        .toList();
  }

  public double automaticPoints(Part part, Rules rules) {
    PartProgress done = progress.part(part);
    if (part.task() instanceof FreeTextTask) {
      return 0;
    }
    if (done.solved()) {
      return task.pointsOf(part);
    }
    return switch (rules.mode()) {
      case AssignmentMode.Practice practice -> 0;
      case AssignmentMode.Test test ->
          progress.handedIn() && done.verdict() == Verdict.IMPRECISE
              ? task.pointsOf(part) * test.impreciseShare()
              : 0;
    };
  }

  public double points(Part part, Rules rules) {
    Double share = mark(part).share();
    return share == null ? automaticPoints(part, rules) : share * task.pointsOf(part);
  }

  public double points(Rules rules) {
    return task.exercise().parts().stream().mapToDouble(part -> points(part, rules)).sum();
  }

  /** Whether the part is a free text that was sent and has no points yet. */
  public boolean awaitsMark(Part part) {
    return part.task() instanceof FreeTextTask
        && !NumberReader.isBlank(progress.part(part).answer())
        && mark(part).share() == null;
  }

  public boolean awaitsMark() {
    return task.exercise().parts().stream().anyMatch(this::awaitsMark);
  }

  /** Whether the part has the teacher's points, or a verdict on an answer. */
  public boolean isAssessed(Part part) {
    Verdict verdict = progress.part(part).verdict();
    return mark(part).share() != null
        || (verdict != Verdict.EMPTY && verdict != Verdict.UNREADABLE);
  }

  public Set<Pending> pending() {
    Set<Pending> pending = EnumSet.noneOf(Pending.class);
    if (awaitsMark()) {
      pending.add(Pending.FREE_TEXT);
    }
    if (task.exercise().parts().stream().anyMatch(part -> outdatedShare(part).isPresent())) {
      pending.add(Pending.CHANGED_ANSWER);
    }
    if (drafts.hasUndecided()) {
      pending.add(Pending.LATE_ENTRY);
    }
    return pending;
  }

  private boolean isTouched() {
    return isWorked() || !progress.parts().isEmpty();
  }

  /**
   * Whether the pupil or the teacher has entered anything. Reading a solution, as anyone may after
   * the deadline, does not count.
   */
  public boolean isWorked() {
    return isMarked() || hasAnswers();
  }

  boolean hasAnswers() {
    return !drafts.texts().isEmpty()
        || drafts.hasUndecided()
        || !progress.parts().values().stream()
            .allMatch(PartProgress.UNTOUCHED.withSolutionSeen(true)::equals);
  }

  /** Whether the teacher has set points for some part. */
  boolean isMarked() {
    return marks.values().stream().anyMatch(mark -> mark.share() != null);
  }

  public State state(Rules rules) {
    List<Part> parts = task.exercise().parts();
    if (!isTouched()) {
      return State.UNTOUCHED;
    }
    if (parts.stream()
        .allMatch(part -> awaitsMark(part) || points(part, rules) >= task.pointsOf(part))) {
      return State.SOLVED;
    }
    if (progress.handedIn()
        || parts.stream()
            .allMatch(part -> progress.part(part).solved() || mark(part).share() != null)) {
      return points(rules) > 0 ? State.PARTLY : State.UNSOLVED;
    }
    int attempts = rules.policyWhileOpen().attempts();
    int limit =
        attempts == 0 ? PartProgress.STUCK_AFTER : Math.min(PartProgress.STUCK_AFTER, attempts);
    return parts.stream().map(progress::part).anyMatch(part -> part.isStuck(limit))
        ? State.STUCK
        : State.WORKING;
  }

  public ExerciseWork with(ExerciseProgress changed) {
    return new ExerciseWork(task, changed, drafts, marks);
  }

  public ExerciseWork with(StoredDrafts changed) {
    return new ExerciseWork(task, progress, changed, marks);
  }

  public ExerciseWork withMark(Part part, Mark mark) {
    Map<String, Mark> changed = new TreeMap<>(marks);
    changed.put(part.id(), mark);
    return new ExerciseWork(task, progress, drafts, changed);
  }

  /** Empties the fields that belong to the old numbers. Points that the teacher gave stay. */
  ExerciseWork withOtherNumbers(ExerciseProgress renewed) {
    // An entry from before the deadline was extended must not come back under the new numbers.
    StoredDrafts all = drafts.reopened();
    StoredDrafts rest = all;
    for (String field : all.texts().keySet()) {
      rest = DraftFields.dependsOnNumbers(task.exercise(), field) ? rest.withText(field, "") : rest;
    }
    ExerciseWork work = new ExerciseWork(task, renewed, rest, marks);
    for (Part part : task.exercise().parts()) {
      Mark mark = mark(part);
      if (mark.share() != null) {
        work = work.withMark(part, mark.forAnswer(work.answerId(part)));
      }
    }
    return work;
  }
}
