package de.aktuarium.export;

import de.aktuarium.calculator.Step;
import de.aktuarium.notation.Expression;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Operator;
import java.util.stream.Collectors;

/** A formula as the course writes it, to be read beside the cell that calculates it. */
final class FormulaText extends InfixPrinter {
  private FormulaText() {}

  static String of(Expression node) {
    return new FormulaText().print(node);
  }

  static String of(Step.Yearly step) {
    String last = of(step.last().root());
    String everyYear = symbol(step) + " = " + of(step.formula().root());
    return step.start()
        .map(
            start ->
                "%s(%s) = %s, %s %s"
                    .formatted(
                        step.name(),
                        step.backwards() ? last : "0",
                        of(start.root()),
                        step.backwards() ? "davor" : "danach",
                        everyYear))
        .orElse(everyYear + " für " + Step.YEAR + " = 0 bis " + last);
  }

  static String symbol(Step step) {
    return step.isYearly() ? step.name() + "(" + Step.YEAR + ")" : step.name();
  }

  @Override
  String literal(double value) {
    return GermanNumbers.natural(value);
  }

  @Override
  String name(String name) {
    return name;
  }

  @Override
  String sign(Operator operator) {
    return switch (operator) {
      case POWER, DIVIDED -> operator.sign();
      case TIMES -> " · ";
      case MINUS -> " − ";
      default -> " " + operator.sign() + " ";
    };
  }

  @Override
  String lookup(Expression.Lookup lookup) {
    return lookup.column() + "(" + print(lookup.index()).replace(" ", "") + ")";
  }

  @Override
  String rangeSum(Expression.RangeSum range) {
    return "SUMME(" + print(range.first()) + ":" + print(range.last()) + ")";
  }

  @Override
  String fold(Expression.Fold fold) {
    return "%s(%s = %s bis %s; %s)"
        .formatted(
            fold.operator() == Operator.PLUS ? "SUMME" : "PRODUKT",
            fold.index(),
            print(fold.from()),
            print(fold.to()),
            print(fold.term()));
  }

  @Override
  String call(Expression.Call call) {
    return call.arguments().stream()
        .map(this::print)
        .collect(Collectors.joining("; ", call.function().name() + "(", ")"));
  }
}
