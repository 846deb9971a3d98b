package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.TestCourse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * No page has an axe violation, a console error, an unrendered formula or placeholder, a broken
 * link, a word split in a button, a request to another host, or sideways scrolling on a phone.
 */
@Tag("sweep")
class EveryPageIT extends Journey {
  private static final Course COURSE = BuiltInContent.course();

  @Test
  void everyPageIsSoundForAVisitorATeacherAndAPupil() {
    Map<String, List<String>> seen = new HashMap<>();
    List<String> faults = new ArrayList<>();

    SeededClass maths = newClass("Ada");
    long homework = maths.assign(TestCourse.COVER, TestCourse.LOAN, TestCourse.TYPES);
    Device pupil = maths.pupil("Ada").open("meine-auftraege/" + homework);
    pupil
        .answer(TestCourse.COVER, TestCourse.PREMIUM, "q(x+1) * V")
        .getByText("Noch nicht richtig")
        .waitFor();
    Device teacher = maths.teacher().open(maths.page() + "/personen");
    // Only a button leads to the page with the class code.
    teacher.tap("Klassencode zeigen");
    String projected = teacher.page().url();

    faults.addAll(
        new Crawl(device, seen).from("", "spiel", "werkbank", "aufgabe/" + TestCourse.LOAN));
    // To a visitor these were the sign-in page.
    seen.keySet().removeIf(path -> path.matches("/(klassen|material).*"));
    faults.addAll(new Crawl(teacher, seen).from("tafeln/eigene", projected));
    faults.addAll(new Crawl(pupil, seen).from("meine-auftraege"));
    faults.addAll(
        new Crawl(visitor().signedIn(StoredSchool.TEACHERS_TOKEN), seen).from("verwaltung"));
    assertThat(String.join("\n", faults)).isEmpty();
    assertThat(seen.keySet()).containsAll(publicPages());
    assertThat(seen.keySet().stream().map(path -> path.replaceAll("/\\d+", "/1")))
        .contains(
            "/klassen",
            "/klassen/1",
            "/klassen/1/karten",
            "/klassen/1/noten",
            "/klassen/1/live",
            "/klassen/1/einstellungen",
            "/klassen/1/neuer-auftrag",
            "/auftraege/1",
            "/auftraege/1/bearbeiten",
            "/auftraege/1/vorschau",
            "/auftraege/1/blaetter",
            "/auftraege/1/korrektur",
            "/auftraege/1/bewerten",
            "/auftraege/1/papier",
            "/auftraege/1/auswertung",
            "/auftraege/1/personen/1",
            "/personen/1",
            "/material",
            "/material/neu",
            "/konto",
            "/verwaltung",
            "/meine-auftraege/1");
  }

  @Test
  void theInspectionNoticesFaults() {
    Inspection inspection = new Inspection(device);
    device
        .open("impressum")
        .find("main")
        .evaluate(
            "(main, html) => main.insertAdjacentHTML('beforeend', html)",
            "<a class='button' style='width: 50px; overflow-wrap: anywhere'>Versicherung</a><input><p style='width: 500px'>[[x]]</p><akt-formula tex='\\nonsense'></akt-formula>");
    assertThat(String.join(",", inspection.inspect().faults()))
        .contains(
            "label (1)", "sideways", "broken word: Versicherung", "[[x]]", "unrendered formula");

    device.find("h1").evaluate("heading => heading.style.color = '#111'");
    assertThat(inspection.inspectColours()).isEmpty();
    inspection.switchTheme();
    assertThat(inspection.inspectColours())
        .singleElement()
        .asString()
        .contains("color-contrast (1)");
  }

  private static List<String> publicPages() {
    List<String> pages = new ArrayList<>();
    for (Lesson lesson : COURSE.lessons()) {
      lesson.sections().forEach(section -> pages.add(Addresses.of(lesson, section)));
      pages.add(Addresses.notes(lesson));
      pages.add(Addresses.WORKSHEET + "/" + lesson.id());
    }
    COURSE.all().forEach(text -> pages.add(Addresses.of(text)));
    Calculators.all().forEach(calculator -> pages.add(Addresses.of(calculator)));
    return pages.stream().map(page -> "/" + page).toList();
  }
}
