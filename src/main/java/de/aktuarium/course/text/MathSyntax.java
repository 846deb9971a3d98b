package de.aktuarium.course.text;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Teaches commonmark $inline$ and $$displayed$$ TeX, so that it leaves their signs alone. */
final class MathSyntax implements InlineContentParserFactory {
  static final class Tex extends CustomNode {
    final String source;
    final boolean displayed;

    Tex(String source, boolean displayed) {
      this.source = source;
      this.displayed = displayed;
    }
  }

  private static final Pattern DISPLAYED = Pattern.compile("(?<!\\\\)\\$\\$[^$]++\\$\\$");

  /** A line of a formula that starts with + or − would otherwise begin a list. */
  static String joinDisplayedLines(String markdown) {
    return DISPLAYED
        .matcher(markdown)
        .replaceAll(match -> Matcher.quoteReplacement(match.group().replaceAll("\n(?: *>)*", " ")));
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return Set.of('$');
  }

  @Override
  public InlineContentParser create() {
    return MathSyntax::parse;
  }

  private static ParsedInline parse(InlineParserState state) {
    Scanner scanner = state.scanner();
    String delimiter = scanner.next("$$") ? "$$" : "$";
    if (delimiter.length() == 1) {
      scanner.next();
    }
    Position start = scanner.position();
    if (scanner.find('$') < 0) {
      return ParsedInline.none();
    }
    String source = scanner.getSource(start, scanner.position()).getContent().strip();
    return scanner.next(delimiter)
        ? ParsedInline.of(new Tex(source, delimiter.length() == 2), scanner.position())
        : ParsedInline.none();
  }
}
