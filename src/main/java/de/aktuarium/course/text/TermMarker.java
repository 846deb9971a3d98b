package de.aktuarium.course.text;

import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** Marks the first use of each glossary term in running text. */
final class TermMarker {
  static final class Term extends CustomNode {
    final Glossary.Entry entry;
    final String written;

    Term(Glossary.Entry entry, String written) {
      this.entry = entry;
      this.written = written;
    }
  }

  private final Glossary glossary;
  private final Set<String> marked;

  TermMarker(Glossary glossary, Set<String> marked) {
    this.glossary = glossary;
    this.marked = marked;
  }

  void mark(Node document) {
    Markdown.nodes(document)
        .filter(node -> node instanceof Text && isRunningText(node))
        .toList()
        .forEach(node -> split((Text) node));
  }

  private static boolean isRunningText(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent)
        .noneMatch(
            parent ->
                parent instanceof Link
                    || parent instanceof Heading
                    || parent instanceof org.commonmark.ext.gfm.tables.TableBlock);
  }

  private void split(Text text) {
    String words = text.getLiteral();
    int at = 0;
    for (MatchResult use : glossary.uses(words)) {
      Glossary.Entry entry = glossary.entryFor(use);
      if (marked.add(entry.id())) {
        text.insertBefore(new Text(words.substring(at, use.start())));
        text.insertBefore(new Term(entry, use.group()));
        at = use.end();
      }
    }
    text.setLiteral(words.substring(at));
  }
}
