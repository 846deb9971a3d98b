package de.aktuarium.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAccessDeniedError;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.absence.Absence;
import de.aktuarium.classroom.absence.Absences;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.classroom.exam.ExamDraft;
import de.aktuarium.classroom.exam.ExamDrafts;
import de.aktuarium.classroom.exam.ExamOutline;
import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.classroom.exam.Exams;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.game.TeamPlay;
import de.aktuarium.classroom.group.PupilGroups;
import de.aktuarium.classroom.hand.LessonHand;
import de.aktuarium.classroom.hand.LessonHands;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.identity.BackupOverview;
import de.aktuarium.classroom.identity.SignInTokens;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.learning.ClassLearning;
import de.aktuarium.classroom.learning.ExtraPractice;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.live.lesson.Answer;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LiveEntries;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.platform.PlatformFixture;
import de.aktuarium.classroom.platform.PlatformTeachers;
import de.aktuarium.classroom.platform.Platforms;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.classroom.roster.GradeScale;
import de.aktuarium.classroom.submission.LateEntry;
import de.aktuarium.classroom.submission.PupilRounds;
import de.aktuarium.classroom.submission.Restrictions;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.classroom.unit.Periods;
import de.aktuarium.classroom.unit.UnitFixture;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.ExampleCourse;
import de.aktuarium.storage.Backups;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableException;
import de.aktuarium.table.TableFile;
import de.aktuarium.web.account.SignInView;
import de.aktuarium.web.frame.FailureView;
import de.aktuarium.web.frame.NotAllowedView;
import de.aktuarium.web.frame.NotFoundView;
import de.aktuarium.web.live.LiveJoinView;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Service;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Every service method, page and download, tried by everyone. Each is found by reflection, so a new
 * one fails here until it is listed as protected or as public.
 */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {"server.address=127.0.0.1", "vaadin.productionMode=true"})
class AccessControlIT extends ClassroomFixture {
  /** In the name of the class and the title of its assignments, which classmates know too. */
  private static final String CLASS_SECRET = "Klassengeheimnis";

  /** In the pupil's nickname, drafts and answers. */
  private static final String PUPIL_SECRET = "Privatsache";

  /** In the titles of the teacher's own table and exercise. */
  private static final String MATERIAL_SECRET = "Eigenbau";

  private static final Set<String> PUBLIC_METHODS =
      Set.of(
          // The ways in, where the password, code, link or token is the proof.
          "TeacherAuthentication.signIn",
          "TeacherAuthentication.purposeOf",
          "TeacherAuthentication.isRegistrationOpen",
          "TeacherAuthentication.redeem",
          "TeacherAuthentication.register",
          "PupilAuthentication.enter",
          "PupilAuthentication.join",
          "Participations.invitation",
          "Participations.join",
          "Participations.running",
          "LiveVersions.of",
          // A pairing has no owner. Its code and its random id are the proof.
          "Remotes.offer",
          "Remotes.connect",
          "Remotes.find",
          "Remotes.move",
          "Remotes.setFigure",
          "Remotes.end",
          "SignIns.holderOf",
          "SampleClasses.areOffered",
          "SampleClasses.open",
          "Restrictions.runningTestsOf",
          "SignIns.signOut",
          "SignIns.rememberBrowser",
          // Anyone may ask for tables; ownTablesAreSeenByTheTeacherAndTheirClassAlone holds what
          // they get.
          "OwnTables.all",
          "OwnTables.get",

          // ArchitectureTest keeps these from every page and controller.
          "ConsoleLinks.setUpLink",
          "ConsoleLinks.resetLinks",
          // For teachers without an account alone, which PlatformTeachersTest holds.
          "PlatformTeachers.link",
          "PlatformTeachers.deleteCaller");

  private static final Set<String> PUBLIC_PAGES =
      Set.of(
          "",
          "anmelden",
          "live",
          "zugang/:token?",
          "fortschritt",
          "wiederholen",
          "suche",
          "impressum",
          "datenschutz",
          "nachschlagen",
          "glossar",
          "lehrkraft",
          "lehrkraft/:id",
          "aufgabe/:id",
          "rechner",
          "rechner/:id",
          "ausprobieren",
          "rechnung/:name*",
          "figur/:name*",
          "rechner/markov",
          "rechner/markov-continuous",
          "werkbank",
          "spiel",
          "lektion/:id/:section?",
          "praesentation/:id/:place*",
          "fernbedienung",
          "fernbedienung/:id",
          "seite/:id",
          "einheit/:id",
          "seite/plan-drei-stunden",
          "seite/plan-sechs-wochen",
          "tafeln",
          "tafeln/eigene",
          "arbeitsblatt/:id");

  private static final Set<String> PUBLIC_MAPPINGS =
      Set.of(
          // It hands every entry to one of the services above.
          "/eingaben",
          "/live-signal/{id}",
          // LtiIT holds what these refuse.
          "/lti/login",
          "/lti/launch",
          "/lti/keys",
          "/lti/register",
          "/lti/choice",
          "/download/sterbetafeln.xlsx",
          "/download/rechner/{id}.xlsx",
          "/api/v1/calculators",
          "/api/v1/calculators/{id}",
          "/api/v1/tables",
          "/api/v1/tables/read",
          "/api/v1/tables/{id}",
          "/api/v1/lessons",
          "/api/v1/exercises/{id}",
          "/api/v1/exercises/{id}/check");

  private static final String BACKUP = "/download/sicherung";

  enum Who {
    STRANGER,
    GUEST,
    PUPIL,
    CLASSMATE,
    OTHER_PUPIL,
    TEACHER,
    OTHER_TEACHER,
    ADMINISTRATOR
  }

  /** Whose a thing is, and who has one of their own under the same name or address. */
  private enum Guard {
    TEACHER(Who.TEACHER),
    EACH_TEACHER(Who.TEACHER, Who.OTHER_TEACHER, Who.ADMINISTRATOR),
    ADMINISTRATOR(Who.ADMINISTRATOR),
    PUPIL_OF_CLASS(Who.PUPIL, Who.CLASSMATE),
    /**
     * Of the live session of the class, which the classmate has not joined. The guest is in
     * another.
     */
    PARTICIPANT(Who.PUPIL),
    EACH_PUPIL(Who.PUPIL, Who.CLASSMATE, Who.OTHER_PUPIL);

    private final Who owner;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Who> peers;

    Guard(Who owner, Who... peers) {
      this.owner = owner;
      this.peers = Set.of(peers);
    }

    List<Who> others() {
      return Arrays.stream(Who.values()).filter(who -> who != owner).toList();
    }
  }

  private record Call(Guard guard, Function<AccessControlIT, Object> run) {}

  /**
   * @param proof what the owner reads there
   */
  private record Address(Guard guard, Function<AccessControlIT, String> path, String proof) {}

  private static final Map<String, Call> CALLS = new TreeMap<>();
  private static final Map<String, Address> PAGES = new TreeMap<>();
  private static final Map<String, Function<AccessControlIT, List<String>>> DOWNLOADS =
      Map.of(
          "/download/klassen/{id}.{format}",
          it -> lists(String.valueOf(it.classId)),
          "/download/klassen/auftraege/{id}.{format}",
          it -> lists("auftraege/" + it.homework.id()),
          "/download/klassen/personen/{id}.json",
          it -> List.of("klassen/personen/" + it.ada.id() + ".json"),
          "/download/klassen/live/{id}.json",
          it -> List.of("klassen/live/" + it.live + ".json"),
          "/download/klassen/einheiten/{id}.yaml",
          it -> List.of("klassen/einheiten/" + it.unit + ".yaml"),
          "/download/material/einheiten/{id}.yaml",
          it -> List.of("material/einheiten/" + it.ownUnit + ".yaml"),
          "/download/material/{id}.csv",
          it -> List.of("material/" + it.table + ".csv"),
          "/download/material/{id}.yaml",
          it -> List.of("material/" + it.exercise.id() + ".yaml"));

