package de.aktuarium.course.progress;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names under which an exercise's fields are stored, and the answers that their texts make up.
 */
public final class DraftFields {
  /** No part has such an id. */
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

  /** The fields that an exercise has. */
  public static Set<String> of(Exercise exercise) {
    Set<String> fields = new HashSet<>(Set.of(PAD));
    for (Part part : exercise.parts()) {
      fields.addAll(List.of(part.id(), checklist(part)));
      cells(part).forEach(fields::add);
    }
    return fields;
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
}
