package de.aktuarium.export;

import de.aktuarium.calculator.Step;
import de.aktuarium.notation.Expression;
import de.aktuarium.notation.Operator;

/**
 * The formula of a step with one value. Printing a sum over an index adds the column of its terms.
 */
final class StepFormula extends CellFormula {
  private final YearSheet years;
  private final Step.Computed step;

  StepFormula(CellNames names, YearSheet years, Step.Computed step) {
    super(names);
    this.years = years;
    this.step = step;
  }

  @Override
  String fold(Expression.Fold fold) {
    return (fold.operator() == Operator.PLUS ? "SUM(" : "PRODUCT(")
        + years.addTerms(step, fold)
        + ")";
  }
}
