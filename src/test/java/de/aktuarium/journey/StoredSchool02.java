package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.aktuarium.actuarial.market.Cover;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.actuarial.market.HealthCheck;
import de.aktuarium.actuarial.market.Payout;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.group.PupilGroup;
import de.aktuarium.classroom.group.PupilGroups;
import de.aktuarium.classroom.hand.LessonHand;
import de.aktuarium.classroom.hand.LessonHands;
import de.aktuarium.classroom.identity.LinkPurpose;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.classroom.live.lesson.Answer;
import de.aktuarium.classroom.live.lesson.AnswerRepository;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveEntryRepository;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.classroom.live.lesson.Poll;
import de.aktuarium.classroom.live.lesson.Tally;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.platform.ChosenContent;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.platform.Launch;
import de.aktuarium.classroom.platform.Launches;
import de.aktuarium.classroom.platform.LinkTarget;
import de.aktuarium.classroom.platform.Platform;
import de.aktuarium.classroom.platform.PlatformDirectory;
import de.aktuarium.classroom.platform.PlatformFixture;
import de.aktuarium.classroom.platform.PlatformState;
import de.aktuarium.classroom.platform.Platforms;
import de.aktuarium.classroom.remote.Remote;
import de.aktuarium.classroom.remote.Remotes;
import de.aktuarium.classroom.roster.ClassTeacher;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilAuthentication;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.classroom.submission.PupilEntries;
import de.aktuarium.classroom.unit.ClassUnit;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.classroom.unit.Timetable;
import de.aktuarium.course.Course;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseEntries;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.GameEntries;
import de.aktuarium.course.unit.Homework;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.encoding.Json;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.lti.StoredToolKey;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.progress.ReviewSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.util.function.SingletonSupplier;

/**
 * What version 0.2 stored, and the checks that it is all there. Its services wrote it on the {@link
 * TestCourse}, and the checks run with the clock standing where they stopped. The tokens, the
 * password and the key for platforms were made for these files alone.
 */
final class StoredSchool02 {
  static final Path FOLDER = Path.of("src/test/resources/stored/0.2").toAbsolutePath();
  static final Instant START = Instant.parse("2027-01-04T08:00:00Z");
  static final long OWN_EXERCISE = 6227133919546429L;

  private static final Instant END = START.plus(Duration.ofMinutes(192));
  private static final Supplier<Course> COURSE =
      SingletonSupplier.of(() -> TestCourse.load(BuiltInContent.TABLES));
  private static final Throttle.Origin ORIGIN = new Throttle.Origin("browser", "127.0.0.1");

  private final ApplicationContext beans;
  private final long classId;
  private final Map<String, Long> pupils;

  private StoredSchool02(ApplicationContext beans) {
    this.beans = beans;
    signIn("a76784643a367b6807327339cb5fb3aec83ff116e21a2db0");
    classId = bean(Classes.class).mine().getFirst().id();
    pupils =
        bean(Pupils.class).of(classId).stream()
            .collect(Collectors.toMap(Member::nickname, Member::id));
  }

  static void copyTo(Path dataFolder) throws IOException {
    Files.copy(FOLDER.resolve("aktuarium.db"), dataFolder.resolve("aktuarium.db"));
  }

  /**
   * @param url of a PostgreSQL database; empty for the folder's SQLite file
   */
  static void isWholeIn(Path dataFolder, String url) throws IOException {
    try (ConfigurableApplicationContext beans =
        StoredSchool.servicesAt(
            Clock.fixed(END, ZoneOffset.UTC),
            COURSE.get(),
            dataFolder,
            "--spring.datasource.url=" + url)) {
      StoredSchool02 school = new StoredSchool02(beans);
      school.theClass();
      school.theWaysIn();
      school.theMaterial();
      new StoredAssignments02(beans, school.classId, school.pupils).areWhole();
      school.theUnit();
      school.theLiveLessons();
      school.theGames();
      school.theRemotes();
      school.thePlatform();
      school.adasProgressInTheLessons();
    }
  }

  private void theClass() {
    SchoolClass schoolClass = bean(Classes.class).get(classId);
    assertThat(schoolClass.name()).isEqualTo("Mathe Q1 – Größen");
    assertThat(schoolClass.scale().bounds()).containsExactly(90.0, 75.0, 60.0, 45.0, 22.5);
    assertThat(pupils).containsOnlyKeys(StoredSchool.PUPILS);
    List<ClassTeacher> teachers = bean(ClassTeachers.class).of(classId);
    assertThat(teachers)
        .extracting(ClassTeacher::login, ClassTeacher::invited, ClassTeacher::replaces)
        .containsExactly(
            tuple("kollegin", false, Optional.empty()),
            tuple("lehrkraft", false, Optional.empty()),
            tuple("nachfolger", true, Optional.of(teachers.getFirst().id())));
    assertThat(bean(PupilGroups.class).of(classId))
        .extracting(PupilGroup::name, PupilGroup::pupilIds)
        .containsExactly(tuple("Fensterreihe", Set.of(pupils.get("Ben"), pupils.get("Cem"))));
    assertThat(bean(LessonHands.class).waiting(classId))
        .extracting(LessonHand::pupilId, LessonHand::lessonId, LessonHand::sectionId)
        .containsExactly(tuple(pupils.get("Cem"), "schritte", "rechner"));
  }

