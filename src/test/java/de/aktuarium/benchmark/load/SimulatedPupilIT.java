package de.aktuarium.benchmark.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Request;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.fixture.TestCourse;
import de.aktuarium.journey.BrowserFixture;
import de.aktuarium.journey.Device;
import de.aktuarium.journey.PackagedJar;
import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ObjectNode;

/** The benchmark is worth something only while its people send what browsers send. */
@Tag("sweep")
class SimulatedPupilIT extends BrowserFixture {
  private static final String LESSON = TestCourse.LESSON + "/rechner";
  private static final String ANSWER = "1234,56";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Entries are kept apart, since how many requests carry them depends on the typing speed. */
  private record Sent(List<String> messages, Set<String> entries) {}

  private static School school;
  private static School.Group group;
  private static PackagedJar server;

  private final Recorder recorder = new Recorder();
  private final Sent real = new Sent(new ArrayList<>(), new HashSet<>());
  private final Sent simulated = new Sent(new ArrayList<>(), new HashSet<>());

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    school =
        School.found(
            folder.resolve("data"),
            Optional.empty(),
            List.of(School.Activity.PRACTICE),
            Lesson.Track.SCHOOL);
    group = school.groups().get(0);
    server = new PackagedJar(folder, PackagedJar.QUICK_START, TestCourse.installIn(folder));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aPupilJoinsReadsSlidesAndAnswersInTheSameWords() throws IOException, SQLException {
    Pupil pupil =
        new PractisingPupil(
            new Pupil.Seat(server.port(), recorder, group, 1, Duration.ZERO), school);
    pupil.tab.onSend(calls -> note(calls, simulated));
    pupil.arrive();
    pupil.tab.follow(LESSON);
    pupil.tab.slide(pupil.sliders().get(0), 41);
    pupil.tab.follow(SiteFrame.PUPIL_ASSIGNMENTS);
    pupil.tab.follow(group.sheet());
    pupil.answer(pupil.openParts().get(0), ANSWER);
    noteEntries(pupil.tab.sendEntries(), simulated);

    try (Device device = watched()) {
      type(device.open(SiteFrame.SIGN_IN), device.find("input").first(), group.code());
      type(device, device.field("Spitzname"), "Kind 2");
      device.tapAndLeave("Ich habe den Code notiert", SiteFrame.PUPIL_ASSIGNMENTS);
      follow(device, LESSON);
      device.find("input[type=range]").first().press("ArrowRight");
      follow(device.settled(), SiteFrame.PUPIL_ASSIGNMENTS);
      follow(device, group.sheet());
      type(device, device.turnTo(device.find(".answer-box input").first()), ANSWER);
      device.saved();
    }

    assertThat(simulated.entries()).hasSize(3).isEqualTo(real.entries());
    assertThat(simulated.messages())
        .hasSizeGreaterThan(15)
        .containsExactlyElementsOf(
            real.messages().stream().map(calls -> calls.replace("Kind 2", "Kind 1")).toList());
    Recorder.Answer neverGiven = new Recorder.Answer("Kind 1", "1");
    assertThat(
            school.missing(
                List.of(
                    recorder.answers().get(0), new Recorder.Answer("Kind 2", ANSWER), neverGiven)))
        .containsExactly(neverGiven);
  }

  @Test
  void aTeacherWatchesTheGridInTheSameWords() throws IOException {
    Teacher teacher = new Teacher(server.port(), recorder, group, group.grid());
    teacher.tab.onSend(calls -> note(calls, simulated));
    teacher.arrive();
    assertThat(teacher.tab.pollDue()).isPresent();
    teacher.tab.poll();

    try (Device device = watched()) {
      device.open(SiteFrame.SIGN_IN).field("Benutzername").fill(group.login());
      device.settled().field("Passwort").fill(School.PASSWORD);
      device.settled().tapAndLeave("Anmelden", SiteFrame.CLASSES);
      follow(device, group.grid());
      device.page().waitForCondition(() -> real.messages().toString().contains("ui-poll"));
    }

    assertThat(real.messages()).startsWith(simulated.messages().toArray(String[]::new));
  }

  private Device watched() {
    Device device = newDevice(server.port());
    device.page().onRequest(this::note);
    return device;
  }

  private static void type(Device device, Locator field, String text) {
    for (String typed : Pupil.atPauses(text)) {
      field.fill(typed);
      device.settled();
    }
    field.press("Enter");
    device.settled();
  }

  /** By a link, whether or not the page has one that leads there. */
  private static void follow(Device device, String address) {
    device
        .page()
        .evaluate(
            "href => document.querySelector('main').appendChild(Object.assign(document.createElement('a'), {href})).click()",
            address);
    device.page().waitForURL("**/" + address);
    device.settled();
  }

  private void note(Request request) {
    if (request.url().contains("v-r=uidl") && request.postData() != null) {
      note(JSON.readTree(request.postData()).get("rpc"), real);
    } else if (request.url().endsWith("/eingaben")) {
      noteEntries(JSON.readTree(request.postData()), real);
    }
  }

  /** The keys, without the numbers that each pupil has drawn. */
  private static void noteEntries(JsonNode body, Sent sent) {
    body.get("entries")
        .properties()
        .forEach(entry -> sent.entries().add(entry.getKey().replaceAll("@.*", "")));
  }

  /** All but the order of an event's data. */
  private static void note(JsonNode calls, Sent sent) {
    List<JsonNode> copy = new ArrayList<>();
    for (JsonNode call : calls.deepCopy()) {
      if (call.at("/args/0").isString()) {
        // What the browser has read names its own pupil, numbers and times.
        String read = call.at("/args/0").asString().replaceAll("\\d{10,}|@\\w+", "#");
        ((ObjectNode) call).putArray("args").add(read);
      }
      if (call.at("/data/historyState") instanceof ObjectNode state && state.has("id")) {
        // It is drawn by chance.
        state.put("id", "#");
      }
      copy.add(call);
      if (call.has("data")) {
        Map<String, JsonNode> data = new TreeMap<>();
        call.get("data").properties().forEach(entry -> data.put(entry.getKey(), entry.getValue()));
        ((ObjectNode) call).putObject("data").setAll(data);
      }
    }
    if (!copy.isEmpty()) {
      sent.messages().add(copy.toString());
    }
  }
}
