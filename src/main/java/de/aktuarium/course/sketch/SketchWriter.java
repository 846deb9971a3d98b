package de.aktuarium.course.sketch;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a sketch in the format of {@code lessons/}. Empty fields are left out. */
public final class SketchWriter {
  private static final int WIDTH = 110;
  private static final Resolver RESOLVER = new Resolver();

  private SketchWriter() {}

  public static String write(Sketch exercise) {
    DumperOptions options = new DumperOptions();
    options.setWidth(WIDTH);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new org.yaml.snakeyaml.Yaml(options).serialize(piece(Shape.ROOT, exercise, ""), text);
    return text.toString();
  }

  private static Node piece(String kind, Sketch sketch, String outerType) {
    if (kind.equals("parameters")
        && !sketch.text("first").isBlank()
        && Stream.of("from", "to", "step", "oneOf").allMatch(key -> sketch.text(key).isBlank())) {
      return scalar(sketch.text("first"));
    }
    String type = kind.equals("parts") ? sketch.text("type") : outerType;
    return map(
        Shape.keys(kind, type).stream()
            .flatMap(key -> value(sketch, key, type).map(node -> pair(key, node)).stream()));
  }

  private static Optional<Node> value(Sketch sketch, String key, String type) {
    List<Sketch> entries = sketch.list(key);
    Node node;
    if (key.equals("parameters")) {
      node =
          map(
              entries.stream()
                  .map(entry -> pair(entry.text(Sketch.NAME), piece(key, entry, type))));
    } else if (Shape.NAMED_TEXTS.contains(key)) {
      node =
          map(
              entries.stream()
                  .filter(entry -> !(entry.text(Sketch.NAME) + entry.text(Sketch.VALUE)).isBlank())
                  .map(entry -> pair(entry.text(Sketch.NAME), scalar(entry.text(Sketch.VALUE)))));
    } else if (Shape.PLAIN_LISTS.contains(key)) {
      node = texts(entries.stream().map(entry -> entry.text(Sketch.VALUE)));
    } else if (Shape.isListOfPieces(key)) {
      node =
          new SequenceNode(
              Tag.SEQ,
              entries.stream().map(entry -> piece(key, entry, type)).toList(),
              FlowStyle.BLOCK);
    } else if (key.equals("range")) {
      node =
          map(
              Stream.of("from", "to")
                  .filter(bound -> !sketch.text(bound).isBlank())
                  .map(bound -> pair(bound, scalar(sketch.text(bound)))));
    } else {
      node =
          key.equals("oneOf")
              ? texts(Arrays.stream(sketch.text(key).split(";", -1)))
              : scalar(sketch.text(key));
    }
    return Optional.of(node).filter(SketchWriter::hasContent);
  }

  private static boolean hasContent(Node node) {
    return node instanceof ScalarNode scalar
        ? !scalar.getValue().isEmpty()
        : !((org.yaml.snakeyaml.nodes.CollectionNode<?>) node).getValue().isEmpty();
  }

  private static Node texts(Stream<String> texts) {
    return new SequenceNode(
        Tag.SEQ,
        texts.filter(text -> !text.isBlank()).map(SketchWriter::scalar).toList(),
        FlowStyle.BLOCK);
  }

  private static Node map(Stream<NodeTuple> pairs) {
    return new MappingNode(Tag.MAP, pairs.toList(), FlowStyle.BLOCK);
  }

  private static NodeTuple pair(String key, Node value) {
    return new NodeTuple(scalar(key), value);
  }

  /**
   * With the tag that YAML would guess, a number needs no quotes. The reader takes every scalar as
   * text.
   */
  private static Node scalar(String typed) {
    String text = typed.replaceAll("[\\p{Cs}\\p{Cc}&&[^\n]]", " ").strip();
    Tag tag = text.matches("[\\w.+-]++") ? RESOLVER.resolve(NodeId.scalar, text, true) : Tag.STR;
    return new ScalarNode(
        tag, text, null, null, text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN);
  }
}