  private void theWaysIn() {
    TeacherAuthentication teachers = bean(TeacherAuthentication.class);
    String token = teachers.signIn("Lehrkraft", "zinseszins-2027", ORIGIN);
    assertThat(holderOf(token).roles()).contains(Person.ADMINISTRATOR);
    Optional<String> browser = Optional.of("69794e1dc6d1508848195155c7075d758bb7560fe7120819");
    assertThat(bean(SignIns.class).rememberBrowser(token, browser)).isEqualTo(browser);
    assertThat(teachers.purposeOf("5ae79ae19ade021378bc763c4870f1e6b380fbdd9df9e4d3"))
        .contains(LinkPurpose.INVITATION);
    assertThat(teachers.purposeOf("fb8466d437357313902c4b838cf81ca2590ae34321b801e1"))
        .contains(LinkPurpose.RESET);
    assertThat(teachers.isRegistrationOpen()).isTrue();

    PupilAuthentication codes = bean(PupilAuthentication.class);
    assertThat(codes.enter("7MN-AEE-FJ9", ORIGIN))
        .isEqualTo(new PupilAuthentication.Invited("Mathe Q1 – Größen"));
    assertThat(
            holderOf(
                    ((PupilAuthentication.SignedIn) codes.enter("4HHW3-PFRKA-FKXTH", ORIGIN))
                        .token())
                .name())
        .isEqualTo("Émile");
    assertThat(holderOf("bc63f7a93b77a056a7854d06928bfb37de5571ae2f50104f"))
        .isInstanceOf(Person.Guest.class)
        .returns("Gast Gül", Person::name);
    assertThat(holderOf("cbec8a71a4daf28fe261a889ee427a695ad06fd2ac6ab348").isSample()).isTrue();
  }

  private void theMaterial() {
    assertThat(bean(OwnTables.class).mine())
        .extracting(LifeTable::title, table -> table.mortality().q(61))
        .containsExactly(tuple("Tafel der Schule", 0.2));
    assertThat(bean(OwnTables.class).leftTo(classId))
        .extracting(LifeTable::title, table -> table.mortality().q(60))
        .containsExactly(tuple("Alte Tafel", 0.25));
    assertThat(bean(OwnExercises.class).mine())
        .extracting(OwnExercises.Saved::title, saved -> saved.fault().isEmpty())
        .containsExactly(tuple("Eigener Schutz", true), tuple("Noch leer", false));

    EditorDrafts.Draft draft = bean(EditorDrafts.class).get(OWN_EXERCISE);
    assertThat(draft.yaml())
        .contains("title: Eigener Schutz", "Rechne mal.")
        .doesNotContain("Multipliziere.", "id: monat");
    assertThat(draft.savedFields().text("parts.0.hints.1.value")).isEqualTo("Multipliziere.");
  }