  static {
    read("Administration.teachers", Guard.ADMINISTRATOR, it -> it.administration.teachers());
    read(
        "BackupOverview.status",
        Guard.ADMINISTRATOR,
        it -> it.context.getBean(BackupOverview.class).status());
    read("Administration.invite", Guard.ADMINISTRATOR, it -> it.administration.invite());
    read(
        "Administration.resetLink",
        Guard.ADMINISTRATOR,
        it -> it.administration.resetLink(it.teacher.id()));
    change(
        "Administration.withdrawInvitations",
        Guard.ADMINISTRATOR,
        it -> it.administration.withdrawInvitations());
    change(
        "Administration.setRegistrationOpen",
        Guard.ADMINISTRATOR,
        it -> it.administration.setRegistrationOpen(true));
    change(
        "Administration.delete",
        Guard.ADMINISTRATOR,
        it -> it.administration.delete(it.teacher.id()));
    read(
        "OwnAccount.changePassword",
        Guard.EACH_TEACHER,
        it -> it.ownAccount.changePassword(PASSWORD, "ein anderes Passwort"));
    change("OwnAccount.delete", Guard.EACH_TEACHER, it -> it.ownAccount.delete(PASSWORD));

    read("Classes.mine", Guard.EACH_TEACHER, it -> it.classes.mine());
    read("Classes.create", Guard.EACH_TEACHER, it -> it.classes.create("Neu"));
    read("Classes.get", Guard.TEACHER, it -> it.classes.get(it.classId));
    read("Classes.openJoining", Guard.TEACHER, it -> it.classes.openJoining(it.classId));
    read("Classes.admits", Guard.TEACHER, it -> it.classes.admits(it.classId, it.classCode));
    change("Classes.rename", Guard.TEACHER, it -> it.classes.rename(it.classId, "Neu"));
    change(
        "Classes.setScale",
        Guard.TEACHER,
        it ->
            it.classes.setScale(
                it.classId,
                new GradeScale(
                    false, GradeScale.USUAL.pointsFrom(), GradeScale.USUAL.gradesFrom())));
    change("Classes.prolong", Guard.TEACHER, it -> it.classes.prolong(it.classId));
    change("Classes.closeJoining", Guard.TEACHER, it -> it.classes.closeJoining(it.classId));
    change("Classes.delete", Guard.TEACHER, it -> it.classes.delete(it.classId));

    read("ClassTeachers.of", Guard.TEACHER, it -> it.classTeachers.of(it.classId));
    change(
        "ClassTeachers.invite",
        Guard.TEACHER,
        it -> it.classTeachers.invite(it.classId, it.people.get(Who.OTHER_TEACHER).name()));
    change(
        "ClassTeachers.handOver",
        Guard.TEACHER,
        it -> it.classTeachers.handOver(it.classId, it.people.get(Who.OTHER_TEACHER).name()));
    read("OwnTables.leftTo", Guard.TEACHER, it -> it.ownTables.leftTo(it.classId));
    change(
        "OwnTables.removeFrom",
        Guard.TEACHER,
        it -> it.ownTables.removeFrom(it.classId, "eigene-1"));
    change(
        "ClassTeachers.remove",
        Guard.TEACHER,
        it -> it.classTeachers.remove(it.classId, it.invited.id()));
    read("ClassTeachers.invitations", Guard.EACH_TEACHER, it -> it.classTeachers.invitations());
    change(
        "ClassTeachers.accept",
        Guard.EACH_TEACHER,
        it -> it.classTeachers.accept(it.invitingClass));
    change(
        "ClassTeachers.decline",
        Guard.EACH_TEACHER,
        it -> it.classTeachers.decline(it.invitingClass));
    read("Pupils.of", Guard.TEACHER, it -> it.pupils.of(it.classId));
    read("Pupils.get", Guard.TEACHER, it -> it.pupils.get(it.ada.id()));
    read("Pupils.add", Guard.TEACHER, it -> it.pupils.add(it.classId, "2"));
    read("Pupils.issueNewCode", Guard.TEACHER, it -> it.pupils.issueNewCode(it.ada.id()));
    change("Pupils.rename", Guard.TEACHER, it -> it.pupils.rename(it.ada.id(), "Neu"));
    change("Pupils.remove", Guard.TEACHER, it -> it.pupils.remove(it.ada.id()));
    read("PupilRecords.export", Guard.TEACHER, it -> it.records.export(it.ada.id()));
    change(
        "PupilMerges.merge", Guard.TEACHER, it -> it.merges.merge(it.ada.id(), it.latecomer.id()));

    read("Assignments.of", Guard.TEACHER, it -> it.assignments.of(it.classId));
    read("Assignments.get", Guard.TEACHER, it -> it.assignments.get(it.homework.id()));
    read("Assignments.items", Guard.TEACHER, it -> it.assignments.items(it.homework.id()));
    read("Assignments.workedOn", Guard.TEACHER, it -> it.assignments.workedOn(it.homework.id()));
    read(
        "Assignments.createFrom",
        Guard.TEACHER,
        it ->
            it.assignments.createFrom(
                it.ownExercises,
                it.classId,
                rules().build(),
                List.of(new Assignments.Pick("sparziel", 1))));
    read("Results.explorations", Guard.TEACHER, it -> it.results.explorations(it.homework.id()));
    read("PupilGroups.of", Guard.TEACHER, it -> it.groups.of(it.classId));
    change(
        "PupilGroups.save",
        Guard.TEACHER,
        it -> it.groups.save(it.classId, "Neu", Set.of(it.ada.id())));
    change("PupilGroups.delete", Guard.TEACHER, it -> it.groups.delete(it.classId, it.group));
    read("ClassUnits.of", Guard.TEACHER, it -> it.units.of(it.classId));
    read("ClassUnits.get", Guard.TEACHER, it -> it.units.get(it.unit));
    read("ClassUnits.content", Guard.TEACHER, it -> it.units.content(it.unit));
    read(
        "ClassUnits.take",
        Guard.TEACHER,
        it -> it.units.take(it.classId, it.plan, UnitFixture.MONDAYS));
    change(
        "ClassUnits.describe",
        Guard.TEACHER,
        it -> it.units.describe(it.unit, new TeachingUnit.Overview("Neu", "", "", "")));
    change(
        "ClassUnits.setDates",
        Guard.TEACHER,
        it -> it.units.setDates(it.unit, UnitFixture.januaryDays(8, 15, 22)));
    change("ClassUnits.delete", Guard.TEACHER, it -> it.units.delete(it.unit));
    read("Periods.unitOf", Guard.TEACHER, it -> it.periods.unitOf(it.period));
    read("Periods.add", Guard.TEACHER, it -> it.periods.add(it.unit));
    read("Periods.usualRules", Guard.TEACHER, it -> it.periods.usualRules(it.period));
    read("Periods.startLive", Guard.TEACHER, it -> it.periods.startLive(it.period, "zinsen"));
    read(
        "Periods.setHomework",
        Guard.TEACHER,
        it ->
            it.periods.setHomework(
                it.period, rules().build(), List.of(new Assignments.Pick("sparziel", 1))));
    change(
        "Periods.setPlan",
        Guard.TEACHER,
        it -> it.periods.setPlan(it.period, new PeriodPlan("Neu", 45, "", List.of())));
    change("Periods.move", Guard.TEACHER, it -> it.periods.move(it.period, 1));
    change("Periods.remove", Guard.TEACHER, it -> it.periods.remove(it.period));
    read("OwnUnits.mine", Guard.EACH_TEACHER, it -> it.ownUnits.mine());
    read("OwnUnits.get", Guard.TEACHER, it -> it.ownUnits.get(it.ownUnit));
    read("OwnUnits.keep", Guard.TEACHER, it -> it.ownUnits.keep(it.unit));
    read(
        "OwnUnits.importFile",
        Guard.EACH_TEACHER,
        it -> it.ownUnits.importFile("neu.yaml", UnitFixture.file("Neu")));
    change("OwnUnits.delete", Guard.EACH_TEACHER, it -> it.ownUnits.delete(it.ownUnit));
    read("Assignments.tasks", Guard.TEACHER, it -> it.assignments.tasks(it.homework.id()));
    read(
        "Assignments.create",
        Guard.TEACHER,
        it ->
            it.assignments.create(
                it.classId, rules().build(), List.of(new Assignments.Pick("sparziel", 1))));
    read(
        "Assignments.copy",
        Guard.TEACHER,
        it -> it.assignments.copy(it.homework.id(), it.classId, rules().build()));
    change(
        "Assignments.update",
        Guard.TEACHER,
        it -> it.assignments.update(it.homework.id(), rules().build(), List.of()));
    change(
        "Assignments.setReleased",
        Guard.TEACHER,
        it -> it.assignments.setReleased(it.begun.id(), true));
    change(
        "Sittings.arrange",
        Guard.TEACHER,
        it -> it.sittings.arrange(it.begun.id(), it.ada.id(), moreTime()));
    change(
        "Sittings.takeBackHandIn",
        Guard.TEACHER,
        it -> it.sittings.takeBackHandIn(it.begun.id(), it.ben.id()));
    change("Assignments.delete", Guard.TEACHER, it -> it.assignments.delete(it.homework.id()));

    read("Results.grid", Guard.TEACHER, it -> it.results.grid(it.homework.id()));
    read("Results.mistakes", Guard.TEACHER, it -> it.results.mistakes(it.homework.id()));
    read("Results.markBook", Guard.TEACHER, it -> it.results.markBook(it.classId));
    read(
        "Results.submission",
        Guard.TEACHER,
        it -> it.results.submission(it.homework.id(), it.ada.id()));
    read(
        "Results.variantsOfGroup",
        Guard.TEACHER,
        it -> it.results.variantsOfGroup(it.homework.id(), "A"));
    change("Marking.enterPoints", Guard.TEACHER, it -> it.mark(it.homework.sum(), it.ada));
    change(
        "Marking.enterComment",
        Guard.TEACHER,
        it ->
            it.marking.enterComment(
                new Marking.Target(it.homework.sum(), it.ada.id(), PART), it.entry("Gut")));
    change(
        "Marking.enterTick",
        Guard.TEACHER,
        it ->
            it.marking.enterTick(
                new Marking.Target(it.homework.sum(), it.ada.id(), PART), "", 0, it.entry("true")));
    read(
        "MarkingScheme.criteria", Guard.TEACHER, it -> it.scheme.criteria(it.homework.sum(), PART));
    change(
        "MarkingScheme.enterPoints",
        Guard.TEACHER,
        it ->
            it.scheme.enterPoints(
                new MarkingScheme.Target(it.homework.sum(), PART, 0), it.entry("1")));
    change(
        "MarkingScheme.enterWording",
        Guard.TEACHER,
        it ->
            it.scheme.enterWording(
                new MarkingScheme.Target(it.homework.sum(), PART, 0), it.entry("Ansatz")));
    read("PaperMarking.sheets", Guard.TEACHER, it -> it.paper.sheets(it.ready.id()));
    change(
        "PaperMarking.enterSheet",
        Guard.TEACHER,
        it -> it.paper.enterSheet(it.ready.id(), it.ada.id(), it.entry("A")));
    change(
        "PaperMarking.enterResult",
        Guard.TEACHER,
        it ->
            it.paper.enterResult(
                new Marking.Target(it.ready.sum(), it.ada.id(), PART), it.entry("12")));
    change(
        "LateEntries.decide",
        Guard.TEACHER,
        it ->
            it.lateEntries.decide(
                new Marking.Target(it.begun.sum(), it.ben.id(), PART),
                Long.MAX_VALUE,
                LateEntry.Decision.ACCEPTED));

    read("OwnTables.mine", Guard.EACH_TEACHER, it -> it.ownTables.mine());
    read("OwnTables.add", Guard.EACH_TEACHER, it -> it.ownTables.add(table("Neu")));
    read("OwnTables.own", Guard.TEACHER, it -> it.ownTables.own(it.table));
    change("OwnTables.rename", Guard.TEACHER, it -> it.ownTables.rename(it.table, "Neu"));
    change("OwnTables.delete", Guard.TEACHER, it -> it.ownTables.delete(it.table));
    read(
        "TeacherExercises.all",
        Guard.EACH_TEACHER,
        it -> it.context.getBean(TeacherExercises.class).all().size());
    read(
        "TeacherExercises.find",
        Guard.EACH_TEACHER,
        it -> it.context.getBean(TeacherExercises.class).find("abi-sterbegeld").isPresent());
    read("OwnExercises.mine", Guard.EACH_TEACHER, it -> it.ownExercises.mine());
    read("OwnExercises.assignable", Guard.EACH_TEACHER, it -> it.ownExercises.assignable());
    read(
        "OwnExercises.freeze", Guard.EACH_TEACHER, it -> it.ownExercises.freeze(it.exercise.key()));
    read(
        "OwnExercises.variants",
        Guard.EACH_TEACHER,
        it -> it.ownExercises.variants(exerciseDraft("Neu"), List.of(0)));
    read(
        "OwnExercises.create",
        Guard.EACH_TEACHER,
        it -> it.ownExercises.create(exerciseDraft("Neu")));
    read("OwnExercises.get", Guard.TEACHER, it -> it.ownExercises.get(it.exercise.id()));
    read("OwnExercises.find", Guard.EACH_TEACHER, it -> it.ownExercises.find(it.exercise.id()));
    read("ExamDrafts.mine", Guard.EACH_TEACHER, it -> it.examDrafts.mine());
    read("ExamDrafts.create", Guard.EACH_TEACHER, it -> it.examDrafts.create(ExamPlan.USUAL));
    read("ExamDrafts.get", Guard.TEACHER, it -> it.examDrafts.get(it.exam));
    read(
        "ExamDrafts.test",
        Guard.TEACHER,
        it -> it.examDrafts.test(it.exam, "abi-displayschutz").isPresent());
    change(
        "ExamDrafts.recompose",
        Guard.TEACHER,
        it -> it.examDrafts.recompose(it.exam, ExamPlan.USUAL));
    change(
        "ExamDrafts.edit",
        Guard.TEACHER,
        it -> it.examDrafts.edit(it.exam, ExamOutline::withNextSample));
    change(
        "ExamDrafts.enter",
        Guard.TEACHER,
        it -> it.examDrafts.enter(it.exam, ExamDraft.TITLE, it.entry("Neu")));
    change(
        "ExamDrafts.restoreWording",
        Guard.TEACHER,
        it -> it.examDrafts.restoreWording(it.exam, "abi-displayschutz"));
    change("ExamDrafts.delete", Guard.TEACHER, it -> it.examDrafts.delete(it.exam));
    read(
        "Exams.set",
        Guard.TEACHER,
        it -> it.exams.set(it.exam, it.classId, minute(60), Exams.Medium.PAPER));
    read(
        "Exams.setFrom",
        Guard.EACH_TEACHER,
        it ->
            it.exams.setFrom(
                new ExamOutline(ExamPlan.USUAL, List.of(), 1, List.of(it.ready.id()))));
    read("Exams.canRedraw", Guard.TEACHER, it -> it.exams.canRedraw(it.ready.id()));
    read(
        "SheetVersions.of",
        Guard.TEACHER,
        it -> it.context.getBean(SheetVersions.class).of(it.ready.id()));
    read(
        "SheetVersions.wouldChangeTest",
        Guard.TEACHER,
        it ->
            it.context
                .getBean(SheetVersions.class)
                .wouldChangeTest(it.ready.id(), rules().build(), List.of()));
    change(
        "SheetVersions.use",
        Guard.TEACHER,
        it -> {
          SheetVersions versions = it.context.getBean(SheetVersions.class);
          String earlier = "";
          // Anyone else must be refused by the call itself, and not by what prepares it.
          if (Access.caller().equals(Optional.of(it.teacher))) {
            earlier = versions.of(it.ready.id()).getFirst();
            it.exams.redraw(it.ready.id());
          }
          versions.use(it.ready.id(), earlier);
        });
    change("Exams.redraw", Guard.TEACHER, it -> it.exams.redraw(it.ready.id()));
    read("EditorDrafts.begin", Guard.EACH_TEACHER, it -> it.drafts.begin(exerciseDraft("Neu")));
    read("EditorDrafts.changed", Guard.EACH_TEACHER, it -> it.drafts.changed());
    read("EditorDrafts.get", Guard.TEACHER, it -> it.drafts.get(it.exercise.id()));
    read("EditorDrafts.save", Guard.TEACHER, it -> it.drafts.save(it.exercise.id()));
    change(
        "EditorDrafts.enter",
        Guard.TEACHER,
        it -> it.drafts.enter(it.exercise.id(), "title", it.entry("Neu")));
    change("EditorDrafts.delete", Guard.TEACHER, it -> it.drafts.delete(it.exercise.id()));

    read("LessonProgress.read", Guard.EACH_PUPIL, it -> it.lessonTexts());
    change("LessonProgress.enter", Guard.EACH_PUPIL, it -> it.enterInLessons("notiz", "neu"));
    read("Restrictions.runningTests", Guard.EACH_PUPIL, it -> it.restrictions.runningTests());
    read(
        "Restrictions.withheldSolutions",
        Guard.EACH_PUPIL,
        it -> it.restrictions.withheldSolutions());
    read("PupilRounds.all", Guard.EACH_PUPIL, it -> it.pupilRounds.all());
    read("PupilEntries.formerIds", Guard.EACH_PUPIL, it -> it.pupilEntries.formerIds());
    read(
        "PupilAssignments.getWithStoredWork",
        Guard.PUPIL_OF_CLASS,
        it -> it.pupilAssignments.getWithStoredWork(it.homework.id()));
    change(
        "RaisedHands.raise",
        Guard.PUPIL_OF_CLASS,
        it -> it.hands.raise(it.begun.id(), it.begun.sum()));
    change("RaisedHands.lower", Guard.PUPIL_OF_CLASS, it -> it.hands.lower(it.homework.id()));
    read("RaisedHands.own", Guard.PUPIL_OF_CLASS, it -> it.hands.own(it.homework.id()));
    read("RaisedHands.waiting", Guard.TEACHER, it -> it.hands.waiting(it.homework.id()));
    change(
        "RaisedHands.markDealtWith",
        Guard.TEACHER,
        it ->
            it.hands.markDealtWith(
                it.homework.id(), new RaisedHand(it.ada.id(), it.homework.sum(), START)));
    change(
        "LessonHands.raise",
        Guard.EACH_PUPIL,
        it -> it.lessonHands.raise(it.lesson(), it.lesson().sections().getLast()));
    change("LessonHands.lower", Guard.EACH_PUPIL, it -> it.lessonHands.lower(it.lesson()));
    read("PupilRounds.of", Guard.TEACHER, it -> it.pupilRounds.of(it.ada.id()));
    read(
        "ClassLearning.inLesson",
        Guard.TEACHER,
        it -> it.learning.inLesson(it.classId, it.lesson()));
    read("ClassLearning.inLiveLesson", Guard.TEACHER, it -> it.learning.inLiveLesson(it.live));
    read("ClassLearning.goals", Guard.TEACHER, it -> it.learning.goals(it.classId));
    read(
        "ExtraPractice.assign",
        Guard.TEACHER,
        it ->
            it.context
                .getBean(ExtraPractice.class)
                .assign(it.classId, "Zins", it.lesson().exercises()));
    read("LessonHands.own", Guard.EACH_PUPIL, it -> it.lessonHands.own(it.lesson()));
    read("LessonHands.waiting", Guard.TEACHER, it -> it.lessonHands.waiting(it.classId));
    change(
        "LessonHands.markDealtWith",
        Guard.TEACHER,
        it ->
            it.lessonHands.markDealtWith(new LessonHand(it.ada.id(), it.lesson().id(), "", START)));
    read("Absences.of", Guard.TEACHER, it -> it.absences.of(it.begun.id()));
    change(
        "Absences.note",
        Guard.PUPIL_OF_CLASS,
        it -> it.absences.note(it.begun.id(), new Absence(minute(1), Optional.empty())));

    read("Classes.ofCallingPupil", Guard.EACH_PUPIL, it -> it.classes.ofCallingPupil());
    read("PupilAssignments.all", Guard.EACH_PUPIL, it -> it.pupilAssignments.all());
    read(
        "PupilAssignments.get",
        Guard.PUPIL_OF_CLASS,
        it -> it.pupilAssignments.get(it.homework.id()));
    read(
        "PupilAssignments.getWithoutExercises",
        Guard.PUPIL_OF_CLASS,
        it -> it.pupilAssignments.getWithoutExercises(it.homework.id()));
    read(
        "PupilAssignments.apply",
        Guard.PUPIL_OF_CLASS,
        it ->
            it.pupilAssignments.apply(
                it.begun.id(), it.begun.sum(), new Action.NextHint(PART), it.adasNumbers));
    change(
        "PupilEntries.enter", Guard.PUPIL_OF_CLASS, it -> it.draft(it.homework.sum(), PART, "14"));
    change(
        "PupilAssignments.begin",
        Guard.PUPIL_OF_CLASS,
        it -> it.pupilAssignments.begin(it.ready.id()));
    change(
        "PupilAssignments.handIn",
        Guard.PUPIL_OF_CLASS,
        it -> it.pupilAssignments.handIn(it.begun.id()));

    read(
        "LiveSessions.start",
        Guard.TEACHER,
        it ->
            it.liveSessions.start(
                Optional.of(it.classId),
                new LiveSessions.Plan(LiveActivity.LESSON, "neu", "Neu", "")));
    read("LiveSessions.mine", Guard.EACH_TEACHER, it -> it.liveSessions.mine());
    read("LiveSessions.get", Guard.TEACHER, it -> it.liveSessions.get(it.live));
    read("LiveSessions.participants", Guard.TEACHER, it -> it.liveSessions.participants(it.live));
    change(
        "LiveSessions.change",
        Guard.TEACHER,
        it -> it.liveSessions.change(it.live, Object.class, state -> state));
    change(
        "LiveSessions.lowerHand",
        Guard.TEACHER,
        it -> it.liveSessions.lowerHand(it.live, it.adaLive));
    change("LiveSessions.remove", Guard.TEACHER, it -> it.liveSessions.remove(it.live, it.adaLive));
    change("LiveSessions.end", Guard.TEACHER, it -> it.liveSessions.end(it.live));
    change("LiveSessions.delete", Guard.TEACHER, it -> it.liveSessions.delete(it.live));
    read("LiveSessions.export", Guard.TEACHER, it -> it.liveSessions.export(it.live));
    read(
        "LiveLessons.start",
        Guard.TEACHER,
        it -> it.liveLessons.start(Optional.of(it.classId), it.lesson()));
    read("LiveLessons.overview", Guard.TEACHER, it -> it.liveLessons.overview(it.live));
    change(
        "LiveLessons.steer",
        Guard.TEACHER,
        it -> it.liveLessons.steer(it.live, new LessonCommand.ShowNames(true)));
    change(
        "LiveLessons.pick",
        Guard.TEACHER,
        it ->
            it.liveLessons.pick(
                it.live,
                new Answer(
                    it.adaLive, "alle-typen." + ESSAY, 1, "Text", START, false, Optional.empty()),
                true));
    read("LiveEntries.place", Guard.PARTICIPANT, it -> it.liveEntries.place(it.live));
    read("LiveEntries.read", Guard.PARTICIPANT, it -> it.liveEntries.read(it.live, 1, List.of("")));
    // It goes into the progress of a pupil who takes no part.
    change(
        "LiveEntries.enter",
        Guard.EACH_PUPIL,
        it -> it.liveEntries.enter(it.live, 1, Map.of("place", it.entry("zinsen/frage"))));
    read("Participations.place", Guard.PARTICIPANT, it -> it.participations.place(it.live));
    change(
        "Participations.setHand",
        Guard.PARTICIPANT,
        it -> it.participations.setHand(it.live, true));

    PAGES.put(
        "live/start/:id", new Address(Guard.EACH_TEACHER, it -> "live/start/zinsen", CLASS_SECRET));
    PAGES.put(
        "live/stunde/:id",
        new Address(Guard.PARTICIPANT, it -> "live/stunde/" + it.live, "Hand heben"));
    PAGES.put(
        "live/stunde/:id/leitung",
        new Address(Guard.TEACHER, it -> "live/stunde/" + it.live + "/leitung", PUPIL_SECRET));
    PAGES.put(
        "live/stunde/:id/beamer",
        new Address(Guard.TEACHER, it -> "live/stunde/" + it.live + "/beamer", "Dabei: 1"));
    read("ClassGames.start", Guard.TEACHER, it -> it.games.start(Optional.of(it.classId)));
    read("ClassGames.overview", Guard.TEACHER, it -> it.games.overview(it.game));
    change("ClassGames.setTeamCount", Guard.TEACHER, it -> it.games.setTeamCount(it.game, 3));
    change("ClassGames.shuffle", Guard.TEACHER, it -> it.games.shuffle(it.game));
    change("ClassGames.move", Guard.TEACHER, it -> it.games.move(it.game, it.adaLive, "Biber"));
    change("ClassGames.advance", Guard.TEACHER, it -> it.games.advance(it.game, 0));
    change("ClassGames.playToEnd", Guard.TEACHER, it -> it.games.playToEnd(it.game));
    change("ClassGames.showSlide", Guard.TEACHER, it -> it.games.showSlide(it.game, 1));
    read("TeamPlay.place", Guard.PARTICIPANT, it -> it.teamPlay.place(it.game));
    change("TeamPlay.join", Guard.PARTICIPANT, it -> it.teamPlay.join(it.game, "Biber"));
    change(
        "TeamPlay.decide",
        Guard.PARTICIPANT,
        it -> it.teamPlay.decide(it.begunGame, 1, Decision.FIRST));
    PAGES.put("live/spiel", new Address(Guard.EACH_TEACHER, it -> "live/spiel", CLASS_SECRET));
    PAGES.put(
        "live/spiel/:id", new Address(Guard.PARTICIPANT, it -> "live/spiel/" + it.game, "Adler"));
    for (String page : List.of("/leitung", "/beamer")) {
      PAGES.put(
          "live/spiel/:id" + page,
          new Address(Guard.TEACHER, it -> "live/spiel/" + it.game + page, "Adler"));
    }

    read("Platforms.all", Guard.ADMINISTRATOR, it -> it.context.getBean(Platforms.class).all());
    read(
        "Platforms.invite",
        Guard.ADMINISTRATOR,
        it -> it.context.getBean(Platforms.class).invite());
    change(
        "Platforms.connect",
        Guard.ADMINISTRATOR,
        it -> it.context.getBean(Platforms.class).connect(PlatformFixture.platform("anderes")));
    change(
        "Platforms.disconnect",
        Guard.ADMINISTRATOR,
        it -> it.context.getBean(Platforms.class).disconnect(PlatformFixture.MOODLE.id()));
    read(
        "PlatformTeachers.mine",
        Guard.EACH_TEACHER,
        it -> it.context.getBean(PlatformTeachers.class).mine());
    change(
        "PlatformTeachers.unlink",
        Guard.EACH_TEACHER,
        it -> it.context.getBean(PlatformTeachers.class).unlink(PlatformFixture.MOODLE.id()));
    read(
        "ContentChoices.isAwaited",
        Guard.TEACHER,
        it -> it.context.getBean(ContentChoices.class).isAwaited(it.classId));
    change(
        "ContentChoices.chooseLesson",
        Guard.TEACHER,
        it -> it.context.getBean(ContentChoices.class).chooseLesson(it.classId, "zinsen"));
    change(
        "ContentChoices.chooseReadySet",
        Guard.TEACHER,
        it -> it.context.getBean(ContentChoices.class).chooseReadySet(it.classId, "zinsen"));
    change(
        "ContentChoices.chooseAssignment",
        Guard.TEACHER,
        it -> it.context.getBean(ContentChoices.class).chooseAssignment(it.homework.id()));
    read(
        "ContentChoices.answer",
        Guard.TEACHER,
        it -> {
          if (Access.caller().equals(Optional.of(it.teacher))) {
            it.context.getBean(ContentChoices.class).chooseLesson(it.classId, "zinsen");
          }
          return it.context.getBean(ContentChoices.class).answer(it.classId);
        });
    read(
        "GradeReturns.issuerOf",
        Guard.TEACHER,
        it -> it.context.getBean(GradeReturns.class).issuerOf(it.classId));
    read(
        "GradeReturns.of",
        Guard.TEACHER,
        it -> it.context.getBean(GradeReturns.class).of(it.homework.id()));
    change(
        "GradeReturns.repeat",
        Guard.TEACHER,
        it -> it.context.getBean(GradeReturns.class).repeat(it.homework.id()));

    PAGES.put(
        "verwaltung/lernplattformen",
        new Address(
            Guard.ADMINISTRATOR,
            it -> "verwaltung/lernplattformen",
            PlatformFixture.MOODLE.issuer()));
    PAGES.put(
        "klassen/:id/inhalt-waehlen",
        new Address(
            Guard.TEACHER, it -> "klassen/" + it.classId + "/inhalt-waehlen", CLASS_SECRET));
    PAGES.put("verwaltung", new Address(Guard.ADMINISTRATOR, it -> "verwaltung", "konto"));
    PAGES.put("material", new Address(Guard.EACH_TEACHER, it -> "material", MATERIAL_SECRET));
    PAGES.put(
        "material/neu", new Address(Guard.EACH_TEACHER, it -> "material/neu", "Neue Aufgabe"));
    PAGES.put(
        "material/:id",
        new Address(Guard.TEACHER, it -> "material/" + it.exercise.id(), MATERIAL_SECRET));
    for (String page : List.of("", "/:id", "/:id/blaetter")) {
      PAGES.put(
          "pruefungsaufgaben" + page,
          new Address(
              Guard.EACH_TEACHER,
              it -> "pruefungsaufgaben" + page.replace(":id", "abi-sterbegeld"),
              "Ist die Tafel zu vorsichtig?"));
    }
    PAGES.put("einheiten", new Address(Guard.EACH_TEACHER, it -> "einheiten", MATERIAL_SECRET));
    PAGES.put(
        "einheiten/eigene/:id",
        new Address(Guard.TEACHER, it -> "einheiten/eigene/" + it.ownUnit, MATERIAL_SECRET));
    PAGES.put(
        "klassen/:id/neue-einheit",
        new Address(Guard.TEACHER, it -> "klassen/" + it.classId + "/neue-einheit", CLASS_SECRET));
    for (String page : List.of("", "/bearbeiten")) {
      PAGES.put(
          "einheiten/:id" + page,
          new Address(Guard.TEACHER, it -> "einheiten/" + it.unit + page, MATERIAL_SECRET));
    }
    for (String page : List.of("", "/hausaufgabe")) {
      PAGES.put(
          "einheiten/stunden/:id" + page,
          new Address(
              Guard.TEACHER, it -> "einheiten/stunden/" + it.period + page, MATERIAL_SECRET));
    }
    PAGES.put("klausuren", new Address(Guard.EACH_TEACHER, it -> "klausuren", MATERIAL_SECRET));
    for (String page : List.of("", "/text")) {
      PAGES.put(
          "klausuren/:id" + page,
          new Address(Guard.TEACHER, it -> "klausuren/" + it.exam + page, MATERIAL_SECRET));
    }
    PAGES.put(
        "auftraege/:id/klausur",
        new Address(
            Guard.TEACHER, it -> "auftraege/" + it.homework.id() + "/klausur", CLASS_SECRET));
    PAGES.put("konto", new Address(Guard.EACH_TEACHER, it -> "konto", "Passwort"));
    PAGES.put("klassen", new Address(Guard.EACH_TEACHER, it -> "klassen", CLASS_SECRET));
    for (String page :
        List.of(
            "",
            "/neuer-auftrag",
            "/beitritt",
            "/karten",
            "/lehrkraefte",
            "/noten",
            "/live",
            "/personen",
            "/einstellungen")) {
      PAGES.put(
          "klassen/:id" + page,
          new Address(Guard.TEACHER, it -> "klassen/" + it.classId + page, CLASS_SECRET));
    }
    for (String page :
        List.of(
            "",
            "/bearbeiten",
            "/kopieren",
            "/vorschau",
            "/blaetter",
            "/korrektur",
            "/bewerten",
            "/papier",
            "/auswertung")) {
      PAGES.put(
          "auftraege/:id" + page,
          new Address(Guard.TEACHER, it -> "auftraege/" + it.homework.id() + page, CLASS_SECRET));
    }
    PAGES.put(
        "auftraege/:id/personen/:pupil",
        new Address(
            Guard.TEACHER,
            it -> "auftraege/" + it.homework.id() + "/personen/" + it.ada.id(),
            PUPIL_SECRET));
    PAGES.put(
        "klassen/:id/lernstand",
        new Address(Guard.TEACHER, it -> "klassen/" + it.classId + "/lernstand", CLASS_SECRET));
    for (String page : List.of("", "/auswertung")) {
      PAGES.put(
          "klassen/:id/lernstand/:lesson" + page,
          new Address(
              Guard.TEACHER,
              it -> "klassen/" + it.classId + "/lernstand/" + it.lesson().id() + page,
              CLASS_SECRET));
    }
    PAGES.put(
        "personen/:id", new Address(Guard.TEACHER, it -> "personen/" + it.ada.id(), PUPIL_SECRET));
    PAGES.put(
        "meine-auftraege", new Address(Guard.EACH_PUPIL, it -> "meine-auftraege", CLASS_SECRET));
    PAGES.put(
        "meine-auftraege/:id",
        new Address(
            Guard.PUPIL_OF_CLASS, it -> "meine-auftraege/" + it.homework.id(), CLASS_SECRET));
  }

