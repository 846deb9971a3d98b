package de.aktuarium.course.exercise;

import de.aktuarium.actuarial.simulation.Chance;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.TableReading;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An exercise with numbers. */
public final class Variant {
  /**
   * The highest number that public pages and the API hand out. Any higher one is a private seed.
   */
  public static final int LAST = 9_999;

  /** The self-test wants usable numbers this soon. */
  private static final int MAX_TEST_DRAWS = 500;

  private static final int MAX_DRAWS = 10 * MAX_TEST_DRAWS;

  private final Exercise exercise;
  private final long number;
  private final Map<String, Double> parameters;
  private final boolean restored;
  private final List<Scope> readings;
  private final Map<NumberTask, Targets> targets =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private Variant(
      Exercise exercise, long number, Map<String, Double> parameters, IntConsumer meter) {
    this(exercise, number, parameters, meter, false);
  }

  private Variant(
      Exercise exercise,
      long number,
      Map<String, Double> parameters,
      IntConsumer meter,
      boolean restored) {
    this.restored = restored;
    this.exercise = exercise;
    this.number = number;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    List<TableReading> ways =
        exercise.tables().bySuffix().isEmpty()
            ? List.of(TableReading.AS_SHOWN)
            : List.of(TableReading.values());
    this.readings = ways.stream().map(way -> authorScope(way).meteredBy(meter)).toList();
  }

  /**
   * Variant 0 has the author's first numbers. The others are drawn from a seed, again and again
   * until they make sense, every text fills in and every listed mistake can be told from the right
   * answer. This never fails: a seed that finds no such numbers within the limits gets the first
   * ones.
   *
   * @param number the seed, of which all 64 bits count
   */
  public static Variant draw(Exercise exercise, long number) {
    if (!isDrawn(exercise, number)) {
      return withFirstNumbers(exercise, number, steps -> {});
    }
    StepBudget budget = new StepBudget();
    Chance chance = chance(exercise.id(), number);
    try {
      for (int draw = 0; draw < MAX_DRAWS; draw++) {
        try {
          Variant variant = new Variant(exercise, number, drawParameters(exercise, chance), budget);
          if (variant.flaw().isEmpty() && (number <= LAST || variant.hasSoundChoices())) {
            ExerciseTexts.of(variant);
            return variant;
          }
        } catch (ContentException notComputable) {
          // The self-test did not meet these numbers. The next ones may do.
        }
      }
    } catch (StepBudget.Exceeded tooCostly) {
      // The first numbers were checked when the exercise was written.
    } finally {
      budget.lift();
    }
    return withFirstNumbers(exercise, number, steps -> {});
  }

  /**
   * For authors: the same numbers as {@link #draw} gives, but a fault is reported, not passed over.
   *
   * @throws ContentException if the numbers cannot be computed, are hard to find or cost too much
   */
  public static Variant drawStrictly(Exercise exercise, long number) {
    StepBudget budget = new StepBudget();
    try {
      Variant variant = drawStrictly(exercise, number, budget);
      variant.namingTheNumbers(() -> ExerciseTexts.of(variant));
      return variant;
    } catch (StepBudget.Exceeded tooCostly) {
      throw exercise.origin().place().fault("Die Aufgabe rechnet zu lange. " + StepBudget.CURE);
    } finally {
      budget.lift();
    }
  }

  /** The variant goes on counting its steps against the budget. */
  public static Variant drawStrictly(Exercise exercise, long number, StepBudget budget) {
    if (!isDrawn(exercise, number)) {
      Variant first = withFirstNumbers(exercise, number, budget);
      first.namingTheNumbers(
          () ->
              first
                  .flaw()
                  .ifPresent(
                      flaw -> {
                        throw flaw;
                      }));
      return first;
    }
    Chance chance = chance(exercise.id(), number);
    for (int draw = 1; ; draw++) {
      Variant variant = new Variant(exercise, number, drawParameters(exercise, chance), budget);
      Optional<ContentException> flaw;
      try {
        flaw = variant.flaw();
      } catch (ContentException notComputable) {
        throw notComputable.adding(variant.numbersInWords());
      }
      if (flaw.isEmpty()) {
        return variant;
      }
      if (draw == MAX_TEST_DRAWS) {
        throw flaw.get().adding("Deshalb lassen sich kaum brauchbare Zahlen ziehen.");
      }
    }
  }

  private static boolean isDrawn(Exercise exercise, long number) {
    return number != 0 && !exercise.numbers().parameters().isEmpty();
  }

  private static Variant withFirstNumbers(Exercise exercise, long number, IntConsumer meter) {
    Map<String, Double> first = new LinkedHashMap<>();
    exercise
        .numbers()
        .parameters()
        .forEach(parameter -> first.put(parameter.name(), parameter.first()));
    return new Variant(exercise, number, first, meter);
  }

