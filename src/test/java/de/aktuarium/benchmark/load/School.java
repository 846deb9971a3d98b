package de.aktuarium.benchmark.load;

import de.aktuarium.Aktuarium;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.identity.ConsoleLinks;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.frame.SiteFrame;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** A database with classes that are open for joining, each with a teacher and an assignment. */
record School(
    String databaseUrl,
    List<School.Group> groups,
    List<String> sections,
    List<String> sectionsWithSlider) {
  static final String PASSWORD = "nur für die Messung";
  private static final String ASSIGNED_LESSON = "risikolebensversicherung";

  enum Activity {
    PRACTICE,
    TEST,
    LIVE
  }

  /** A class. */
  record Group(
      Activity activity, String login, String code, long assignment, Optional<LiveSession> live) {
    String sheet() {
      return SiteFrame.PUPIL_ASSIGNMENTS + "/" + assignment;
    }

    String grid() {
      return "auftraege/" + assignment;
    }

    String livePage() {
      return SiteFrame.LIVE + "/" + LiveActivity.LESSON.segment() + "/" + live.orElseThrow().id();
    }
  }

  /**
   * @param postgreSql the URL of an empty database, in place of SQLite in the data folder
   * @param activities one for each class
   * @param tracks whose lessons the pupils read
   */
  static School found(
      Path data, Optional<String> postgreSql, List<Activity> activities, Lesson.Track... tracks) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--vaadin.productionMode=true",
                "--aktuarium.data-dir=" + data));
    postgreSql.ifPresent(url -> settings.add("--spring.datasource.url=" + url));
    try (ConfigurableApplicationContext beans =
        new SpringApplicationBuilder(Aktuarium.class).run(settings.toArray(String[]::new))) {
      Person administrator =
          redeem(beans, beans.getBean(ConsoleLinks.class).setUpLink().orElseThrow(), "verwaltung");
      List<Lesson> lessons =
          Stream.of(tracks)
              .flatMap(track -> beans.getBean(Course.class).lessons(track).stream())
              .toList();
      List<Group> groups = new ArrayList<>();
      for (int k = 0; k < activities.size(); k++) {
        signIn(administrator);
        String login = "lehrkraft" + k;
        signIn(redeem(beans, beans.getBean(Administration.class).invite(), login));
        groups.add(group(beans, login, activities.get(k), lessons.get(k % lessons.size())));
      }
      return new School(
          postgreSql.orElse("jdbc:sqlite:" + data.resolve("aktuarium.db")),
          groups,
          addresses(lessons, section -> true),
          addresses(lessons, School::hasSlider));
    } finally {
      SecurityContextHolder.clearContext();
    }
  }

  private static Person redeem(ConfigurableApplicationContext beans, String link, String login) {
    return beans
        .getBean(SignIns.class)
        .holderOf(beans.getBean(TeacherAuthentication.class).redeem(link, login, PASSWORD))
        .orElseThrow();
  }

  private static void signIn(Person person) {
    SecurityContextHolder.setContext(
        new SecurityContextImpl(new TestingAuthenticationToken(person, "")));
  }

  private static Group group(
      ConfigurableApplicationContext beans, String login, Activity activity, Lesson liveLesson) {
    Classes classes = beans.getBean(Classes.class);
    long id = classes.create("Mathe");
    List<Assignments.Pick> picks =
        beans.getBean(Course.class).find(ASSIGNED_LESSON).orElseThrow().readyMadeSet().stream()
            .map(exercise -> new Assignments.Pick(exercise.id(), 4))
            .toList();
    Rules rules =
        activity == Activity.TEST
            ? new Rules(
                "Test",
                AssignmentMode.Test.USUAL,
                Instant.now(),
                Optional.empty(),
                false,
                false,
                false)
            : Rules.usual("Übung", Instant.now());
    return new Group(
        activity,
        login,
        classes.openJoining(id),
        beans.getBean(Assignments.class).create(id, rules, picks),
        activity == Activity.LIVE
            ? Optional.of(beans.getBean(LiveLessons.class).start(Optional.of(id), liveLesson))
            : Optional.empty());
  }

  private static List<String> addresses(List<Lesson> lessons, Predicate<Lesson.Section> wanted) {
    return lessons.stream()
        .flatMap(
            lesson ->
                lesson.sections().stream()
                    .filter(wanted)
                    .map(section -> Addresses.of(lesson, section)))
        .toList();
  }

  private static boolean hasSlider(Lesson.Section section) {
    return section
        .calculations()
        // A model's fields are folded away.
        .filter(block -> !block.calculator().takesModel())
        .anyMatch(
            block ->
                block.calculator().inputs().stream()
                    .anyMatch(
                        input ->
                            block.fields().contains(input.name())
                                && input instanceof NumberInput number
                                && !number.stops().isEmpty()));
  }

  /** Those of the answers that the database lacks. */
  List<Recorder.Answer> missing(List<Recorder.Answer> given) throws SQLException {
    Set<Recorder.Answer> stored = new HashSet<>();
    try (var database = DriverManager.getConnection(databaseUrl);
        Statement query = database.createStatement();
        ResultSet rows =
            query.executeQuery(
                "SELECT nickname, answer FROM attempt JOIN pupil ON pupil.id = pupil_id")) {
      while (rows.next()) {
        stored.add(new Recorder.Answer(rows.getString(1), rows.getString(2)));
      }
    }
    return given.stream().filter(answer -> !stored.contains(answer)).toList();
  }
}
