package de.aktuarium.classroom.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.classroom.identity.OwnAccount;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.live.lesson.Question;
import de.aktuarium.classroom.live.lesson.Questions;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.classroom.platform.PlatformTeachers;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.web.fixture.User;
import de.aktuarium.web.fixture.ViewFixture;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** On the site's own lessons, since the sample class works on those. */
class SampleClassTest extends ViewFixture {
  private <T> T bean(Class<T> type) {
    return beans.getBean(type);
  }

  private long count(String table) {
    return bean(JdbcClient.class).sql("SELECT COUNT(*) FROM " + table).query(Long.class).single();
  }

  private User tryOut() {
    return visitor().open("lehrkraft").tap("Ausprobieren");
  }

  /** Until the made-up pupils have nothing left to do. */
  private void letThemAnswer() {
    long before;
    do {
      before = count("live_participant") + count("live_entry");
      bean(SampleJob.class).tick();
    } while (before != count("live_participant") + count("live_entry"));
  }

  @AfterEach
  void letThemExpire() {
    SecurityContextHolder.clearContext();
    clock.advance(SampleClasses.LIFETIME);
    bean(SampleJob.class).tick();
    assertThat(count("sample_teacher")).isZero();
  }

  @Test
  void aVisitorFindsWorkToLookAtAndToMarkAndLeavesNothingBehind() {

    User visitor = tryOut();
    assertThat(visitor.text("h1")).isEqualTo("Ihre Beispielklasse");
    for (String page :
        List.of(
            "Die Hausaufgabe durchsehen",
            "Den Test bewerten",
            "Den Lernstand ansehen",
            "Selbst etwas vorbereiten")) {
      assertThat(visitor.open("ausprobieren").tap(page).text("header"))
          .contains("Personen und Antworten sind ausgedacht");
      assertThat(visitor.text("h1"))
          .doesNotContain("schiefgegangen", "geht nicht", "gibt es nicht");
    }
    assertThat(visitor.open("ausprobieren").tap("Die Hausaufgabe").text("main"))
        .contains("Begonnen: 11 von 12", "Meldung");
    assertThat(visitor.open("ausprobieren").tap("Den Test bewerten").text("main"))
        .contains("Gegenereignis: hält beide Jahre");
    assertThat(
            bean(JdbcClient.class)
                .sql(
                    """
        SELECT DISTINCT a.verdict FROM attempt a JOIN pupil p ON p.id = a.pupil_id
        JOIN class_teacher t ON t.class_id = p.class_id JOIN sample_teacher x ON x.identity_id = t.identity_id""")
                .query(String.class)
                .list()
                .toString()
                .toLowerCase(Locale.ROOT))
        .contains("correct", "wrong");

    JdbcClient sql = bean(JdbcClient.class);
    long classId =
        sql.sql(
                "SELECT t.class_id FROM class_teacher t JOIN sample_teacher x ON x.identity_id = t.identity_id")
            .query(Long.class)
            .single();
    List<Long> people =
        sql.sql(
                "SELECT identity_id FROM pupil WHERE class_id = ? UNION SELECT identity_id FROM sample_teacher")
            .param(classId)
            .query(Long.class)
            .list();
    assertThat(sql.sql("SELECT id FROM account").query(Long.class).list())
        .doesNotContainAnyElementsOf(people);
    visitor.tap("Beenden");
    bean(SampleJob.class).tick();
    assertThat(sql.sql("SELECT id FROM identity").query(Long.class).list())
        .doesNotContainAnyElementsOf(people);
    assertThat(sql.sql("SELECT id FROM school_class").query(Long.class).list())
        .doesNotContain(classId);
  }

  @Test
  void aTeacherIsAskedBeforeBeingSignedOut() {
    User teacher = newTeacher().open("lehrkraft").tap("Ausprobieren");
    assertThat(teacher.text(".confirmation")).contains("wird für die Beispielklasse abgemeldet");
    assertThat(count("sample_teacher")).isZero();
    assertThat(teacher.tap("Abmelden und ausprobieren").text("h1"))
        .isEqualTo("Ihre Beispielklasse");
  }

  private long becomeSampleTeacher() {
    Person teacher =
        bean(SignIns.class)
            .holderOf(
                bean(SampleClasses.class).open(new Throttle.Origin("browser", Secrets.token())))
            .orElseThrow();
    SecurityContextHolder.setContext(
        new SecurityContextImpl(new TestingAuthenticationToken(teacher, "")));
    return bean(Classes.class).mine().getFirst().id();
  }

