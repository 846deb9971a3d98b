package de.aktuarium.course.exercise;

import de.aktuarium.course.text.Template;
import java.util.List;

/**
 * Asks for an explanation. It is never machine-marked: the learner compares it with the checklist.
 */
public record FreeTextTask(List<Template> checklist) implements Task {
  public static final int MAX_LENGTH = 4_000;

  @Override
  public String type() {
    return "free-text";
  }
}
