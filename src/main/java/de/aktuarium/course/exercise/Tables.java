package de.aktuarium.course.exercise;

import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableReading;
import de.aktuarium.table.TableSource;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The tables of a lesson or an exercise, by the suffix of their columns: the main one gives q and
 * L, and "R" under {@code otherTables} gives q_R and L_R.
 */
public record Tables(Map<String, LifeTable> bySuffix) {
  public static Tables read(Yaml owner, TableSource source) {
    Map<String, LifeTable> tables = new LinkedHashMap<>();
    owner.find("table").ifPresent(id -> tables.put("", table(id, source)));
    owner.entries("otherTables").forEach((name, id) -> tables.put("_" + name, table(id, source)));
    return new Tables(Collections.unmodifiableMap(tables));
  }

  public static LifeTable table(Yaml id, TableSource source) {
    return id.place().blame(() -> source.get(id.text()));
  }

  public Optional<LifeTable> main() {
    return Optional.ofNullable(bySuffix.get(""));
  }

  /** The columns q and L, as a learner has them. */
  Scope columns(TableReading reading) {
    Scope scope = Scope.EMPTY;
    for (Map.Entry<String, LifeTable> table : bySuffix.entrySet()) {
      scope = table.getValue().addColumns(scope, reading, table.getKey());
    }
    return scope;
  }

  /** With the life expectancy e as well. */
  public Scope authorColumns(TableReading reading) {
    Scope scope = columns(reading);
    for (Map.Entry<String, LifeTable> table : bySuffix.entrySet()) {
      scope = table.getValue().addLifeExpectancy(scope, table.getKey());
    }
    return scope;
  }
}
