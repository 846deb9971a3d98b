package de.aktuarium.notation;

import de.aktuarium.notation.Lexer.Token;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A parsed formula. Parsing and evaluating throw a {@link NotationException}, and nothing else. */
public final class Formula {
  public static final int MAX_LENGTH = 1_500;
  public static final int MAX_DEPTH = 40;
  static final int MAX_STEPS = 100_000;

  /** Sees every computed intermediate result, and may replace it. */
  public interface Observer {
    double intermediate(Expression node, double value);
  }

  private static final Pattern NAME = Pattern.compile(Lexer.NAME);

  private final Expression root;
  private final List<Token> tokens;

  private Formula(Expression root, List<Token> tokens) {
    this.root = root;
    this.tokens = tokens;
  }

  /** Reads numbers with two readings the German way. */
  public static Formula parse(String text) {
    requireShort(text);
    List<Token> tokens = Lexer.tokens(text);
    return new Formula(Parser.parse(tokens, Numeral::german), tokens);
  }

  public static Formula of(Expression root) {
    return new Formula(root, List.of());
  }

  /** Whether a formula could use the text as the name of a value. */
  public static boolean isName(String text) {
    return NAME.matcher(text).matches() && BuiltIn.named(text).isEmpty();
  }

  static void requireShort(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new NotationException(
          "Die Eingabe ist zu lang. Erlaubt sind "
              + GermanNumbers.natural(MAX_LENGTH)
              + " Zeichen.");
    }
  }

  public Expression root() {
    return root;
  }

  public double evaluate(Scope scope) {
    return new Evaluator(scope, null).value(root);
  }

  public double evaluate(Scope scope, Observer observer) {
    return new Evaluator(scope, observer).value(root);
  }

  public boolean holds(Scope scope) {
    return evaluate(scope) != 0;
  }

  /** The values that it names, in order of appearance, without the indices of its sums. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    collectNames(root, Set.of(), names);
    return names;
  }

  /** The columns that it looks up. */
  public Set<String> columns() {
    return nodes(root)
        .filter(Expression.Lookup.class::isInstance)
        .map(node -> ((Expression.Lookup) node).column())
        .collect(Collectors.toSet());
  }

  /** A number such as 1.025, which was read as a thousand but may have been meant as a fraction. */
  public Optional<String> doubtfulNumber() {
    return tokens.stream()
        .filter(
            token ->
                token.numeral().hasTwoReadings()
                    && token.text().contains(".")
                    && !token.text().endsWith("000"))
        .map(Token::text)
        .findFirst();
  }

  /** The same text with a point as the decimal mark, if that changes a number in it. */
  Optional<Formula> englishReading() {
    return tokens.stream().anyMatch(token -> token.numeral().hasTwoReadings())
        ? Optional.of(new Formula(Parser.parse(tokens, Numeral::english), tokens))
        : Optional.empty();
  }

  private static Stream<Expression> nodes(Expression node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(Formula::nodes));
  }

  private static void collectNames(Expression node, Set<String> indices, Set<String> names) {
    if (node instanceof Expression.Name name && !indices.contains(name.name())) {
      names.add(name.name());
    }
    for (Expression child : node.children()) {
      Set<String> inner = indices;
      if (node instanceof Expression.Fold fold && child.equals(fold.term())) {
        inner = new HashSet<>(indices);
        inner.add(fold.index());
      }
      collectNames(child, inner, names);
    }
  }
}
