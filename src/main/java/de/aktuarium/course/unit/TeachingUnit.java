package de.aktuarium.course.unit;

import de.aktuarium.course.exercise.file.FrozenExercise;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A run of periods, each with its plan and its homework. It has no dates. The component names of
 * this record and of those in it are a stored format.
 *
 * @param ownExercises those that are not in the course, by their keys in the homework
 */
public record TeachingUnit(
    Overview overview, List<Period> periods, Map<String, FrozenExercise> ownExercises) {
  public static final int MAX_PERIODS = 40;

  /** What the keys of its own exercises start with. */
  public static final String OWN = "own:";

  /**
   * @param notes Markdown, to be read first
   * @param curriculum Markdown on how it fits the curriculum
   */
  public record Overview(String title, String summary, String notes, String curriculum) {
    public static final int TITLE_LENGTH = 80;
    public static final int SUMMARY_LENGTH = 300;
    public static final int NOTES_LENGTH = 10_000;
  }

  /** All of its Markdown. */
  public Stream<String> texts() {
    return Stream.concat(
        Stream.of(overview.notes(), overview.curriculum()),
        periods.stream()
            .map(Period::plan)
            .flatMap(
                plan ->
                    Stream.concat(
                        Stream.of(plan.notes()),
                        plan.steps().stream().map(PeriodPlan.Step::note))));
  }

  public record Period(PeriodPlan plan, Optional<Homework> homework) {}
}
