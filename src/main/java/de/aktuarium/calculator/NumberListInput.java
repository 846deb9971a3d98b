package de.aktuarium.calculator;

import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Optional;

/** One number for each year. A single number, where that is allowed, stands for every year. */
public record NumberListInput(NumberInput entry, Optional<Object> example, boolean allowsSingle)
    implements Input<double[]> {
  /** A payment now and one in each of 200 years. */
  public static final int MOST_ENTRIES = 201;

  @Override
  public String name() {
    return entry.name();
  }

  @Override
  public String label() {
    return entry.label();
  }

  @Override
  public Optional<Object> fallback() {
    return entry.fallback();
  }

  @Override
  public boolean required() {
    return entry.required();
  }

  @Override
  public String allowed() {
    return (allowsSingle
            ? "Gib eine Zahl an oder eine Liste mit einer Zahl je Jahr. "
            : "Gib eine Liste mit 1 bis " + MOST_ENTRIES + " Zahlen an. ")
        + entry.allowed();
  }

  @Override
  public Class<double[]> type() {
    return double[].class;
  }

  @Override
  public double[] read(Object raw, TableSource tables) {
    if (allowsSingle && raw instanceof Number) {
      return new double[] {entry.read(raw, tables)};
    }
    if (!(raw instanceof List<?> list)
        || (list.isEmpty() && !allowsSingle)
        || list.size() > MOST_ENTRIES) {
      throw refusal(allowed());
    }
    double[] values = new double[list.size()];
    for (int k = 0; k < values.length; k++) {
      if (!(list.get(k) instanceof Number number)
          || !entry.range().contains(number.doubleValue())) {
        throw refusal("Der " + (k + 1) + ". Eintrag passt nicht. " + entry.allowed());
      }
      values[k] = number.doubleValue();
    }
    return values;
  }
}