  private static final Set<Class<? extends Component>> VIEWS =
      Set.copyOf(new Routes().autoDiscoverViews("de.aktuarium.web").getRoutes());

  @LocalServerPort private int port;
  @Autowired private ApplicationContext context;
  @Autowired private Administration administration;
  @Autowired private TeacherAuthentication teacherAuthentication;
  @Autowired private SignInTokens tokens;
  @Autowired private EditorDrafts drafts;
  @Autowired private ExamDrafts examDrafts;
  @Autowired private Exams exams;
  @Autowired private Restrictions restrictions;
  @Autowired private Absences absences;
  @Autowired private LessonHands lessonHands;
  @Autowired private ClassLearning learning;
  @Autowired private PupilRounds pupilRounds;
  @Autowired private ClassTeachers classTeachers;

  private final Map<Who, Person> people = new TreeMap<>();
  @Autowired private LiveSessions liveSessions;
  @Autowired private LiveLessons liveLessons;
  @Autowired private LiveEntries liveEntries;
  @Autowired private Participations participations;
  @Autowired private PupilGroups groups;
  private long group;
  @Autowired private ClassUnits units;
  @Autowired private Periods periods;
  @Autowired private OwnUnits ownUnits;
  private TeachingUnit plan;
  private long unit;
  private long period;
  private long ownUnit;
  private long live;
  private long adaLive;
  @Autowired private ClassGames games;
  @Autowired private TeamPlay teamPlay;
  private long game;
  private long begunGame;
  private String guestsToken;
  private String classCode;
  private String adasNumbers;
  private String table;
  private OwnExercises.Saved exercise;
  private long exam;
  private Given homework;
  private Given begun;
  private Given ready;
  private Person.Pupil otherPupil;
  private Person.Pupil latecomer;
  private Person.Teacher invited;
  private long invitingClass;

