package de.aktuarium.notation;

/** The binary operators. A comparison gives 1 or 0. */
public enum Operator {
  EQUAL("=", 0),
  UNEQUAL("<>", 0),
  LESS("<", 0),
  AT_MOST("<=", 0),
  GREATER(">", 0),
  AT_LEAST(">=", 0),
  PLUS("+", 1),
  MINUS("-", 1),
  TIMES("*", 2),
  DIVIDED("/", 2),
  POWER("^", 3);

  private final String sign;
  private final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  /** As it is typed, here and in a spreadsheet. */
  public String sign() {
    return sign;
  }

  /** Higher binds tighter. */
  public int precedence() {
    return precedence;
  }

  double apply(double left, double right) {
    return switch (this) {
      case EQUAL -> left == right ? 1 : 0;
      case UNEQUAL -> left != right ? 1 : 0;
      case LESS -> left < right ? 1 : 0;
      case AT_MOST -> left <= right ? 1 : 0;
      case GREATER -> left > right ? 1 : 0;
      case AT_LEAST -> left >= right ? 1 : 0;
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDED -> left / right;
      case POWER -> Math.pow(left, right);
    };
  }
}
