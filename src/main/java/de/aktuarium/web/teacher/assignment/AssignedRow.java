package de.aktuarium.web.teacher.assignment;

import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Obligation;
import de.aktuarium.course.assignable.Assignable;
import de.aktuarium.course.assignable.AssignableExercise;
import de.aktuarium.course.assignable.Workload;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.teacher.picker.ChosenRow;
import de.aktuarium.web.teacher.picker.ItemTexts;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An item in the form of an assignment, with its obligation and its points. */
final class AssignedRow extends ChosenRow {
  private static final Map<Obligation, String> NAMES =
      Map.of(
          Obligation.REQUIRED,
          "Pflicht",
          Obligation.OPTIONAL,
          "freiwillig",
          Obligation.DROPPED,
          "gestrichen");

  private final Optional<Assignable> item;
  private final Optional<AssignmentItem> assigned;
  private final boolean removable;
  private final Picker obligation;
  private final NumberField points = numberField("Punkte");

  /**
   * @param item none if the course has lost what was assigned
   */
  private AssignedRow(
      String title,
      Optional<Assignable> item,
      Optional<AssignmentItem> assigned,
      boolean removable,
      Runnable onChange) {
    super(title, item.map(ItemTexts::brief).orElse("gibt es im Kurs nicht mehr"));
    this.item = item;
    this.assigned = assigned;
    this.removable = removable;
    Map<String, String> options = new LinkedHashMap<>();
    Stream.of(Obligation.values())
        .filter(each -> assigned.isPresent() || each != Obligation.DROPPED)
        .forEach(each -> options.put(EnumIds.of(each), NAMES.get(each)));
    obligation = new Picker(options);
    obligation.getElement().setAttribute("aria-label", "Pflicht oder nicht: " + title);
    obligation.setValue(
        EnumIds.of(assigned.map(AssignmentItem::obligation).orElse(Obligation.REQUIRED)));
    obligation.addValueChangeListener(
        change -> {
          showPoints();
          onChange.run();
        });
    exercise()
        .ifPresent(
            exercise ->
                points.setNumber(
                    assigned.orElse(null) instanceof AssignedExercise task
                        ? task.points()
                        : exercise.points()));
    points.box().onTyped(onChange);
    showPoints();
    add(obligation, points);
  }

  static AssignedRow ofNew(Assignable item, Runnable onChange) {
    return new AssignedRow(item.title(), Optional.of(item), Optional.empty(), true, onChange);
  }

  static AssignedRow ofAssigned(AssignmentItem assigned, boolean removable, Runnable onChange) {
    return switch (assigned) {
      case AssignedExercise task ->
          new AssignedRow(
              task.exercise().title(),
              Optional.of(new AssignableExercise(task.exercise())),
              Optional.of(assigned),
              removable,
              onChange);
      case AssignedExploration exploration ->
          new AssignedRow(
              exploration.name(),
              exploration.content().map(Assignable.class::cast),
              Optional.of(assigned),
              removable,
              onChange);
    };
  }

  @Override
  protected boolean isRemovable() {
    return removable;
  }

  Obligation obligation() {
    return EnumIds.find(Obligation.class, obligation.getValue()).orElse(Obligation.REQUIRED);
  }

  Workload workload() {
    return item.map(
            known ->
                Workload.of(
                    known,
                    exercise().isPresent() ? numberOrZero(points, AssignedExercise.MAX_POINTS) : 0))
        .orElse(Workload.NONE);
  }

  /**
   * @throws Rejection if its points are no allowed number
   */
  Assignments.Change read() {
    double given = exercise().isPresent() ? readPoints() : 0;
    return assigned
        .<Assignments.Change>map(kept -> new Assignments.Weight(kept.id(), given, obligation()))
        .orElseGet(() -> new Assignments.Pick(item.orElseThrow().key(), given, obligation()));
  }

  private double readPoints() {
    try {
      return Form.number(points, 0.25, AssignedExercise.MAX_POINTS, false);
    } catch (Rejection rejection) {
      points.setVisible(true);
      throw new Rejection("„" + title() + "“, " + rejection.getMessage());
    }
  }

  private Optional<Exercise> exercise() {
    return item.orElse(null) instanceof AssignableExercise exercise
        ? Optional.of(exercise.exercise())
        : Optional.empty();
  }

  private void showPoints() {
    points.setVisible(exercise().isPresent() && obligation() == Obligation.REQUIRED);
  }
}
