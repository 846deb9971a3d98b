package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.course.ExerciseSource;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.unit.Homework;
import de.aktuarium.storage.WalTruncator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What a teacher does with the assignments of their classes. */
@Service
public class Assignments {
  public static final int MAX_ITEMS = Homework.MAX_ITEMS;

  /** A change to an assignment's items. */
  public sealed interface Change {}

  /**
   * A new item.
   *
   * @param key of an {@link Exploration}, or of an exercise in the {@link ExerciseSource}
   * @param points an exploration has none, and ignores them
   */
  public record Pick(String key, double points, Obligation obligation) implements Change {
    /** A required one. */
    public Pick(String key, double points) {
      this(key, points, Obligation.REQUIRED);
    }
  }

  /** The points and the obligation of an item that stays. */
  public record Weight(long itemId, double points, Obligation obligation) implements Change {}

  /** Only for an item to which nobody has entered an answer. */
  public record Removal(long itemId) implements Change {}

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final AssignmentItems items;
  private final PupilRepository pupils;
  private final SubmissionHooks submissions;
  private final ExerciseSource exercises;
  private final WalTruncator walTruncator;
  private final ApplicationEventPublisher events;
  private final TransactionTemplate transaction;

  Assignments(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      AssignmentItems items,
      PupilRepository pupils,
      SubmissionHooks submissions,
      ExerciseSource exercises,
      WalTruncator walTruncator,
      ApplicationEventPublisher events,
      TransactionTemplate transaction) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.items = items;
    this.pupils = pupils;
    this.submissions = submissions;
    this.exercises = exercises;
    this.walTruncator = walTruncator;
    this.events = events;
    this.transaction = transaction;
  }

  public List<Assignment> of(long classId) {
    access.teacherOfClass(classId);
    return assignments.ofClass(classId);
  }

  public Assignment get(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return assignments.get(assignmentId);
  }

  /** Its exercises alone. */
  public List<AssignedExercise> tasks(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return taskRepository.of(assignmentId);
  }

  public List<AssignmentItem> items(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return items.of(assignmentId);
  }

  /** The ids of the exercises that can only be dropped, since there are answers to them. */
  public Set<Long> workedOn(long assignmentId) {
    return tasks(assignmentId).stream()
        .filter(submissions::isWorkedOn)
        .map(AssignedExercise::id)
        .collect(Collectors.toSet());
  }

  /** With the items in this order. Freezes the exercises and their tables as they are now. */
  public long create(long classId, Rules rules, List<Pick> picks) {
    return createFrom(exercises, classId, rules, picks);
  }

  /** As {@link #create}, for exercises that come from elsewhere, such as a unit's file. */
  public long createFrom(ExerciseSource source, long classId, Rules rules, List<Pick> picks) {
    access.teacherOfClass(classId);
    Map<String, FrozenExercise> frozen = items.freeze(picks, source);
    return Objects.requireNonNull(
        transaction.execute(
            status -> {
              long id = insert(classId, rules);
              items.apply(id, rules.mode(), picks, frozen);
              return id;
            }));
  }

  /**
   * Points are worked out when they are read, so new weights hold for everyone at once.
   *
   * @param changes the items that these add or weigh are put into this order
   */
  public void update(long assignmentId, Rules rules, List<? extends Change> changes) {
    access.teacherOfAssignment(assignmentId);
    Map<String, FrozenExercise> frozen = items.freeze(changes, exercises);
    submissions.aroundChange(
        assignmentId,
        before -> {
          requireFairToThoseWhoBegan(before, rules, changes);
          if (!rules.audience().equals(before.rules().audience())) {
            requireMembers(before.classId(), rules.audience());
          }
          assignments.update(assignmentId, rules);
          items.apply(assignmentId, rules.mode(), changes, frozen);
        });
  }

  private void requireFairToThoseWhoBegan(
      Assignment before, Rules rules, List<? extends Change> changes) {
    List<Member> begun = submissions.pupilsWhoBegan(before);
    boolean changesKind =
        before.rules().mode().getClass() != rules.mode().getClass()
            || before.rules().sameNumbers() != rules.sameNumbers();
    boolean changesTest =
        switch (rules.mode()) {
          case AssignmentMode.Practice practice -> false;
          case AssignmentMode.Test test -> !changes.stream().allMatch(Weight.class::isInstance);
        };
    if ((changesKind || changesTest) && !begun.isEmpty()) {
      throw new Rejection(
          "Die Klasse hat schon begonnen. Die Art, die Zahlen und die Aufgaben eines Tests stehen damit fest. Kopieren Sie den Auftrag, um sie zu ändern.");
    }
    for (Member pupil : begun) {
      if (!rules.audience().includes(pupil.id())) {
        throw new Rejection(
            "„"
                + pupil.label()
                + "“ hat schon begonnen und behält den Auftrag deshalb. Wählen Sie diese Person mit aus.");
      }
    }
  }

  /** With the rules given, the same items less the dropped ones, and new numbers. */
  @Transactional
  public long copy(long assignmentId, long classId, Rules rules) {
    access.teacherOfAssignment(assignmentId);
    access.teacherOfClass(classId);
    long id = insert(classId, rules);
    items.copy(assignmentId, id, rules.mode());
    events.publishEvent(new AssignmentCopied(assignmentId, id, classId));
    return id;
  }

  public void setReleased(long assignmentId, boolean released) {
    access.teacherOfAssignment(assignmentId);
    submissions.aroundChange(
        assignmentId, before -> assignments.setReleased(assignmentId, released));
  }

  @Transactional
  public void delete(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    assignments.delete(assignmentId);
    walTruncator.afterCommit();
  }

  private long insert(long classId, Rules rules) {
    SampleLimits.requireAtMost(
        SampleLimits.ASSIGNMENTS, "Aufträge", () -> assignments.ofClass(classId).size() + 1L);
    requireMembers(classId, rules.audience());
    return assignments.insert(classId, rules);
  }

  private void requireMembers(long classId, Audience audience) {
    if (audience instanceof Audience.Chosen chosen) {
      Member.requireAmong(pupils.members(classId), chosen.pupilIds());
    }
  }
}
