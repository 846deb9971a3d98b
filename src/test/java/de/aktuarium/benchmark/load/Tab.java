package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A browser's tab without the browser: it speaks Vaadin's protocol and does what the site's scripts
 * do. {@code SimulatedPupilIT} holds its messages against Chromium's.
 */
public final class Tab {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final int BODY = 1;
  private static final int BUSY = 429;

  /** As in frontend/elements/live-signal.ts. */
  private static final Duration REST_BETWEEN_SIGNALS = Duration.ofMillis(150);

  private static final Duration RECONNECT_INTERVAL = Duration.ofSeconds(5);

  /** The server no longer knows the tab. A browser would load the page again. */
  public static final class Expired extends IOException {
    Expired() {
      super("The session expired");
    }
  }

  private final Connection connection;
  private final Outbox outbox;
  private final EmptyCache cache = new EmptyCache();
  private Consumer<JsonNode> onSend = calls -> {};
  private Optional<Runnable> onBusy = Optional.empty();
  private PageTree page = new PageTree();
  private ObjectNode lastMessage;
  private Connection.Response last;
  private String csrfToken = "";
  private int uiId;
  private int syncId;
  private int clientId;
  private long lastPoll;

  public Tab(Connection connection) {
    this.connection = connection;
    outbox = new Outbox(connection);
  }

  /** Static files to fetch, as a browser with an empty cache would. */
  void needs(List<String> files) {
    cache.add(files);
  }

  /** Shows the calls of every message. */
  void onSend(Consumer<JsonNode> listener) {
    onSend = listener;
  }

  /** Like Vaadin's client, sends a message again that the server was too busy for. */
  void persist(Runnable onEachRefusal) {
    onBusy = Optional.of(onEachRefusal);
  }

  Node page() {
    return page.root();
  }

  /** When the page asks for news next, by {@link System#nanoTime}. */
  OptionalLong pollDue() {
    String millis = page.body().get("pollInterval");
    return millis.isEmpty() || millis.equals("-1")
        ? OptionalLong.empty()
        : OptionalLong.of(lastPoll + Duration.ofMillis(Long.parseLong(millis)).toNanos());
  }

  public String lastAnswer() throws IOException {
    return new String(last.content(), StandardCharsets.UTF_8);
  }

  /** As a browser does whose answer got lost. Returns the new answer without applying it. */
  public String repeatLastMessage() throws IOException {
    return new String(checked(post(lastMessage)).content(), StandardCharsets.UTF_8);
  }

  public String heading() {
    return page().find(node -> node.is("h1")).get(0).text();
  }

  /** Loads a page afresh. */
  public Tab open(String address) throws IOException {
    return open(address, "");
  }

  Tab open(String address, String query) throws IOException {
    checked(connection.get(query.isEmpty() ? address : address + "?" + query));
    if (!csrfToken.isEmpty()) {
      close();
    }
    fetch(cache.takeForFirstPage());
    JsonNode settings =
        JSON.readTree(
                checked(
                        connection.get(
                            "?v-r=init&location="
                                + address
                                + "&query="
                                + URLEncoder.encode(query, StandardCharsets.UTF_8)))
                    .content())
            .get("appConfig");
    uiId = settings.get("v-uiId").asInt();
    csrfToken = settings.at("/uidl/Vaadin-Security-Key").asString();
    page = new PageTree();

    try (JsonParser first = JSON.treeAsTokens(settings.get("uidl"))) {
      read(first);
    }
    navigate(address, query, "");
    return this;
  }

  /** Follows a link within the site. */
  public void follow(String address) throws IOException {
    navigate(address, "", "client");
    fetch(cache.takeForFiguresIn(page()));
  }

  private void fetch(List<String> files) throws IOException {
    for (String file : files) {
      checked(connection.get(file));
    }
  }

  private void navigate(String address, String query, String trigger) throws IOException {
    lastPoll = System.nanoTime();
    ObjectNode call = event(BODY, "ui-navigate");
    ObjectNode data =
        call.putObject("data")
            .put("route", address)
            .put("query", query)
            .put("appShellTitle", "Aktuarium")
            .putNull("historyState")
            .put("trigger", trigger);
    if (trigger.equals("client")) {
      // The page that is left has an id in the history; see frontend/scroll.ts.
      data.putObject("historyState").put("id", "00000000000");
    }
    send(call);
  }

  /** A pause in typing. */
  void type(Node field, String text) throws IOException {
    outbox.typed(field.get("data-draft"), text);
    change(field, text, "akt-typed");
  }

  void slide(Node slider, int stop) throws IOException {
    change(slider, String.valueOf(stop), "input");
  }

  void move(Node figure, String setting, boolean letsGo) throws IOException {
    if (letsGo) {
      outbox.chose(figure.get("data-draft"), setting);
    }
    ObjectNode call = event(figure.id, letsGo ? "change" : "akt-moved");
    call.putObject("data").put("element.value", setting);
    send(call);
  }

  private void change(Node field, String value, String eventName) throws IOException {
    field.set("value", value);
    ObjectNode call = event(field.id, eventName);
    call.putObject("data");
    send(
        JSON.createObjectNode()
            .put("type", "mSync")
            .put("node", field.id)
            .put("feature", 1)
            .put("property", "value")
            .put("value", value),
        call);
  }

  /** Into the page's field of this number, all at once. */
  public void paste(int field, String text) throws IOException {
    type(page().find(node -> node.is("input")).get(field), text);
  }

