package de.aktuarium.classroom.hand;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.submission.PupilAssignments;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/**
 * Pupils raise and lower their hands, and teachers see who waits. Doing any of it twice does no
 * harm.
 */
@Service
public class RaisedHands {
  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final PupilAssignments pupilAssignments;
  private final RaisedHandRepository hands;
  private final Clock clock;

  RaisedHands(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      PupilAssignments pupilAssignments,
      RaisedHandRepository hands,
      Clock clock) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.pupilAssignments = pupilAssignments;
    this.hands = hands;
    this.clock = clock;
  }

  /**
   * At an exercise that the calling pupil can see. A hand that moves keeps its place in the queue.
   */
  public void raise(long assignmentId, long taskId) {
    boolean begun = pupilAssignments.getWithoutExercises(assignmentId).phase().showsExercises();
    if (taskRepository.get(assignmentId, taskId).dropped() || !begun) {
      throw new Rejection("Diese Aufgabe ist gerade nicht geöffnet.");
    }
    hands.raise(assignmentId, new RaisedHand(access.pupil().id(), taskId, clock.instant()));
  }

  public void lower(long assignmentId) {
    own(assignmentId).ifPresent(hand -> hands.lower(assignmentId, hand));
  }

  /** The calling pupil's hand, if it is up. */
  public Optional<RaisedHand> own(long assignmentId) {
    Person.Pupil pupil = access.pupil();
    if (!assignments.get(assignmentId).isFor(pupil)) {
      throw new NotAllowed();
    }
    return hands.of(assignmentId, pupil.id());
  }

  /** For the teacher. Whoever has waited longest comes first. */
  public List<RaisedHand> waiting(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return hands.waiting(assignmentId);
  }

  /**
   * Lowers the hand that the teacher saw. One that the pupil has raised anew since then stays up.
   */
  public void markDealtWith(long assignmentId, RaisedHand hand) {
    access.teacherOfAssignment(assignmentId);
    hands.lower(assignmentId, hand);
  }
}