  @Test
  void itLetsNobodyInAndStoresNoMaterial() {
    long classId = becomeSampleTeacher();
    long pupil = bean(Pupils.class).of(classId).getFirst().id();
    ExerciseDraft draft =
        ExerciseDraftReader.read(
            ExampleCourse.exercise("sparziel").origin().yaml(), "sparziel.yaml");
    assertThat(
            List.<ThrowingCallable>of(
                () -> bean(Classes.class).create("Echt"),
                () -> bean(Classes.class).openJoining(classId),
                () -> bean(Pupils.class).add(classId, "1"),
                () -> bean(Pupils.class).issueNewCode(pupil),
                () -> bean(ClassTeachers.class).invite(classId, ADMINISTRATOR),
                () -> bean(OwnAccount.class).changePassword("", PASSWORD),
                () -> bean(OwnTables.class).add(BuiltInContent.TABLES.get("dav2008t")),
                () -> bean(OwnExercises.class).create(draft),
                () -> bean(EditorDrafts.class).begin(draft),
                () -> bean(ExamDrafts.class).create(ExamPlan.USUAL),
                () -> bean(OwnUnits.class).importFile("einheit.yaml", new byte[0])))
        .allSatisfy(
            call ->
                assertThatThrownBy(call)
                    .hasMessageContaining("In der Beispielklasse geht das nicht"));
    assertThatThrownBy(
            () ->
                bean(PlatformTeachers.class)
                    .link(ADMINISTRATOR, PASSWORD, new Throttle.Origin("browser", "home")))
        .isInstanceOf(NotAllowed.class);
    assertThat(bean(TeacherExercises.class).all()).isEmpty();
    assertThat(bean(OwnExercises.class).freeze("abi-sterbegeld")).isEmpty();

    List<Assignments.Pick> forty =
        Collections.nCopies(40, new Assignments.Pick(TestCourse.COVER, 1));
    assertThatThrownBy(
            () ->
                IntStream.range(0, 4)
                    .forEach(
                        each ->
                            bean(Assignments.class)
                                .create(classId, Rules.usual("Viel", clock.instant()), forty)))
        .hasMessageContaining("höchstens 150 Aufgaben");
  }

  @Test
  void thePupilsAnswerLiveAndOnlyAFewGuestsGetIn() {
    long classId = becomeSampleTeacher();
    Lesson lesson = bean(Course.class).find("schritte").orElseThrow();
    LiveLessons lessons = bean(LiveLessons.class);
    LiveSession session = lessons.start(Optional.of(classId), lesson);
    for (Question question : Questions.of(lesson).all()) {
      lessons.steer(
          session.id(),
          question
              .slide()
              .<LessonCommand>map(slide -> new LessonCommand.Move(slide.address()))
              .orElse(new LessonCommand.Show(LessonState.Screen.POOL)));
      letThemAnswer();
      assertThat(lessons.overview(session.id()).results().orElseThrow().answered())
          .as(question.id())
          .isEqualTo(12);
    }

    String code = session.code().orElseThrow();
    Runnable join =
        () ->
            bean(Participations.class)
                .join(code, "Gast", new Throttle.Origin(Secrets.token(), "room"));
    RunAs.person(
        new Person.Pupil(1, "Echt", 1),
        () -> assertThatThrownBy(join::run).hasMessageContaining("gehört zu einer Beispielklasse"));
    SecurityContextHolder.clearContext();
    IntStream.range(0, 3).forEach(guest -> join.run());
    assertThatThrownBy(join::run).hasMessageContaining("schon 3 Gäste");
  }

  @Tag("sweep")
  @Test
  void thePupilsCanAnswerEveryQuestionOfTheCourse() {
    for (Lesson lesson : bean(Course.class).lessons()) {
      for (Question question : Questions.of(lesson).all()) {
        for (double skill : new double[] {0, 1}) {
          Map<String, String> texts =
              MadeUpParticipants.answer(
                  new MadeUpSteps(new MadeUpPupil("Amsel", skill), lesson), question, 1);
          assertThat(texts.keySet())
              .as("%s %s", lesson.id(), question.id())
              .containsAnyElementsOf(question.keys().values());
        }
      }
    }
  }

  @Test
  void theEntranceNamesCoursesAndStandardsAndDescribesItsPictures() {
    User visitor = visitor().open("lehrkraft");
    assertThat(visitor.text("main"))
        .contains("Klasse 10", "Leistungskurs", "Daten und Zufall", "Binomialverteilung");
    assertThat(visitor.find("figure img"))
        .hasSize(4)
        .allSatisfy(
            picture -> {
              assertThat(picture.attr("alt")).isNotBlank();
              assertThat(getClass().getResource("/META-INF/resources/" + picture.attr("src")))
                  .isNotNull();
            });
  }
}
