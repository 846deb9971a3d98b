package de.aktuarium.journey;

import static de.aktuarium.journey.StoredSchool.COVER;
import static de.aktuarium.journey.StoredSchool.PREMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.gradebook.Submission;
import de.aktuarium.classroom.identity.LinkPurpose;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilAuthentication;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.Mark;
import de.aktuarium.classroom.submission.StoredAttempt;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.fixture.PostgreSql;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.fixture.TestDatabase;
import de.aktuarium.storage.Backups;
import de.aktuarium.table.LifeTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/**
 * Every later version must read what versions 0.1 and 0.2 stored. If this fails, add a migration or
 * a reader for the old format: the files and the expected content stay as they are.
 */
class StoredDataIT extends Journey {
  private static final Instant START = Instant.parse("2025-09-01T08:00:00Z");
  private static final String LOAN = "familienkredit";
  private static final String HISTORY = "flyway_schema_history";

  @TempDir private Path folder;

  @AfterEach
  void signOut() {
    SecurityContextHolder.clearContext();
  }

  @Test
  void theSqliteFileOf01WhichUsesEveryTable() throws IOException {
    StoredSchool.copyTo(folder);
    assertThat(tablesIn(folder))
        .hasSize(18)
        .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
    holdsTheSchool("");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBackupOf01(boolean intoPostgreSql) {
    String url = intoPostgreSql ? PostgreSql.shared().newDatabase() : "";
    Backups.of(TestDatabase.sqlite(folder).withProperty("spring.datasource.url", url))
        .restore(StoredSchool.BACKUP);
    holdsTheSchool(url);
  }

  @Test
  void theSelfStudyFileOf01AndAPupilsLessonProgress() {
    Device alone = device.open("fortschritt");
    alone.find("input[type=file]").setInputFiles(StoredSchool.FOLDER.resolve("self-study.json"));
    shows(alone.find("main"), "Geladen.");
    PlaywrightAssertions.assertThat(alone.open("").find(".go-on .pictured"))
        .hasAttribute("href", "lektion/laufende-praemien/verknuepfen");
    shows(alone.find(".go-on"), "Wiederholen");
    shows(alone.open("aufgabe/" + LOAN).part(LOAN, "einmal"), "Richtig.");
    shows(alone.part(LOAN, "jahr"), "Wer zahlt nicht mehr?");
    shows(alone.part(LOAN, "jahr").locator(".hint"), "Tipp 1");
    PlaywrightAssertions.assertThat(alone.part(LOAN, "monat").locator("input")).hasValue("47,");

    Device ada = visitor().signedIn(StoredSchool.tokenOf("Ada"));
    shows(ada.open("aufgabe/" + COVER).part(COVER, PREMIUM), "Richtig.");
    PlaywrightAssertions.assertThat(ada.part(COVER, PREMIUM).locator("input")).hasValue("108,70");
    shows(ada.open("meine-auftraege/" + StoredSchool.TEST).find(".score"), "2,5 von 6 Punkten");
    shows(ada.open("datenschutz").find("main"), "jede Sicherung nach 30 Tagen");
  }

  @Test
  void theSqliteFileOf02WhichUsesEveryColumn() throws IOException {
    StoredSchool02.copyTo(folder);
    Map<String, List<Map<String, String>>> tables = tablesIn(folder);
    assertThat(tables)
        .hasSize(59)
        .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
    tables.remove(HISTORY);
    tables.forEach(
        (table, rows) ->
            assertThat(rows.getFirst().keySet())
                .as(table)
                .allSatisfy(
                    column ->
                        assertThat(rows)
                            .as(column)
                            .anyMatch(
                                row -> !Set.of("null", "", "0", "{}").contains(row.get(column)))));
    StoredSchool02.isWholeIn(folder, "");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBackupOf02(boolean intoPostgreSql, @TempDir Path original) throws IOException {
    String url = intoPostgreSql ? PostgreSql.shared().newDatabase() : "";
    Environment settings = TestDatabase.sqlite(folder).withProperty("spring.datasource.url", url);
    Backups.of(settings).restore(StoredSchool02.FOLDER.resolve("backup.jsonl.gz"));

    StoredSchool02.copyTo(original);
    Map<String, List<Map<String, String>>> tables = tablesIn(original);
    tables.keySet().removeAll(Set.of(HISTORY, "throttle", "job", "server_day"));
    JdbcClient restored = StoredSchool.sql(settings);
    tables.forEach(
        (table, rows) ->
            assertThat(rowsOf(table, restored))
                .as(table)
                .containsExactlyInAnyOrderElementsOf(rows));
    StoredSchool02.isWholeIn(folder, url);
  }

  @Test
  void theSelfStudyFileAndTheModelFileOf02() {
    device
        .open("fortschritt")
        .find("input[type=file]")
        .setInputFiles(StoredSchool02.FOLDER.resolve("self-study.json"));
    shows(device.find("main"), "Geladen.");
    theProgressOf02Shows();

    device
        .open("werkbank")
        .find("input[type=file]")
        .setInputFiles(StoredSchool02.FOLDER.resolve("model.json"));
    // (0.2 · 1000 · 0.8 + 0.4 · 2000 · 0.64 + 0.4 · 500 · 0.64) / (1 + 0.8 · 0.8)
    shows(device.find(".lead-value"), "487,80");
  }

  @Test
  void theBrowsersStorageOf02() throws IOException {
    String stored = Files.readString(StoredSchool02.FOLDER.resolve("browser.json"));
    device
        .open("datenschutz")
        .page()
        .evaluate("json => { Object.assign(localStorage, JSON.parse(json)); }", stored);
    theProgressOf02Shows();

    device.open(
        "werkbank#entwurf-" + stored.replaceFirst("(?s).*?aktuarium\\.model\\.(\\w+).*", "$1"));
    PlaywrightAssertions.assertThat(device.field("Zahlung dabei").first()).hasValue("100; 200");
    // 0.1 · 100 + 0.9 · 0.2 · 200
    shows(device.find(".lead-value"), "46,00");
  }

  private void theProgressOf02Shows() {
    device.open("aufgabe/" + TestCourse.LOAN).tap("Vorige Zahlen");
    shows(device.part(TestCourse.LOAN, "einmal"), "Richtig.");
    shows(device.part(TestCourse.LOAN, "jahr"), "Wer zahlt nicht mehr?");
    shows(device.part(TestCourse.LOAN, "jahr").locator(".hint"), "Tipp 1");
    PlaywrightAssertions.assertThat(device.part(TestCourse.LOAN, "monat").locator("input"))
        .hasValue("47,");

    device.open(TestCourse.STEPS + "/topf");
    PlaywrightAssertions.assertThat(device.find("[data-step=wie-viele]"))
        .hasAttribute("data-done", "");
    shows(device.find("[data-step=topf] .figure-number"), "1.000");

    shows(device.open("spiel").find("main"), "Jahr 2 spielen");
    PlaywrightAssertions.assertThat(device.find("input[value=stop-loss]")).isChecked();
  }

  private static Map<String, List<Map<String, String>>> tablesIn(Path dataFolder) {
    JdbcClient sql = StoredSchool.sql(TestDatabase.sqlite(dataFolder));
    return sql
        .sql("SELECT name FROM sqlite_schema WHERE type = 'table'")
        .query(String.class)
        .list()
        .stream()
        .collect(
            Collectors.toMap(
                table -> table, table -> rowsOf(table, sql), (one, other) -> one, TreeMap::new));
  }

  /** As texts that are the same for both databases. */
  private static List<Map<String, String>> rowsOf(String table, JdbcClient sql) {
    return sql.sql("SELECT * FROM " + table).query().listOfRows().stream()
        .map(
            row ->
                row.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey,
                            cell ->
                                cell.getValue() instanceof Boolean flag
                                    ? (flag ? "1" : "0")
                                    : String.valueOf(cell.getValue()))))
        .toList();
  }

