package de.aktuarium.classroom.live.lesson;

import de.aktuarium.actuarial.simulation.ClassPool;
import de.aktuarium.course.exercise.ChoiceTask;
import de.aktuarium.course.exercise.FigureTask;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.RecentVariants;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.course.lesson.Blank;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Reading;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts the answers to a question in the way that suits its kind. */
public final class Tallies {
  /** An axis cannot be labelled beyond this. */
  private static final double MAX_NUMBER = 1e15;

  private Tallies() {}

  /** Who has a claim among the people whom a participant insures. */
  public static List<Boolean> poolClaims(ClassPool pool, long participantId, int round) {
    return pool.draw(participantId * Poll.ROUNDS + round);
  }

  /**
   * @param outcome the right option or number of a guess or prediction, where the lesson gives it
   */
  static List<Tally> of(Lesson lesson, Question question, Votes votes, OptionalDouble outcome) {
    if (question.slide().isEmpty()) {
      return List.of(
          new Tally.Pool(
              votes.read(
                  answer ->
                      Optional.of(
                          Collections.frequency(
                              poolClaims(
                                  lesson.experiment().pool(),
                                  answer.participantId(),
                                  answer.round()),
                              true)))));
    }
    return switch (question.slide().get().block()) {
      case Block.Guess guess ->
          List.of(
              choices(
                  guess.options(),
                  IntStream.range(0, guess.options().size()).mapToObj(String::valueOf).toList(),
                  outcome.stream().mapToObj(place -> String.valueOf((int) place)).toList(),
                  votes));
      case Block.Prediction prediction ->
          List.of(
              numbers(
                  prediction.unit(),
                  outcome,
                  text -> NumberReader.read(text, prediction.unit(), Scope.EMPTY),
                  votes));
      case Blank blank -> List.of(ofGap(blank.gap(), votes));
      case Block.FigureGoal goal -> FigureTallies.of(goal.setup(), goal.goal().solution(), votes);
      case Block.FreeFigure figure -> FigureTallies.of(figure.setup(), Map.of(), votes);
      case Block.Practice practice ->
          ofPart(RecentVariants.draw(practice.exercise(), 0), question.part().orElseThrow(), votes);
      default -> List.of();
    };
  }

  private static Tally ofGap(Blank.Gap gap, Votes votes) {
    return switch (gap) {
      case Blank.Choices choices ->
          choices(
              choices.options().stream().map(Blank.Option::text).toList(),
              choices.options().stream().map(Blank.Option::key).toList(),
              choices.options().stream()
                  .filter(Blank.Option::right)
                  .map(Blank.Option::key)
                  .toList(),
              votes);
      case Blank.Amount amount ->
          numbers(
              amount.task().unit(),
              OptionalDouble.of(rounded(amount.task(), amount.value())),
              text -> amount.task().read(text, amount.columns()),
              votes);
    };
  }

  private static List<Tally> ofPart(Variant variant, Part part, Votes votes) {
    Scope scope = variant.learnerScope();
    return switch (part.task()) {
      case ChoiceTask choice -> {
        List<Item> items = variant.shownItems(part);
        yield List.of(
            choices(
                items.stream().map(item -> variant.fill(item.text())).toList(),
                items.stream().map(Item::key).toList(),
                choice.rightOptions(variant).stream().map(Item::key).toList(),
                votes));
      }
      case NumberTask number ->
          List.of(
              numbers(
                  number.unit(),
                  OptionalDouble.of(rounded(number, number.answer().evaluate(variant.scope()))),
                  text -> number.read(text, scope),
                  votes));
      case FigureTask figure ->
          FigureTallies.of(figure.setup(variant), figure.solution(variant), votes);
      case FreeTextTask text ->
          List.of(
              new Tally.Wall(
                  votes.answers().stream()
                      .flatMap(answer -> answer.onWall().stream())
                      .distinct()
                      .sorted()
                      .toList()));
      default ->
          List.of(
              new Tally.Bars(
                  "",
                  List.of("alles richtig", "noch nicht ganz"),
                  Set.of(),
                  false,
                  votes.read(
                      answer ->
                          Optional.ofNullable(
                                  Grader.check(variant, Map.of(part.id(), answer.text()), scope)
                                      .get(part.id()))
                              .map(
                                  judgement ->
                                      Set.of(judgement.verdict().earnsPoints() ? 0 : 1)))));
    };
  }

  private static Tally choices(
      List<String> options, List<String> keys, List<String> right, Votes votes) {
    Function<List<String>, Set<Integer>> places =
        chosen ->
            chosen.stream()
                .map(keys::indexOf)
                .filter(place -> place >= 0)
                .collect(Collectors.toSet());
    return new Tally.Bars(
        "",
        options,
        places.apply(right),
        true,
        votes.read(
            answer ->
                Optional.of(places.apply(Item.split(answer.text())))
                    .filter(chosen -> !chosen.isEmpty())));
  }

  private static Tally numbers(
      Unit unit, OptionalDouble right, Function<String, Reading> reader, Votes votes) {
    DoublePredicate fits =
        value ->
            unit.allows(value)
                && right.stream().allMatch(target -> Math.abs(value - target) <= Math.abs(target));
    return new Tally.Dots(
        "",
        unit.symbol(),
        right.stream().map(value -> value * unit.scale()).findAny(),
        votes.read(
            answer -> {
              try {
                return Optional.of(reader.apply(answer.text()).preferring(fits) * unit.scale())
                    .filter(value -> Math.abs(value) < MAX_NUMBER);
              } catch (NotationException unreadable) {
                return Optional.empty();
              }
            }));
  }

  private static double rounded(NumberTask task, double value) {
    return GermanNumbers.round(value * task.unit().scale(), task.places()) / task.unit().scale();
  }
}
