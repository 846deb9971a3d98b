package de.aktuarium.classroom.live.lesson;

import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessionRepository;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.slide.SlideState;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a teacher does in a live lesson, and sees of it. */
@Service
public class LiveLessons {
  /** A projector has no room for more. */
  static final int MAX_ON_WALL = 8;

  private final LiveSessions sessions;
  private final LiveSessionRepository changes;
  private final AnswerRepository answers;
  private final Course course;
  private final Clock clock;

  LiveLessons(
      LiveSessions sessions,
      LiveSessionRepository changes,
      AnswerRepository answers,
      Course course,
      Clock clock) {
    this.sessions = sessions;
    this.changes = changes;
    this.answers = answers;
    this.course = course;
    this.clock = clock;
  }

  /**
   * @param classId empty for guests alone
   */
  public LiveSession start(Optional<Long> classId, Lesson lesson) {
    return sessions.start(
        classId,
        new LiveSessions.Plan(LiveActivity.LESSON, lesson.id(), lesson.title(), LessonState.START));
  }

  public void steer(long id, LessonCommand command) {
    LiveLesson live = get(id);
    sessions.change(
        id,
        LessonState.class,
        state -> {
          LiveLesson next = live.in(live.in(state).after(command, clock.instant()));
          return command instanceof LessonCommand.Move ? reopenedIfUnanswered(next) : next.state();
        });
  }

  /** A teacher who has turned past a question too soon, and comes back, can still ask it. */
  private LessonState reopenedIfUnanswered(LiveLesson live) {
    return live.question()
        .filter(question -> !live.slide().revealed() && live.state().poll(question).shown())
        .filter(
            question ->
                new Votes(
                            answers.to(live.session().id(), question.id()),
                            live.state().poll(question).round(),
                            Map.of())
                        .inLastRound()
                    == 0)
        .map(question -> live.state().with(question, live.state().poll(question).reopened()))
        .orElse(live.state());
  }

  /**
   * Puts a free text on the wall as the teacher has read it, whatever its writer does with it
   * afterwards, or takes it down.
   */
  @Transactional
  public void pick(long id, Answer read, boolean picked) {
    get(id);
    changes.announce(id, LiveSession.Audience.HOST);
    List<Answer> all = answers.to(id, read.question());
    Answer stored =
        all.stream()
            .filter(
                each ->
                    each.participantId() == read.participantId() && each.round() == read.round())
            .findAny()
            .orElseThrow(NotAllowed::new);
    if (picked
        && stored.onWall().isEmpty()
        && all.stream().filter(each -> each.onWall().isPresent()).count() >= MAX_ON_WALL) {
      throw new Rejection(
          "An die Wand passen " + MAX_ON_WALL + " Texte. Nehmen Sie erst einen ab.");
    }
    answers.save(
        new Answer(
            stored.participantId(),
            stored.question(),
            stored.round(),
            stored.text(),
            stored.changedAt(),
            stored.checked(),
            Optional.of(read.text()).filter(text -> picked)));
  }

  public LessonOverview overview(long id) {
    LiveLesson live = get(id);
    List<Participant> participants = sessions.participants(id);
    Map<Long, String> names =
        live.state().names()
            ? participants.stream().collect(Collectors.toMap(Participant::id, Participant::label))
            : Map.of();
    SlideState slide = live.slide();
    if (live.question().isEmpty() && slide.slide().block() instanceof Block.Outcome outcome) {
      return new LessonOverview(
          live,
          participants,
          live.questions()
              .find(outcome.of().id())
              .map(
                  question ->
                      results(
                          live,
                          question,
                          names,
                          Optional.of(outcome).filter(any -> slide.revealed()))));
    }
    return new LessonOverview(
        live,
        participants,
        live.question().map(question -> results(live, question, names, Optional.empty())));
  }

  /**
   * @param outcome one that is revealed, and so shows the tally too
   */
  private LessonOverview.Results results(
      LiveLesson live,
      Question question,
      Map<Long, String> names,
      Optional<Block.Outcome> outcome) {
    Poll poll = live.state().poll(question);
    Votes votes = new Votes(answers.to(live.session().id(), question.id()), poll.round(), names);
    List<Tally.Vote<Answer>> texts =
        votes.answers().stream()
            .filter(
                answer ->
                    question.isFreeText()
                        && (answer.onWall().isPresent()
                            || (answer.round() == poll.round() && !answer.text().isBlank())))
            .map(answer -> new Tally.Vote<>(answer, names.getOrDefault(answer.participantId(), "")))
            .toList();
    return new LessonOverview.Results(
        question,
        poll,
        votes.inLastRound(),
        poll.shown() || outcome.isPresent()
            ? Tallies.of(
                live.lesson(),
                question,
                votes,
                outcome.stream().mapToDouble(Block.Outcome::value).findAny())
            : List.of(),
        texts);
  }

  private LiveLesson get(long id) {
    return LiveLesson.of(sessions.get(id), course).orElseThrow(NotAllowed::new);
  }
}
