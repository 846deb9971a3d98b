package de.aktuarium.classroom.gradebook;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.absence.AbsenceRepository;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.group.PupilGroup;
import de.aktuarium.classroom.group.PupilGroupRepository;
import de.aktuarium.classroom.hand.LessonHandRepository;
import de.aktuarium.classroom.hand.RaisedHandRepository;
import de.aktuarium.classroom.live.LiveRecords;
import de.aktuarium.classroom.marking.PaperSheetRepository;
import de.aktuarium.classroom.platform.PlatformRecords;
import de.aktuarium.classroom.roster.ClassRepository;
import de.aktuarium.classroom.roster.LessonEntryRepository;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.AttemptRepository;
import de.aktuarium.classroom.submission.Renewal;
import de.aktuarium.classroom.submission.RenewalRepository;
import de.aktuarium.classroom.submission.StoredAttempt;
import de.aktuarium.classroom.submission.SubmissionReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Service;

/** Exports all that is stored about one pupil. */
@Service
public class PupilRecords {
  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final AttemptRepository attempts;
  private final ClassRepository classes;
  private final PupilRepository pupils;
  private final PupilGroupRepository groups;
  private final SubmissionReader reader;
  private final AbsenceRepository absences;
  private final PaperSheetRepository sheets;
  private final RaisedHandRepository hands;
  private final LessonHandRepository lessonHands;
  private final RenewalRepository renewals;
  private final LessonEntryRepository lessons;
  private final LiveRecords live;
  private final PlatformRecords platforms;

  PupilRecords(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      AttemptRepository attempts,
      ClassRepository classes,
      PupilRepository pupils,
      PupilGroupRepository groups,
      SubmissionReader reader,
      AbsenceRepository absences,
      PaperSheetRepository sheets,
      RaisedHandRepository hands,
      LessonHandRepository lessonHands,
      RenewalRepository renewals,
      LessonEntryRepository lessons,
      LiveRecords live,
      PlatformRecords platforms) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.attempts = attempts;
    this.classes = classes;
    this.pupils = pupils;
    this.groups = groups;
    this.reader = reader;
    this.absences = absences;
    this.sheets = sheets;
    this.hands = hands;
    this.lessonHands = lessonHands;
    this.renewals = renewals;
    this.lessons = lessons;
    this.live = live;
    this.platforms = platforms;
  }

  /**
   * Everything that is stored about a pupil, less the hashes of codes and tokens, as nested maps.
   */
  public Map<String, Object> export(long pupilId) {
    Member pupil = pupils.member(access.teacherOfPupil(pupilId), pupilId);
    Map<String, String> lessonTexts = new TreeMap<>();
    lessons.startingWith(pupilId, "").forEach((key, entry) -> lessonTexts.put(key, entry.text()));
    return ordered(
        "nickname",
        pupil.nickname(),
        "class",
        classes.get(pupil.classId()).name(),
        "joinedAt",
        pupil.joinedAt(),
        "lessonProgress",
        lessonTexts,
        "handsInLessons",
        lessonHands.of(pupilId).stream()
            .map(
                hand ->
                    ordered(
                        "lesson",
                        hand.lessonId(),
                        "section",
                        hand.sectionId(),
                        "raisedAt",
                        hand.raisedAt()))
            .toList(),
        "liveSessions",
        live.export(pupilId),
        "learningPlatform",
        platforms.export(pupilId),
        "groups",
        groups.ofClass(pupil.classId()).stream()
            .filter(group -> group.pupilIds().contains(pupilId))
            .map(PupilGroup::name)
            .toList(),
        "assignments",
        assignments.ofPupil(pupil.classId(), pupilId).stream()
            .map(assignment -> export(reader.result(assignment, pupil)))
            .toList());
  }

  private Map<String, Object> export(AssignmentResult result) {
    Rules rules = result.assignment().rules();
    List<StoredAttempt> made = attempts.of(result.assignment().id(), result.pupil().id());
    List<Renewal> renewed = renewals.of(result.assignment().id(), result.pupil().id());
    List<Map<String, Object>> exercises =
        result.tasks().stream()
            .flatMap(task -> result.work(task).stream())
            .map(
                work ->
                    ordered(
                        "title",
                        work.task().title(),
                        "points",
                        work.points(rules),
                        "progress",
                        work.progress(),
                        "drafts",
                        work.drafts().texts(),
                        "changed",
                        work.drafts().changed(),
                        "late",
                        work.drafts().late(),
                        "marks",
                        work.marks(),
                        "renewals",
                        renewed.stream()
                            .filter(renewal -> renewal.taskId() == work.task().id())
                            .toList(),
                        "attempts",
                        made.stream()
                            .filter(attempt -> attempt.taskId() == work.task().id())
                            .toList()))
            .toList();
    return ordered(
        "title",
        rules.title(),
        "times",
        result.sitting(),
        "paperSheet",
        sheets.of(result.assignment().id(), result.pupil().id()).text(),
        "absences",
        absences.of(result.assignment().id(), result.pupil().id()),
        "raisedHands",
        exportHands(result),
        "exercises",
        exercises);
  }

  private List<Map<String, Object>> exportHands(AssignmentResult result) {
    long assignmentId = result.assignment().id();
    return hands.of(assignmentId, result.pupil().id()).stream()
        .map(
            hand ->
                ordered(
                    "exercise",
                    taskRepository.get(assignmentId, hand.taskId()).title(),
                    "raisedAt",
                    hand.raisedAt()))
        .toList();
  }

  private static Map<String, Object> ordered(Object... namesAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < namesAndValues.length; k += 2) {
      map.put((String) namesAndValues[k], namesAndValues[k + 1]);
    }
    return map;
  }
}
