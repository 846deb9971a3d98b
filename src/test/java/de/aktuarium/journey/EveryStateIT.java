package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitUntilState;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.actuarial.market.Fate;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamOutline;
import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.classroom.exam.Exams;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.game.TeamPlay;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.Answer;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.live.lesson.Pacing;
import de.aktuarium.classroom.live.lesson.Question;
import de.aktuarium.classroom.live.lesson.Questions;
import de.aktuarium.classroom.marking.PaperMarking;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.classroom.platform.Platforms;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.classroom.sample.SampleClasses;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.classroom.unit.Periods;
import de.aktuarium.classroom.unit.Timetable;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.GameEntries;
import de.aktuarium.course.progress.StepKeys;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.fixture.MadeUpTable;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.lti.StandInPlatform;
import de.aktuarium.web.account.AccessLinkView;
import de.aktuarium.web.calculator.CalculatorView;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.workbench.WorkbenchView;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Inspects every view, and each state in which a view looks different, at 360 px in both themes. A
 * new view fails the last test until a test here visits it. {@link EveryPageIT} walks through the
 * content instead.
 */
@Tag("sweep")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EveryStateIT extends Journey {
  private static final Set<String> VISITED = new HashSet<>();
  private static final Throttle.Origin ORIGIN = new Throttle.Origin("sweep", "sweep");
  private static final String EXAM_TASK = "abi-displayschutz";

  /** It fixes the events of a game, and so what its pages show. */
  private static final long GAME_SEED = 7;

  private final List<String> faults = new ArrayList<>();

  @AfterEach
  void noPageHadAFault() {
    assertThat(String.join("\n", faults)).isEmpty();
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void everyViewHasBeenVisited() {
    assertThat(Views.missedBy(VISITED)).isEmpty();
    assertThat(Views.missedBy(Set.of("rechner/markov")))
        .contains(CalculatorView.class.getName())
        .doesNotContain(WorkbenchView.class.getName());
  }

  @Test
  void publicPages() {
    Tour visitor = tour(device);
    visitor.visit(
        "",
        "impressum",
        "nachschlagen",
        "glossar",
        "suche?q=Zinseszins",
        "tafeln",
        "lehrkraft",
        "lehrkraft/schritte",
        "arbeitsblatt/familie",
        "einheit/einzelstunde",
        "ausprobieren",
        "spiel",
        "wiederholen",
        "rechner",
        "rechner/term-insurance",
        "rechner/savings-offer",
        "rechner/survival?age=999",
        "werkbank",
        FiguresPage.ADDRESS,
        "tafeln/eigene");
    device
        .find("input[type=file]")
        .setInputFiles(
            new FilePayload(MadeUpTable.FILE_NAME, "application/octet-stream", MadeUpTable.file()));
    visitor.await(".found-series canvas").check("an uploaded table");
    visitor.go("seite/abschlusstest");
    device.tap("Test abgeben");
    device.tap("Ja, abgeben");
    visitor.await(".test-result").check("the final test's result");
    visitor.go("lektion/sterbetafel").checkErrorPage("an unknown address");

    visitor.visit("anmelden", "zugang/abgelaufen");
    SeededClass maths = newClass();
    visitor.go(maths.joining()).press("main button.primary").check("joining a class");
    device.field("Spitzname").fill("Ada");
    visitor.press("main button.primary").await("main .code").check("a new personal code");
  }

  @Test
  void embeddedPages() {
    Tour visitor = tour(device);
    for (String address :
        List.of(
            "einbetten/rechnung/survival", "einbetten/figur/startseite", "einbetten/figur/weg")) {
      device.open(address);
      visitor.check(address);
    }
  }

  @Test
  void studyingAlone() {
    SeededClass maths = newClass("Ada", "Ben");
    Tour ada = tour(maths.pupil("Ada"));
    Device phone = ada.device();
    ada.visit(
        TestCourse.STEPS + "/topf",
        TestCourse.STEPS + "/rechner?alles",
        TestCourse.STEPS + "/topf?alles",
        "aufgabe/" + TestCourse.TYPES);

    ada.go("aufgabe/" + TestCourse.LOAN);
    phone.answer(TestCourse.LOAN, "einmal", "5696,30").getByText("Richtig").waitFor();
    phone.tap(phone.part(TestCourse.LOAN, "einmal"), "Lösung");
    phone.answer(TestCourse.LOAN, "jahr", "569,63").getByText("So viel reicht nur").waitFor();
    phone.settled().tap(phone.part(TestCourse.LOAN, "jahr"), "Tipp");
    phone.find(".tool-switches button").all().forEach(tool -> tool.press("Enter"));
    ada.await(".tool table").check("an exercise with verdicts, a hint, a solution and its tools");

    ada.go("aufgabe/" + TestCourse.COVER);
    phone
        .answer(TestCourse.COVER, TestCourse.PREMIUM, "121,00")
        .getByText("eine Zeile zu tief")
        .waitFor();
    phone
        .answer(TestCourse.COVER, TestCourse.PREMIUM, "500")
        .getByText("Noch nicht richtig")
        .waitFor();
    phone.tap("Schritt für Schritt");
    ada.await(".guide").check("an exercise step by step");
    phone.saved();
    ada.visit("fortschritt", "wiederholen?ziel=familie/ein-jahr");
    ada.press(".review-next button").await(".review-result").check("the result of a review");

    String goals = maths.page() + ClassTab.GOALS_PATH;
    tour(maths.teacher())
        .visit(
            goals,
            goals + "/familie",
            goals + "/familie" + "/auswertung",
            "personen/" + maths.idOf("Ada"));
  }

  @Test
  void theGameAlone() {
    SeededClass maths = newClass("Ada");
    store(maths, Map.of(GameEntries.CURRENT, String.valueOf(GAME_SEED)));
    Tour ada = tour(maths.pupil("Ada"));
    ada.go("spiel").await(".decision").check("a year's decision");
    ada.press(".game-bar button.primary").await(".market .own").check("a year's report");
    ada.device().saved();
    ada.go("impressum");
    for (int year = 2; year <= Fate.YEARS; year++) {
      store(maths, Map.of(GameEntries.prefix(GAME_SEED) + year, GameEntries.text(Decision.FIRST)));
    }
    ada.go("spiel").await(".debrief").check("a game's debrief");
  }

  @Test
  void aTestFromItsStartToItsRelease() {
    SeededClass maths = newClass("Ada", "Ben");
    long id =
        maths.assign(
            new RulesBuilder().test(45).aids(Aid.CALCULATORS), TestCourse.LOAN, TestCourse.TYPES);
    String sheet = ClassAddresses.ofPupilAssignment(id);
    String test = ClassAddresses.ofAssignment(id);
    Tour ada = tour(maths.pupil("Ada"));
    Tour teacher = tour(maths.teacher());
    Device phone = ada.device();
    ada.visit(sheet);
    ada.press("main button.primary");
    phone.part(TestCourse.LOAN, "einmal").locator("input").fill("1000");
    phone.part(TestCourse.LOAN, "jahr").locator("input").fill("100");
    phone
        .turnTo(phone.part(TestCourse.TYPES, "erklaeren"))
        .locator("textarea")
        .fill("Es fehlen die Zinsen.");
    phone.saved().tap("Test abgeben");
    ada.await(".confirmation:visible").check("a running test");
    ada.go("rechner/survival").await(".test-banner").check("an aid during a test");
    teacher.visit(test);

    maths.doAsPupil("Ada", PupilAssignments.class, own -> own.handIn(id));
    ada.visit(sheet);
    ada.go("impressum");
    teacher.visit(
        test + "/bewerten?teil=2f",
        test + "/bewerten?teil=1b&einzeln=true",
        test + "/personen/" + maths.idOf("Ada"),
        test + "/auswertung",
        test + "/korrektur",
        test + "/bearbeiten",
        test + "/kopieren");
    maths.doAsTeacher(Assignments.class, all -> all.setReleased(id, true));
    ada.visit("meine-auftraege", sheet);
    phone.turnTo(phone.part(TestCourse.TYPES, "erklaeren"));
    ada.check("the verdict and solution of each type of part");
    teacher.visit(maths.page() + ClassTab.MARKS_PATH);
  }

  @Test
  void homeworkWithARaisedHand() {
    SeededClass maths = newClass("Ada", "Ben");
    long id = maths.assign(TestCourse.COVER, TestCourse.FIGURE);
    String homework = ClassAddresses.ofAssignment(id);
    Tour ada = tour(maths.pupil("Ada")).go(ClassAddresses.ofPupilAssignment(id));
    ada.device()
        .answer(TestCourse.COVER, TestCourse.PREMIUM, "q(x+1) * V")
        .getByText("Noch nicht richtig")
        .waitFor();
    ada.press(".hand button").check("homework");
    tolerateFailedRequests();
    ada.device().saved().page().context().setOffline(true);
    ada.device().find(".exercise input").first().fill("108");
    ada.device().find(".save-status strong").waitFor();
    ada.checkAsItIs("an entry that is not saved");
    tour(maths.pupil("Ben"))
        .go("meine-auftraege")
        .go(ClassAddresses.ofPupilAssignment(1))
        .checkErrorPage("another person's page");

    Tour teacher = tour(maths.teacher());
    teacher.go(homework).await(".raised-hands").check("the grid of a homework");
    teacher.visit(homework + "/vorschau", homework + "/blaetter", maths.page() + "/neuer-auftrag");
  }

  @Test
  void aClassAndItsUnit() {
    SeededClass maths = newClass("Ada", "Ben");
    TeachingUnit ready =
        site.services().getBean(ReadyUnits.class).find("drei-stunden").orElseThrow();
    Timetable weekly =
        new Timetable(
            List.of(),
            Timetable.fill(
                List.of(), ready.periods().size(), Map.of(0, LocalDate.now(ZoneOffset.UTC))));
    long unit = maths.asTeacher(ClassUnits.class, units -> units.take(maths.id(), ready, weekly));
    long kept = maths.asTeacher(OwnUnits.class, units -> units.keep(unit));
    long first =
        maths.asTeacher(ClassUnits.class, units -> units.get(unit)).periods().getFirst().id();
    long added = maths.asTeacher(Periods.class, periods -> periods.add(unit));
    String page = maths.page();
    Tour teacher = tour(maths.teacher());
    teacher.visit(
        "klassen",
        page,
        page + "/personen",
        page + "/einstellungen",
        page + "/lehrkraefte",
        page + "/neue-einheit",
        "einheiten",
        "einheiten/" + unit,
        "einheiten/" + unit + "/bearbeiten",
        "einheiten/eigene/" + kept,
        "einheiten/stunden/" + first,
        "einheiten/stunden/" + added + "/hausaufgabe",
        "konto");
    teacher
        .go(page + "/beitritt")
        .press("main button.primary")
        .await(".projected")
        .check("the class code");
    teacher.go(page + "/karten").press("main button.primary").check("a form with a fault");
    teacher.device().find("main textarea").fill("2");
    teacher.press("main button.primary").await(".code-cards").check("code cards");
    teacher
        .go("material/neu?vorlage=" + TestCourse.COVER)
        .press("main button.primary")
        .await(".sheet")
        .check("an own exercise, tested");
    teacher.visit("material");
  }

  @Test
  void aKlausurOnPaper() {
    SeededClass maths = newClass("Ada", "Ben");
    int parts =
        maths
            .asTeacher(TeacherExercises.class, all -> all.find(EXAM_TASK))
            .orElseThrow()
            .parts()
            .size();
    long draft = maths.asTeacher(ExamDrafts.class, drafts -> drafts.create(ExamPlan.USUAL));
    // Chance chooses a draft's tasks.
    maths.doAsTeacher(
        ExamDrafts.class,
        drafts ->
            drafts.edit(
                draft,
                any ->
                    new ExamOutline(
                        ExamPlan.USUAL,
                        List.of(new ExamOutline.Choice(EXAM_TASK, parts)),
                        1,
                        List.of())));
    long id =
        maths.asTeacher(
            Exams.class,
            exams ->
                exams.set(
                    draft,
                    maths.id(),
                    Instant.now().minus(Duration.ofDays(1)),
                    Exams.Medium.PAPER));
    String exam = ClassAddresses.ofAssignment(id);
    Tour teacher = tour(maths.teacher());
    teacher.visit(
        "klausuren",
        "klausuren/" + draft,
        "klausuren/" + draft + "/text?aufgabe=" + EXAM_TASK,
        "pruefungsaufgaben",
        "pruefungsaufgaben/" + EXAM_TASK,
        "pruefungsaufgaben/" + EXAM_TASK + "/blaetter",
        exam + "/klausur");
    long ada = maths.idOf("Ada");
    maths.doAsTeacher(
        PaperMarking.class,
        paper -> paper.enterSheet(id, ada, new Entry("A", System.currentTimeMillis())));
    teacher.visit(exam + "/papier", exam + "/klausur?blatt=loesung-B");
    maths.doAsTeacher(Assignments.class, all -> all.setReleased(id, true));
    tour(maths.pupil("Ada")).visit(ClassAddresses.ofPupilAssignment(id));
  }

  @Test
  void presentingWithARemote() {
    Tour projector = tour(device);
    projector.visit(
        "praesentation/schritte/topf/2/aufgedeckt",
        "praesentation/schritte/rechner/2",
        "praesentation/schritte/topf/6");
    device.tap("Fernbedienung");
    projector.await(".pairing .code").check("pairing");
    Tour remote = tour(visitor());
    remote.visit("fernbedienung?code=" + device.find(".pairing .code").innerText());
    remote.press("main button.primary").await(".slide-holder").check("the remote");
    remote.visit("fernbedienung/1");
  }

  @Test
  void aLiveLesson() {
    SeededClass maths = newClass("Ada", "Ben");
    Tour teacher = tour(maths.teacher());
    Tour guest = tour(device);
    teacher.visit("live/start/schritte");
    LiveRoom room =
        new LiveRoom(maths, start(maths, "schritte"), teacher, tour(maths.teacher()), guest);
    guest.visit("live?entfernt=ja", room.joining());
    device.find("main input").fill("Cem");
    device.reloadsAfter(() -> device.find("main input").press("Enter"));
    maths.doAsPupil("Ada", Participations.class, all -> all.setHand(room.id(), true));
    room.checkAll("the code");

    room.steer(new LessonCommand.Move("topf/2"));
    String guess = room.answer("0", "2");
    room.check("a guess", guest);
    room.steer(
        new LessonCommand.ShowTally(guess, true),
        new LessonCommand.AskAgain(guess),
        new LessonCommand.ShowNames(true));
    room.steer(new LessonCommand.ShowTally(room.answer("1", "1"), true));
    room.checkAll("the tally of two rounds");
    room.steer(new LessonCommand.Move("topf/4"));
    room.steer(new LessonCommand.ShowTally(room.answer("800", "1200"), true));
    room.check("numbers on an axis", room.projector);
    room.steer(new LessonCommand.Move("topf/6"));
    room.steer(new LessonCommand.ShowTally(room.answer("premium=800", "premium=1000"), true));
    room.check("everyone's handles", room.projector, guest);

    room.steer(new LessonCommand.Show(LessonState.Screen.POOL));
    room.current(guest).press(".live-work button.primary").device().saved();
    room.steer(new LessonCommand.ShowTally(room.answer(StepKeys.YES, StepKeys.YES), true));
    room.checkAll("the experiment");
    room.steer(
        new LessonCommand.Show(LessonState.Screen.SLIDE),
        new LessonCommand.Pace(new Pacing.Free("topf", "rechner")));
    room.check("free work", teacher, guest);
    room.steer(new LessonCommand.Pace(new Pacing.Pause(new Pacing.Follow())));
    room.check("a pause", guest);
    room.end();
    room.checkAll("an ended lesson");

    showAFreeText(
        maths, new LiveRoom(maths, start(maths, "zinsen"), teacher, room.projector, guest));
    teacher.visit(maths.page() + ClassTab.LIVE_PATH);
  }

  private void showAFreeText(SeededClass maths, LiveRoom room) {
    Question freeText =
        Questions.of(lesson("zinsen")).find(TestCourse.TYPES + ".erklaeren").orElseThrow();
    room.steer(new LessonCommand.Move(freeText.slide().orElseThrow().address()));
    room.answer("Es fehlen die Zinsen.", "Wegen der Inflation.");
    Answer picked = room.results().texts().getFirst().value();
    maths.doAsTeacher(LiveLessons.class, lessons -> lessons.pick(room.id(), picked, true));
    room.steer(new LessonCommand.ShowTally(freeText.id(), true));
    room.check("a text on the wall", room.host, room.projector);
  }

  @Test
  void theGameInTeams() {
    SeededClass maths = newClass("Ada", "Ben");
    Tour teacher = tour(maths.teacher());
    Tour ada = tour(maths.pupil("Ada"));
    teacher.visit(LiveAddresses.GAME);
    LiveSession session =
        maths.asTeacher(ClassGames.class, games -> games.start(Optional.of(maths.id())));
    long id = session.id();
    maths.doAsTeacher(
        LiveSessions.class,
        sessions ->
            sessions.change(
                id,
                ClassGame.class,
                game -> new ClassGame(GAME_SEED, game.teams(), game.phase(), 0, 0)));
    LiveRoom room = new LiveRoom(maths, session, teacher, tour(maths.teacher()), ada);
    maths.doAsPupil("Ada", TeamPlay.class, play -> play.join(id, "Adler"));
    ada.go(LiveAddresses.ofParticipant(session));
    room.checkAll("forming teams");
    maths.doAsTeacher(ClassGames.class, games -> games.advance(id, 0));
    maths.doAsPupil("Ada", TeamPlay.class, play -> play.decide(id, 1, Decision.FIRST));
    room.checkAll("teams decide");
    maths.doAsTeacher(ClassGames.class, games -> games.advance(id, 1));
    room.checkAll("the market's report");
    maths.doAsTeacher(ClassGames.class, games -> games.playToEnd(id));
    room.check("the winners", room.projector, ada);
    for (int slide : List.of(1, ClassGame.FIRST_TEAM_SLIDE)) {
      maths.doAsTeacher(ClassGames.class, games -> games.showSlide(id, slide));
      room.check("the debrief's slide " + slide, room.projector);
    }
    room.end();
    room.current(teacher).device().tap("Adler");
    teacher.await(".effects").check("an ended game with a team's debrief");
  }

  @Test
  void theAdministrationAndALearningPlatform() throws IOException {
    try (StandInPlatform moodle = new StandInPlatform(Clock.systemUTC())) {
      tolerate("Request to " + moodle.issuer());
      int port = site.server().port();
      String root = "http://" + Chromium.HOST + ":" + port + "/";
      moodle.trust(root, "http://127.0.0.1:" + port + "/lti/keys");
      SeededClass maths = newClass();
      maths.asAdministrator(Platforms.class, platforms -> platforms.connect(moodle.platform()));
      Tour teacher = tour(device);
      device
          .page()
          .navigate(
              moodle.pageWithoutFrame(
                  moodle.contentRequest("frau", StandInPlatform.INSTRUCTOR, "2")),
              new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
      teacher.await(".choice-row").check("choosing content");
      maths.asAdministrator(
          Administration.class,
          administration -> teacher.visit(AccessLinkView.address(administration.invite())));
      tolerate("status of 4");
      device.page().navigate(root + "lti/login");
      teacher.checkErrorPage("a refused launch");

      tour(visitor().signedIn(StoredSchool.TEACHERS_TOKEN))
          .visit("verwaltung", "verwaltung/lernplattformen");
    }
  }

  @Test
  void theSampleClass() {
    Tour teacher = tour(device.signedIn(site.services().getBean(SampleClasses.class).open(ORIGIN)));
    teacher.visit("ausprobieren");
    List<String> cards =
        Inspection.texts(
            device
                .find("main .cards a")
                .evaluateAll("cards => cards.map((card) => card.getAttribute('href'))"));
    teacher.visit(
        cards.stream()
            .filter(card -> card.matches("auftraege/\\d+|.*" + ClassTab.GOALS_PATH))
            .toArray(String[]::new));
  }

  private Tour tour(Device of) {
    return new Tour(of, faults, VISITED);
  }

  private Lesson lesson(String id) {
    return site.services().getBean(Course.class).find(id).orElseThrow();
  }

  private LiveSession start(SeededClass maths, String lesson) {
    return maths.asTeacher(
        LiveLessons.class, lessons -> lessons.start(Optional.of(maths.id()), lesson(lesson)));
  }

  private static void store(SeededClass maths, Map<String, String> texts) {
    texts.forEach(
        (key, text) ->
            maths.doAsPupil(
                "Ada",
                LessonProgress.class,
                progress ->
                    progress.enter(Map.of(key, new Entry(text, System.currentTimeMillis())))));
  }
}
