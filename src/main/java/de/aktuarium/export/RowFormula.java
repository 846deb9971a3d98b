package de.aktuarium.export;

import de.aktuarium.notation.Expression;
import de.aktuarium.notation.Operator;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.poi.ss.util.CellReference;

/**
 * A formula in one row of the {@link YearSheet}, where the running index is the row's first cell.
 */
final class RowFormula extends CellFormula {
  /** The column of each yearly step. */
  private final Map<String, Character> columns;

  private final String index;
  private final int row;

  RowFormula(CellNames names, Map<String, Character> columns, String index, int row) {
    super(names);
    this.columns = columns;
    this.index = index;
    this.row = row;
  }

  String indexCell() {
    return String.valueOf(YearSheet.INDEX) + row;
  }

  @Override
  String name(String name) {
    return name.equals(index) ? indexCell() : super.name(name);
  }

  /**
   * A recursion names the neighbouring cell: an INDEX into its own column could count as circular.
   */
  @Override
  String lookup(Expression.Lookup lookup) {
    Character column = columns.get(lookup.column());
    OptionalInt offset = offset(lookup.index());
    return column != null && offset.isPresent()
        ? CellReference.convertNumToColString(column - 'A') + (row + offset.getAsInt())
        : super.lookup(lookup);
  }

  /** The k of t, t + k or t − k. */
  private OptionalInt offset(Expression node) {
    if (isIndex(node)) {
      return OptionalInt.of(0);
    }
    if (node instanceof Expression.Operation shift
        && shift.operator().precedence() == Operator.PLUS.precedence()
        && isIndex(shift.left())
        && shift.right() instanceof Expression.Literal years) {
      return OptionalInt.of(
          (int) (shift.operator() == Operator.PLUS ? years.value() : -years.value()));
    }
    return OptionalInt.empty();
  }

  private boolean isIndex(Expression node) {
    return node instanceof Expression.Name name && name.name().equals(index);
  }
}
