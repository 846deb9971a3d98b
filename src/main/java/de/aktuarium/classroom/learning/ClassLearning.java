package de.aktuarium.classroom.learning;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.hand.LessonHand;
import de.aktuarium.classroom.hand.LessonHands;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.lesson.LiveEntryRepository;
import de.aktuarium.classroom.roster.LessonEntryRepository;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.classroom.submission.PupilRounds;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.LearningGoal;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.mastery.Mastery;
import de.aktuarium.course.mastery.Round;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseEntries;
import de.aktuarium.course.progress.VisitKeys;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/**
 * What a teacher sees of their pupils' work in the lessons. It gives no draft, free text or scratch
 * pad away.
 */
@Service
public class ClassLearning {
  private final Access access;
  private final PupilRepository pupils;
  private final LessonEntryRepository entries;
  private final LessonHands hands;
  private final PupilRounds assigned;

  private final LiveSessions sessions;
  private final LiveEntryRepository liveEntries;
  private final Course course;
  private final SchoolTime time;

  ClassLearning(
      Access access,
      PupilRepository pupils,
      LessonEntryRepository entries,
      LessonHands hands,
      PupilRounds assigned,
      LiveSessions sessions,
      LiveEntryRepository liveEntries,
      Course course,
      SchoolTime time) {
    this.access = access;
    this.pupils = pupils;
    this.entries = entries;
    this.hands = hands;
    this.assigned = assigned;
    this.sessions = sessions;
    this.liveEntries = liveEntries;
    this.course = course;
    this.time = time;
  }

  /** Whenever and wherever they did it, live lessons included. */
  public ClassWork inLesson(long classId, Lesson lesson) {
    access.teacherOfClass(classId);
    Set<Long> raised =
        hands.waiting(classId).stream()
            .filter(hand -> hand.lessonId().equals(lesson.id()))
            .map(LessonHand::pupilId)
            .collect(Collectors.toSet());
    List<String> prefixes = LearnerWork.prefixes(lesson);
    return work(
        lesson,
        pupils.members(classId).stream()
            .map(
                pupil ->
                    new LearnerWork.Learner(
                        pupil.id(), pupil.label(), raised.contains(pupil.id()))),
        id -> entries.startingWithAny(id, prefixes));
  }

  /**
   * Only what was entered in this live lesson, by pupils and guests. Empty if its lesson has left
   * the course.
   */
  public Optional<ClassWork> inLiveLesson(long sessionId) {
    LiveSession session = sessions.get(sessionId);
    Map<Long, Map<String, Entry>> entered = liveEntries.inSession(sessionId);
    return course
        .find(session.subject())
        .filter(lesson -> session.activity() == LiveActivity.LESSON)
        .map(
            lesson ->
                work(
                    lesson,
                    sessions.participants(sessionId).stream()
                        .map(
                            each ->
                                new LearnerWork.Learner(
                                    each.id(),
                                    each.label()
                                        + (each.guest() && session.classId().isPresent()
                                            ? " (Gast)"
                                            : ""),
                                    each.handRaisedAt().isPresent())),
                    id -> entered.getOrDefault(id, Map.of())));
  }

  public ClassGoals goals(long classId) {
    access.teacherOfClass(classId);
    return new ClassGoals(pupils.members(classId).stream().map(this::goalsOf).toList());
  }

  private ClassWork work(
      Lesson lesson,
      Stream<LearnerWork.Learner> learners,
      LongFunction<Map<String, Entry>> entriesOf) {
    ZonedDateTime now = time.nowAtSchool();
    return new ClassWork(
        lesson,
        lesson.outline().goals().stream()
            .filter(goal -> !course.references().exercises(goal).isEmpty())
            .toList(),
        learners
            .map(
                learner ->
                    new LearnerWork(learner, lesson, entriesOf.apply(learner.id()), course, now))
            .toList());
  }

  private ClassGoals.PupilGoals goalsOf(Member pupil) {
    NavigableMap<String, Entry> stored =
        new TreeMap<>(
            entries.startingWithAny(
                pupil.id(), List.of(ExerciseEntries.PROGRESS, VisitKeys.SECTIONS)));
    List<Round> rounds = new ArrayList<>(assigned.of(pupil.id()));
    rounds.addAll(Round.inLessons(course.exercises().stream().map(Course.Home::exercise), stored));
    Mastery mastery = new Mastery(course, rounds, time.nowAtSchool());
    Map<LearningGoal, GoalLevel> levels = new HashMap<>();
    course.all().forEach(lesson -> levels.putAll(GoalLevel.in(lesson, mastery)));
    return new ClassGoals.PupilGoals(
        pupil,
        course.lessons().stream()
            .filter(
                lesson ->
                    lesson.sections().stream()
                        .anyMatch(section -> stored.containsKey(VisitKeys.of(lesson, section))))
            .map(Lesson::id)
            .collect(Collectors.toSet()),
        levels);
  }
}