  private static void shows(Locator place, String text) {
    PlaywrightAssertions.assertThat(place).containsText(text);
  }

  private void holdsTheSchool(String url) {
    try (ConfigurableApplicationContext beans =
        StoredSchool.services(folder, "--spring.datasource.url=" + url)) {
      Person teacher =
          beans.getBean(SignIns.class).holderOf(StoredSchool.TEACHERS_TOKEN).orElseThrow();
      assertThat(teacher).isEqualTo(new Person.Teacher(teacher.id(), "lehrkraft", true));
      SecurityContextHolder.setContext(
          new SecurityContextImpl(new TestingAuthenticationToken(teacher, "")));
      theWaysInStillOpen(beans);
      theMaterialIsThere(beans);

      SchoolClass schoolClass = beans.getBean(Classes.class).mine().get(0);
      assertThat(schoolClass.name()).isEqualTo("Mathe Q1 – Größen");
      assertThat(schoolClass.scale().bounds()).containsExactly(90.0, 75.0, 60.0, 45.0, 22.5);
      List<Member> pupils = beans.getBean(Pupils.class).of(schoolClass.id());
      assertThat(pupils).extracting(Member::nickname).isEqualTo(StoredSchool.PUPILS);
      theHomeworkIsAsItWasLeft(beans.getBean(Results.class), pupils.get(0).id());
      theTestIsAsItWasMarked(beans.getBean(Results.class), pupils.get(0).id(), pupils.get(1).id());
    }
  }

