package de.aktuarium.journey;

import com.vaadin.flow.spring.SpringBootAutoConfiguration;
import de.aktuarium.Aktuarium;
import de.aktuarium.classroom.IdleScheduler;
import de.aktuarium.course.Course;
import de.aktuarium.storage.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * What version 0.1 stored: a teacher and five pupils, of whom only Ada has worked. Nothing in it
 * expires for a hundred years, so other tests begin with it too.
 */
final class StoredSchool {
  static final Path FOLDER = Path.of("src/test/resources/stored/0.1").toAbsolutePath();
  static final Path BACKUP = FOLDER.resolve("backup.jsonl.gz");
  static final long HOMEWORK = 5279258030477187L;
  static final long TEST = 6763987700102650L;
  static final String SHEET = "meine-auftraege/" + HOMEWORK;
  static final String TEACHERS_TOKEN = "teacher";
  static final List<String> PUPILS = List.of("Ada", "Ben", "Cem", "Dana", "Émile");

  /** The homework's first exercise, and its only part, whose answer is q(x) * V. */
  static final String COVER = "einjaehriger-schutz";

  static final String PREMIUM = "praemie";

  private StoredSchool() {}

  static void copyTo(Path dataFolder) throws IOException {
    Files.copy(
        FOLDER.resolve("aktuarium.db"),
        Files.createDirectories(dataFolder).resolve("aktuarium.db"));
  }

  static String tokenOf(String pupil) {
    return "pupil-" + PUPILS.indexOf(pupil);
  }

  static JdbcClient sql(Environment settings) {
    return JdbcClient.create(Database.of(settings).direct());
  }

  /** To the homework, the earliest first. */
  static List<String> answers(JdbcClient sql, String pupil) {
    return sql.sql(
            "SELECT answer FROM attempt a JOIN pupil p ON p.id = a.pupil_id WHERE p.nickname = ? AND a.part = ? ORDER BY made_at")
        .params(pupil, PREMIUM)
        .query(String.class)
        .list();
  }

  /** The pupil's drafts and lesson progress, as one text. */
  static String texts(JdbcClient sql, String pupil) {
    return sql.sql(
            "SELECT drafts FROM work JOIN pupil ON id = pupil_id WHERE nickname = :name UNION ALL SELECT entry_text FROM lesson_progress JOIN pupil ON id = pupil_id WHERE nickname = :name")
        .param("name", pupil)
        .query(String.class)
        .list()
        .toString();
  }

  /** Without a web server, as the jar's commands run. */
  static ConfigurableApplicationContext services(Path dataFolder, String setting) {
    return start(new SpringApplicationBuilder(Aktuarium.class), dataFolder, setting);
  }

  /** With this clock and this course, and with no job that runs by itself. */
  static ConfigurableApplicationContext servicesAt(
      Clock clock, Course course, Path dataFolder, String setting) {
    ApplicationContextInitializer<GenericApplicationContext> standstill =
        beans -> {
          beans.registerBean("fixedClock", Clock.class, () -> clock, bean -> bean.setPrimary(true));
          beans.registerBean(
              "testCourse", Course.class, () -> course, bean -> bean.setPrimary(true));
          beans.registerBean("taskScheduler", IdleScheduler.class);
        };
    return start(
        new SpringApplicationBuilder(Aktuarium.class).initializers(standstill),
        dataFolder,
        setting);
  }

  private static ConfigurableApplicationContext start(
      SpringApplicationBuilder application, Path dataFolder, String setting) {
    return application
        .web(WebApplicationType.NONE)
        .run(
            "--spring.autoconfigure.exclude=" + SpringBootAutoConfiguration.class.getName(),
            "--aktuarium.data-dir=" + dataFolder,
            setting);
  }
}
