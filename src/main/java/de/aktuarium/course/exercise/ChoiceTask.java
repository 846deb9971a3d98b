package de.aktuarium.course.exercise;

import de.aktuarium.notation.Formula;
import java.util.List;
import java.util.Map;

/**
 * Asks for one option or several. The answer lists their keys.
 *
 * @param right by option id, the condition under which it is right
 * @param keepsOrder for options that are the lines of a worked solution
 */
public record ChoiceTask(
    boolean multiple, List<Item> options, Map<String, Formula> right, boolean keepsOrder)
    implements Task {
  @Override
  public String type() {
    return multiple ? "multiple-choice" : "single-choice";
  }

  List<Item> rightOptions(Variant variant) {
    return options.stream()
        .filter(
            option ->
                right.containsKey(option.id()) && right.get(option.id()).holds(variant.scope()))
        .toList();
  }
}
