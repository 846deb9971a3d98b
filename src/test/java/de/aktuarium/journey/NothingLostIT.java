package de.aktuarium.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static de.aktuarium.fixture.TestCourse.SUM;
import static de.aktuarium.fixture.TestCourse.TYPES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each kind of entry against each fault. While a fault lasts, the page says that something is not
 * saved; afterwards every entry is there.
 */
class NothingLostIT extends Journey {
  private static final String TEXT_OF =
      """
      (control) => 'value' in control
        ? control.value
        : [...control.querySelectorAll('input')].map((input) => input.checked).join()""";

  /** One kind of entry: its control, and how to put something new into it. */
  private record Kind(String name, String control, BiConsumer<Locator, Integer> enter) {
    static Kind typed(String name, String control, String text) {
      return new Kind(name, control, (field, round) -> field.fill(text.formatted(round)));
    }

    static Kind tapped(String name, String control, String target) {
      return new Kind(name, control, (group, round) -> group.locator(target).first().tap());
    }
  }

  private static final List<Kind> OF_EVERY_TYPE =
      List.of(
          Kind.tapped("tick", "[data-part=richtung] akt-options", "input:not(:checked)"),
          Kind.tapped("grouping", ".grouping", "input:not(:checked)"),
          Kind.tapped("ordering", "akt-ordering", "button:enabled"),
          Kind.typed("table", "[data-part=termine] input", "202%d"),
          Kind.typed("free text", "[data-part=erklaeren] textarea", "Wegen %d Zinsen, größer."));

  private static final List<Kind> OF_A_SUM =
      List.of(
          Kind.typed("number", "[data-part=heute] input", "0,0275%d"),
          Kind.typed("pad", ".pad textarea", "v = 1/1,0%d"));

  /** A page with entries. {@code onServer} says whether they follow the person to other devices. */
  private static final class Scene {
    private final String name;
    private final Supplier<Device> person;
    private final boolean onServer;
    private final List<Kind> kinds;
    private final Device device;
    private Map<String, Object> entered = Map.of();
    private int round;

    Scene(
        String name, Supplier<Device> person, boolean onServer, String address, List<Kind> kinds) {
      this.name = name;
      this.person = person;
      this.onServer = onServer;
      this.kinds = kinds;
      device = unfolded(person.get().open(address));
    }

    void enter(Device on) {
      Map<String, Object> before = texts(on);
      round++;
      kinds.forEach(
          kind -> kind.enter().accept(on.turnTo(on.find(kind.control()).first()), round % 10));
      entered = texts(on);
      kinds.forEach(
          kind -> assertNotEquals(before.get(kind.name()), entered.get(kind.name()), kind.name()));
    }

    Map<String, Object> texts(Device on) {
      Map<String, Object> texts = new TreeMap<>();
      kinds.forEach(
          kind -> texts.put(kind.name(), on.find(kind.control()).first().evaluate(TEXT_OF)));
      return texts;
    }

    void assertAllIsThere(Device on) {
      assertEquals(entered, texts(unfolded(on)), name);
    }

    /** Once the server has confirmed, the page is as good without what this browser stores. */
    void assertAllIsKept() {
      if (onServer) {
        device.saved();
        assertEquals(List.of(), device.page().evaluate("Object.keys(localStorage)"), name);
      }
      assertAllIsThere(device.reload());
    }

    void assertItTellsTheTruth() {
      assertThat(device.find(".save-status"))
          .containsText(
              onServer ? "Noch nicht gespeichert" : "Eingaben bleiben auf diesem Gerät",
              new LocatorAssertions.ContainsTextOptions().setTimeout(10_000));
      assertThat(device.find(".save-badge")).isHidden();
      assertEquals(entered, texts(device), name);
    }

    private static Device unfolded(Device device) {
      Locator pad =
          device
              .settled()
              .withAllExercises()
              .find("[data-exercise=" + SUM + "] button[aria-expanded=false]:text('Rechenblock')");
      if (pad.count() > 0) {
        device.turnTo(pad).tap();
      }

      return device.settled();
    }
  }

  private List<Scene> scenes;

