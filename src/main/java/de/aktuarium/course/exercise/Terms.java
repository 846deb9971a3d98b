package de.aktuarium.course.exercise;

import de.aktuarium.notation.Expression;
import java.util.List;

/**
 * A table's cell has no name, so later formulas use it by repeating its formula. This finds such
 * terms.
 */
public final class Terms {
  private static final String CELL = "#";

  private Terms() {}

  /** What a learner's answer in an open cell is known by. No name in a formula looks like it. */
  public static String cellKey(Part part, int cell) {
    return part.id() + CELL + cell;
  }

  /**
   * The term that the answer with this key stands for: a cell's formula, or else the key as a name.
   */
  static Expression of(Exercise exercise, String key) {
    int mark = key.indexOf(CELL);
    return mark < 0
        ? new Expression.Name(key, 0)
        : exercise
            .part(key.substring(0, mark))
            .orElseThrow()
            .numbers()
            .get(Integer.parseInt(key.substring(mark + 1)))
            .answer()
            .root();
  }

  public static boolean contains(Expression formula, Expression term) {
    return same(formula, term)
        || formula.children().stream().anyMatch(child -> contains(child, term));
  }

  /** Whether two trees are equal, wherever they stand in their texts. */
  public static boolean same(Expression one, Expression other) {
    if (one.getClass() != other.getClass() || !label(one).equals(label(other))) {
      return false;
    }
    List<Expression> left = one.children();
    List<Expression> right = other.children();
    boolean same = left.size() == right.size();
    for (int k = 0; same && k < left.size(); k++) {
      same = same(left.get(k), right.get(k));
    }
    return same;
  }

  /** What tells a node from others of its kind, apart from its children. */
  private static Object label(Expression node) {
    if (node instanceof Expression.Operation operation) {
      return operation.operator();
    }
    if (node instanceof Expression.Name name) {
      return name.name();
    }
    if (node instanceof Expression.Literal literal) {
      return literal.value();
    }
    if (node instanceof Expression.Lookup lookup) {
      return lookup.column();
    }
    if (node instanceof Expression.Fold fold) {
      return List.of(fold.operator(), fold.index());
    }
    return node instanceof Expression.Call call ? call.function() : "";
  }
}
