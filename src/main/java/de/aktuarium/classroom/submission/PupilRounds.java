package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.mastery.Round;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** What a signed-in pupil's assignments add to their learning goals. */
@Service
public class PupilRounds {
  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final WorkRepository workRepository;
  private final AttemptRepository attempts;
  private final Clock clock;

  PupilRounds(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      WorkRepository workRepository,
      AttemptRepository attempts,
      Clock clock) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.workRepository = workRepository;
    this.attempts = attempts;
    this.clock = clock;
  }

  /** Only of assignments whose verdicts the pupil may see, so a goal betrays no test's result. */
  public List<Round> all() {
    return visibleTo(access.pupil());
  }

  /** For the teacher: the same as the pupil gets, so that both see the same states. */
  public List<Round> of(long pupilId) {
    return visibleTo(new Person.Pupil(pupilId, "", access.teacherOfPupil(pupilId)));
  }

  private List<Round> visibleTo(Person.Pupil pupil) {
    return assignments.ofPupil(pupil).stream()
        .filter(
            assignment ->
                workRepository
                    .sitting(assignment.id(), pupil.id())
                    .policy(assignment, clock.instant())
                    .disclosesVerdicts())
        .flatMap(assignment -> rounds(assignment.id(), pupil.id()))
        .toList();
  }

  private Stream<Round> rounds(long assignmentId, long pupilId) {
    Map<Long, List<StoredAttempt>> byTask =
        attempts.of(assignmentId, pupilId).stream()
            .filter(attempt -> attempt.verdict().usesAttempt())
            .collect(Collectors.groupingBy(StoredAttempt::taskId));
    if (byTask.isEmpty()) {
      return Stream.empty();
    }
    return workRepository
        .worksOf(pupilId, assignmentId, AssignmentItem.kept(taskRepository.of(assignmentId)))
        .values()
        .stream()
        .flatMap(
            work ->
                Optional.ofNullable(byTask.get(work.task().id()))
                    .flatMap(made -> round(work, made))
                    .stream());
  }

  /**
   * @param made the earliest first
   */
  private static Optional<Round> round(ExerciseWork work, List<StoredAttempt> made) {
    return Round.of(
        work.task().exercise(),
        work.progress(),
        part -> tries(work, part, made),
        made.getFirst().madeAt(),
        made.getLast().madeAt());
  }

  /** Attempts outlast new numbers in an assignment, but a calculation then begins anew. */
  private static int tries(ExerciseWork work, Part part, List<StoredAttempt> made) {
    int all = work.progress().part(part).attempts();
    List<StoredAttempt> own =
        made.stream().filter(attempt -> attempt.part().equals(part.id())).toList();
    if (own.isEmpty() || !part.changesWithNumbers()) {
      return all;
    }
    return (int)
        Math.min(
            all,
            own.stream()
                .filter(attempt -> attempt.parameters().equals(own.getLast().parameters()))
                .count());
  }
}
