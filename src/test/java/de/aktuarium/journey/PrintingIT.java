package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Worksheets on A4, from a server with a small heap. */
@Tag("sweep")
class PrintingIT extends Journey {
  /** The 174 mm between the margins, in CSS pixels. */
  private static final int PAPER_WIDTH = 658;

  private static final String TOO_WIDE =
      """
      async () => {
        window.dispatchEvent(new Event('beforeprint'));
        await document.fonts.ready;
        const edge = document.documentElement.clientWidth + 1;
        // Within a formula, KaTeX clips its own root signs and hides its MathML.
        // A figure's description is for screen readers alone.
        return [...document.querySelectorAll('.sheet :not(.katex *, .figure-description), .sheet .katex-html > *')]
          .filter((box) => box.getBoundingClientRect().right > edge
            || (getComputedStyle(box).overflowX !== 'visible' && box.scrollWidth > box.clientWidth + 3))
          .map((box) => `${box.localName}: ${box.closest('akt-formula')?.getAttribute('tex') ?? box.textContent.slice(0, 60)}`)
          .slice(0, 5);
      }""";

  @Test
  void nothingOnAnyWorksheetIsWiderThanThePaper() {
    List<String> tooWide = new ArrayList<>();
    Page page = device.page();
    page.setViewportSize(PAPER_WIDTH, 1000);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    for (Lesson lesson : BuiltInContent.course().all()) {
      if (!lesson.exercises().isEmpty()) {
        chooseEveryExercise(device.open("arbeitsblatt/" + lesson.id()));
        assertThat(device.find(".sheet").first().locator("article"))
            .hasCount(lesson.exercises().size());
        ((List<?>) page.evaluate(TOO_WIDE)).forEach(box -> tooWide.add(lesson.id() + " " + box));
      }
    }
    // The search does find something: at the usual size of type, the commutation table is too
    // wide.
    chooseEveryExercise(device.open("arbeitsblatt/kommutationswerte"));
    device.find(".commutation").first().evaluate("(table) => table.removeAttribute('class')");
    assertFalse(((List<?>) page.evaluate(TOO_WIDE)).isEmpty());

    assertEquals(List.of(), tooWide);
  }

  @Test
  void everyPageSaysWhoseItIsAndTheCommutationTableIsWhole(@TempDir Path folder)
      throws IOException {
    Path pdftotext = Programs.find("pdftotext", "poppler-utils", List.of());

    chooseEveryExercise(device.open("arbeitsblatt/kommutationswerte"));
    List<String> pages = printedPages(device.page(), pdftotext, folder);
    assertTrue(
        pages.stream()
                .filter(text -> text.contains("Gruppe A · ") && text.contains("Name:"))
                .count()
            > 1);
    Pattern wholeRow = Pattern.compile("(?m)^ *\\d+ +[01],\\d{6}( +[\\d.]+,\\d\\d){7} *$");
    for (String text : pages) {
      assertTrue(
          text.stripLeading().startsWith("Kommutationswerte: ")
              ? wholeRow.matcher(text).find()
              : text.contains("Gruppe ") || text.contains("DAV"),
          text);
    }
    assertTrue(pages.stream().anyMatch(text -> wholeRow.matcher(text).find()));
  }

  @Test
  void aFoldedOutlineIsPrintedAndThenFoldedAgain(@TempDir Path folder) throws IOException {
    Path pdftotext = Programs.find("pdftotext", "poppler-utils", List.of());

    List<String> pages = printedPages(device.open("lektion/einfuehrung").page(), pdftotext, folder);

    assertTrue(pages.getFirst().contains("Dauer: etwa"), pages.getFirst());
    assertThat(device.find(".lesson-intro .outline")).isHidden();
  }

  @Test
  void theLargestClassIsPrintedInBatchesFromTwoTabs() {
    SeededClass year =
        newClass(IntStream.rangeClosed(1, 400).mapToObj(k -> "Person " + k).toArray(String[]::new));
    long assignment =
        year.assign(
            BuiltInContent.course().exercises().stream()
                .limit(Assignments.MAX_ITEMS)
                .map(home -> home.exercise().id())
                .toArray(String[]::new));
    Device teacher = year.teacher().open("auftraege/" + assignment + "/blaetter");
    teacher.field("Ein Blatt je Person").check();
    assertThat(teacher.field("Stapel")).isVisible();
    int batches = teacher.field("Stapel").locator("option").count();
    int perBatch = teacher.find(".sheet h2:has-text('Lösungen: ')").count();
    assertThat(teacher.find(".sheet").first().locator("article")).hasCount(40);

    teacher.field("Stapel").selectOption("2");
    teacher.page().waitForURL("**?stapel=2");
    Device secondTab = teacher.newTab().open(teacher.page().url());
    assertThat(secondTab.field("Stapel")).hasValue("2");
    assertThat(secondTab.find(".sheet-head").first())
        .containsText("Person " + (perBatch + 1) + " ·");

    teacher.field("Stapel").selectOption(String.valueOf(batches));
    assertThat(teacher.find(".sheet h2:has-text('Lösungen: ')"))
        .hasCount(400 - (batches - 1) * perBatch);
    assertThat(teacher.find(".sheet-head").last()).containsText("Person 400");
  }

  @Test
  void aKlausurFitsThePaperAndEveryPageNamesItsGroup(@TempDir Path folder) throws IOException {
    Path pdftotext = Programs.find("pdftotext", "poppler-utils", List.of());
    Device teacher = newClass("Ada").teacher().open("klausuren");
    Page page = teacher.page();
    teacher.field("90 Minuten").check();
    page.getByText("Entwurf erstellen").click();
    page.getByLabel("Beginn", new Page.GetByLabelOptions().setExact(true)).fill("2100-01-11");
    page.getByLabel("Beginn, Uhrzeit").fill("08:00");
    page.getByText("Auf Papier schreiben").click();
    page.waitForURL("**/klausur");
    page.setViewportSize(PAPER_WIDTH, 1000);

    for (String document : List.of("B", "loesung-B")) {
      teacher.open(page.url().split("\\?", -1)[0] + "?blatt=" + document);
      assertThat(teacher.find(".sheet-head").first()).containsText("Gruppe B");
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      if (document.equals("B")) {
        assertEquals(List.of(), page.evaluate(TOO_WIDE));
      }
      List<String> pages = printedPages(page, pdftotext, folder);
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
      assertTrue(pages.getFirst().contains("11. Januar 2100"), pages.getFirst());
      for (String text : pages) {
        assertTrue(text.contains("Gruppe B"), text);
        assertEquals(document.equals("B"), text.contains("Name:"), text);
      }
      assertEquals(document.equals("B"), pages.stream().noneMatch(text -> text.contains("AFB")));
    }
  }

  private static List<String> printedPages(Page page, Path pdftotext, Path folder)
      throws IOException {
    page.pdf(new Page.PdfOptions().setFormat("A4").setPath(folder.resolve("a.pdf")));
    Programs.run(folder, List.of(pdftotext.toString(), "-layout", "-enc", "UTF-8", "a.pdf"));
    return Pattern.compile("\f").splitAsStream(Files.readString(folder.resolve("a.txt"))).toList();
  }

  private static void chooseEveryExercise(Device device) {
    device
        .find("[aria-label=Aufgaben]")
        .evaluate(
            """
        (group) => {
          for (const tick of group.querySelectorAll('input')) tick.checked = true;
          group.querySelector('input').dispatchEvent(new Event('change', { bubbles: true }));
        }""");
    device.settled();
  }
}