  private void theUnit() throws IOException {
    ClassUnit unit = bean(ClassUnits.class).of(classId).getFirst();
    assertThat(unit.timetable())
        .isEqualTo(
            new Timetable(
                List.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY),
                List.of(
                    LocalDate.of(2027, 1, 11),
                    LocalDate.of(2027, 1, 14),
                    LocalDate.of(2027, 1, 18))));
    OwnUnits kept = bean(OwnUnits.class);
    long keptId = kept.mine().getFirst().id();
    long imported = kept.importFile("unit.yaml", Files.readAllBytes(FOLDER.resolve("unit.yaml")));
    assertThat(
            List.of(
                bean(ClassUnits.class).content(unit.id()), kept.get(keptId), kept.get(imported)))
        .allSatisfy(StoredSchool02::isTheUnit);
  }

  private static void isTheUnit(TeachingUnit unit) {
    assertThat(unit.overview())
        .isEqualTo(
            new TeachingUnit.Overview(
                "Zinsen in drei Stunden",
                "Vom Abzinsen zur Prämie.",
                "Lesen Sie **zuerst** dies.",
                "Exponentialfunktionen"));
    assertThat(unit.periods())
        .extracting(TeachingUnit.Period::plan)
        .containsExactly(
            new PeriodPlan(
                "Eins",
                90,
                "Mit Beamer.",
                List.of(
                    new PeriodPlan.Step("section:zinsen/frage", 5, "", false),
                    new PeriodPlan.Step("figure:zinsen/zurueck", 6, "An der Tafel", false),
                    new PeriodPlan.Step("", 10, "Besprechen", false),
                    new PeriodPlan.Step("sparziel", 7, "", true))),
            new PeriodPlan(
                "Zwei",
                45,
                "",
                List.of(new PeriodPlan.Step("experiment:large-numbers", 15, "", false))),
            new PeriodPlan("Drei", 45, "", List.of()));
    List<Homework> homework =
        unit.periods().stream().flatMap(period -> period.homework().stream()).toList();
    assertThat(homework)
        .extracting(Homework::title, Homework::instruction, Homework::settings)
        .containsExactly(
            tuple(
                "Zu Stunde eins",
                "Lies erst.",
                new Homework.Settings(
                    0, 2, "after-deadline", true, true, false, false, List.of(), 0.5)),
            tuple(
                "Zu Stunde zwei",
                "",
                new Homework.Settings(
                    15, 0, "never", true, false, true, true, List.of("formulas", "tables"), 0.75)));
    assertThat(homework.getFirst().items())
        .extracting(Homework.Item::points, Homework.Item::optional)
        .containsExactly(tuple(0.0, false), tuple(2.5, false), tuple(0.0, true));
    assertThat(
            unit.ownExercises()
                .get(homework.getLast().items().getFirst().key())
                .thaw()
                .tables()
                .main()
                .orElseThrow()
                .mortality()
                .q(60))
        .isEqualTo(0.1);
  }

  private void theLiveLessons() {
    List<LessonOverview> boards =
        sessionsOf(LiveActivity.LESSON)
            .map(session -> bean(LiveLessons.class).overview(session.id()))
            .toList();
    assertThat(boards)
        .extracting(board -> board.live().state().screen())
        .containsExactly(
            LessonState.Screen.SLIDE, LessonState.Screen.POOL, LessonState.Screen.CODE);

    LessonOverview ended = boards.getFirst();
    assertThat(ended.live().state().pacing()).isEqualTo(new Pacing.Follow());
    assertThat(ended.results().orElseThrow().tallies())
        .containsExactly(new Tally.Wall(List.of("Wegen der Zinsen.")));
    assertThat(ended.results().orElseThrow().texts())
        .extracting(vote -> vote.value().text())
        .containsExactly("Etwas anderes.");

    LessonOverview paused = boards.get(1);
    assertThat(paused.live().session().code()).contains("CT-YX-3F");
    assertThat(paused.live().state())
        .isEqualTo(
            new LessonState(
                new Pacing.Pause(new Pacing.Free("topf", "rechner")),
                "topf/6",
                "premium=600",
                LessonState.Screen.POOL,
                true,
                Map.of(
                    "wie-viele", new Poll(2, true, Map.of(1, 1799060161000L, 2, 1799060165000L)))));
    Participant guest = paused.participants().getFirst();
    assertThat(guest.handRaisedAt()).isPresent();
    assertThat(bean(AnswerRepository.class).of(guest.id()))
        .extracting(Answer::question, Answer::round, Answer::text, Answer::checked)
        .containsExactlyInAnyOrder(
            tuple("wie-viele", 1, "0", false),
            tuple("wie-viele", 2, "1", false),
            tuple("zahl", 1, "2000", true),
            tuple("topf", 1, "premium=800", false));
    assertThat(bean(LiveEntryRepository.class).of(guest.id(), 2))
        .containsOnlyKeys("step.schritte.wie-viele");
  }

  private void theGames() {
    List<ClassGames.Overview> rooms =
        sessionsOf(LiveActivity.GAME)
            .map(session -> bean(ClassGames.class).overview(session.id()))
            .toList();
    assertThat(rooms)
        .extracting(ClassGames.Overview::game)
        .extracting(ClassGame::phase, game -> game.game().yearsPlayed(), ClassGame::slide)
        .containsExactly(
            tuple(ClassGame.Phase.FORMING, 0, 0),
            tuple(ClassGame.Phase.REPORTING, 1, 0),
            tuple(ClassGame.Phase.DEBRIEFING, 8, 2),
            tuple(ClassGame.Phase.DECIDING, 1, 0));
    ClassGames.Overview running = rooms.getLast();
    assertThat(running.membersOf("Biber")).extracting(Participant::label).containsExactly("Dana");
    assertThat(running.game().game().decisions().getFirst())
        .containsExactly(new Decision(600, HealthCheck.QUESTIONS, Cover.STOP_LOSS, Payout.LOW));
    assertThat(running.game().teams().getLast().decision())
        .contains(new Decision(480, HealthCheck.DOCTOR, Cover.FULL, Payout.HIGH));
  }

  private void theRemotes() {
    Remotes remotes = bean(Remotes.class);
    assertThat(remotes.find(8521187588994579L).orElseThrow())
        .returns("topf/6", Remote::place)
        .returns("premium=700", Remote::figureSetting);
    assertThat(remotes.find(remotes.connect("9W-XX-37", ORIGIN)).map(Remote::lessonId))
        .contains("schritte");
  }

  private void thePlatform() {
    Platform moodle = PlatformFixture.platform("moodle");
    PlatformState state = bean(Platforms.class).all().getFirst();
    assertThat(state.platform()).isEqualTo(moodle);
    assertThat(state.lastFailure().map(PlatformState.Failure::message)).contains("Punkte warten.");
    assertThat(
            bean(PlatformDirectory.class)
                .register("8ebbfaa17daff6a8a581ec95c446825c105a378fe513ce82", () -> moodle))
        .isEqualTo(moodle);
    assertThat(StoredToolKey.publicKeys(beans))
        .contains("oWKEux0Kh3p1-OTdoXAaOIQ_oEwpN0tuTtMF0TqiI2A");

    signIn("ad2e62f73f54ffbc6119d17d4dd58c1c321d0df1649577ee");
    long course = bean(Classes.class).mine().getFirst().id();
    long assignment = bean(Assignments.class).of(course).getFirst().id();
    ContentChoices.Answer choice = bean(ContentChoices.class).answer(course);
    assertThat(choice.request().data()).contains("zustand");
    assertThat(choice.chosen())
        .returns("Aus Moodle", ChosenContent::title)
        .returns(10.0, ChosenContent::points);
    GradeReturns.Status points = bean(GradeReturns.class).of(assignment).orElseThrow();
    assertThat(points.taken()).isOne();
    assertThat(points.refused()).containsOnlyKeys("Nicht mehr im Kurs.");
    assertThat(points.waiting()).extracting(Member::nickname).containsExactly("Person 3");

    Launches.SignedIn again =
        bean(Launches.class)
            .enter(
                PlatformFixture.opening(
                    moodle, "4", Launch.Role.PUPIL, LinkTarget.of(choice.chosen().parameters())));
    assertThat(again.address()).endsWith("/" + assignment);
    assertThat(signIn(again.token()).name()).isEqualTo("Person 2");
    assertThat(bean(PupilAssignments.class).get(assignment).points()).hasValue(10);
  }

  /** She has the entries of self-study.json. */
  private void adasProgressInTheLessons() {
    assertThat(signIn("6b740d1dab5e99241b5745aa4ea4a2302e6bf4bd3ac62dfa").name())
        .as("the device of the pupil who was merged into her")
        .isEqualTo("Ada");
    assertThat(bean(PupilEntries.class).formerIds()).containsExactly(6011693663136727L);
    Map<String, Entry> entries = bean(LessonProgress.class).read(List.of(""));
    Function<String, List<ExerciseProgress>> rounds =
        id ->
            new ExerciseEntries(COURSE.get().exercise(id).orElseThrow().exercise(), entries)
                .rounds();
    assertThat(rounds.apply(TestCourse.COVER))
        .extracting(
            round -> round.parameters().get("x"),
            round -> round.parts().get("praemie").solved(),
            round -> round.parts().get("praemie").solutionSeen())
        .containsExactly(tuple(57.0, true, false), tuple(40.0, false, true));
    assertThat(rounds.apply(TestCourse.LOAN).getLast().parts().get("jahr").mistakes())
        .containsExactly("durch-laufzeit-geteilt");
    assertThat(rounds.apply(TestCourse.SUM).getFirst().parts().get("heute").guided()).isTrue();
    assertThat(rounds.apply(TestCourse.TYPES).getFirst().parts().get("termine").faultyCells())
        .containsExactly(0);
    assertThat(GameEntries.finished(entries))
        .extracting(GameEntries.Finished::place, GameEntries.Finished::score)
        .containsExactly(tuple(4, -2_303_629L));
    assertThat(Json.MAPPER.readValue(entries.get("review").text(), ReviewSession.class))
        .isEqualTo(new ReviewSession(List.of("kredit", "sparziel"), 0));
  }

  /** The earliest first. */
  private Stream<LiveSession> sessionsOf(LiveActivity activity) {
    return bean(LiveSessions.class).mine().reversed().stream()
        .filter(session -> session.activity() == activity);
  }

  private Person signIn(String token) {
    Person person = holderOf(token);
    SecurityContextHolder.setContext(
        new SecurityContextImpl(new TestingAuthenticationToken(person, "")));
    return person;
  }

  private Person holderOf(String token) {
    return bean(SignIns.class).holderOf(token).orElseThrow();
  }

  private <T> T bean(Class<T> type) {
    return beans.getBean(type);
  }
}