  private static Map<String, Double> drawParameters(Exercise exercise, Chance chance) {
    Map<String, Double> drawn = new LinkedHashMap<>();
    for (Exercise.Parameter parameter : exercise.numbers().parameters()) {
      drawn.put(
          parameter.name(), parameter.choices().get(chance.below(parameter.choices().size())));
    }
    return drawn;
  }

  /**
   * The variant that a learner was given, unless the exercise has since changed too much for it.
   */
  public static Optional<Variant> restore(
      Exercise exercise, long number, Map<String, Double> parameters) {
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
      return Optional.of(new Variant(exercise, number, parameters, steps -> {}, true))
          .filter(variant -> variant.flaw().isEmpty());
    } catch (ContentException notComputable) {
      return Optional.empty();
    }
  }

  public Exercise exercise() {
    return exercise;
  }

  public long number() {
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
    // Stored numbers have answers resting on them, so they stay even if a text fails with them.
    return restored ? template.fillLeniently(scope()) : template.fill(scope());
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
  public Scope scope() {
    return readings.get(0);
  }

  /** What a formula gives, whichever way the tables are read. */
  public Span span(Formula formula) {
    return Span.over(readings, formula::evaluate);
  }

  /** Worked out once, since drawing a variant needs them and so does judging it. */
  public Targets targets(NumberTask task) {
    return targets.computeIfAbsent(task, unknown -> new Targets(exercise, task, readings));
  }

  /** Whether this variant's results for the part would be accepted in the other variant too. */
  public boolean sharesResults(Part part, Variant other) {
    return part.numbers().stream()
        .allMatch(task -> other.targets(task).accepts(span(task.answer()).middle()));
  }

  /**
   * Why these numbers must not be handed out.
   *
   * @throws ContentException if they cannot be computed
   */
  private Optional<ContentException> flaw() {
    for (Exercise.Condition condition : exercise.numbers().conditions()) {
      if (!condition.place().blame(() -> condition.formula().holds(scope()))) {
        return Optional.of(condition.place().fault("Diese Bedingung ist nicht erfüllt."));
      }
    }
    for (Part part : exercise.parts()) {
      Optional<ContentException> unsuited =
          part.task() instanceof FigureTask figure
              ? figure.flaw(this, part.place())
              : Optional.empty();
      if (unsuited.isPresent()) {
        return unsuited;
      }
      for (NumberTask task : part.numbers()) {
        Optional<ContentException> confusion = blame(part, () -> targets(task).confusion());
        if (confusion.isPresent()) {
          return confusion;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Not asked of the public numbers, since shared links and printed sheets rely on what they draw.
   */
  private boolean hasSoundChoices() {
    return exercise.parts().stream()
        .noneMatch(
            part ->
                part.task() instanceof ChoiceTask choice
                    && blame(part, () -> choice.flaw(this)).isPresent());
  }

  /**
   * Runs work on a part. A formula that fails is blamed on the first value of it that fails, or
   * else on the part.
   */
  public <T> T blame(Part part, Supplier<T> work) {
    try {
      return work.get();
    } catch (NotationException fault) {
      Exercise.Numbers numbers = exercise.numbers();
      Set<String> used = new HashSet<>(Set.of(part.id()));
      part.numbers().forEach(task -> used.addAll(numbers.usedBy(task.answer(), name -> true)));
      numbers
          .definitions()
          .forEach(
              (name, formula) -> {
                if (used.contains(name)) {
                  numbers
                      .places()
                      .getOrDefault(name, part.place())
                      .blame(() -> formula.evaluate(scope()));
                }
              });
      throw part.place().fault(Objects.requireNonNull(fault.getMessage()));
    }
  }

  /** Runs a check, and adds to its fault the numbers with which it occurs. */
  public void namingTheNumbers(Runnable check) {
    try {
      check.run();
    } catch (ContentException fault) {
      throw parameters.isEmpty() ? fault : fault.adding(numbersInWords());
    }
  }

  private String numbersInWords() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + GermanNumbers.natural(entry.getValue()))
        .collect(
            Collectors.joining(
                "; ",
                number == 0 ? "(Mit den ersten Werten: " : "(Variante " + number + ": ",
                ")"));
  }

  private Scope authorScope(TableReading reading) {
    Scope scope = exercise.tables().authorColumns(reading, parameters).with(parameters);
    for (Map.Entry<String, Formula> definition : exercise.numbers().definitions().entrySet()) {
      scope = scope.define(definition.getKey(), definition.getValue());
    }
    return scope;
  }

  private static Chance chance(String name, long number) {
    return new Chance(((long) name.hashCode() << Integer.SIZE) + number);
  }
}
