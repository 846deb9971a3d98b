package de.aktuarium.classroom.sample;

import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LiveEntries;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.classroom.live.lesson.Poll;
import de.aktuarium.classroom.live.lesson.Question;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.StepKeys;
import de.aktuarium.course.slide.Slide;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Has the made-up pupils join their class's live session, and answer in a live lesson, a few at a
 * time.
 */
@org.springframework.stereotype.Component
class MadeUpParticipants {
  private static final int ANSWERS_AT_A_TIME = 4;

  private final Pupils pupils;
  private final LiveSessions sessions;
  private final Participations participations;
  private final LiveLessons lessons;
  private final LiveEntries entries;
  private final Clock clock;

  MadeUpParticipants(
      Pupils pupils,
      LiveSessions sessions,
      Participations participations,
      LiveLessons lessons,
      LiveEntries entries,
      Clock clock) {
    this.pupils = pupils;
    this.sessions = sessions;
    this.participations = participations;
    this.lessons = lessons;
    this.entries = entries;
    this.clock = clock;
  }

  /** To be called as the class's teacher. */
  void takeTurn(SampleRepository.Running running) {
    LiveSession session = sessions.get(running.sessionId());
    List<Member> members = pupils.of(running.classId());
    Set<Long> present =
        sessions.participants(session.id()).stream()
            .flatMap(each -> each.pupilId().stream())
            .collect(Collectors.toSet());
    if (present.isEmpty()) {
      members.forEach(
          member ->
              RunAs.pupil(
                  member,
                  running.classId(),
                  pupil ->
                      participations.join(
                          session.code().orElse(""),
                          "",
                          new Throttle.Origin(pupil.nickname(), ""))));
    } else if (session.activity() == LiveActivity.LESSON) {
      LessonOverview overview = lessons.overview(session.id());
      AtomicInteger answers = new AtomicInteger();
      for (Member member : members) {
        if (present.contains(member.id()) && answers.get() < ANSWERS_AT_A_TIME) {
          RunAs.pupil(
              member,
              running.classId(),
              pupil -> answers.addAndGet(answerNext(pupil, overview) ? 1 : 0));
        }
      }
    }
  }

  /** Returns whether there was something left to answer. */
  private boolean answerNext(MadeUpPupil pupil, LessonOverview overview) {
    LiveLesson live = overview.live();
    for (Question question : asked(pupil, overview)) {
      Poll poll = live.state().poll(question);
      List<String> keys = List.copyOf(question.keys().values());
      if (entries.read(live.session().id(), poll.round(), List.of("")).keySet().stream()
          .noneMatch(keys::contains)) {
        // Dated within the round, so that a teacher who reveals at once still gets the whole class.
        Instant time =
            Optional.ofNullable(poll.closedAt().get(poll.round()))
                .map(Instant::ofEpochMilli)
                .orElse(clock.instant());
        entries.enter(
            live.session().id(),
            poll.round(),
            MadeUpSteps.dated(
                answer(new MadeUpSteps(pupil, live.lesson()), question, poll.round()), time));
        return true;
      }
    }
    return false;
  }

  /** The question on the projector, and in free work those that the pupil gets to. */
  private static List<Question> asked(MadeUpPupil pupil, LessonOverview overview) {
    LiveLesson live = overview.live();
    List<Question> shown =
        overview.results().map(LessonOverview.Results::question).stream().toList();
    return switch (live.state().pacing()) {
      case Pacing.Follow follow -> shown;
      case Pacing.Pause pause -> List.of();
      case Pacing.Free free -> {
        List<Lesson.Section> sections = free.sections(live.lesson());
        List<Question> all =
            live.questions().all().stream()
                .filter(
                    question ->
                        question.slide().map(Slide::section).filter(sections::contains).isPresent())
                .toList();
        yield Stream.concat(
                all.stream().limit((long) Math.ceil(pupil.pace("live") * all.size())),
                shown.stream())
            .toList();
      }
    };
  }

  /** Never without one of the question's keys, which tells that the pupil has had their turn. */
  static Map<String, String> answer(MadeUpSteps steps, Question question, int round) {
    String key = question.keys().values().iterator().next();
    Map<String, String> texts = new HashMap<>(Map.of(key, StepKeys.YES));
    question
        .slide()
        .ifPresent(
            slide -> {
              texts.putAll(steps.visit(slide.section()));
              switch (slide.block()) {
                case Block.Activity activity ->
                    texts.putAll(steps.inActivity(activity, round, round));
                case Block.Practice practice ->
                    texts.putAll(
                        steps.inExercise(
                            practice.exercise(), slide.part().stream().toList(), round, round));
                case Block.FreeFigure figure ->
                    texts.put(
                        key,
                        MadeUpAnswers.near(
                            figure.setup(), Map.of(), steps.pupil().chance(key + round)));
                default -> {}
              }
            });
    return texts;
  }
}
