package de.aktuarium.classroom.live.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.live.LiveFixture;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.lesson.Tally.Vote;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.encoding.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LiveLessonsTest extends LiveFixture {
  private static final String GUESS = "guess_1";
  private static final String GUESS_KEY = "step.zinsen." + GUESS;
  private static final String TEXT_KEY = "draft.alle-typen." + ESSAY;

  @Autowired private LiveLessons lessons;
  @Autowired private LiveEntries entries;

  private Lesson lesson;
  private LiveSession session;
  private long id;

  @BeforeEach
  void goLive() {
    lesson = course.find("zinsen").orElseThrow();
    session = lessons.start(Optional.of(classId), lesson);
    id = session.id();
    join(session, ada);
    join(session, ben);
    signIn(teacher);
  }

  private Question question(String questionId) {
    return Questions.of(lesson).find(questionId).orElseThrow();
  }

  private void steer(LessonCommand command) {
    signIn(teacher);
    lessons.steer(id, command);
    clock.advance(Duration.ofSeconds(5));
  }

  private void ask(String questionId) {
    steer(new LessonCommand.Move(question(questionId).slide().orElseThrow().address()));
  }

  private Receipt enter(Person who, int round, String key, Entry entry) {
    signIn(who);
    return entries.enter(id, round, Map.of(key, entry)).get(key);
  }

  private LessonOverview.Results results() {
    signIn(teacher);
    return lessons.overview(id).results().orElseThrow();
  }

  private List<List<Vote<Set<Integer>>>> chosen() {
    return ((Tally.Bars) results().tallies().getFirst()).rounds();
  }

  private static Vote<Set<Integer>> option(int place) {
    return new Vote<>(Set.of(place), "");
  }

  @Test
  void aTallyIsHiddenUntilRevealedAndHasNamesOnlyOnRequest() {
    ask(GUESS);
    enter(ada, 1, GUESS_KEY, entry("0"));
    enter(ada, 1, GUESS_KEY, entry("1"));
    assertThat(results().answered()).isEqualTo(1);
    assertThat(results().tallies()).isEmpty();
    steer(new LessonCommand.ShowTally(GUESS, true));
    assertThat(chosen()).containsExactly(List.of(option(1)));
    steer(new LessonCommand.ShowNames(true));
    assertThat(chosen()).containsExactly(List.of(new Vote<>(Set.of(1), "Ada")));
  }

  @Test
  void anAnswerCountsForTheRoundInWhichItWasMadeHoweverLateItArrives() {
    ask(GUESS);
    enter(ada, 1, GUESS_KEY, entry("0"));
    Entry offline = entry("1");
    steer(new LessonCommand.ShowTally(GUESS, true));
    enter(ada, 1, GUESS_KEY, entry("1"));
    steer(new LessonCommand.AskAgain(GUESS));
    steer(new LessonCommand.AskAgain(GUESS));
    assertThat(results().tallies()).isEmpty();
    enter(ada, 2, GUESS_KEY, entry("1"));
    steer(new LessonCommand.ShowTally(GUESS, true));
    sessions.end(id);
    enter(ben, 1, GUESS_KEY, offline);
    assertThat(chosen()).hasSize(2);
    assertThat(chosen().get(0)).containsExactlyInAnyOrder(option(0), option(1));
    assertThat(chosen().get(1)).containsExactly(option(1));
  }

  @Test
  void inFreeWorkTheFirstCheckedAnswerCountsEvenAfterTheTallyIsShown() {
    Question sum = question("sparziel." + PART);
    steer(new LessonCommand.Pace(new Pacing.Free("frage", "aufgaben")));
    ask(sum.id());
    steer(new LessonCommand.ShowTally(sum.id(), true));
    String check = "{\"answer\":\"%s\",\"verdict\":\"%s\",\"feedback\":\"\",\"attempts\":%d}";
    enter(ada, 1, sum.checkKey().orElseThrow(), entry(check.formatted("?", "UNREADABLE", 0)));
    enter(ada, 1, sum.checkKey().orElseThrow(), entry(check.formatted("1.200,50", "WRONG", 1)));
    enter(ada, 1, sum.keys().get(PART), entry("900"));
    enter(ada, 1, sum.checkKey().orElseThrow(), entry(check.formatted("900", "WRONG", 2)));
    enter(ben, 1, sum.keys().get(PART), entry("keine Ahnung"));
    assertThat(((Tally.Dots) results().tallies().getFirst()).rounds())
        .containsExactly(List.of(new Vote<>(1200.5, "")));
  }

  @Test
  void theWallHoldsATextAsItWasPickedAndNoName() {
    ask("alle-typen." + ESSAY);
    enter(ada, 1, TEXT_KEY, entry("Wegen der Zinsen."));
    enter(ben, 1, TEXT_KEY, entry("Unsinn"));
    Answer read =
        results().texts().stream()
            .map(Vote::value)
            .filter(answer -> answer.text().startsWith("Wegen"))
            .findAny()
            .orElseThrow();
    enter(ada, 1, TEXT_KEY, entry("Jetzt steht hier etwas anderes."));
    steer(new LessonCommand.ShowNames(true));
    steer(new LessonCommand.ShowTally(read.question(), true));
    assertThat(results().tallies()).containsExactly(new Tally.Wall(List.of()));
    lessons.pick(id, read, true);
    enter(ada, 1, TEXT_KEY, entry("Und noch einmal."));
    assertThat(results().tallies()).containsExactly(new Tally.Wall(List.of("Wegen der Zinsen.")));
    lessons.pick(id, read, false);
    assertThat(results().tallies()).containsExactly(new Tally.Wall(List.of()));
  }

  @Test
  void aLessonStartsAfreshKeepsSentencesAndAddsToTheProgress() {
    signIn(ada);
    enterInLessons(GUESS_KEY, "0");
    enterInLessons(TEXT_KEY, "Von zu Hause");
    assertThat(entries.read(id, 1, List.of("step.", "draft."))).containsOnlyKeys(TEXT_KEY);
    enter(ada, 1, GUESS_KEY, entry("1"));
    enter(ada, 1, "step.zinsen." + Questions.POOL, entry("yes"));
    assertThat(lessonTexts()).isEqualTo(Map.of(GUESS_KEY, "1", TEXT_KEY, "Von zu Hause"));
    signIn(teacher);
    sessions.delete(id);
    assertThat(enter(ada, 1, GUESS_KEY, entry("2")).status()).isEqualTo(Receipt.Status.SAVED);
    assertThat(lessonTexts()).containsEntry(GUESS_KEY, "2");
  }

  @Test
  void aGuestCannotFillTheDatabase() {
    Person guest = signIns.holderOf(joinAsGuest(session, "Gast")).orElseThrow();
    List<Receipt.Status> statuses =
        IntStream.range(0, 30)
            .mapToObj(k -> enter(guest, 1, "draft.x." + k, entry("x".repeat(10_000))).status())
            .toList();
    assertThat(statuses.subList(0, 29)).containsOnly(Receipt.Status.SAVED);
    assertThat(statuses.getLast()).isEqualTo(Receipt.Status.REFUSED);
  }

  @Test
  void answersAreMergedExportedAndDeletedWithTheirPupil() {
    enter(ada, 1, GUESS_KEY, entry("0"));
    enter(ben, 1, GUESS_KEY, entry("1"));
    enter(ben, 1, TEXT_KEY, entry("Bens Satz"));
    signIn(teacher);
    merges.merge(ada.id(), ben.id());
    ask(GUESS);
    steer(new LessonCommand.ShowTally(GUESS, true));
    assertThat(chosen()).containsExactly(List.of(option(0)));
    assertThat(Json.MAPPER.writeValueAsString(records.export(ada.id()).get("liveSessions")))
        .contains("Bens Satz", lesson.title());
    pupils.remove(ada.id());
    assertThat(allRows())
        .filteredOn(row -> row.startsWith("live_"))
        .singleElement()
        .asString()
        .startsWith("live_session");
    classes.delete(classId);
    assertThat(allRows()).noneMatch(row -> row.startsWith("live_"));
  }

  @Test
  void aQuestionThatWasSolvedBeforeAnyoneAnsweredOpensAgainOnTheWayBack() {
    String solved = question(GUESS).slide().orElseThrow().address() + "/aufgedeckt";
    steer(new LessonCommand.Move(solved));
    ask(GUESS);
    enter(ada, 1, GUESS_KEY, entry("1"));
    assertThat(results().answered()).isEqualTo(1);
    assertThat(results().tallies()).isEmpty();

    steer(new LessonCommand.Move(solved));
    ask(GUESS);
    enter(ben, 1, GUESS_KEY, entry("0"));
    assertThat(chosen()).containsExactly(List.of(option(1)));
  }
}