  @BeforeEach
  void openEveryScene() {
    tolerateFailedRequests();
    SeededClass maths = newClass("Ada", "Ben");
    long homework = maths.assign(SUM, TYPES);
    Supplier<Device> ada = () -> maths.pupil("Ada");
    scenes =
        List.of(
            new Scene(
                "assignment",
                ada,
                true,
                "meine-auftraege/" + homework,
                Stream.concat(OF_A_SUM.stream(), OF_EVERY_TYPE.stream()).toList()),
            new Scene("a pupil's lesson", ada, true, "aufgabe/" + SUM, OF_A_SUM),
            new Scene(
                "a visitor's lesson", this::visitor, false, "aufgabe/" + TYPES, OF_EVERY_TYPE),
            new Scene(
                "marking",
                maths::teacher,
                true,
                "auftraege/" + homework + "/personen/" + maths.idOf("Ben"),
                List.of(
                    Kind.typed("points", "[data-part=heute] .points", "0,%d5"),
                    Kind.typed("comment", "[data-part=heute] .comment", "Zeile %d fehlt"))),
            new Scene(
                "editor",
                maths::teacher,
                true,
                "material/neu",
                List.of(
                    Kind.typed("editor field", ".exercise-form textarea", "Ein Text, Fassung %d"))),
            new Scene(
                "workbench",
                this::visitor,
                false,
                "werkbank",
                List.of(
                    Kind.typed("invalid field of a model", ".arrow-fields input", "0,%d +"),
                    Kind.typed("model", ".state-fields input", "Zustand %d"))));
  }

  private void enterEverywhere() {
    scenes.forEach(scene -> scene.enter(scene.device));
  }

  @Test
  void reload() {
    for (Scene scene : scenes) {
      scene.enter(scene.device);
      scene.assertAllIsThere(scene.device.reload());
      scene.assertAllIsKept();
    }
  }

  @Test
  void offline() {
    scenes.forEach(scene -> scene.device.page().context().setOffline(true));
    enterEverywhere();
    for (Scene scene : scenes) {
      scene.device.find("a.brand").tap();
      scene.assertItTellsTheTruth();
      scene.device.page().context().setOffline(false);
    }
    scenes.forEach(Scene::assertAllIsKept);
  }

  @Test
  @Tag("sweep")
  void hangingRequest() {
    for (Scene scene : scenes) {
      scene.device.page().route(Pattern.compile("v-r=uidl|/eingaben"), neverAnswered -> {});
    }
    enterEverywhere();
    scenes.forEach(Scene::assertItTellsTheTruth);
    scenes.forEach(scene -> scene.device.page().unrouteAll());
    scenes.forEach(Scene::assertAllIsKept);
  }

  @Test
  @Tag("sweep")
  void expiredSession() {
    for (Scene scene : scenes) {
      scene.device.expireSession();
      scene.device.expectReload();
    }
    enterEverywhere();
    assertEachPageComesBackByItself();
  }

  @Test
  @Tag("sweep")
  void serverRestart() throws IOException, InterruptedException {
    scenes.forEach(scene -> scene.device.expectReload());
    site.server().close();
    enterEverywhere();
    scenes.forEach(Scene::assertItTellsTheTruth);
    site.server().start();
    assertEachPageComesBackByItself();
  }

  private void assertEachPageComesBackByItself() {
    for (Scene scene : scenes) {
      scene.assertAllIsThere(scene.device.reloaded());
      scene.assertAllIsKept();
    }
  }

  @Test
  @Tag("sweep")
  void secondTab() {
    for (Scene scene : scenes) {
      Device tab = Scene.unfolded(scene.device.newTab().open(scene.device.page().url()));
      scene.enter(tab);
      tab.page().close();
      actOnTheOlderPage(scene);
      scene.assertAllIsThere(scene.device.reload());
    }
  }

  @Test
  @Tag("sweep")
  void secondDevice() {
    for (Scene scene : scenes) {
      try (Device other = Scene.unfolded(scene.person.get().open(scene.device.page().url()))) {
        if (scene.onServer) {
          scene.enter(other);
          other.saved();
          actOnTheOlderPage(scene);
          scene.assertAllIsKept();
        } else {
          // Without an account, another device has entries of its own, and changes none here.
          Map<String, Object> here = scene.texts(scene.device);
          scene.enter(other);
          assertEquals(here, scene.texts(Scene.unfolded(scene.device.reload())), scene.name);
        }
      }
    }
  }

  private static void actOnTheOlderPage(Scene scene) {
    for (Locator check : scene.device.find("[data-part=heute] button:text-is('Prüfen')").all()) {
      check.dispatchEvent("click");
    }
    scene.device.settled();
  }
}
