package de.aktuarium;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameStartingWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Columns;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedVariants;
import de.aktuarium.classroom.assignment.AutomaticAssignments;
import de.aktuarium.classroom.assignment.SubmissionHooks;
import de.aktuarium.classroom.identity.AccountLifecycle;
import de.aktuarium.classroom.identity.ConsoleLinks;
import de.aktuarium.classroom.identity.SignInTokens;
import de.aktuarium.classroom.live.LiveRecords;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.classroom.platform.Launches;
import de.aktuarium.classroom.platform.PlatformDirectory;
import de.aktuarium.classroom.platform.PlatformRecords;
import de.aktuarium.classroom.platform.ScoreRecipients;
import de.aktuarium.classroom.roster.Memberships;
import de.aktuarium.classroom.score.ScoreEvents;
import de.aktuarium.classroom.submission.SubmissionReader;
import de.aktuarium.classroom.submission.SubmissionRecorder;
import de.aktuarium.classroom.submission.SubmissionTransactions;
import de.aktuarium.classroom.submission.TimeOuts;
import de.aktuarium.course.Material;
import de.aktuarium.course.TeacherCatalog;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.storage.Backups;
import de.aktuarium.storage.Database;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("de.aktuarium");

  private static final List<String> TOP_DOWN =
      List.of(
          "cli",
          "web",
          "api",
          "lti",
          "export",
          "classroom",
          "storage",
          "course",
          "figure",
          "calculator",
          "table",
          "encoding",
          "notation",
          "actuarial");

  @ParameterizedTest
  @FieldSource("TOP_DOWN")
  void aPackageUsesNoneAboveIt(String layer) {
    String[] above =
        Stream.concat(
                Stream.of("de.aktuarium"),
                TOP_DOWN.subList(0, TOP_DOWN.indexOf(layer)).stream().map(ArchitectureTest::tree))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(tree(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(above)
        .check(PRODUCT);
  }

  @Test
  void thePagesTheApiAndTheLtiToolDoNotUseEachOther() {
    noClasses()
        .that()
        .resideInAPackage(tree("web"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree("api"))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(tree("web"), tree("api"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree("lti"))
        .check(PRODUCT);
  }

  @Test
  void onlyOneClassCallsOtherServers() {
    noClasses()
        .that()
        .doNotHaveSimpleName("PlatformHttp")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.net.http..",
            "org.springframework.http.client..",
            "org.springframework.web.client..")
        .check(PRODUCT);
  }

  @Test
  void pagesAndApiUseNothingThatChecksNoCaller() {
    noClasses()
        .that()
        .resideInAnyPackage(tree("web"), tree("api"))
        .should()
        .dependOnClassesThat()
        .areAnnotatedWith(Repository.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            SubmissionRecorder.class,
            SubmissionReader.class,
            SubmissionTransactions.class,
            TimeOuts.class,
            ScoreEvents.class,
            SubmissionHooks.class,
            AssignedVariants.class,
            Memberships.class,
            LiveRecords.class,
            SignInTokens.class,
            AccountLifecycle.class,
            AutomaticAssignments.class,
            Launches.class,
            PlatformDirectory.class,
            PlatformRecords.class,
            ScoreRecipients.class,
            ConsoleLinks.class,
            Backups.class,
            Database.class,
            JdbcClient.class)
        .check(PRODUCT);
  }

  @Test
  void inTheClassroomOnlyRepositoriesHoldSql() {
    noClasses()
        .that()
        .resideInAPackage(tree("classroom"))
        .and()
        .areNotAnnotatedWith(Repository.class)
        .and()
        .doNotBelongToAnyOf(Columns.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..")
        .check(PRODUCT);
  }

  /** A rule shows by refusing input, by asking who is calling, or by calling a service. */
  @Test
  void aRepositoryHoldsNoRulesAndSaysSoByItsName() {
    noClasses()
        .that()
        .areAnnotatedWith(Repository.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Rejection.class, Access.class, Labels.class)
        .orShould()
        .dependOnClassesThat()
        .areAnnotatedWith(Service.class)
        .orShould()
        .haveSimpleNameNotEndingWith("Repository")
        .check(PRODUCT);
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    noClasses()
        .that()
        .resideOutsideOfPackage("de.aktuarium")
        .should()
        .resideOutsideOfPackages(
            TOP_DOWN.stream().map(ArchitectureTest::tree).toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("de.aktuarium.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void mathematicsAndNotationKnowNoFrameworkAndNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(tree("actuarial"), tree("notation"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework..",
            "com.vaadin..",
            "jakarta..",
            "com.fasterxml..",
            "tools.jackson..",
            "org.yaml..",
            "org.apache.poi..",
            "org.apache.commons.csv..",
            "java.io..",
            "java.nio.file..",
            "java.net..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCoursesOwnPicturesBecomeHtmlUnescaped() {
    noClasses()
        .that()
        .doNotHaveSimpleName("BlockReader")
        .and()
        .doNotHaveSimpleName("CardPictures")
        .should()
        .callMethod(SafeHtml.class, "ofOperatorsSvg", String.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(com.vaadin.flow.component.Html.class)
        .check(PRODUCT);
  }

  /** An upgrade of a framework must be a change of its version number. */
  @Test
  void nothingUsesTheInternalsOfAFramework() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "..internal..",
                    "..impl..",
                    "com.vaadin.flow.server.communication..",
                    "org.sqlite.*..",
                    "org.postgresql.*..",
                    "com.zaxxer.hikari.pool..",
                    "sun..")

                // The documented way to change the HTML of a page lies among the internals.
                .and(not(simpleNameStartingWith("IndexHtml")))
                // Despite its name, this is the documented package of Commons Pool's pools.
                .and(not(resideInAnyPackage("org.apache.commons.pool2.impl"))))
        .orShould()
        .accessTargetWhere(
            target(nameMatching("getInternals|getNode|getStateProvider|setAccessible")))
        .check(PRODUCT);
  }

  private static String tree(String layer) {
    return "de.aktuarium." + layer + "..";
  }

  /** Whatever else wants them has to ask {@link TeacherExercises}, which checks the caller. */
  @Test
  void onlyOneServiceReachesTheExercisesForTeachers() {
    noClasses()
        .that()
        .resideOutsideOfPackages("de.aktuarium", "de.aktuarium.cli", "de.aktuarium.course")
        .and()
        .doNotBelongToAnyOf(TeacherExercises.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(TeacherCatalog.class, Material.class)
        .check(PRODUCT);
  }
}