  private static void read(String method, Guard guard, Function<AccessControlIT, Object> run) {
    CALLS.put(method, new Call(guard, run));
  }

  /** For a method without a result: what its caller gets is a change in the database. */
  private static void change(String method, Guard guard, Consumer<AccessControlIT> run) {
    read(
        method,
        guard,
        it -> {
          List<String> before = it.allRows();
          run.accept(it);
          return !it.allRows().equals(before);
        });
  }

  static Set<String> methods() {
    return CALLS.keySet();
  }

  static Set<String> pages() {
    return PAGES.keySet();
  }

  static Set<String> downloads() {
    return DOWNLOADS.keySet();
  }

  @BeforeEach
  void fillTheSchool() {
    classes.rename(classId, CLASS_SECRET);
    classCode = classes.openJoining(classId);
    pupils.rename(ada.id(), PUPIL_SECRET);
    latecomer = newPupil(classId, "Dana");
    invited = newTeacher(false);
    classTeachers.invite(classId, invited.name());
    signIn(invited);
    invitingClass = classes.create(CLASS_SECRET);
    classTeachers.invite(invitingClass, teacher.name());
    signIn(teacher);
    table = ownTables.add(table(MATERIAL_SECRET));
    sql.sql("INSERT INTO class_table (class_id, id, content) VALUES (?, 1, ?)")
        .params(classId, TableFile.write(table(CLASS_SECRET)))
        .update();
    exercise = ownExercises.create(exerciseDraft(MATERIAL_SECRET));
    ownUnit = ownUnits.importFile("einheit.yaml", UnitFixture.file(MATERIAL_SECRET));
    plan = ownUnits.get(ownUnit);
    unit = units.take(classId, plan, UnitFixture.januaryDays(14, 21, 28));
    period = units.get(unit).periods().getLast().id();
    exam = examDrafts.create(ExamPlan.USUAL);
    examDrafts.enter(exam, ExamDraft.TITLE, entry(MATERIAL_SECRET));
    groups.save(classId, CLASS_SECRET, Set.of(ada.id()));
    group = groups.of(classId).getFirst().id();
    homework = assign(rules().title(CLASS_SECRET));
    begun = assign(rules().title(CLASS_SECRET).test(45));
    ready = assign(rules().title(CLASS_SECRET).test(45));
    LiveSession session = liveLessons.start(Optional.of(classId), lesson());
    live = session.id();
    game = joinedByAda(games.start(Optional.empty()));
    begunGame =
        joinedByAda(
            liveSessions.start(
                Optional.empty(),
                new LiveSessions.Plan(
                    LiveActivity.GAME, "begun", "Spiel", games.overview(game).game())));
    games.advance(begunGame, 0);
    String forGuests = liveLessons.start(Optional.empty(), lesson()).code().orElseThrow();
    signOut();
    guestsToken = participations.join(forGuests, "Gast", newOrigin()).orElseThrow();
    people.put(Who.GUEST, signIns.holderOf(guestsToken).orElseThrow());
    signIn(ada);
    participations.join(session.code().orElseThrow(), "", newOrigin());
    adaLive = participations.place(live).participant().id();
    liveEntries.enter(live, 1, Map.of("draft.alle-typen." + ESSAY, entry(PUPIL_SECRET)));
    enterInLessons("notiz", PUPIL_SECRET);
    hands.raise(homework.id(), homework.sum());
    lessonHands.raise(lesson(), lesson().sections().getFirst());
    send(homework, PUPIL_SECRET);
    pupilAssignments.begin(begun.id());
    adasNumbers = work(begun).progress().numbersId();
    signIn(ben);
    pupilAssignments.begin(begun.id());
    pupilAssignments.handIn(begun.id());
    draft(begun.sum(), PART, "15");
    people.putAll(
        Map.of(
            Who.PUPIL,
            ada,
            Who.CLASSMATE,
            ben,
            Who.TEACHER,
            teacher,
            Who.OTHER_TEACHER,
            newTeacher(false),
            Who.ADMINISTRATOR,
            newTeacher(true)));
    become(Who.OTHER_TEACHER);
    otherPupil = newPupil(classes.create("Nebenan"), "Cem");
    people.put(Who.OTHER_PUPIL, otherPupil);
    become(Who.ADMINISTRATOR);
    administration.invite();
    context.getBean(Platforms.class).connect(PlatformFixture.MOODLE);
    PlatformFixture.awaitChoice(context, classId, teacher);
  }

