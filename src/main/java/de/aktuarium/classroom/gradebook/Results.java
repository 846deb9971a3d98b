package de.aktuarium.classroom.gradebook;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignedVariants;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.ExplorationRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.LessonEntryRepository;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.AttemptRepository;
import de.aktuarium.classroom.submission.RenewalRepository;
import de.aktuarium.classroom.submission.SubmissionReader;
import de.aktuarium.course.exercise.Variant;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** What a teacher reads of the pupils' work. */
@Service
public class Results {

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final AssignedVariants variants;
  private final AttemptRepository attempts;
  private final MistakeRepository mistakes;
  private final RenewalRepository renewals;
  private final Classes classes;
  private final PupilRepository pupils;
  private final SubmissionReader reader;
  private final ExplorationRepository explorations;
  private final LessonEntryRepository lessons;
  private final Clock clock;

  Results(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      AssignedVariants variants,
      AttemptRepository attempts,
      MistakeRepository mistakes,
      RenewalRepository renewals,
      Classes classes,
      PupilRepository pupils,
      SubmissionReader reader,
      ExplorationRepository explorations,
      LessonEntryRepository lessons,
      Clock clock) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.variants = variants;
    this.attempts = attempts;
    this.mistakes = mistakes;
    this.renewals = renewals;
    this.classes = classes;
    this.pupils = pupils;
    this.reader = reader;
    this.explorations = explorations;
    this.lessons = lessons;
    this.clock = clock;
  }

  public Grid grid(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return grid(assignments.get(assignmentId));
  }

  public ExplorationGrid explorations(long assignmentId) {
    long classId = access.teacherOfAssignment(assignmentId);
    List<AssignedExploration> assigned = explorations.of(assignmentId);
    return new ExplorationGrid(
        assigned,
        lessons.inClassStartingWith(
            classId,
            assigned.stream()
                .flatMap(each -> each.entryPrefixes().stream())
                .collect(Collectors.toSet())));
  }

  public List<FrequentMistake> mistakes(long assignmentId) {
    access.teacherOfAssignment(assignmentId);
    return mistakes.of(assignmentId);
  }

  /**
   * Without the assignments that hold no exercise, and those that are only prepared and on which
   * nobody has worked.
   */
  public MarkBook markBook(long classId) {
    access.teacherOfClass(classId);
    return new MarkBook(
        classes.get(classId),
        pupils.members(classId),
        assignments.ofClass(classId).stream()
            .map(this::grid)
            .filter(
                grid ->
                    !grid.assignment().rules().isHiddenAt(clock.instant())
                        || !grid.pupilsWhoTookPart().isEmpty())
            .filter(grid -> !grid.tasks().isEmpty())
            .toList());
  }

  public Submission submission(long assignmentId, long pupilId) {
    access.teacherOfBoth(assignmentId, pupilId);
    Assignment assignment = assignments.get(assignmentId);
    AssignmentResult result =
        reader.result(assignment, pupils.member(assignment.classId(), pupilId));
    return new Submission(
        result,
        result.tasks().stream().map(task -> reader.work(assignment, task, pupilId)).toList(),
        attempts.of(assignmentId, pupilId),
        renewals.of(assignmentId, pupilId));
  }

  /** The exercises that are not dropped, with the numbers of a printed group, such as "A". */
  public List<Variant> variantsOfGroup(long assignmentId, String group) {
    access.teacherOfAssignment(assignmentId);
    Assignment assignment = assignments.get(assignmentId);
    return AssignmentItem.kept(taskRepository.of(assignmentId)).stream()
        .map(task -> variants.ofGroup(assignment, task, group))
        .toList();
  }

  private Grid grid(Assignment assignment) {
    return new Grid(
        assignment, taskRepository.of(assignment.id()), reader.pupilResults(assignment));
  }
}
