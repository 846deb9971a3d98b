package de.aktuarium.course.exercise;

import de.aktuarium.course.exercise.NumberJudge.OwnResult;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.NumberReader;
import de.aktuarium.notation.Scope;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks answers. It keeps no state: the same answers always get the same verdicts. */
public final class Grader {
  private Grader() {}

  /**
   * Judges every part in order, so that each may follow from the learner's own earlier answers.
   *
   * @param answers the text as typed, by part id; a part that is left out is empty
   * @param scope what formulas may use: the variant's learner scope, perhaps with a scratch pad's
   *     names
   */
  public static Map<String, Judgement> check(
      Variant variant, Map<String, String> answers, Scope scope) {
    Map<String, Judgement> judgements = new LinkedHashMap<>();
    Map<String, OwnResult> ownResults = new LinkedHashMap<>();
    for (Part part : variant.exercise().parts()) {
      Judgement judgement =
          judge(variant, part, answers.getOrDefault(part.id(), ""), scope, ownResults);
      judgements.put(part.id(), judgement);
      if (judgement.readAs().isPresent()) {
        double value = judgement.readAs().getAsDouble();
        scope = scope.with(part.id(), value);
        if (judgement.verdict() == Verdict.CORRECT || hasRightSign(variant, part, value)) {
          ownResults.put(
              part.id(), new OwnResult(part.id(), value, judgement.verdict() == Verdict.CORRECT));
        }
      }
    }
    return judgements;
  }

  /**
   * For a preview: adds the answers to the parts before {@code part} as they read, without judging.
   */
  public static Scope withOwnAnswersBefore(
      Part part, Exercise exercise, Map<String, String> answers, Scope scope) {
    for (Part earlier : exercise.parts().subList(0, exercise.parts().indexOf(part))) {
      if (earlier.task() instanceof NumberTask task) {
        try {
          scope =
              scope.with(
                  earlier.id(), task.read(answers.getOrDefault(earlier.id(), ""), scope).value());
        } catch (NotationException unreadable) {
          // Its name stays unknown.
        }
      }
    }
    return scope;
  }

  /** Zeros and wrong signs would earn a Folgefehler without any work. */
  private static boolean hasRightSign(Variant variant, Part part, double value) {
    return value * ((NumberTask) part.task()).answer().evaluate(variant.scope()) > 0;
  }

  private static Judgement judge(
      Variant variant, Part part, String answer, Scope scope, Map<String, OwnResult> ownResults) {
    if (NumberReader.isBlank(answer)) {
      return Judgement.of(Verdict.EMPTY, "Hier fehlt noch deine Antwort.");
    }
    Task task = part.task();
    if (task instanceof NumberTask number) {
      Set<String> used =
          number.methods().stream()
              .flatMap(method -> variant.exercise().numbers().usedBy(method, name -> true).stream())
              .collect(Collectors.toSet());
      return new NumberJudge(
              variant,
              number,
              ownResults.values().stream().filter(own -> used.contains(own.part())).toList())
          .judge(answer, scope);
    }
    if (task instanceof ChoiceTask choice) {
      return new ItemJudge(variant).judge(choice, answer);
    }
    if (task instanceof GroupingTask grouping) {
      return new ItemJudge(variant).judge(grouping, answer);
    }
    if (task instanceof OrderingTask ordering) {
      return new ItemJudge(variant).judge(ordering, answer);
    }
    if (task instanceof GridTask grid) {
      return new GridJudge(variant, grid).judge(answer, scope);
    }
    return Judgement.of(
        Verdict.UNREADABLE,
        "Freien Text bewertet kein Programm. Vergleiche ihn selbst mit der Musterantwort.");
  }
}