  @Test
  void everyServiceMethodIsListed() {
    List<String> found =
        context.getBeansWithAnnotation(Service.class).values().stream()
            .map(ClassUtils::getUserClass)
            .flatMap(
                service ->
                    Arrays.stream(service.getDeclaredMethods())
                        .filter(
                            method ->
                                Modifier.isPublic(method.getModifiers())
                                    && !Modifier.isStatic(method.getModifiers()))
                        .map(method -> service.getSimpleName() + "." + method.getName()))
            .toList();
    assertThat(found).containsExactlyInAnyOrderElementsOf(both(methods(), PUBLIC_METHODS));
  }

  @Test
  void everyPageIsListedAndOnlyThePublicOnesAreOpen() {
    assertThat(VIEWS.stream().flatMap(AccessControlIT::routesOf))
        .containsExactlyInAnyOrderElementsOf(both(pages(), PUBLIC_PAGES));
    assertThat(
            VIEWS.stream()
                .filter(view -> view.isAnnotationPresent(AnonymousAllowed.class))
                .flatMap(AccessControlIT::routesOf))
        .containsExactlyInAnyOrderElementsOf(
            // Their services refuse everyone but a participant, and the page for joining says why.
            both(Set.of("live/stunde/:id", "live/spiel/:id"), PUBLIC_PAGES));
  }

