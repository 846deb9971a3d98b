package de.aktuarium.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Builds a formula's tree from another. */
public final class Expressions {
  private Expressions() {}

  /** From the root down; it does not look into what it has replaced. */
  public static Expression replace(
      Expression node, Function<Expression, Optional<Expression>> replacement) {
    Optional<Expression> replaced = replacement.apply(node);
    if (replaced.isPresent()) {
      return replaced.get();
    }
    if (node instanceof Expression.Literal || node instanceof Expression.Name) {
      return node;
    }
    // No stream, since diagnosing one wrong answer comes here for thousands of nodes.
    List<Expression> children = new ArrayList<>(node.children());
    children.replaceAll(child -> replace(child, replacement));
    return withChildren(node, children);
  }

  /**
   * @param children as many as the node has
   */
  public static Expression withChildren(Expression node, List<Expression> children) {
    return switch (node) {
      case Expression.Literal literal -> literal;
      case Expression.Name name -> name;
      case Expression.Negation negation -> new Expression.Negation(children.getFirst());
      case Expression.Operation operation ->
          new Expression.Operation(
              operation.operator(), children.get(0), children.get(1), operation.position());
      case Expression.Lookup lookup ->
          new Expression.Lookup(lookup.column(), children.getFirst(), lookup.position());
      // Its ends name rows, so neither can become a number.
      case Expression.RangeSum sum ->
          children.get(0) instanceof Expression.Lookup first
                  && children.get(1) instanceof Expression.Lookup last
              ? new Expression.RangeSum(first, last)
              : sum;
      case Expression.Fold fold ->
          new Expression.Fold(
              fold.operator(),
              fold.index(),
              children.get(0),
              children.get(1),
              children.get(2),
              fold.position());
      case Expression.Call call ->
          new Expression.Call(call.function(), List.copyOf(children), call.position());
    };
  }
}
