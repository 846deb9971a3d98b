package de.aktuarium.course.exercise;

import de.aktuarium.actuarial.Commutation;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableReading;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The tables of a lesson or an exercise, by the suffix of their columns: the main one gives q and
 * L, and "R" under {@code otherTables} gives q_R and L_R.
 *
 * @param commutation the rate at which each table also gives the columns D to R
 */
public record Tables(Map<String, LifeTable> bySuffix, Optional<Rate> commutation) {
  /** An interest rate, which may depend on an exercise's parameters. */
  public record Rate(Formula formula, Place place) {
    private static final double LOWEST = -0.1;
    private static final double HIGHEST = 1;

    double given(Map<String, Double> parameters) {
      double rate = place.blame(() -> formula.evaluate(Scope.EMPTY.with(parameters)));
      if (rate < LOWEST || rate > HIGHEST) {
        throw place.fault(
            "Der Zins der Kommutationswerte liegt zwischen −10 % und 100 %. Schreibe zum Beispiel 2% oder den Namen eines Parameters.");
      }
      return rate;
    }
  }

  public static Tables read(Yaml owner, TableSource source) {
    Map<String, LifeTable> tables = new LinkedHashMap<>();
    owner.find("table").ifPresent(id -> tables.put("", table(id, source)));
    owner.entries("otherTables").forEach((name, id) -> tables.put("_" + name, table(id, source)));
    Optional<Rate> commutation =
        owner.find("commutation").map(rate -> new Rate(rate.formula(), rate.place()));
    if (commutation.isPresent() && tables.isEmpty()) {
      throw commutation
          .get()
          .place()
          .fault("Kommutationswerte brauchen eine Tafel. Ergänze die Angabe „table“.");
    }
    return new Tables(Collections.unmodifiableMap(tables), commutation);
  }

  public static LifeTable table(Yaml id, TableSource source) {
    return id.place().blame(() -> source.get(id.text()));
  }

  public Optional<LifeTable> main() {
    return Optional.ofNullable(bySuffix.get(""));
  }

  Optional<Double> commutationRate(Map<String, Double> parameters) {
    return commutation.map(rate -> rate.given(parameters));
  }

  /** The names of all that {@link #authorColumns} gives. */
  public List<String> columnNames() {
    List<String> letters = new ArrayList<>(List.of("q", "p", "L", "e"));
    if (commutation.isPresent()) {
      letters.add("d");
      Arrays.stream(Commutation.Column.values()).map(Enum::name).forEach(letters::add);
    }
    return bySuffix.keySet().stream()
        .flatMap(suffix -> letters.stream().map(letter -> letter + suffix))
        .toList();
  }

  /** The columns that a learner has. */
  Scope columns(TableReading reading, Map<String, Double> parameters) {
    Optional<Double> rate = commutationRate(parameters);
    Scope scope = Scope.EMPTY;
    for (Map.Entry<String, LifeTable> table : bySuffix.entrySet()) {
      scope = table.getValue().addColumns(scope, reading, table.getKey());
      if (rate.isPresent()) {
        scope = table.getValue().addCommutation(scope, reading, rate.get(), table.getKey());
      }
    }
    return scope;
  }

  /** With the life expectancy e as well. */
  public Scope authorColumns(TableReading reading, Map<String, Double> parameters) {
    Scope scope = columns(reading, parameters);
    for (Map.Entry<String, LifeTable> table : bySuffix.entrySet()) {
      scope = table.getValue().addLifeExpectancy(scope, table.getKey());
    }
    return scope;
  }
}
