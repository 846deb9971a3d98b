package de.aktuarium.journey;

import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.identity.SignInTokens;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.course.Course;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/**
 * A class with a teacher of its own, made by the services, which is far quicker than by the views.
 */
final class SeededClass {
  static final String PASSWORD = "zinseszins-2030";

  private static final AtomicInteger TEACHERS = new AtomicInteger();

  private final ApplicationContext services;
  private final Supplier<Device> visitors;
  private final String login = "lehrkraft" + TEACHERS.incrementAndGet();
  private final String token;
  private final long id;
  private final Map<String, String> pupilsTokens = new HashMap<>();

  SeededClass(ApplicationContext services, Supplier<Device> visitors, List<String> nicknames) {
    this.services = services;
    this.visitors = visitors;
    String invitation =
        as(StoredSchool.TEACHERS_TOKEN, Administration.class, Administration::invite);
    token = services.getBean(TeacherAuthentication.class).redeem(invitation, login, PASSWORD);
    id = asTeacher(Classes.class, classes -> classes.create("Mathe Q1"));
    if (!nicknames.isEmpty()) {
      asTeacher(Pupils.class, pupils -> pupils.add(id, String.join("\n", nicknames)));
    }
  }

  String login() {
    return login;
  }

  long id() {
    return id;
  }

  String page() {
    return "klassen/" + id;
  }

  /** The address behind the QR code. */
  String joining() {
    return "anmelden?code=" + asTeacher(Classes.class, classes -> classes.openJoining(id));
  }

  /** On a new device, with no page open. */
  Device teacher() {
    return visitors.get().signedIn(token);
  }

  /** On a new device, with no page open. */
  Device pupil(String nickname) {
    return visitors.get().signedIn(signIn(nickname));
  }

  long idOf(String nickname) {
    return asTeacher(Pupils.class, pupils -> pupils.of(id)).stream()
        .filter(member -> member.nickname().equals(nickname))
        .findAny()
        .orElseThrow()
        .id();
  }

  /** Practice, with one point for each part. Returns the assignment's id. */
  long assign(String... exercises) {
    return assign(new RulesBuilder(), exercises);
  }

  long assign(RulesBuilder rules, String... exercises) {
    Course course = services.getBean(Course.class);
    List<Assignments.Pick> picks =
        Stream.of(exercises)
            .map(
                key ->
                    new Assignments.Pick(
                        key, course.exercise(key).orElseThrow().exercise().parts().size()))
            .toList();
    return asTeacher(
        Assignments.class,
        assignments ->
            assignments.create(
                id, rules.start(Instant.now().minus(Duration.ofHours(1))).build(), picks));
  }

  JdbcClient sql() {
    return services.getBean(JdbcClient.class);
  }

  /** What the pupil has typed into assignments, as one text. */
  String draftsOf(String nickname) {
    return sql()
        .sql("SELECT drafts FROM work WHERE pupil_id = ?")
        .param(idOf(nickname))
        .query(String.class)
        .list()
        .toString();
  }

  <S> void asAdministrator(Class<S> service, Consumer<S> call) {
    run(StoredSchool.TEACHERS_TOKEN, service, call);
  }

  <S, R> R asTeacher(Class<S> service, Function<S, R> call) {
    return as(token, service, call);
  }

  <S> void doAsTeacher(Class<S> service, Consumer<S> call) {
    run(token, service, call);
  }

  <S> void doAsPupil(String nickname, Class<S> service, Consumer<S> call) {
    run(pupilsTokens.computeIfAbsent(nickname, this::signIn), service, call);
  }

  private String signIn(String nickname) {
    return services.getBean(SignInTokens.class).issueForPupil(idOf(nickname));
  }

  private <S> void run(String signIn, Class<S> service, Consumer<S> call) {
    as(
        signIn,
        service,
        bean -> {
          call.accept(bean);
          return bean;
        });
  }

  private <S, R> R as(String signIn, Class<S> service, Function<S, R> call) {
    Person person = services.getBean(SignIns.class).holderOf(signIn).orElseThrow();
    SecurityContextHolder.setContext(
        new SecurityContextImpl(new TestingAuthenticationToken(person, "")));
    try {
      return call.apply(services.getBean(service));
    } finally {
      SecurityContextHolder.clearContext();
    }
  }
}
