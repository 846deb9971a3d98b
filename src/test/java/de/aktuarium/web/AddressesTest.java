package de.aktuarium.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.vaadin.flow.router.RouteConfiguration;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.web.account.AccessLinkView;
import de.aktuarium.web.account.AccountView;
import de.aktuarium.web.account.AdministrationView;
import de.aktuarium.web.account.SignInView;
import de.aktuarium.web.author.ExerciseEditor;
import de.aktuarium.web.author.OwnExercisesView;
import de.aktuarium.web.calculator.CalculatorListView;
import de.aktuarium.web.calculator.CalculatorView;
import de.aktuarium.web.exercise.ExercisePage;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.home.GlossaryView;
import de.aktuarium.web.home.HomeView;
import de.aktuarium.web.home.LegalView;
import de.aktuarium.web.home.ReferenceView;
import de.aktuarium.web.home.SearchView;
import de.aktuarium.web.home.TeachersView;
import de.aktuarium.web.lesson.LessonView;
import de.aktuarium.web.lesson.NotesView;
import de.aktuarium.web.lesson.PageView;
import de.aktuarium.web.print.LessonWorksheetView;
import de.aktuarium.web.progress.ProgressView;
import de.aktuarium.web.pupil.PupilAssignmentsView;
import de.aktuarium.web.table.TablesView;
import de.aktuarium.web.teacher.assignment.CopyAssignmentView;
import de.aktuarium.web.teacher.assignment.EditAssignmentView;
import de.aktuarium.web.teacher.assignment.NewAssignmentView;
import de.aktuarium.web.teacher.marking.AssignmentPrintView;
import de.aktuarium.web.teacher.marking.FeedbackSheetsView;
import de.aktuarium.web.teacher.marking.GridView;
import de.aktuarium.web.teacher.marking.MarkingByPupilView;
import de.aktuarium.web.teacher.roster.ClassListView;
import de.aktuarium.web.teacher.roster.ClassView;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.workbench.WorkbenchView;
import java.net.URI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An address that is not made from its view's class still leads to that view. */
class AddressesTest {
  private static final Course COURSE = BuiltInContent.course();

  @BeforeAll
  static void registerTheViews() {
    MockVaadin.setup();
    new Routes()
        .autoDiscoverViews("de.aktuarium.web")
        .getRoutes()
        .forEach(RouteConfiguration.forApplicationScope()::setAnnotatedRoute);
  }

  @AfterAll
  static void close() {
    MockVaadin.tearDown();
  }

  private static void assertLeadsTo(String address, Class<?>... views) {
    assertThat(RouteConfiguration.forApplicationScope().getRoute(address.replaceFirst("#.*", "")))
        .as(address)
        .get()
        .isIn((Object[]) views);
  }

  @Test
  void theFrameLeadsToItsViews() {
    assertLeadsTo(URI.create(SiteFrame.HOME).normalize().getPath(), HomeView.class);
    assertLeadsTo(SiteFrame.TABLES, TablesView.class);
    assertLeadsTo(SiteFrame.REFERENCE, ReferenceView.class);
    assertLeadsTo(SiteFrame.SEARCH, SearchView.class);
    assertLeadsTo(SiteFrame.PROGRESS, ProgressView.class);
    assertLeadsTo(SiteFrame.IMPRINT, LegalView.class);
    assertLeadsTo(SiteFrame.PRIVACY, LegalView.class);
    assertLeadsTo(SiteFrame.SIGN_IN, SignInView.class);
    assertLeadsTo(SiteFrame.PUPIL_ASSIGNMENTS, PupilAssignmentsView.class);
    assertLeadsTo(SiteFrame.CLASSES, ClassListView.class);
    assertLeadsTo(SiteFrame.MATERIAL, OwnExercisesView.class);
    assertLeadsTo(SiteFrame.ACCOUNT, AccountView.class);
    assertLeadsTo(SiteFrame.ADMINISTRATION, AdministrationView.class);
  }

  @Test
  void aTeachersPagesLeadBack() {
    assertLeadsTo(ClassAddresses.ofClass(7), ClassView.class);
    assertLeadsTo(ClassAddresses.ofAssignment(7), GridView.class);
  }

  @Test
  void aOneTimeLinkLeadsToItsForm() {
    assertLeadsTo(AccessLinkView.address(Secrets.token()), AccessLinkView.class);
  }

  @Test
  void theCoursesContentLeadsToItsViews() {
    for (Lesson lesson : COURSE.all()) {
      Class<?> view = lesson.kind() == Lesson.Kind.LESSON ? LessonView.class : PageView.class;
      assertLeadsTo(Addresses.of(lesson), view);
      lesson.sections().forEach(section -> assertLeadsTo(Addresses.of(lesson, section), view));
      assertLeadsTo(Addresses.notes(lesson), NotesView.class);
      assertLeadsTo(Addresses.worksheet(lesson), LessonWorksheetView.class);
    }
    COURSE
        .exercises()
        .forEach(home -> assertLeadsTo(Addresses.of(home.exercise()), ExercisePage.class));
    COURSE
        .glossary()
        .entries()
        .forEach(term -> assertLeadsTo(Addresses.of(term), GlossaryView.class));
    Calculators.all()
        .forEach(
            each -> assertLeadsTo(Addresses.of(each), CalculatorView.class, WorkbenchView.class));
    assertLeadsTo(Addresses.CALCULATOR, CalculatorListView.class);
    assertLeadsTo(Addresses.NOTES, TeachersView.class);
  }

  @Test
  void thePagesThatViewsNameExist() {
    assertThat(COURSE.all().stream().map(Addresses::of))
        .contains(
            Addresses.page("quellen"),
            Addresses.page("anleitung"),
            Addresses.page("tabellenkalkulation"),
            Addresses.page("formelsammlung"),
            Addresses.page("rechenblock"),
            Addresses.lesson("markov-modell"),
            Addresses.lesson("stetige-zeit"));
    assertThat(Calculators.all().stream().map(Addresses::of))
        .contains(Addresses.calculator("term-insurance"));
  }

  /** Bookmarks and the manual name these. */
  @Test
  void viewsWithSeveralUsesKeepTheirAddresses() {
    assertThat(PageAddress.of(ExerciseEditor.class)).isEqualTo("material/neu");
    assertThat(PageAddress.of(ExerciseEditor.class, 7)).isEqualTo("material/7");
    assertThat(PageAddress.of(AccessLinkView.class)).isEqualTo("zugang");
    assertThat(PageAddress.of(NewAssignmentView.class, 7)).isEqualTo("klassen/7/neuer-auftrag");
    assertThat(PageAddress.of(EditAssignmentView.class, 7)).isEqualTo("auftraege/7/bearbeiten");
    assertThat(PageAddress.of(CopyAssignmentView.class, 7)).isEqualTo("auftraege/7/kopieren");
    assertThat(PageAddress.of(AssignmentPrintView.class, 7)).isEqualTo("auftraege/7/blaetter");
    assertThat(PageAddress.of(FeedbackSheetsView.class, 7)).isEqualTo("auftraege/7/korrektur");
    assertThat(MarkingByPupilView.address(7, 8)).isEqualTo("auftraege/7/personen/8");
  }
}
