package de.aktuarium.classroom.marking;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.SubmissionReader;
import de.aktuarium.classroom.submission.SubmissionRecorder;
import de.aktuarium.classroom.submission.SubmissionTransactions;
import java.util.function.BiFunction;

/** The transaction in which a teacher changes one pupil's work. */
@org.springframework.stereotype.Component
class MarkingTransactions {
  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final SubmissionReader reader;
  private final SubmissionRecorder recorder;
  private final SubmissionTransactions transactions;

  MarkingTransactions(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      SubmissionReader reader,
      SubmissionRecorder recorder,
      SubmissionTransactions transactions) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.reader = reader;
    this.recorder = recorder;
    this.transactions = transactions;
  }

  /** Checks access, and gives the target's work to the change under the pupil's lock. */
  <T> T change(Marking.Target target, BiFunction<Assignment, ExerciseWork, T> change) {
    access.teacher();
    long assignmentId = assignments.ofTask(target.taskId()).id();
    access.teacherOfBoth(assignmentId, target.pupilId());
    return transactions.callForPupil(
        assignmentId,
        target.pupilId(),
        assignment -> {
          // The teacher's change comes after the hand-in, whether or not the job has come by.
          recorder.handInIfOverdue(assignment, target.pupilId());
          return change.apply(
              assignment,
              reader.work(
                  assignment, taskRepository.get(assignmentId, target.taskId()), target.pupilId()));
        });
  }
}
