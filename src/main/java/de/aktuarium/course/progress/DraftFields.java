package de.aktuarium.course.progress;

import de.aktuarium.course.exercise.AuthoredStep;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.notation.NumberReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names under which an exercise's fields are stored, and the answers that their texts make up.
 */
public final class DraftFields {
  /** The scratch pad's field. No part can have this id. */
  public static final String PAD = "_pad";

  /** Above the limits of the pad and of a formula, so that their own messages come first. */
  public static final int MAX_LENGTH = 5_000;

  private DraftFields() {}

  public static String cell(Part part, int number) {
    return part.id() + "." + number;
  }

  public static String checklist(Part part) {
    return part.id() + ".checklist";
  }

  /** Of a question of "Schritt für Schritt", counted from 0. */
  public static String step(Part part, int number) {
    return part.id() + ".step" + number;
  }

  /** The fields that an exercise has. */
  public static Set<String> of(Exercise exercise) {
    Set<String> fields = new HashSet<>(Set.of(PAD));
    for (Part part : exercise.parts()) {
      fields.addAll(List.of(part.id(), checklist(part)));
      cells(part).forEach(fields::add);
      steps(part).forEach(fields::add);
    }
    return fields;
  }

  /** The fields that make up a part's answer. */
  public static List<String> of(Part part) {
    return part.task() instanceof GridTask ? cells(part).toList() : List.of(part.id());
  }

  /** Whether the field's text means something only with the drawn numbers. */
  public static boolean dependsOnNumbers(Exercise exercise, String field) {
    return exercise.parts().stream()
        .anyMatch(
            part ->
                field.startsWith(part.id())
                    && !(part.task() instanceof FreeTextTask)
                    && (of(part).contains(field) || steps(part).anyMatch(field::equals)));
  }

  /** Whether the field is an answer or the pad, and not just an aid to the learner. */
  public static boolean isJudged(Exercise exercise, String field) {
    return field.equals(PAD)
        || exercise.parts().stream().anyMatch(part -> of(part).contains(field));
  }

  /** The field, and the numbers that it belongs to. Sentences and the pad outlast new numbers. */
  public static String key(Exercise exercise, String field, ExerciseProgress numbers) {
    return dependsOnNumbers(exercise, field) ? field + "@" + numbers.numbersId() : field;
  }

  public static boolean isAnswered(Part part, Map<String, String> drafts) {
    return of(part).stream()
        .anyMatch(field -> !NumberReader.isBlank(drafts.getOrDefault(field, "")));
  }

  /** What stood in a part's fields when it got this answer. */
  public static Map<String, String> texts(Part part, String answer) {
    List<String> fields = of(part);
    String[] texts = answer.split(Pattern.quote(GridTask.SEPARATOR), fields.size());
    return IntStream.range(0, texts.length)
        .boxed()
        .collect(Collectors.toMap(fields::get, k -> texts[k]));
  }

  /** Cut to the limit, and without the one character that PostgreSQL cannot store. */
  public static String storable(String text) {
    return text.substring(0, Math.min(text.length(), MAX_LENGTH)).replace("\0", "");
  }

  /** A part's answer as the grader takes it. */
  public static String answer(Part part, Map<String, String> drafts) {
    if (part.task() instanceof GridTask) {
      // A typed separator would shift every later cell; its look-alike is refused in its own cell.
      return cells(part)
          .map(cell -> drafts.getOrDefault(cell, "").replace(GridTask.SEPARATOR, "¦"))
          .collect(Collectors.joining(GridTask.SEPARATOR));
    }
    return drafts.getOrDefault(part.id(), "");
  }

  static Map<String, String> answers(Exercise exercise, Map<String, String> drafts) {
    return exercise.parts().stream()
        .collect(Collectors.toMap(Part::id, part -> answer(part, drafts)));
  }

  private static Stream<String> cells(Part part) {
    return IntStream.range(0, part.task() instanceof GridTask grid ? grid.openCells().size() : 0)
        .mapToObj(number -> cell(part, number));
  }

  private static Stream<String> steps(Part part) {
    return IntStream.range(0, part.calculates() ? AuthoredStep.MAX_STEPS : 0)
        .mapToObj(number -> step(part, number));
  }
}
