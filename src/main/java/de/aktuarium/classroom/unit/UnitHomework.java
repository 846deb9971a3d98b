package de.aktuarium.classroom.unit;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.assignment.SubmissionHooks;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.course.assignable.AssignableExercise;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.unit.Homework;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import de.aktuarium.table.TableSource;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The assignments that are the homework of a class's unit. Callers check access first. */
@org.springframework.stereotype.Component
class UnitHomework {
  /** Homework is due at this time on the day of the next period. */
  private static final LocalTime SCHOOL_BEGINS = LocalTime.of(8, 0);

  private final Assignments assignments;
  private final TaskRepository taskRepository;
  private final SubmissionHooks submissions;
  private final UnitItems items;
  private final TableSource publicTables;
  private final SchoolTime time;

  UnitHomework(
      Assignments assignments,
      TaskRepository taskRepository,
      SubmissionHooks submissions,
      UnitItems items,
      TableSource publicTables,
      SchoolTime time) {
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.submissions = submissions;
    this.items = items;
    this.publicTables = publicTables;
    this.time = time;
  }

  /**
   * The exercises of all its homework, by key. Freezing is slow, so it is done before the
   * transaction.
   */
  Map<String, FrozenExercise> freeze(TeachingUnit unit) {
    Map<String, FrozenExercise> frozen = new HashMap<>(unit.ownExercises());
    unit.periods().stream()
        .flatMap(period -> period.homework().stream())
        .flatMap(homework -> homework.items().stream())
        .flatMap(item -> items.find(item.key()).stream())
        .forEach(
            item -> {
              if (item instanceof AssignableExercise exercise) {
                frozen.put(item.key(), FrozenExercise.of(exercise.exercise(), publicTables));
              }
            });
    return frozen;
  }

  /**
   * Leaves out what the course has lost since the unit was kept. Returns the assignment's id,
   * unless nothing is left.
   */
  Optional<Long> create(
      ClassUnit unit, ClassPeriod period, Homework homework, Map<String, FrozenExercise> frozen) {
    List<Assignments.Pick> picks =
        homework.items().stream()
            .filter(item -> frozen.containsKey(item.key()) || items.find(item.key()).isPresent())
            .map(
                item ->
                    new Assignments.Pick(
                        item.key(),
                        item.points(),
                        item.optional() ? Obligation.OPTIONAL : Obligation.REQUIRED))
            .toList();
    return picks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            assignments.createFrom(
                key -> Optional.ofNullable(frozen.get(key)),
                unit.classId(),
                rules(unit, period, homework),
                picks));
  }

  Rules rules(ClassUnit unit, ClassPeriod period, Homework homework) {
    return HomeworkRules.of(homework, start(period), due(unit, period));
  }

  /**
   * Moves the homework with its periods. A time that the teacher has set by hand stays, unless the
   * deadline would then come before the start.
   */
  void follow(ClassUnit before, ClassUnit after) {
    for (ClassPeriod period : after.periods()) {
      period
          .homeworkId()
          .map(assignments::get)
          .ifPresent(
              assignment -> {
                ClassPeriod was = before.period(period.id());
                Rules rules = assignment.rules();
                // Whoever has begun must not find the homework gone.
                boolean keepsStart =
                    !rules.startsAt().equals(start(was))
                        || (start(period).isAfter(rules.startsAt()) && isBegun(assignment));
                Instant start = keepsStart ? rules.startsAt() : start(period);
                Optional<Instant> due =
                    rules
                        .dueAt()
                        .map(old -> old.equals(due(before, was)) ? due(after, period) : old);
                Rules moved =
                    due.stream().allMatch(start::isBefore)
                        ? rules.withTimes(start, due)
                        : rules.withTimes(start(period), Optional.of(due(after, period)));
                if (!moved.equals(rules)) {
                  assignments.update(assignment.id(), moved, List.of());
                }
              });
    }
  }

  /** Homework that the class has been given stays as an ordinary assignment. */
  void deleteIfOnlyPrepared(ClassPeriod period) {
    period
        .homeworkId()
        .map(assignments::get)
        .filter(assignment -> assignment.rules().isHiddenAt(time.now()) && !isBegun(assignment))
        .ifPresent(assignment -> assignments.delete(assignment.id()));
  }

  /** The unit with its homework as that is now. */
  TeachingUnit readBack(ClassUnit unit) {
    Map<String, FrozenExercise> own = new TreeMap<>();
    List<TeachingUnit.Period> periods = new ArrayList<>();
    for (ClassPeriod period : unit.periods()) {
      periods.add(
          new TeachingUnit.Period(
              period.plan(), period.homeworkId().flatMap(id -> readBack(id, own))));
    }
    return new TeachingUnit(unit.overview(), periods, own);
  }

  private Optional<Homework> readBack(long assignmentId, Map<String, FrozenExercise> own) {
    List<Homework.Item> kept = new ArrayList<>();
    for (AssignmentItem item : AssignmentItem.kept(assignments.items(assignmentId))) {
      switch (item) {
        case AssignedExercise task ->
            kept.add(
                new Homework.Item(
                    items.has(task.exercise()) ? task.exercise().id() : addOwn(task, own),
                    task.points(),
                    task.optional()));
        case AssignedExploration exploration ->
            exploration
                .content()
                .ifPresent(
                    content ->
                        kept.add(new Homework.Item(content.key(), 0, exploration.optional())));
      }
    }
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(HomeworkRules.toHomework(assignments.get(assignmentId).rules(), kept));
  }

  /** Returns its key. Different exercises can share an id. */
  private String addOwn(AssignedExercise task, Map<String, FrozenExercise> own) {
    FrozenExercise frozen = taskRepository.frozen(task.id());
    String key = TeachingUnit.OWN + task.exercise().id();
    for (int use = 2; !frozen.equals(own.getOrDefault(key, frozen)); use++) {
      key = TeachingUnit.OWN + task.exercise().id() + "-" + use;
    }
    own.put(key, frozen);
    return key;
  }

  private boolean isBegun(Assignment assignment) {
    return !submissions.pupilsWhoBegan(assignment).isEmpty();
  }

  private Instant start(ClassPeriod period) {
    return time.instant(period.day().atStartOfDay(), false);
  }

  private Instant due(ClassUnit unit, ClassPeriod period) {
    return time.instant(unit.timetable().meetingAfter(period.day()).atTime(SCHOOL_BEGINS), true);
  }
}
