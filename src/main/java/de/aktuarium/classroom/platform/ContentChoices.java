package de.aktuarium.classroom.platform;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A teacher whom a platform has sent to choose an activity's content (deep linking). */
@Service
public class ContentChoices {
  /** Long enough to set a new assignment first. */
  static final Duration LIFETIME = Duration.ofHours(2);

  /** All that the platform's answer is made of. */
  public record Answer(
      Platform platform, String deploymentId, Launch.Choose request, ChosenContent chosen) {}

  private final Access access;
  private final ChoiceRepository choices;
  private final CourseRepository courses;
  private final PlatformDirectory directory;
  private final ActivityRepository keys;
  private final Activities activities;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final Clock clock;

  ContentChoices(
      Access access,
      ChoiceRepository choices,
      CourseRepository courses,
      PlatformDirectory directory,
      ActivityRepository keys,
      Activities activities,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      Clock clock) {
    this.access = access;
    this.choices = choices;
    this.courses = courses;
    this.directory = directory;
    this.keys = keys;
    this.activities = activities;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.clock = clock;
  }

  /** Whether the platform waits for the caller to choose something for this class. */
  public boolean isAwaited(long classId) {
    return find(classId).filter(choice -> choice.chosen().isEmpty()).isPresent();
  }

  public void chooseLesson(long classId, String lessonId) {
    access.teacherOfClass(classId);
    choose(classId, activities.lesson(lessonId).title(), new LinkTarget.ToLesson(lessonId), 0);
  }

  /**
   * It becomes an assignment only when it is first opened, so a choice that is not saved leaves
   * none behind.
   */
  public void chooseReadySet(long classId, String lessonId) {
    access.teacherOfClass(classId);
    Lesson lesson = activities.lesson(lessonId);
    choose(
        classId,
        "Übung: " + lesson.title(),
        new LinkTarget.ToReadySet(Secrets.token(), lessonId),
        lesson.readyMadeSet().stream().mapToDouble(Exercise::points).sum());
  }

  /** For the course of the assignment's own class. */
  @Transactional
  public void chooseAssignment(long assignmentId) {
    long classId = access.teacherOfAssignment(assignmentId);
    choose(
        classId,
        assignments.get(assignmentId).rules().title(),
        new LinkTarget.ToAssignment(keys.assignKey(assignmentId, Secrets.token(), clock.instant())),
        taskRepository.of(assignmentId).stream()
            .filter(AssignedExercise::required)
            .mapToDouble(AssignedExercise::points)
            .sum());
  }

  public Answer answer(long classId) {
    ChoiceRepository.Choice choice = find(classId).orElseThrow(ContentChoices::expired);
    CourseRepository.Origin origin = courses.originOf(classId).orElseThrow(ContentChoices::expired);
    return new Answer(
        directory.connected(origin.platformId()).orElseThrow(ContentChoices::expired),
        origin.deploymentId(),
        choice.request(),
        choice.chosen().orElseThrow(ContentChoices::expired));
  }

  private Optional<ChoiceRepository.Choice> find(long classId) {
    access.teacherOfClass(classId);
    return choices.find(classId, access.teacher().id(), clock.instant());
  }

  private void choose(long classId, String title, LinkTarget target, double points) {
    if (!choices.choose(
        classId,
        access.teacher().id(),
        new ChosenContent(title, target.parameters(), points),
        clock.instant())) {
      throw expired();
    }
  }

  private static Rejection expired() {
    return new Rejection(
        "Die Lernplattform wartet auf keine Auswahl mehr. Tippen Sie dort noch einmal auf „Inhalt auswählen“.");
  }
}
