package de.aktuarium.benchmark.load;

import de.aktuarium.course.progress.Entry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ObjectNode;

/** Does for a simulated tab what frontend/drafts/outbox.ts does for a real one. */
final class Outbox {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Connection connection;
  private final Map<String, Entry> known = new TreeMap<>();
  private final Map<String, Entry> unsent = new TreeMap<>();

  private String person = "";
  private OptionalLong due = OptionalLong.empty();

  Outbox(Connection connection) {
    this.connection = connection;
  }

  void start(String signedIn) {
    person = signedIn;
    known.clear();
  }

  /** Does nothing for a field without a key. */
  void typed(String key, String text) {
    enter(key, text, PAUSE);
  }

  /** What is not typed is sent at once. */
  void chose(String key, String text) {
    enter(key, text, Duration.ZERO);
  }

  void write(JsonNode texts) {
    texts
        .properties()
        .forEach(each -> enter(each.getKey(), each.getValue().asString(), Duration.ZERO));
  }

  String read(String[] prefixes) {
    ObjectNode found = JSON.createObjectNode();
    known.forEach(
        (key, entry) -> {
          if (Arrays.stream(prefixes).anyMatch(key::startsWith)) {
            found.putObject(key).put("text", entry.text()).put("changed", entry.changed());
          }
        });
    return found.toString();
  }

  /** When the next request is due, by {@link System#nanoTime}. */
  OptionalLong due() {
    return due;
  }

  /** Returns the request's body. */
  JsonNode send() throws IOException {
    JsonNode body = JSON.valueToTree(Map.of("person", person, "entries", unsent));
    Connection.Response response = connection.post("eingaben", JSON.writeValueAsBytes(body));
    if (response.status() != 200
        || new String(response.content(), StandardCharsets.UTF_8).contains("REFUSED")) {
      throw new IOException("Entries were not saved: HTTP status " + response.status());
    }

    unsent.clear();
    due = OptionalLong.empty();
    return body;
  }

  private void enter(String key, String text, Duration pause) {
    if (key.isEmpty()) {
      return;
    }
    Entry entry = new Entry(text, System.currentTimeMillis());
    known.put(key, entry);
    String prefix = "outbox." + person + ".";
    if (key.startsWith(prefix)) {
      unsent.put(key.substring(prefix.length()), entry);
      due = OptionalLong.of(System.nanoTime() + pause.toNanos());
    }
  }
}
