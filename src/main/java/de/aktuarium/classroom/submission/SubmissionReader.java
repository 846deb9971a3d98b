package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedVariants;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.course.progress.ExerciseProgress;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Reads pupils' work and results, and never writes. Callers check access first. */
@org.springframework.stereotype.Component
public class SubmissionReader {
  private final TaskRepository taskRepository;
  private final AssignedVariants variants;
  private final WorkRepository workRepository;
  private final PupilRepository pupils;
  private final Clock clock;

  SubmissionReader(
      TaskRepository taskRepository,
      AssignedVariants variants,
      WorkRepository workRepository,
      PupilRepository pupils,
      Clock clock) {
    this.taskRepository = taskRepository;
    this.variants = variants;
    this.workRepository = workRepository;
    this.pupils = pupils;
    this.clock = clock;
  }

  /** Everyone whom it is for, in the order of the class's list. */
  public List<AssignmentResult> pupilResults(Assignment assignment) {

    List<AssignedExercise> tasks = taskRepository.of(assignment.id());
    Map<Long, Sitting> sittings = workRepository.sittings(assignment.id());
    Map<Long, Map<Long, ExerciseWork>> works = workRepository.works(tasks);
    return pupils.members(assignment.classId()).stream()
        .filter(pupil -> assignment.isFor(pupil.id()))
        .map(
            pupil ->
                result(
                    assignment,
                    tasks,
                    pupil,
                    sittings.getOrDefault(pupil.id(), Sitting.USUAL),
                    works.getOrDefault(pupil.id(), Map.of())))
        .toList();
  }

  public AssignmentResult result(Assignment assignment, Member pupil) {
    Sitting sitting = workRepository.sitting(assignment.id(), pupil.id());

    List<AssignedExercise> tasks = taskRepository.of(assignment.id());
    return result(
        assignment,
        tasks,
        pupil,
        sitting,
        workRepository.worksOf(pupil.id(), assignment.id(), tasks));
  }

  private AssignmentResult result(
      Assignment assignment,
      List<AssignedExercise> tasks,
      Member pupil,
      Sitting sitting,
      Map<Long, ExerciseWork> works) {
    return new AssignmentResult(
        assignment,
        tasks,
        pupil,
        sitting,
        sitting.phase(assignment.rules(), clock.instant()),
        works);
  }

  /** The stored work, or untouched work with the pupil's own numbers. */
  public ExerciseWork work(Assignment assignment, AssignedExercise task, long pupilId) {
    return workRepository.work(task, pupilId).orElseGet(() -> untouched(assignment, task, pupilId));
  }

  ExerciseWork untouched(Assignment assignment, AssignedExercise task, long pupilId) {
    return new ExerciseWork(
        task,
        ExerciseProgress.start(variants.ofPupil(assignment, task, pupilId)),
        StoredDrafts.NONE,
        Map.of());
  }
}
