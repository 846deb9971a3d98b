package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.identity.SignIns;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** What a pupil's assignments forbid them on the rest of the site. */
@Service
public class Restrictions {
  public static final String DURING_TEST =
      "Solange dein Test läuft, siehst du nur ihn und seine Hilfsmittel.";

  private final Access access;
  private final SignIns signIns;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final WorkRepository workRepository;
  private final Clock clock;

  Restrictions(
      Access access,
      SignIns signIns,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      WorkRepository workRepository,
      Clock clock) {
    this.access = access;
    this.signIns = signIns;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.workRepository = workRepository;
    this.clock = clock;
  }

  /** The tests that the calling pupil is writing now, the one begun first ahead. */
  public List<Assignment> runningTests() {
    return testsRunningFor(access.pupil().id());
  }

  /**
   * For a page on which nobody is signed in. The sign-in token is the proof; anyone's but a pupil's
   * has no tests.
   */
  public List<Assignment> runningTestsOf(String token) {
    return signIns
        .holderOf(token)
        .filter(Person.Pupil.class::isInstance)
        .map(pupil -> testsRunningFor(pupil.id()))
        .orElse(List.of());
  }

  private List<Assignment> testsRunningFor(long pupilId) {
    return assignments.testsBegunBy(pupilId).stream()
        .filter(
            test ->
                workRepository.sitting(test.id(), pupilId).phase(test.rules(), clock.instant())
                    == Sitting.Phase.OPEN)
        .toList();
  }

  /** A pupil who writes several tests at once has only the aids that all of them allow. */
  public static Set<Aid> sharedAids(List<Assignment> tests) {
    return Stream.of(Aid.values())
        .filter(aid -> tests.stream().allMatch(test -> test.rules().aids().contains(aid)))
        .collect(Collectors.toSet());
  }

  /** The ids of the exercises whose solutions an assignment keeps from the calling pupil now. */
  public Set<String> withheldSolutions() {
    Person.Pupil pupil = access.pupil();
    return assignments.ofPupil(pupil).stream()
        .filter(assignment -> withholds(assignment, pupil.id()))
        .flatMap(assignment -> taskRepository.of(assignment.id()).stream())
        .filter(task -> !task.dropped())
        .map(task -> task.exercise().id())
        .collect(Collectors.toSet());
  }

  /**
   * Only once the pupil has seen the exercises. Before that, a missing solution would tell which
   * ones were assigned.
   */
  private boolean withholds(Assignment assignment, long pupilId) {
    if (assignment.rules().policyWhileOpen().solutions()) {
      return false;
    }
    Sitting sitting = workRepository.sitting(assignment.id(), pupilId);
    Instant now = clock.instant();
    Sitting.Phase phase = sitting.phase(assignment.rules(), now);
    return (phase == Sitting.Phase.OPEN || phase == Sitting.Phase.OVER)
        && !sitting.policy(assignment, now).solutions();
  }
}
