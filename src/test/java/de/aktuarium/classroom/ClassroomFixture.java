package de.aktuarium.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.gradebook.PupilMerges;
import de.aktuarium.classroom.gradebook.PupilRecords;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.gradebook.Submission;
import de.aktuarium.classroom.hand.RaisedHands;
import de.aktuarium.classroom.identity.OwnAccount;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.marking.LateEntries;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.PaperMarking;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.classroom.roster.PupilAuthentication;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.classroom.submission.PupilEntries;
import de.aktuarium.classroom.submission.Sittings;
import de.aktuarium.classroom.submission.TimeOuts;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.fixture.ExampleCourse;
import de.aktuarium.fixture.PostgreSql;
import de.aktuarium.fixture.TestDatabase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.config.ScheduledTaskHolder;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/**
 * The services on an emptied database, with the example course, one teacher, and a class of Ada and
 * Ben. The teacher is signed in.
 */
@Tag(TestDatabase.TAG)
@ExtendWith(TestDatabase.Available.class)
@SpringBootTest
@Import(ClassroomTestBeans.class)
public abstract class ClassroomFixture {
  public static final Instant START = Instant.parse("2030-01-07T08:00:00Z");
  protected static final String PASSWORD = "ein langes Passwort";

  /** The only part of the exercise "sparziel", which asks for K / (1 + i)ⁿ. */
  protected static final String PART = "heute";

  /** The free text among the six parts of the exercise "alle-typen". */
  protected static final String ESSAY = "erklaeren";

  private static final List<String> TABLES =
      List.of(
          "identity",
          "class_teacher",
          "sample_teacher",
          "class_invitation",
          "score_event",
          "account",
          "site",
          "access_link",
          "school_class",
          "join_code",
          "pupil",
          "sign_in",
          "known_browser",
          "lesson_progress",
          "assignment",
          "task",
          "class_unit",
          "unit_period",
          "own_unit",
          "exploration",
          "assignment_pupil",
          "pupil_group",
          "group_member",
          "sitting",
          "work",
          "attempt",
          "own_table",
          "own_exercise",
          "absence",
          "raised_hand",
          "lesson_hand",
          "remote",
          "renewal",
          "merged_pupil",
          "paper_sheet",
          "criterion",
          "class_table",
          "live_session",
          "live_participant",
          "live_entry",
          "live_answer",
          "team_member",
          "exam_draft",
          "exercise_draft",
          "platform",
          "platform_invitation",
          "platform_course",
          "platform_teacher",
          "platform_pupil",
          "platform_choice",
          "platform_item",
          "platform_link",
          "platform_score");

  /** An assignment of "sparziel" for 10 points, and perhaps "alle-typen" for 12. */
  protected record Given(long id, List<Long> tasks) {
    public long sum() {
      return tasks.get(0);
    }

    public long essay() {
      return tasks.get(1);
    }
  }

  @Autowired protected SettableClock clock;
  @Autowired protected JdbcClient sql;
  @Autowired protected Classes classes;
  @Autowired protected Pupils pupils;
  @Autowired protected PupilAuthentication pupilAuthentication;
  @Autowired protected SignIns signIns;
  @Autowired protected LessonProgress lessonProgress;
  @Autowired protected Assignments assignments;
  @Autowired protected Sittings sittings;
  @Autowired protected TimeOuts timeOuts;
  @Autowired private ScheduledTaskHolder scheduled;
  @Autowired protected PupilAssignments pupilAssignments;
  @Autowired protected PupilEntries pupilEntries;
  @Autowired protected RaisedHands hands;
  @Autowired protected Marking marking;
  @Autowired protected LateEntries lateEntries;
  @Autowired protected MarkingScheme scheme;
  @Autowired protected PaperMarking paper;
  @Autowired protected Results results;
  @Autowired protected PupilRecords records;
  @Autowired protected OwnAccount ownAccount;
  @Autowired protected OwnTables ownTables;
  @Autowired protected OwnExercises ownExercises;
  @Autowired protected Course course;
  @Autowired protected PupilMerges merges;

  private final AtomicLong lastEntry = new AtomicLong();

  protected Person.Teacher teacher;
  protected long classId;
  protected Person.Pupil ada;
  protected Person.Pupil ben;