  void pressEnter(Node field) throws IOException {
    ObjectNode call = event(field.id, "keydown");
    call.putObject("data").put("event.key === 'Enter' && !event.repeat", true);
    send(call);
  }

  public void click(String buttonText) throws IOException {
    Node button = page().find(node -> node.is("button") && node.text().equals(buttonText)).get(0);
    fire(button, "click");
  }

  /** An event without data. */
  void fire(Node target, String name) throws IOException {
    send(event(target.id, name));
  }

  /** Of the live session that the page shows. */
  int liveVersion() {
    return Integer.parseInt(signal().get("version"));
  }

  /** Returns once there is a newer one. */
  void awaitNews() throws IOException {
    String address = signal().get("address") + "&seen=" + liveVersion();
    do {
      LockSupport.parkNanos(REST_BETWEEN_SIGNALS.toNanos());
    } while (Long.parseLong(
            new String(checked(connection.get(address)).content(), StandardCharsets.UTF_8))
        <= liveVersion());
  }

  void refreshOnNews() throws IOException {
    fire(signal(), "akt-news");
    fetch(cache.takeForFiguresIn(page()));
  }

  private Node signal() {
    return page().find(node -> node.is("akt-live-signal")).getFirst();
  }

  /** A page that does not listen for it answers all the same. */
  public void poll() throws IOException {
    lastPoll = System.nanoTime();
    send(event(BODY, "ui-poll"));
  }

  JsonNode sendEntries() throws IOException {
    return outbox.send();
  }

  Outbox outbox() {
    return outbox;
  }

  void heartbeat() throws IOException {
    checked(connection.post("?v-r=heartbeat&v-uiId=" + uiId, new byte[0]));
  }

  /** The beacon of a page that is left. Its answer is of no interest. */
  public void close() throws IOException {
    post(message(JSON.createArrayNode()).put("UNLOAD", true));
    csrfToken = "";
  }

  private static ObjectNode event(int node, String name) {
    return JSON.createObjectNode().put("type", "event").put("node", node).put("event", name);
  }

  private void send(ObjectNode... first) throws IOException {
    ArrayNode calls = JSON.createArrayNode().addAll(List.of(first));
    while (!calls.isEmpty()) {
      onSend.accept(calls);
      lastMessage = message(calls);
      last = checked(post(lastMessage));
      try (JsonParser json = JSON.createParser(last.content())) {
        calls = run(read(json));
      }
    }
  }

  private ObjectNode message(ArrayNode calls) {
    ObjectNode message = JSON.createObjectNode().put("csrfToken", csrfToken);
    message.set("rpc", calls);
    return message.put("syncId", syncId).put("clientId", clientId);
  }

  private Connection.Response post(ObjectNode message) throws IOException {
    while (true) {
      Connection.Response response =
          connection.post("?v-r=uidl&v-uiId=" + uiId, JSON.writeValueAsBytes(message));
      if (response.status() != BUSY || onBusy.isEmpty() || Thread.currentThread().isInterrupted()) {
        return response;
      }
      onBusy.get().run();
      LockSupport.parkNanos(RECONNECT_INTERVAL.toNanos());
    }
  }

  /** Applies an answer to the page, and returns the scripts that it asks for. */
  private JsonNode read(JsonParser json) throws IOException {
    JsonNode execute = JSON.createArrayNode();
    JsonNode meta = JSON.createObjectNode();
    json.nextToken();
    for (String field = json.nextName(); field != null; field = json.nextName()) {
      json.nextToken();
      switch (field) {
        case "syncId" -> syncId = json.getIntValue();
        case "clientId" -> clientId = json.getIntValue();
        case "changes" -> page.apply(json);
        case "execute" -> execute = json.readValueAsTree();
        case "meta" -> meta = json.readValueAsTree();
        default -> json.skipChildren();
      }
    }
    if (meta.has("appError")) {
      throw new IOException("Vaadin reports " + meta);
    }
    // Signing in ends the session too, with a script that leads on.
    if (meta.has("sessionExpired") && execute.isEmpty()) {
      throw new Expired();
    }
    return execute;
  }

  /** Each script is its arguments and then its code. Returns the calls that answer them. */
  private ArrayNode run(JsonNode execute) throws IOException {
    ArrayNode replies = JSON.createArrayNode();
    for (JsonNode script : execute) {
      String code = script.get(script.size() - 1).asString();
      String first = script.get(0).asString("");
      if (code.contains("entries.read(")) {
        replies.add(reply(script.get(1), outbox.read(first.split(" ", -1))));
      } else if (code.contains("entries.start(")) {
        outbox.start(first);
      } else if (code.contains("entries.write(")) {
        outbox.write(JSON.readTree(first));
      } else if (code.contains("changePerson(")) {
        open(first);
        return JSON.createArrayNode();
      } else if (code.contains("aktuarium.notice(") || code.contains("location.reload")) {
        throw new IOException("The page reports a fault: " + first);
      }
    }
    return replies;
  }

  private static ObjectNode reply(JsonNode channel, String value) {
    ObjectNode call =
        JSON.createObjectNode()
            .put("type", "channel")
            .put("node", channel.at("/@v-return/0").asInt())
            .put("channel", channel.at("/@v-return/1").asInt());
    call.putArray("args").add(value);
    return call;
  }

  private static Connection.Response checked(Connection.Response response) throws IOException {
    if (response.status() != 200) {
      throw new IOException("HTTP status " + response.status());
    }
    return response;
  }
}
