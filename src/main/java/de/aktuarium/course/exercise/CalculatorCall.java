package de.aktuarium.course.exercise;

import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.ChoiceInput;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.RecordListInput;
import de.aktuarium.calculator.Result;
import de.aktuarium.calculator.TableInput;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * {@code term-insurance(age=x; term=n; sum=V).singlePremium}. It is deliberately no part of the
 * formula language, so nothing that a learner types can reach a calculator.
 */
public final class CalculatorCall {
  private static final Pattern CALL =
      Pattern.compile("([a-z][a-z-]*+)\\((.*)\\)\\.([\\w.-]++)(?:\\[(.+)])?", Pattern.DOTALL);

  /** All that a call's result depends on. */
  public record Calculation(Calculator calculator, Map<String, Object> inputs) {}

  private final Calculator calculator;
  private final Map<String, Function<Scope, Object>> arguments;
  private final String output;
  private final Optional<Formula> index;
  private final Place place;

  private CalculatorCall(
      Calculator calculator,
      Map<String, Function<Scope, Object>> arguments,
      String output,
      Optional<Formula> index,
      Place place) {
    this.calculator = calculator;
    this.arguments = arguments;
    this.output = output;
    this.index = index;
    this.place = place;
  }

  public static boolean isCall(String text) {
    return CALL.matcher(text).matches();
  }

  /** The main one of {@code tables} is passed unless the call names a table. */
  public static CalculatorCall read(Yaml yaml, Tables tables) {
    Place place = yaml.place();
    Matcher call = CALL.matcher(yaml.text());
    if (!call.matches()) {
      throw place.fault(
          "Ein Rechner wird so aufgerufen: term-insurance(age=x; term=n; sum=V).singlePremium");
    }
    Calculator calculator = calculator(call.group(1), place);
    Map<String, Function<Scope, Object>> arguments = new HashMap<>();
    if (calculator.inputs().stream().anyMatch(input -> input.name().equals("table"))) {
      tables.main().ifPresent(table -> arguments.put("table", scope -> table.id()));
    }
    arguments.putAll(arguments(calculator.inputs(), call.group(2), place));
    return new CalculatorCall(
        calculator,
        arguments,
        call.group(3),
        Optional.ofNullable(call.group(4)).map(place::formula),
        place);
  }

  private static Map<String, Function<Scope, Object>> arguments(
      List<Input<?>> inputs, String text, Place place) {
    Map<String, Function<Scope, Object>> arguments = new LinkedHashMap<>();
    for (String argument : split(text)) {
      String[] sides = argument.split("=", 2);
      if (sides.length < 2) {
        throw place.fault(
            "Schreibe jede Eingabe des Rechners als Name=Wert, getrennt durch Semikolons.");
      }
      String name = sides[0].strip();
      arguments.put(name, argument(input(inputs, name, place), sides[1].strip(), place));
    }
    return arguments;
  }

  private static Map<String, Object> raw(
      Map<String, Function<Scope, Object>> arguments, Scope scope) {
    Map<String, Object> raw = new LinkedHashMap<>();
    arguments.forEach((name, argument) -> raw.put(name, argument.apply(scope)));
    return raw;
  }

  public static Calculator calculator(String id, Place place) {
    return Calculators.find(id).orElseThrow(() -> place.fault(Calculators.unknown(id)));
  }

  public static Input<?> input(List<Input<?>> inputs, String name, Place place) {
    return inputs.stream()
        .filter(input -> input.name().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                place.fault(
                    "Die Eingabe „"
                        + name
                        + "“ gibt es nicht. Zur Wahl stehen "
                        + inputs.stream().map(Input::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * How an author's text becomes an input's raw value: an id, a formula, a [list; of; formulas], or
   * a list of objects, [(age=x; table=sult); (age=y; table=sult)].
   */
  public static Function<Scope, Object> argument(Input<?> input, String text, Place place) {
    if (input instanceof TableInput || input instanceof ChoiceInput) {
      return scope -> text;
    }
    if (input instanceof RecordListInput records) {
      List<Map<String, Function<Scope, Object>>> entries =
          split(inside('[', ']', text, place)).stream()
              .map(
                  entry ->
                      arguments(records.fields(), inside('(', ')', entry.strip(), place), place))
              .toList();
      return scope -> entries.stream().map(entry -> raw(entry, scope)).toList();
    }
    if (text.startsWith("[") && text.endsWith("]")) {
      List<Formula> entries =
          split(inside('[', ']', text, place)).stream()
              .filter(entry -> !entry.isBlank())
              .map(place::formula)
              .toList();
      return scope -> entries.stream().map(entry -> entry.evaluate(scope)).toList();
    }
    Formula formula = place.formula(text);
    return formula::evaluate;
  }

  private static String inside(char open, char close, String text, Place place) {
    if (text.length() < 2 || text.charAt(0) != open || text.charAt(text.length() - 1) != close) {
      throw place.fault(
          "Eine Liste von Objekten sieht so aus: [(age=x; table=sult); (age=y; table=sult)]");
    }
    return text.substring(1, text.length() - 1);
  }

  public double evaluate(Scope scope, TableSource tables) {
    return evaluate(scope, tables, new HashMap<>());
  }

  /**
   * @param known is added to, since a lesson often takes several values from one calculation
   */
  public double evaluate(Scope scope, TableSource tables, Map<Calculation, Result> known) {
    return place.blame(
        () ->
            pick(
                known.computeIfAbsent(
                    new Calculation(calculator, raw(arguments, scope)),
                    wanted ->
                        calculator.calculate(Inputs.read(calculator, wanted.inputs(), tables))),
                scope));
  }

  private double pick(Result result, Scope scope) {
    Double value = result.values().get(output);
    List<Double> series = result.series().get(output);
    if (value != null && index.isEmpty()) {
      return value;
    }
    if (series == null || index.isEmpty()) {
      throw place.fault(
          "Der Rechner gibt die Werte "
              + result.values().keySet()
              + " und, mit [t] dahinter, die Reihen "
              + result.series().keySet()
              + ".");
    }
    double t = index.get().evaluate(scope);
    if (t != Math.rint(t) || t < 0 || t >= series.size()) {
      throw place.fault("Die Reihe " + output + " reicht von 0 bis " + (series.size() - 1) + ".");
    }
    return series.get((int) t);
  }

  /** At the semicolons outside brackets. */
  static List<String> split(String text) {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ';' && depth == 0) {
        pieces.add(text.substring(start, k));
        start = k + 1;
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