  @DynamicPropertySource
  static void chooseTheDatabase(DynamicPropertyRegistry settings) {
    if (TestDatabase.isPostgreSql()) {
      String url = PostgreSql.shared().newDatabase();
      settings.add("spring.datasource.url", () -> url);
    }
  }

  @BeforeEach
  protected void startAfresh() {
    clock.set(START);
    sql.sql("DELETE FROM school_class").update();
    sql.sql("DELETE FROM identity").update();
    sql.sql("DELETE FROM access_link").update();
    sql.sql("DELETE FROM platform").update();
    sql.sql("DELETE FROM platform_invitation").update();
    sql.sql("DELETE FROM throttle").update();
    sql.sql("DELETE FROM server_day").update();
    sql.sql("UPDATE site SET registration_open = FALSE").update();
    teacher = newTeacher(false);
    signIn(teacher);
    classId = classes.create("Mathe Q1");
    ada = newPupil(classId, "Ada");
    ben = newPupil(classId, "Ben");
  }

  @AfterEach
  protected void signOut() {
    SecurityContextHolder.clearContext();
  }

  protected static void signIn(Person person) {
    SecurityContextHolder.setContext(
        new SecurityContextImpl(
            new TestingAuthenticationToken(
                person,
                "",
                person.roles().stream().map(role -> "ROLE_" + role).toArray(String[]::new))));
  }

  /** The password skips the slow hash. */
  protected Person.Teacher newTeacher(boolean administrator) {
    long id = Secrets.id();
    sql.sql("INSERT INTO identity (id) VALUES (?)").param(id).update();
    sql.sql("INSERT INTO account (id, login, password_hash, administrator) VALUES (?, ?, ?, ?)")
        .params(id, "konto" + id, "{noop}" + PASSWORD, administrator)
        .update();
    return new Person.Teacher(id, "konto" + id, administrator);
  }

  protected Person.Pupil newPupil(long inClass, String nickname) {
    return new Person.Pupil(pupils.add(inClass, nickname).get(0).pupilId(), nickname, inClass);
  }

  protected static Throttle.Origin newOrigin() {
    return new Throttle.Origin(Secrets.token(), Secrets.token());
  }

  protected String tokenFor(String personalCode) {
    return ((PupilAuthentication.SignedIn) pupilAuthentication.enter(personalCode, newOrigin()))
        .token();
  }

  /** Signs in whoever holds the token, and returns them. */
  protected Person signInByToken(String token) {
    Person person = signIns.holderOf(token).orElseThrow();
    signIn(person);
    return person;
  }

  /** A copy of "sparziel", as the editor would hold it. */
  protected static ExerciseDraft exampleDraft() {
    return ExerciseDraftReader.read(ExampleCourse.exercise("sparziel").origin().yaml(), "Aufgabe");
  }

  protected static RulesBuilder rules() {
    return new RulesBuilder();
  }

  protected static Instant minute(int minutes) {
    return START.plus(Duration.ofMinutes(minutes));
  }

  /** Sets the clock, and hands in the tests that have ended by then. */
  protected void waitUntil(Instant instant) {
    clock.set(instant);
    timeOuts.handInTestsEndedBy(instant);
  }

  /** Runs once what the class has scheduled. */
  protected void runJob(Class<?> job) {
    assertThat(scheduled.getScheduledTasks())
        .filteredOn(task -> task.toString().contains(job.getName()))
        .singleElement()
        .satisfies(task -> task.getTask().getRunnable().run());
  }

  protected Given assign(RulesBuilder rules) {
    return assign(rules, List.of(new Assignments.Pick("sparziel", 10)));
  }

  protected Given assignWithEssay(RulesBuilder rules) {
    return assign(
        rules,
        List.of(new Assignments.Pick("sparziel", 10), new Assignments.Pick("alle-typen", 12)));
  }

  protected Given assign(RulesBuilder rules, List<Assignments.Pick> picks) {
    signIn(teacher);
    long id = assignments.create(classId, rules.build(), picks);
    return new Given(id, assignments.tasks(id).stream().map(AssignedExercise::id).toList());
  }

  /** The signed-in pupil's work on "sparziel". */
  protected ExerciseWork work(Given given) {
    return pupilAssignments.get(given.id()).works().get(0);
  }

  /** The signed-in pupil's K, discounted over n + {@code moreYears}. */
  protected double discounted(Given given, int moreYears) {
    Map<String, Double> numbers = work(given).progress().parameters();
    return numbers.get("K") / Math.pow(1 + numbers.get("i"), numbers.get("n") + moreYears);
  }

