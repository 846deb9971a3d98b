package de.aktuarium.course.exercise;

import de.aktuarium.actuarial.simulation.Chance;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.TableReading;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An exercise with numbers. */
public final class Variant {
  public static final int LAST = 9_999;

  private static final int MOST_DRAWS = 500;

  private final Exercise exercise;
  private final int number;
  private final Map<String, Double> parameters;
  private final List<Scope> readings;
  private final Map<NumberTask, Targets> targets =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private Variant(Exercise exercise, int number, Map<String, Double> parameters) {
    this.exercise = exercise;
    this.number = number;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    List<TableReading> ways =
        exercise.tables().bySuffix().isEmpty()
            ? List.of(TableReading.AS_SHOWN)
            : List.of(TableReading.values());
    this.readings = ways.stream().map(this::authorScope).toList();
  }

  /**
   * Variant 0 has the author's first numbers. The others are drawn from a seed, again and again
   * until they make sense and every listed mistake can be told from the right answer.
   */
  public static Variant draw(Exercise exercise, int number) {
    List<Exercise.Parameter> parameters = exercise.numbers().parameters();
    Map<String, Double> drawn = new LinkedHashMap<>();
    if (number == 0 || parameters.isEmpty()) {
      parameters.forEach(parameter -> drawn.put(parameter.name(), parameter.first()));
      return new Variant(exercise, number, drawn);
    }
    Chance chance = chance(exercise.id(), number);
    String flaw = "";
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      parameters.forEach(
          parameter ->
              drawn.put(
                  parameter.name(),
                  parameter.choices().get(chance.below(parameter.choices().size()))));
      Variant variant = new Variant(exercise, number, drawn);
      flaw = variant.flaw().orElse("");
      if (flaw.isEmpty()) {
        return variant;
      }
    }
    throw exercise
        .origin()
        .place()
        .fault("Es lassen sich kaum brauchbare Zahlen ziehen. Zuletzt: " + flaw);
  }

  /**
   * The variant that a learner was given, unless the exercise has since changed too much for it.
   */
  public static Optional<Variant> restore(
      Exercise exercise, int number, Map<String, Double> parameters) {
    Set<String> names =
        exercise.numbers().parameters().stream()
            .map(Exercise.Parameter::name)
            .collect(Collectors.toSet());
    if (!names.equals(parameters.keySet())
        || exercise.numbers().parameters().stream()
            .anyMatch(
                parameter ->
                    !parameter.isNear(parameters.getOrDefault(parameter.name(), Double.NaN)))) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Variant(exercise, number, parameters))
          .filter(variant -> variant.flaw().isEmpty());
    } catch (ContentException notComputable) {
      return Optional.empty();
    }
  }

  public Exercise exercise() {
    return exercise;
  }

  public int number() {
    return number;
  }

  public Map<String, Double> parameters() {
    return parameters;
  }

  /** The interest rate of the commutation columns, if the exercise has them. */
  public Optional<Double> commutationRate() {
    return exercise.tables().commutationRate(parameters);
  }

  /** An author's text with these numbers, as Markdown. */
  public String fill(Template template) {
    return template.fill(scope());
  }

  /**
   * The tables and the parameters: all that a learner's formula may use, besides their own entries.
   */
  public Scope learnerScope() {
    return exercise.tables().columns(TableReading.AS_SHOWN, parameters).with(parameters);
  }

  /** A part's options or items in the order in which this variant shows them. */
  public List<Item> shownItems(Part part) {
    Chance chance = chance(exercise.id() + "/" + part.id(), number);
    if (part.task() instanceof ChoiceTask choice) {
      return choice.keepsOrder() ? choice.options() : chance.shuffled(choice.options());
    }
    if (part.task() instanceof OrderingTask ordering) {
      return Stream.generate(() -> chance.shuffled(ordering.items()))
          .filter(order -> !order.equals(ordering.items()))
          .findFirst()
          .orElseThrow();
    }
    return part.task() instanceof GroupingTask grouping
        ? chance.shuffled(grouping.items())
        : List.of();
  }

  /** The author's scope, with the tables as they are shown. */
  Scope scope() {
    return readings.get(0);
  }

  /** Worked out once, since drawing a variant needs them and so does judging it. */
  Targets targets(NumberTask task) {
    return targets.computeIfAbsent(task, unknown -> new Targets(task, readings));
  }

  /** Why these numbers must not be handed out, in German. */
  Optional<String> flaw() {
    return exercise
        .origin()
        .place()
        .blame(
            () -> {
              if (!exercise.numbers().conditions().stream()
                  .allMatch(condition -> condition.holds(scope()))) {
                return Optional.of("Eine Bedingung unter „require“ ist nicht erfüllt.");
              }
              return exercise.parts().stream()
                  .flatMap(
                      part ->
                          part.numbers().stream()
                              .flatMap(task -> targets(task).confusion().stream())
                              .map(what -> "Teil " + part.id() + ": " + what))
                  .findFirst();
            });
  }

  private Scope authorScope(TableReading reading) {
    Scope scope = exercise.tables().authorColumns(reading, parameters).with(parameters);
    for (Map.Entry<String, Formula> definition : exercise.numbers().definitions().entrySet()) {
      scope = scope.define(definition.getKey(), definition.getValue());
    }
    return scope;
  }

  private static Chance chance(String name, int number) {
    return new Chance(((long) name.hashCode() << Integer.SIZE) + number);
  }
}
