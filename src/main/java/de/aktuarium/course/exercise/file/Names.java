package de.aktuarium.course.exercise.file;

import de.aktuarium.course.exercise.Tables;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.Formula;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The names that an exercise has introduced so far. A formula uses only these, so none is circular.
 */
final class Names {
  private final Set<String> declared = new TreeSet<>();
  private final Set<String> columns = new TreeSet<>();
  private final Map<String, Formula> definitions = new LinkedHashMap<>();

  private final Map<String, Place> places = new HashMap<>();

  Names(Tables tables) {
    columns.addAll(tables.columnNames());
  }

  void declare(String name, Yaml where) {
    if (!Formula.isName(name)) {
      throw where.fault(
          "„"
              + name
              + "“ taugt nicht als Name in Formeln. Erlaubt sind Buchstaben, Ziffern und _, aber kein Bindestrich und kein Funktionsname wie SUMME.");
    }
    if (!declared.add(name)) {
      throw where.fault("Der Name „" + name + "“ ist schon vergeben. Wähle einen anderen.");
    }
  }

  void define(String name, Formula formula, Yaml nameNode, Yaml formulaNode) {
    declare(name, nameNode);
    places.put(name, formulaNode.place());
    definitions.put(name, formula);
  }

  /** The entries under the owner's "values". */
  void defineAll(Yaml owner) {
    owner.entries("values").forEach((name, value) -> define(name, formula(value), value, value));
  }

  Formula formula(Yaml yaml) {
    Formula formula = yaml.formula();
    formula.names().forEach(name -> requireDeclared(name, yaml));
    for (String column : formula.columns()) {
      if (!columns.contains(column)) {
        throw yaml.fault(
            "Die Spalte „"
                + column
                + "“ gibt es nicht. Mit „table“, „otherTables“ und „commutation“ gibt es hier: "
                + (columns.isEmpty() ? "keine" : String.join(", ", columns))
                + ". Fehlt vor der Klammer ein *?");
      }
    }
    return formula;
  }

  void requireDeclared(String name, Yaml where) {
    if (!declared.contains(name)) {
      throw where.fault(
          "„"
              + name
              + "“ ist hier noch nicht bekannt. Bekannt sind "
              + String.join(", ", declared)
              + ".");
    }
  }

  Map<String, Formula> definitions() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(definitions));
  }

  Map<String, Place> places() {
    return Map.copyOf(places);
  }
}
