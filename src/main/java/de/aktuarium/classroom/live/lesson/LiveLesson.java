package de.aktuarium.classroom.live.lesson;

import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.ClassExperiment;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.figure.SettingText;
import java.time.Instant;
import java.util.Optional;

/** A live session with its lesson and its state. */
public record LiveLesson(LiveSession session, Lesson lesson, LessonState state) {
  /** Nothing if the session is another activity's, or if the lesson is no longer in the course. */
  static Optional<LiveLesson> of(LiveSession session, Course course) {
    return course
        .find(session.subject())
        .filter(lesson -> session.activity() == LiveActivity.LESSON)
        .map(lesson -> new LiveLesson(session, lesson, session.state(LessonState.class)));
  }

  LiveLesson in(LessonState other) {
    return new LiveLesson(session, lesson, other);
  }

  public Deck deck() {
    return Deck.of(lesson);
  }

  public Questions questions() {
    return Questions.of(lesson);
  }

  public SlideState slide() {
    return deck().at(state.place());
  }

  /** What is being asked now. */
  public Optional<Question> question() {
    return state.screen() == LessonState.Screen.POOL
        ? questions().find(Questions.POOL)
        : questions().on(slide().slide());
  }

  /** Whether turning to the next slide opens the class's experiment, which happens once. */
  public boolean leadsToExperiment() {
    ClassExperiment experiment = lesson.experiment();
    return experiment.follows(slide().slide().block())
        && deck()
            .next(slide(), any -> false)
            .filter(next -> !experiment.follows(next.slide().block()))
            .isPresent()
        && state.pacing() instanceof Pacing.Follow
        && !state.polls().containsKey(Questions.POOL);
  }

  /**
   * The state after the teacher's request. One about a question that the lesson lacks changes
   * nothing.
   */
  LessonState after(LessonCommand command, Instant now) {
    return switch (command) {
      case LessonCommand.Move move -> movedTo(deck().at(move.place()), now);
      case LessonCommand.SetFigure set ->
          set.place().equals(slide().address()) && SettingText.read(set.setting()).isPresent()
              ? state.withFigure(set.setting())
              : state;
      case LessonCommand.Pace pace -> state.paced(pace.pacing());
      case LessonCommand.Show show -> state.showing(show.screen());
      case LessonCommand.ShowNames names -> state.withNames(names.shown());
      case LessonCommand.ShowTally tally ->
          questions()
              .find(tally.question())
              .map(
                  question ->
                      tally.shown()
                          ? withTally(question, now)
                          : asking(question, state.poll(question).reopened()))
              .orElse(state);
      case LessonCommand.AskAgain again ->
          questions()
              .find(again.question())
              .map(
                  question ->
                      asking(question, state.poll(question).askedAgain(now))
                          .paced(new Pacing.Follow()))
              .orElse(state);
    };
  }

  private LessonState movedTo(SlideState target, Instant now) {
    // A second device has asked for the turn that opened the experiment.
    if (state.screen() == LessonState.Screen.POOL && target.address().equals(state.place())) {
      return state;
    }
    LessonState moved =
        questions()
            .on(target.slide())
            .filter(question -> target.revealed())
            .map(question -> withTally(question, now))
            .orElse(state)
            .at(target);
    return leadsToExperiment()
            && deck().indexOf(target.slide()) == deck().indexOf(slide().slide()) + 1
        ? moved
            .showing(LessonState.Screen.POOL)
            .with(questions().find(Questions.POOL).orElseThrow(), Poll.UNASKED)
        : moved;
  }

  private LessonState withTally(Question question, Instant now) {
    Poll shown = state.poll(question).revealed();
    return state.with(
        question,
        question.closes() && state.pacing().unpaused() instanceof Pacing.Follow
            ? shown.closed(now)
            : shown);
  }

  /** While a question is open, its solution is hidden. */
  private LessonState asking(Question question, Poll poll) {
    LessonState changed = state.with(question, poll);
    return !poll.shown() && questions().on(slide().slide()).equals(Optional.of(question))
        ? changed.at(new SlideState(slide().slide(), false))
        : changed;
  }
}
