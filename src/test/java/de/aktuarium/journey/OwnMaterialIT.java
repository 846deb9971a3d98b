package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import de.aktuarium.fixture.MadeUpTable;
import de.aktuarium.fixture.TestCourse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that pass through the browser, and what an author's text may not make it load. */
class OwnMaterialIT extends Journey {
  @Test
  void anUploadedTableIsDrawn(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve(MadeUpTable.FILE_NAME), MadeUpTable.file());
    device.open("tafeln/eigene").find("input[type=file]").setInputFiles(file);
    assertThat(device.find(".series-list").first())
        .containsText(Pattern.compile("männlich.*weiblich"));
    assertThat(device.find(".found-series canvas")).isVisible();
  }

  @Test
  void anExerciseIsExportedAndImportedAndItsPreviewLoadsNoImage() {
    Device teacher = newClass().teacher().open("material/neu?vorlage=" + TestCourse.COVER);
    Path exported = teacher.download("Als Datei weitergeben");
    teacher.open("material").find("input[type=file]").setInputFiles(exported);
    assertThat(teacher.field("Lösungsformel")).hasValue("q(x) * V");

    teacher
        .field("Text")
        .first()
        .fill(
            "<img src=//example.org/a onerror=alert(1)> ![b](//example.org/b) $\\includegraphics{//example.org/c}$");
    teacher.tap("Vorschau");
    assertThat(teacher.find(".sheet")).hasCount(3);
    assertThat(teacher.find(".sheet img")).hasCount(0);
  }
}
