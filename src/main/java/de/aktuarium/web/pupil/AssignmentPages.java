package de.aktuarium.web.pupil;

import com.vaadin.flow.component.Component;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.web.exercise.ExercisePager;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.exercise.ExplorationPanes;
import de.aktuarium.web.ui.Boxes;
import java.util.List;
import java.util.function.Function;

/** The instruction and the items of an assignment, for a pupil and for a teacher's preview. */
public final class AssignmentPages {
  private AssignmentPages() {}

  /** Nothing if there is none. */
  public static List<Component> instruction(Rules rules) {
    return rules.instruction().isEmpty()
        ? List.of()
        : List.of(
            Boxes.div(
                "assignment-instruction",
                Boxes.span("level", "Von deiner Lehrkraft"),
                Boxes.paragraph("typed", rules.instruction())));
  }

  /** How answers are judged, and what an optional item means, as one paragraph. */
  public static String rules(Rules rules, List<AssignmentItem> items) {
    return ((items.stream().anyMatch(AssignedExercise.class::isInstance)
                ? String.join(" ", AssignmentTexts.rules(rules))
                : "")
            + (items.stream().anyMatch(AssignmentItem::optional)
                ? " Aufgaben mit\u00a0* sind freiwillig und bringen keine Punkte."
                : ""))
        .strip();
  }

  public static List<Component> items(
      List<AssignmentItem> items,
      Function<AssignedExercise, ExerciseView> exercises,
      ExplorationPanes explorations) {
    List<ExercisePager.Page> pages =
        items.stream()
            .map(
                item ->
                    new ExercisePager.Page(
                        switch (item) {
                          case AssignedExercise task -> exercises.apply(task);
                          case AssignedExploration exploration ->
                              explorations.of(exploration, AssignmentTexts.label(exploration));
                        },
                        item.place(),
                        item.optional()))
            .toList();
    // No pager opens it.
    if (pages.size() == 1) {
      pages.getFirst().pane().open();
    }
    return ExercisePager.ofPages(pages);
  }
}
