package de.aktuarium.course.exercise;

import java.util.List;

/** Asks for the order in which {@code items} stand here. The answer lists their keys. */
public record OrderingTask(List<Item> items) implements Task {
  @Override
  public String type() {
    return "ordering";
  }
}
