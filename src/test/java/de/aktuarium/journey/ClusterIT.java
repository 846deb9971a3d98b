package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static de.aktuarium.journey.StoredSchool.COVER;
import static de.aktuarium.journey.StoredSchool.PREMIUM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import de.aktuarium.course.Addresses;
import de.aktuarium.fixture.PostgreSql;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.fixture.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A school moves from SQLite to two instances on PostgreSQL, behind nginx. */
@Tag("sweep")
class ClusterIT extends BrowserFixture {
  @TempDir private Path folder;

  @Test
  void aPupilLosesNothingWhenTheirInstanceOrTheDatabaseStops()
      throws IOException, InterruptedException {
    Path program = Nginx.program();
    PostgreSql postgres = PostgreSql.shared();
    tolerateFailedRequests();
    String url = postgres.newDatabase();
    JdbcClient sql =
        StoredSchool.sql(TestDatabase.sqlite(folder).withProperty("spring.datasource.url", url));
    String[] options = {
      PackagedJar.QUICK_START,
      TestCourse.installIn(folder),
      "--spring.datasource.url=" + url,
      "--aktuarium.trusted-proxies=127.0.0.1"
    };
    String printed =
        PackagedJar.run(folder, List.of(options), "restore", StoredSchool.BACKUP.toString());
    assertTrue(printed.contains("Wiederhergestellt"), printed);

    try (PackagedJar first = new PackagedJar(folder.resolve("first"), options);
        PackagedJar second = new PackagedJar(folder.resolve("second"), options);
        Nginx nginx = new Nginx(program, folder.resolve("nginx"), first.port(), second.port())) {
      Device ben = newDevice(nginx.port()).open("anmelden");
      ben.field("Klassencode oder persönlicher Code").fill("R49YA-RMP9T-9Y7PA");
      ben.tapAndLeave("Weiter", "meine-auftraege");
      ben.open(StoredSchool.SHEET);
      Set<String> asked = nginx.instancesAsked();
      assertEquals(1, asked.size(), asked::toString);
      PackagedJar his = asked.contains("127.0.0.1:" + first.port()) ? first : second;
      PackagedJar other = his.equals(first) ? second : first;

      try (Device teacher = newDevice(other.port()).signedIn(StoredSchool.TEACHERS_TOKEN)) {
        assertThat(teacher.open("auftraege/" + StoredSchool.HOMEWORK).find(".stuck-summary"))
            .hasText("Begonnen: 1 von 5");
        for (String wrong : List.of("1", "2", "3")) {
          assertThat(ben.answer(COVER, PREMIUM, wrong)).containsText("Noch nicht richtig");
          ben.settled();
        }
        assertThat(teacher.find(".stuck-summary")).hasText("Begonnen: 2 von 5 · Hilfe nötig: Ben");
        followALiveLesson(teacher, ben);
      }
      goOnAtTheOtherInstance(ben, his);
      assertEquals(List.of("1", "2", "3", "q(x) * V"), StoredSchool.answers(sql, "Ben"));
      assertFalse(other.output().contains("ERROR"), other.output());
      ben.close();

      OutageScene.play(() -> newDevice(nginx.port()), sql, postgres::stop, postgres::start);
    }
  }

  private static void goOnAtTheOtherInstance(Device ben, PackagedJar his) {
    String task = ben.find(".exercise > .prose").first().textContent();
    Locator field = ben.part(COVER, PREMIUM).locator("input");
    Locator otherField = ben.part("sparziel", "heute").locator("input");
    ben.expectReload();
    // The instance has this text, and no time to commit it.
    ben.turnTo(otherField).fill("23,4");
    assertThat(ben.part("sparziel", "heute")).containsText("Gelesen als 23,4");
    his.close();
    ben.turnTo(field).fill("q(x) * V");
    assertThat(ben.reloaded().find(".who")).hasText("Ben");
    assertThat(ben.find(".exercise > .prose").first()).hasText(task);
    assertThat(ben.turnTo(otherField)).hasValue("23,4");
    assertThat(ben.turnTo(field)).hasValue("q(x) * V");
    field.press("Enter");
    assertThat(ben.part(COVER, PREMIUM)).containsText("Richtig.");
  }

  /**
   * The teacher's step goes through the database and nginx. Ben is back at his sheet afterwards.
   */
  private static void followALiveLesson(Device teacher, Device ben) {
    teacher.open(Addresses.LIVE_START + "/schritte").tap("Ohne Klasse");
    ben.open("live?code=" + teacher.find(".projected .code").textContent())
        .tap(ben.find("main"), "Mitmachen");
    assertThat(teacher.find(".live-note")).hasText("Dabei: 1");
    teacher.tap("Pause");
    assertThat(ben.find("h1")).hasText("Pause");
    ben.open(StoredSchool.SHEET);
  }
}
