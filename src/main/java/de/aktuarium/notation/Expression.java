package de.aktuarium.notation;

import java.util.List;

/** A node of a formula's tree. A {@code position} is an index into the text that was parsed. */
public sealed interface Expression {
  /** The nodes directly below this one. */
  default List<Expression> children() {
    return List.of();
  }

  record Literal(double value) implements Expression {}

  record Name(String name, int position) implements Expression {}

  record Negation(Expression operand) implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(operand);
    }
  }

  record Operation(Operator operator, Expression left, Expression right, int position)
      implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(left, right);
    }
  }

  /** One entry of a column, such as L(40). */
  record Lookup(String column, Expression index, int position) implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(index);
    }
  }

  /** SUMME(L(30):L(39)). */
  record RangeSum(Lookup first, Lookup last) implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(first, last);
    }
  }

  /** SUMME(j = from bis to; term) with {@code PLUS}, or the PRODUKT with {@code TIMES}. */
  record Fold(
      Operator operator,
      String index,
      Expression from,
      Expression to,
      Expression term,
      int position)
      implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(from, to, term);
    }
  }

  record Call(BuiltIn function, List<Expression> arguments, int position) implements Expression {
    @Override
    public List<Expression> children() {
      return arguments;
    }
  }
}