  private static void theWaysInStillOpen(ConfigurableApplicationContext beans) {
    Throttle.Origin origin = new Throttle.Origin("browser", "127.0.0.1");
    TeacherAuthentication teachers = beans.getBean(TeacherAuthentication.class);
    assertThat(teachers.signIn("Lehrkraft", "zinseszins-2025", origin)).isNotEmpty();
    assertThat(teachers.purposeOf("244487de6d10008fd2920c2fe89a6921ff4d12516936ce48"))
        .contains(LinkPurpose.INVITATION);
    assertThat(teachers.isRegistrationOpen()).isTrue();
    PupilAuthentication pupils = beans.getBean(PupilAuthentication.class);
    assertThat(pupils.enter("DNC-WJ7-4CC", origin))
        .isEqualTo(new PupilAuthentication.Invited("Mathe Q1 – Größen"));
    String token =
        ((PupilAuthentication.SignedIn) pupils.enter("D3PHE-EWTPP-3HYFA", origin)).token();
    assertThat(beans.getBean(SignIns.class).holderOf(token).map(Person::name)).contains("Émile");
  }

  private static void theMaterialIsThere(ConfigurableApplicationContext beans) {
    assertThat(beans.getBean(OwnTables.class).mine())
        .extracting(LifeTable::title, table -> table.mortality().q(0))
        .containsExactly(tuple("Tafel der Schule", 0.0056005));
    assertThat(beans.getBean(OwnExercises.class).assignable().values())
        .extracting(Exercise::title)
        .containsExactly("Eigenes Sparziel");
  }

  private static void theHomeworkIsAsItWasLeft(Results results, long ada) {
    Submission submission = results.submission(StoredSchool.HOMEWORK, ada);
    assertThat(submission.result().assignment().rules())
        .isEqualTo(
            new Rules(
                "Hausaufgabe",
                new AssignmentMode.Practice(0, AssignmentMode.Solutions.AFTER_TRYING, true),
                START,
                Optional.empty(),
                true,
                false,
                false));
    assertThat(submission.result().points()).isEqualTo(4);
    assertThat(submission.result().possible()).isEqualTo(6.5);
    assertThat(submission.attempts())
        .extracting(
            StoredAttempt::madeAt,
            StoredAttempt::answer,
            StoredAttempt::pad,
            StoredAttempt::verdict,
            StoredAttempt::mistake)
        .containsExactly(
            tuple(START.plusSeconds(60), "q(x+1) * V", "", Verdict.WRONG, "alter-zu-hoch"),
            tuple(START.plusSeconds(120), "a * V", "a = q(x)", Verdict.CORRECT, ""));
    ExerciseWork cover = submission.works().get(0);
    assertThat(cover.variant().parameters()).isEqualTo(Map.of("x", 63.0, "V", 90_000.0));
    assertThat(cover.progress().parts().get(PREMIUM).hintsShown()).isOne();
    assertThat(submission.works().get(1).drafts().texts()).isEqualTo(Map.of("heute", "12,"));
  }

  private static void theTestIsAsItWasMarked(Results results, long ada, long ben) {
    Submission submission = results.submission(StoredSchool.TEST, ada);
    Instant begin = START.plus(Duration.ofHours(1));
    assertThat(submission.result().assignment().rules())
        .isEqualTo(
            new Rules(
                "Kurztest",
                new AssignmentMode.Test(20, 0.25, true, Set.of(), false),
                begin,
                Optional.of(START.plus(Duration.ofDays(1))),
                false,
                true,
                false));
    assertThat(submission.result().assignment().released()).isTrue();
    assertThat(submission.result().sitting().handedInAt())
        .contains(begin.plus(Duration.ofMinutes(12)));
    // One of three parts is right, and the teacher gave half a point for another.
    assertThat(submission.result().points()).isEqualTo(2.5);
    assertThat(submission.works().get(0).marks()).containsOnlyKeys("jahr");
    assertThat(submission.works().get(0).marks().get("jahr"))
        .returns(0.25, Mark::share)
        .returns("Der Ansatz fehlt.", Mark::comment);
    assertThat(submission.result().pending()).isEmpty();

    Submission bens = results.submission(StoredSchool.TEST, ben);
    assertThat(bens.result().sitting().arrangement().extraMinutes()).isEqualTo(10);
    assertThat(bens.works().get(0).variant().parameters())
        .as("the seed draws the same numbers as it did for Ada")
        .isEqualTo(Map.of("x", 37.0, "n", 15.0, "V", 400_000.0));
  }
}
