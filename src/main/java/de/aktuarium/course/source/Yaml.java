package de.aktuarium.course.source;

import de.aktuarium.notation.EnumIds;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A node of a YAML file that knows its place. Every scalar is text, so "no" stays "no". */
public final class Yaml {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*+(?:-[a-z0-9]++)*+");

  private final Node node;
  private final Place start;
  private final String document;
  private @Nullable Map<String, Yaml> entries;

  private Yaml(Node node, Place start, String document) {
    this.document = document;
    this.node = node;
    this.start = start;
  }

  /**
   * @param start where the first line of {@code text} stands
   */
  public static Yaml parse(String text, Place start) {
    try {
      Node root = new org.yaml.snakeyaml.Yaml(withoutAliases()).compose(new StringReader(text));
      if (root == null) {
        throw start.fault("Hier steht noch nichts.");
      }
      return new Yaml(root, start, text);
    } catch (YAMLException fault) {
      int line =
          fault instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? marked.getProblemMark().getLine()
              : 0;
      throw start
          .plus(line)
          .fault(
              "Das ist kein gültiges YAML. Rücke mit Leerzeichen ein, und schreibe einen Text, der „: “ enthält oder mit einem Sonderzeichen beginnt, in eine eigene Zeile unter „>-“.");
    }
  }

