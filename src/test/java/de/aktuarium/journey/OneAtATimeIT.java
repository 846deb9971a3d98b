package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.Media;
import de.aktuarium.fixture.TestCourse;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Turning between exercises, and looking at an example on the way. */
class OneAtATimeIT extends Journey {
  private static final String SECTION = "lektion/zinsen/aufgaben";

  private Locator exercise(String id) {
    return device.find("[data-exercise=" + id + "]");
  }

  @Test
  void turningNeedsNoConnectionAndTheAddressKeepsThePlace() {
    tolerateFailedRequests();
    Locator sum = device.open(SECTION).part(TestCourse.SUM, "heute").locator("input");
    assertThat(exercise(TestCourse.TYPES)).isHidden();
    device.page().context().setOffline(true);
    sum.fill("47,1");
    device.find(".pager-foot .next").press("Enter");
    assertThat(exercise(TestCourse.TYPES).locator("h2")).isFocused();
    assertThat(sum).isHidden();
    device.page().context().setOffline(false);

    device.reload().tap("Impressum");
    device.page().waitForURL("**/impressum");
    device.page().goBack();
    assertThat(exercise(TestCourse.TYPES)).isVisible();
    assertThat(device.page()).hasURL(Pattern.compile("aufgaben\\?aufgabe=alle-typen$"));
    device.settled().tap("Aufgabe 1: Ein Sparziel, angefangen");
    assertThat(sum).hasValue("47,1");

    device.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(exercise(TestCourse.TYPES)).isVisible();
    device.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    assertThat(device.open(SECTION + "?alles").find(".exercise:visible")).hasCount(2);
  }

  @Test
  void theExampleCoversAPhoneAndStandsBesideTheExerciseOnALaptop() {
    device.page().setViewportSize(390, 800);
    Locator year =
        device.open("aufgabe/" + TestCourse.LOAN).part(TestCourse.LOAN, "jahr").locator("input");
    year.fill("57");
    device.tap("Beispiel");
    assertThat(device.find("dialog:modal h2")).isFocused();
    device.field("Alter x, Schieberegler").fill("45");
    assertThat(device.find("dialog .lead-value .value")).containsText("10.835,");

    device.page().setViewportSize(1366, 768);
    assertThat(device.find("dialog[open]:not(:modal)")).isVisible();
    year.fill("573");
    var box = exercise(TestCourse.LOAN).boundingBox();
    assertTrue(box.x + box.width < device.find("dialog").boundingBox().x);
    device.page().keyboard().press("Escape");
    assertThat(device.find(".example-button")).isFocused();
    assertThat(year).hasValue("573");

    // A link that is followed would first write a calculator's setting into the address.
    device.tap("Impressum");
    device.page().waitForURL("**/impressum");
    device.page().goBack();
    assertThat(device.page()).hasURL(Pattern.compile("aufgabe/kredit$"));
  }

  @Test
  @Tag("sweep")
  void withoutAConnectionHomeworkShowsTheNextQuestionsAndTheirFieldsFollow() {
    tolerateFailedRequests();
    SeededClass maths = newClass("Ada");
    try (Device ada =
        maths
            .pupil("Ada")
            .open("meine-auftraege/" + maths.assign(TestCourse.SUM, TestCourse.TYPES))) {
      Locator next = ada.find("[data-exercise=" + TestCourse.TYPES + "]");
      ada.page().context().setOffline(true);
      ada.part(TestCourse.SUM, "heute").locator("input").fill("47,1");
      ada.find(".pager-foot .next").press("Enter");
      assertThat(next.locator(".question").first()).isVisible();
      assertThat(next.getByText("Die Antwortfelder kommen")).isVisible();

      ada.page().context().setOffline(false);
      assertThat(ada.part(TestCourse.TYPES, "erklaeren").locator("textarea"))
          .isVisible(new LocatorAssertions.IsVisibleOptions().setTimeout(20_000));
      assertThat(ada.part(TestCourse.SUM, "heute").locator("input")).isHidden();

      ada.saved().reload().find(".pager-foot .previous").press("Enter");
      assertThat(ada.part(TestCourse.SUM, "heute").locator("input")).hasValue("47,1");
      assertThat(ada.find("[data-exercise=" + TestCourse.SUM + "] h2")).isFocused();
    }
  }
}