  @Test
  void everyControllerMappingIsListed() {
    Stream<String> found =
        context
            .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
            .getHandlerMethods()
            .entrySet()
            .stream()
            .filter(
                mapping -> mapping.getValue().getBeanType().getName().startsWith("de.aktuarium."))
            .flatMap(mapping -> mapping.getKey().getPatternValues().stream())
            .map(pattern -> pattern.replaceAll(":(?:[^{}]|\\{[^}]*})*", ""));
    assertThat(found)
        .containsOnlyOnce(BACKUP)
        .filteredOn(mapping -> !mapping.equals(BACKUP))
        .containsExactlyInAnyOrderElementsOf(both(downloads(), PUBLIC_MAPPINGS));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aServiceAnswersItsOwnerAlone(String method) {
    Call call = CALLS.get(method);
    for (Who who : call.guard().others()) {
      become(who);
      List<String> before = allRows();
      if (call.guard().peers.contains(who)) {
        assertThat(outcome(call)).as("%s", who).doesNotContain(secretsFrom(who));
        assertThat(ownersRows(allRows())).as("%s", who).isEqualTo(ownersRows(before));
      } else {
        assertThatThrownBy(() -> call.run().apply(this), "%s", who).isInstanceOf(NotAllowed.class);
        assertThat(allRows()).as("%s", who).isEqualTo(before);
      }
    }
    become(call.guard().owner);
    assertThat(call.run().apply(this)).isNotNull().isNotEqualTo(false);
  }

  @Test
  void owningOneIdGivesNoAccessToAnotherInTheSameCall() {
    become(Who.OTHER_TEACHER);
    long own =
        assignments.create(
            otherPupil.classId(), rules().build(), List.of(new Assignments.Pick("sparziel", 10)));
    long ownTask = assignments.tasks(own).get(0).id();
    List<String> before = allRows();
    assertNotAllowed(
        () -> assignments.copy(homework.id(), otherPupil.classId(), rules().build()),
        () -> assignments.copy(own, classId, rules().build()),
        () ->
            assignments.update(
                own,
                rules().title("Neu").build(),
                List.of(new Assignments.Weight(homework.sum(), 1, Obligation.DROPPED))),
        () -> sittings.arrange(own, ada.id(), moreTime()),
        () -> sittings.arrange(begun.id(), otherPupil.id(), moreTime()),
        () -> sittings.takeBackHandIn(own, ben.id()),
        () -> results.submission(own, ada.id()),
        () -> results.submission(homework.id(), otherPupil.id()),
        () -> mark(ownTask, ada),
        () -> paper.enterSheet(own, ada.id(), entry("A")),
        () -> paper.enterSheet(ready.id(), otherPupil.id(), entry("A")),
        () -> mark(homework.sum(), otherPupil),
        () -> merges.merge(otherPupil.id(), ada.id()),
        () -> merges.merge(ada.id(), otherPupil.id()));
    become(Who.OTHER_PUPIL);
    assertNotAllowed(
        () -> draft(homework.sum(), PART, "12"),
        () -> hands.raise(own, homework.sum()),
        () -> act(own, homework.sum(), new Action.NextHint(PART)));
    become(Who.PUPIL);
    assertNotAllowed(() -> act(begun.id(), ready.sum(), new Action.Send(PART, Map.of(PART, "12"))));
    assertThat(allRows()).isEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageShowsItsOwnerAlone(String route) {
    Address address = PAGES.get(route);
    // While her test runs, every page leads to it.
    become(Who.PUPIL);
    pupilAssignments.handIn(begun.id());
    Class<?> view =
        VIEWS.stream()
            .filter(each -> routesOf(each).anyMatch(route::equals))
            .findAny()
            .orElseThrow();
    List<String> before = allRows();
    for (Who who : address.guard().others()) {
      Visit visit = visit(who, address);
      assertThat(visit.view())
          .as("%s", who)
          .isIn(
              address.guard().peers.contains(who)
                  ? List.of(view)
                  : address.guard() == Guard.PARTICIPANT
                      ? List.of(LiveJoinView.class)
                      : List.of(SignInView.class, NotFoundView.class, NotAllowedView.class));
      assertThat(visit.text()).as("%s", who).doesNotContain(secretsFrom(who));
    }
    // Another teacher who opens the editor begins a draft of their own.
    assertThat(allRows()).filteredOn(row -> !row.startsWith("exercise_draft")).isEqualTo(before);

    Visit owners = visit(address.guard().owner, address);
    assertThat(owners.view()).isEqualTo(view);
    assertThat(owners.text()).contains(address.proof());
  }

  @ParameterizedTest
  @MethodSource("downloads")
  void aDownloadGoesToTheTeacherAlone(String mapping) throws IOException, InterruptedException {
    for (String file : DOWNLOADS.get(mapping).apply(this)) {
      for (Who who : Guard.TEACHER.others()) {
        HttpResponse<String> response = download(file, who == Who.STRANGER ? "" : tokenOf(who));
        assertThat(response.statusCode()).as("%s", who).isIn(302, 403, 404);
        assertThat(response.headers() + response.body())
            .as("%s", who)
            .doesNotContain(CLASS_SECRET, PUPIL_SECRET, MATERIAL_SECRET);
      }
      String token = tokenOf(Who.TEACHER);
      HttpResponse<String> response = download(file, token);
      assertThat(response.statusCode()).isEqualTo(200);
      assertThat(response.body())
          .contains(
              file.endsWith(".xlsx")
                  ? "xl/workbook.xml"
                  : file.startsWith("material") || file.contains("einheiten")
                      ? MATERIAL_SECRET
                      : PUPIL_SECRET);
      assertThat(response.headers().firstValue("Cache-Control").orElse("")).contains("no-store");
      signIns.signOut(token);
      assertThat(download(file, token).statusCode()).isEqualTo(302);
    }
  }

  @Test
  void theLastGoodBackupGoesToTheAdministratorAlone() throws IOException, InterruptedException {
    assertThat(download("sicherung", tokenOf(Who.ADMINISTRATOR)).statusCode()).isEqualTo(404);
    Path backup = context.getBean(Backups.class).make(Backups.Occasion.MANUAL);
    for (Who who : Guard.ADMINISTRATOR.others()) {
      assertThat(download("sicherung", who == Who.STRANGER ? "" : tokenOf(who)).statusCode())
          .as("%s", who)
          .isIn(302, 403);
    }
    HttpResponse<String> response = download("sicherung", tokenOf(Who.ADMINISTRATOR));
    assertThat(response.body())
        .isEqualTo(new String(Files.readAllBytes(backup), StandardCharsets.UTF_8));
    assertThat(response.headers().toString()).contains("no-store", backup.getFileName().toString());
    assertThat(visit(Who.ADMINISTRATOR, PAGES.get("verwaltung")).text())
        .contains("Letzte gute Sicherung: Mo. 07.01.2030, 09:00 Uhr", "download/sicherung");
  }

  @Test
  void noPageThatMayBeProjectedShowsTheTeachersLogin() {
    for (String path :
        List.of(
            "",
            "anmelden",
            "rechner",
            "klassen",
            "klassen/" + classId + "/beitritt",
            "auftraege/" + homework.id())) {
      assertThat(visit(Who.TEACHER, new Address(Guard.TEACHER, it -> path, "")).text())
          .as(path)
          .contains("Abmelden")
          .doesNotContain(teacher.name());
    }
  }

  @ParameterizedTest
  @EnumSource
  void ownTablesAreSeenByTheTeacherAndTheirClassAlone(Who who) {
    boolean sees = Set.of(Who.TEACHER, Who.PUPIL, Who.CLASSMATE).contains(who);
    assertThat(
            visit(who, new Address(Guard.TEACHER, it -> "tafeln/eigene", ""))
                .text()
                .contains(MATERIAL_SECRET))
        .isIn(sees, who == Who.TEACHER);
    become(who);
    assertThat(ownTables.all().stream().anyMatch(each -> each.id().equals(table))).isEqualTo(sees);
    if (sees) {
      assertThat(ownTables.get(table).title()).isEqualTo(MATERIAL_SECRET);
    } else {
      assertThatThrownBy(() -> ownTables.get(table)).isInstanceOf(TableException.class);
    }
  }

  private static LifeTable table(String title) {
    return OwnTables.named(
        "neu", title, "ausgedacht", BuiltInContent.TABLES.get("dav2008t").mortality());
  }

  private static ExerciseDraft exerciseDraft(String title) {
    return ExerciseDraftReader.read(
            ExampleCourse.exercise("sparziel").origin().yaml(), "sparziel.yaml")
        .set("title", title);
  }

  private record Visit(Class<?> view, String text) {}

  private Visit visit(Who who, Address address) {
    become(who);
    Authentication caller = SecurityContextHolder.getContext().getAuthentication();
    var usualRequests = MockVaadin.INSTANCE.getMockRequestFactory();
    MockVaadin.INSTANCE.setMockRequestFactory(
        session -> {
          FakeRequest request = usualRequests.invoke(session);
          request.setUserPrincipalInt(caller);
          request.setUserInRole(
              (principal, role) -> people.get(who).roles().contains(role.replace("ROLE_", "")));
          return request;
        });
    Routes routes =
        new Routes(
            new HashSet<>(VIEWS),
            new HashSet<>(
                List.of(
                    NotFoundView.class,
                    NotAllowedView.class,
                    FailureView.class,
                    RouteAccessDeniedError.class)),
            true);
    MockVaadin.setup(UI::new, new MockSpringServlet(routes, context, UI::new));
    try {
      UI ui = UI.getCurrent();
      ui.navigate(address.path().apply(this));
      return new Visit(
          ui.getCurrentView().getClass(),
          ui.getInternals().getActiveRouterTargetsChain().stream()
              .map(shown -> textOf(shown.getElement()))
              .collect(Collectors.joining(" ")));
    } finally {
      MockVaadin.tearDown();
      MockVaadin.INSTANCE.setMockRequestFactory(usualRequests);
    }
  }

  private static String textOf(Element element) {
    return element.isTextNode()
        ? element.getText()
        : Stream.of(
                element.getPropertyNames().map(element::getProperty),
                element.getAttributeNames().map(element::getAttribute),
                element.getChildren().map(AccessControlIT::textOf))
            .flatMap(Function.identity())
            .collect(Collectors.joining(" "));
  }

  private HttpResponse<String> download(String file, String token)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/download/" + file));
    if (!token.isEmpty()) {
      request.header("Cookie", "aktuarium-sign-in=" + token);
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Returns the id of the session, and signs the teacher in again. */
  private long joinedByAda(LiveSession session) {
    signIn(ada);
    participations.join(session.code().orElseThrow(), "Ada", newOrigin());
    signIn(teacher);
    return session.id();
  }

  private String tokenOf(Who who) {
    if (who == Who.GUEST) {
      return guestsToken;
    }
    Person person = people.get(who);
    return person instanceof Person.Pupil
        ? tokens.issueForPupil(person.id())
        : teacherAuthentication.signIn(person.name(), PASSWORD, newOrigin());
  }

  private Lesson lesson() {
    return context.getBean(Course.class).exercise("sparziel").orElseThrow().lesson();
  }

  private void become(Who who) {
    if (who == Who.STRANGER) {
      signOut();
    } else {
      signIn(people.get(who));
    }
  }

  private String outcome(Call call) {
    try {
      return call.run().apply(this).toString();
    } catch (Rejection refused) {
      return refused.getMessage();
    }
  }

  private List<String> ownersRows(List<String> rows) {
    return rows.stream()
        .filter(
            row ->
                Stream.of(teacher.id(), classId, ada.id())
                    .anyMatch(id -> row.contains(id.toString())))
        .toList();
  }

  private void mark(long task, Person.Pupil pupil) {
    marking.enterPoints(new Marking.Target(task, pupil.id(), PART), "", entry("1"));
  }

  private static void assertNotAllowed(ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatThrownBy(call).isInstanceOf(NotAllowed.class);
    }
  }

  private static List<String> secretsFrom(Who who) {
    return switch (who) {
      case PUPIL -> List.of("Cem");
      case CLASSMATE -> List.of(PUPIL_SECRET);
      case TEACHER -> List.of("Nebenan");
      default -> List.of(PUPIL_SECRET, CLASS_SECRET, MATERIAL_SECRET);
    };
  }

  /** Without the patterns of their parameters. */
  private static Stream<String> routesOf(Class<?> view) {
    return Stream.concat(
            Stream.of(view.getAnnotation(Route.class).value()),
            Arrays.stream(view.getAnnotationsByType(RouteAlias.class)).map(RouteAlias::value))
        .map(route -> route.replaceAll("\\([^)]*\\)", ""));
  }

  private static Sitting.Arrangement moreTime() {
    return new Sitting.Arrangement(Optional.empty(), Optional.empty(), 10);
  }

  private static List<String> lists(String path) {
    return List.of("klassen/" + path + ".csv", "klassen/" + path + ".xlsx");
  }

  private static List<String> both(Set<String> first, Set<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