  /** A file that comes with the program. */
  public static Yaml ofResource(String name) {
    try {
      return parse(
          new ClassPathResource(name).getContentAsString(StandardCharsets.UTF_8),
          new Place(name, 1));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Refuses aliases, because a few nested ones can expand to millions of nodes. */
  private static LoaderOptions withoutAliases() {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(0);
    return options;
  }

  /** The whole text that this node is part of. */
  public String document() {
    return document;
  }

  public Place place() {
    return start.plus(node.getStartMark().getLine());
  }

  /** Where its text begins: under "|" or ">-", that is the next line. */
  public Place textPlace() {
    boolean isBlock =
        node instanceof ScalarNode scalar
            && (scalar.getScalarStyle() == ScalarStyle.LITERAL
                || scalar.getScalarStyle() == ScalarStyle.FOLDED);
    return place().plus(isBlock ? 1 : 0);
  }

  public ContentException fault(String cure) {
    return place().fault(cure);
  }

  public boolean isMap() {
    return node instanceof MappingNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /** The entries of a map, in the file's order. */
  public Map<String, Yaml> entries() {
    if (entries == null) {
      entries = Collections.unmodifiableMap(readEntries());
    }
    return entries;
  }

  private Map<String, Yaml> readEntries() {
    Map<String, Yaml> read = new LinkedHashMap<>();
    for (NodeTuple tuple : tuples()) {
      Place entry =
          start.into(
              tuple.getKeyNode() instanceof ScalarNode name ? name.getValue().strip() : "",
              read.size());
      Yaml key = new Yaml(tuple.getKeyNode(), entry, document);
      if (read.put(key.text(), new Yaml(tuple.getValueNode(), entry, document)) != null) {
        throw key.fault("„" + key.text() + "“ steht zweimal da. Entferne eine der Angaben.");
      }
    }
    return read;
  }

  /** The entries of a map as they stand, even with a name that is empty or repeated. */
  public List<Map.Entry<String, Yaml>> pairs() {

    return tuples().stream()
        .map(
            tuple ->
                Map.entry(
                    new Yaml(tuple.getKeyNode(), start, document).textOrEmpty(),
                    new Yaml(tuple.getValueNode(), start, document)))
        .toList();
  }

  private List<NodeTuple> tuples() {
    if (!(node instanceof MappingNode map)) {
      throw fault("Hier gehören Angaben der Form „Name: Wert“ hin.");
    }
    return map.getValue();
  }

  /** Refuses every other key, so that a typing error does not pass unnoticed. */
  public Yaml allowing(String... keys) {
    entries()
        .forEach(
            (key, value) -> {
              if (!List.of(keys).contains(key)) {
                throw value.fault(
                    "„"
                        + key
                        + "“ ist hier unbekannt. Erlaubt sind "
                        + String.join(", ", keys)
                        + ". Zwischen { } trennt ein Komma die Angaben: Setze Texte und Kommazahlen dort in einfache Anführungszeichen.");
              }
            });
    return this;
  }

  public Optional<Yaml> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Yaml get(String key) {
    return find(key).orElseThrow(() -> fault("Ergänze die Angabe „" + key + "“."));
  }

  public List<Yaml> items() {
    if (!(node instanceof SequenceNode list)) {
      throw fault("Hier gehört eine Liste hin. Beginne jeden Eintrag mit „- “.");
    }
    List<Yaml> items =
        IntStream.range(0, list.getValue().size())
            .mapToObj(k -> new Yaml(list.getValue().get(k), start.into("", k), document))
            .toList();
    for (int k = 1; k < items.size(); k++) {
      items.get(k).requireApartFrom(items.get(k - 1));
    }
    return items;
  }

  /** Refuses a decimal comma inside brackets, because YAML reads [2,5%] as two numbers. */
  private void requireApartFrom(Yaml before) {
    if (before.node instanceof ScalarNode left
        && left.isPlain()
        && node instanceof ScalarNode right
        && right.isPlain()
        && left.getEndMark().getIndex() + 1 == right.getStartMark().getIndex()
        && left.getValue().matches(".*\\d")
        && right.getValue().matches("\\d.*")) {
      throw fault(
          "„%1$s,%2$s“ ist zwischen [ ] mehrdeutig. Schreibe %1$s.%2$s für eine Zahl, oder setze für zwei Einträge ein Leerzeichen hinter das Komma."
              .formatted(left.getValue(), right.getValue()));
    }
  }

  /** The items under a key; none if it is left out. */
  public List<Yaml> items(String key) {
    return find(key).map(Yaml::items).orElse(List.of());
  }

  /** The entries under a key; none if it is left out. */
  public Map<String, Yaml> entries(String key) {
    return find(key).map(Yaml::entries).orElse(Map.of());
  }

  public String text() {
    if (node instanceof ScalarNode empty && empty.getValue().isBlank()) {
      throw fault("Hier fehlt eine Angabe.");
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw fault(
          "Hier gehört ein Text hin. Enthält er „: “ oder beginnt er mit einer Klammer, schreibe ihn in eine eigene Zeile unter „>-“.");
    }
    return scalar.getValue().strip();
  }

  public String textOrEmpty() {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : text();
  }

  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  public String id() {
    if (!isId(text())) {
      throw fault(
          "Eine Kennung besteht aus Kleinbuchstaben ohne Umlaute, Ziffern und Bindestrichen.");
    }
    return text();
  }

  public Formula formula() {
    return place().formula(text());
  }

  public double number() {
    return place().blame(() -> formula().evaluate(Scope.EMPTY));
  }

  public int whole(int least, int most) {
    double number = number();
    if (number != Math.rint(number) || number < least || number > most) {
      throw fault("Hier gehört eine ganze Zahl von " + least + " bis " + most + " hin.");
    }
    return (int) number;
  }

  public boolean flag(String key, boolean otherwise) {
    return find(key)
        .map(
            value ->
                Boolean.parseBoolean(
                    value.text().matches("(?i)true|false")
                        ? value.text()
                        : value.oneOf(List.of("true", "false"))))
        .orElse(otherwise);
  }

  public String oneOf(Collection<String> allowed) {
    if (!allowed.contains(text())) {
      throw fault(
          "„" + text() + "“ gibt es hier nicht. Erlaubt sind " + String.join(", ", allowed) + ".");
    }
    return text();
  }

  /** The constant whose name this is, in lower case and with hyphens. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    List<String> ids = EnumSet.allOf(type).stream().map(EnumIds::of).toList();
    return type.getEnumConstants()[ids.indexOf(oneOf(ids))];
  }
}
