package de.aktuarium.classroom.marking;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.Mark;
import de.aktuarium.classroom.submission.SubmissionTransactions;
import de.aktuarium.classroom.submission.WorkRepository;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.progress.Entry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/**
 * The criteria by which an assignment is marked. A change holds at once for everyone who has the
 * tick.
 */
@Service
public class MarkingScheme {
  private static final int MAX_WORDING_LENGTH = 200;

  /** The criterion at a place of a part, counted from 0. */
  public record Target(long taskId, String part, int place) {}

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final CriterionRepository criteria;
  private final WorkRepository workRepository;
  private final SubmissionTransactions transactions;

  MarkingScheme(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      CriterionRepository criteria,
      WorkRepository workRepository,
      SubmissionTransactions transactions) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.criteria = criteria;
    this.workRepository = workRepository;
    this.transactions = transactions;
  }

  public Criteria criteria(long taskId, String partId) {
    AssignedExercise task = taskRepository.get(ownAssignment(taskId), taskId);
    return criteria.of(task, part(task, partId));
  }

  /**
   * @param entry blank to go back to the author's points
   */
  public Receipt enterPoints(Target target, Entry entry) {
    return enter(
        target,
        Criteria.Criterion::points,
        entry,
        (edit, possible) ->
            new Criteria.Edit(
                edit.wording(), Points.share(entry.text(), possible), entry.changed()));
  }

  /** Of a teacher's own criterion. While it is blank, the criterion does not count. */
  public Receipt enterWording(Target target, Entry entry) {
    return enter(
        target,
        Criteria.Criterion::wording,
        entry,
        (edit, possible) -> {
          if (entry.text().length() > MAX_WORDING_LENGTH) {
            throw new Rejection("Ein Kriterium hat höchstens " + MAX_WORDING_LENGTH + " Zeichen.");
          }
          return new Criteria.Edit(entry, edit.share(), edit.shareChanged());
        });
  }

  /**
   * @param change gets what is stored, and the part's points
   */
  private Receipt enter(
      Target target,
      Function<Criteria.Criterion, Entry> field,
      Entry entry,
      BiFunction<Criteria.Edit, Double, Criteria.Edit> change) {
    return transactions.callForClass(
        ownAssignment(target.taskId()),
        assignment -> {
          AssignedExercise task = taskRepository.get(assignment.id(), target.taskId());
          Part part = part(task, target.part());
          Map<Integer, Criteria.Edit> edits = criteria.edits(task.id(), part.id());
          Entry before = field.apply(Criteria.of(task, part, edits).at(target.place()));
          Criteria.Edit changed =
              change.apply(
                  edits.getOrDefault(target.place(), Criteria.Edit.NONE), task.pointsOf(part));
          if (entry.isNewerThan(before)) {
            criteria.save(task.id(), part.id(), target.place(), changed);
            applyToEveryone(task, part);
          }
          return Receipt.saved(before);
        });
  }

  private void applyToEveryone(AssignedExercise task, Part part) {
    Criteria current = criteria.of(task, part);
    workRepository
        .works(List.of(task))
        .forEach(
            (pupilId, works) -> {
              ExerciseWork work = Objects.requireNonNull(works.get(task.id()));
              Mark mark = current.applyTo(work.storedMark(part));
              if (!mark.equals(work.storedMark(part))) {
                workRepository.save(pupilId, work.withMark(part, mark));
              }
            });
  }

  private long ownAssignment(long taskId) {
    access.teacher();
    long assignmentId = assignments.ofTask(taskId).id();
    access.teacherOfAssignment(assignmentId);
    return assignmentId;
  }

  private static Part part(AssignedExercise task, String id) {
    return task.exercise().part(id).orElseThrow(NotAllowed::new);
  }
}
