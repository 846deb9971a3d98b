package de.aktuarium.course.exercise;

import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Unit;
import java.util.List;

/**
 * One question of an exercise.
 *
 * @param solution the author's explanation; for a free text, the model answer
 */
public record Part(String id, Template ask, List<Template> hints, Template solution, Task task) {
  /** The name of its kind in files and in the API. */
  public String type() {
    return task.type();
  }

  public boolean calculates() {
    return task instanceof NumberTask
        || (task instanceof GridTask grid && grid.unit() != Unit.CALENDAR_YEAR);
  }
}