  protected String right(Given given) {
    return typed(discounted(given, 0));
  }

  protected static String typed(double euros) {
    return String.format(Locale.GERMANY, "%.2f", euros);
  }

  /** Sends an answer a second after the last one. */
  protected Action.Effect send(Given given, String answer) {
    clock.advance(Duration.ofSeconds(1));
    return act(given.id(), given.sum(), new Action.Send(PART, Map.of(PART, answer)));
  }

  /** As from a page that shows the signed-in pupil's numbers. */
  protected Action.Effect act(long assignmentId, long taskId, Action action) {
    String numbers =
        pupilAssignments.get(assignmentId).works().stream()
            .filter(work -> work.task().id() == taskId)
            .map(work -> work.progress().numbersId())
            .findAny()
            .orElse("");
    return pupilAssignments.apply(assignmentId, taskId, action, numbers);
  }

  /** A text that is newer than all before it. */
  protected Entry entry(String text) {
    return new Entry(text, lastEntry.updateAndGet(last -> Math.max(last + 1, clock.millis())));
  }

  protected Receipt draft(long taskId, String field, String text) {
    return pupilEntries.enter(taskId, field, entry(text));
  }

  protected void enterInLessons(String key, String text) {
    lessonProgress.enter(Map.of(key, entry(text)));
  }

  protected Map<String, String> lessonTexts() {
    return lessonProgress.read(List.of("")).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().text()));
  }

  /** As the signed-in teacher, for the answer that stands there now. */
  protected void mark(
      long assignmentId, long taskId, long pupilId, String part, String points, String comment) {
    Marking.Target target = new Marking.Target(taskId, pupilId, part);
    String answerId =
        results.submission(assignmentId, pupilId).works().stream()
            .filter(work -> work.task().id() == taskId)
            .map(work -> work.answerId(work.task().exercise().part(part).orElseThrow()))
            .findAny()
            .orElse("");
    marking.enterPoints(target, answerId, entry(points));
    marking.enterComment(target, entry(comment));
  }

  protected void solve(Given given, Person.Pupil pupil) {
    signIn(pupil);
    send(given, right(given));
  }

  /** The signed-in pupil opens the steps of "sparziel", and then asks for new numbers. */
  protected void renewAfterTheSteps(Given given) {
    act(given.id(), given.sum(), new Action.ShowSteps(PART));
    act(given.id(), given.sum(), new Action.Restart(work(given).variant()));
  }

  protected void sendEssay(Given given, String text) {
    draft(given.essay(), ESSAY, text);
    act(given.id(), given.essay(), new Action.Send(ESSAY, Map.of(ESSAY, text)));
  }

  /** Signs the teacher in. */
  protected Submission submission(Given given, Person.Pupil pupil) {
    signIn(teacher);
    return results.submission(given.id(), pupil.id());
  }

  /** Signs the teacher in. */
  protected AssignmentResult result(Given given, Person.Pupil pupil) {
    return submission(given, pupil).result();
  }

  protected static void assertRejected(ThrowingCallable call, String reason) {
    assertThatThrownBy(call).isInstanceOf(Rejection.class).hasMessageContaining(reason);
  }

  /** Every row of every table, as text. */
  protected List<String> allRows() {
    return allRows(sql);
  }

  public static List<String> allRows(JdbcClient sql) {
    return TABLES.stream()
        .flatMap(
            table ->
                sql.sql("SELECT * FROM " + table).query().listOfRows().stream()
                    .map(row -> table + row))
        .sorted()
        .toList();
  }

  /** Starts all calls at the same moment, as {@code person}, and returns what they return. */
  protected static <T> List<T> atOnce(Person person, List<Callable<T>> calls)
      throws InterruptedException, ExecutionException {
    CyclicBarrier start = new CyclicBarrier(calls.size());
    ExecutorService threads = Executors.newFixedThreadPool(calls.size());
    try {
      List<Future<T>> running =
          calls.stream()
              .map(
                  call ->
                      threads.submit(
                          () -> {
                            signIn(person);
                            start.await();
                            return call.call();
                          }))
              .toList();
      List<T> returned = new ArrayList<>();
      for (Future<T> each : running) {
        returned.add(each.get());
      }
      return returned;
    } finally {
      threads.shutdown();
    }
  }
}
