package de.aktuarium.benchmark.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A page's elements, kept up to date from the server's changes as Vaadin's client does. */
final class PageTree {
  // The numbers of Vaadin's node features.
  private static final int ELEMENT = 0;
  private static final int PROPERTIES = 1;
  private static final int CHILDREN = 2;
  private static final int ATTRIBUTES = 3;
  private static final int LISTENERS = 4;
  private static final int TEXT = 7;
  private static final int POLLING = 8;
  private static final int CLASSES = 11;

  /** The container that the router fills. */
  private static final int OUTLET = 3;

  /** Only these are kept, so that a thousand pages cost the generator little. */
  private static final Set<String> USED =
      Set.of(
          "tag",
          "visible",
          "text",
          "innerText",
          "value",
          "type",
          "max",
          "disabled",
          "data-verdict",
          "data-draft",
          "data-turn",
          "scene",
          "address",
          "version",
          "pollInterval");

  /** An element or a text. */
  static final class Node {
    final int id;
    private final Map<String, String> values = new HashMap<>(4);
    private final List<Node> children = new ArrayList<>(0);
    private final List<String> classes = new ArrayList<>(0);

    private Node(int id) {
      this.id = id;
    }

    /** An attribute or a property, or a listener's settings by its event. */
    String get(String name) {
      return values.getOrDefault(name, "");
    }

    void set(String name, String value) {
      values.put(name, value);
    }

    boolean is(String tag) {
      return get("tag").equals(tag);
    }

    boolean hasClass(String name) {
      return classes.contains(name);
    }

    boolean isEnabled() {
      return !values.containsKey("disabled");
    }

    String text() {
      return get("text")
          + get("innerText")
          + children.stream().map(Node::text).collect(Collectors.joining());
    }

    /** The visible ones, in the order of the page. */
    List<Node> find(Predicate<Node> wanted) {
      List<Node> found = new ArrayList<>();
      collect(wanted, found);
      return found;
    }

    private void collect(Predicate<Node> wanted, List<Node> found) {
      if (!get("visible").equals("false")) {
        if (wanted.test(this)) {
          found.add(this);
        }
        children.forEach(child -> child.collect(wanted, found));
      }
    }
  }

  private final Map<Integer, Node> nodes = new HashMap<>();

  Node root() {
    return node(OUTLET);
  }

  Node body() {
    return node(1);
  }

  /** Reads the array of changes at which the parser stands. */
  void apply(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.START_OBJECT) {
      Change change = new Change();
      change.read(json);
      change.apply();
    }
  }

  private Node node(int id) {
    return nodes.computeIfAbsent(id, Node::new);
  }

  private final class Change {
    private int node;
    private int feature;
    private int index;
    private int removed;
    private String type = "";
    private String key = "";
    private String value;
    private final List<String> added = new ArrayList<>(0);

    void read(JsonParser json) throws IOException {
      for (String field = json.nextName(); field != null; field = json.nextName()) {
        json.nextToken();
        switch (field) {
          case "node" -> node = json.getIntValue();
          case "feat" -> feature = json.getIntValue();
          case "index" -> index = json.getIntValue();
          case "remove" -> removed = json.getIntValue();
          case "type" -> type = json.getString();
          case "key" -> key = json.getString();
          case "value" -> value = USED.contains(key) ? json.getString() : null;
          case "add", "addNodes" -> {
            while (json.nextToken() != JsonToken.END_ARRAY) {
              added.add(json.getString());
              json.skipChildren();
            }
          }
          default -> {}
        }
        json.skipChildren();
      }
    }

    void apply() {
      if (type.equals("detach")) {
        nodes.remove(node);
        return;
      }
      Node changed = node(node);
      switch (feature) {
        case CHILDREN -> splice(changed.children, id -> node(Integer.parseInt(id)));
        case CLASSES -> splice(changed.classes, name -> name);
        case ELEMENT, PROPERTIES, ATTRIBUTES, LISTENERS, TEXT, POLLING -> {
          if (type.equals("remove")) {
            changed.values.remove(key);
          } else if (value != null && feature == ATTRIBUTES && key.equals("value")) {
            // The attribute is only the default of the property.
            changed.values.putIfAbsent(key, value);
          } else if (value != null) {
            changed.values.put(key, value);
          }
        }
        default -> {}
      }
    }

    private <T> void splice(List<T> list, Function<String, T> entry) {
      if (type.equals("clear")) {
        list.clear();
      } else if (type.equals("splice")) {
        list.subList(index, index + removed).clear();
        for (String text : added) {
          list.add(index++, entry.apply(text));
        }
      }
    }
  }
}
