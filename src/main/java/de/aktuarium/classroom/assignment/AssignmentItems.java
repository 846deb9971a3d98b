package de.aktuarium.classroom.assignment;

import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.course.ExerciseSource;
import de.aktuarium.course.assignable.Explorations;
import de.aktuarium.course.exercise.file.FrozenExercise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Adds, changes, orders and removes the items of an assignment. Callers check access first, and
 * write within a transaction.
 */
@org.springframework.stereotype.Component
class AssignmentItems {
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final ExplorationRepository explorations;
  private final Explorations course;
  private final SubmissionHooks submissions;

  AssignmentItems(
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      ExplorationRepository explorations,
      Explorations course,
      SubmissionHooks submissions) {
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.explorations = explorations;
    this.course = course;
    this.submissions = submissions;
  }

  List<AssignmentItem> of(long assignmentId) {
    return AssignmentItem.inOrder(taskRepository.of(assignmentId), explorations.of(assignmentId));
  }

  /**
   * The exercises that are picked, by key. Freezing is slow, so it is done before the transaction.
   */
  Map<String, FrozenExercise> freeze(
      List<? extends Assignments.Change> changes, ExerciseSource source) {
    requireFew(changes.stream().filter(Assignments.Pick.class::isInstance).count());
    Map<String, FrozenExercise> frozen = new HashMap<>();
    for (Assignments.Change change : changes) {
      if (change instanceof Assignments.Pick pick && course.find(pick.key()).isEmpty()) {
        frozen.put(
            pick.key(),
            source
                .freeze(pick.key())
                .orElseThrow(
                    () ->
                        new Rejection(
                            "Die Aufgabe „"
                                + pick.key()
                                + "“ gibt es nicht, oder sie hat ihren Selbsttest nicht bestanden.")));
      }
    }
    return frozen;
  }

  void apply(
      long assignmentId,
      AssignmentMode mode,
      List<? extends Assignments.Change> changes,
      Map<String, FrozenExercise> frozen) {
    List<AssignmentItem> before = of(assignmentId);
    Set<Long> named = new LinkedHashSet<>();
    for (Assignments.Change change : changes) {
      switch (change) {
        case Assignments.Pick pick ->
            named.add(add(assignmentId, before.size() + named.size() + 1, pick, frozen));
        case Assignments.Weight weight -> {
          weigh(find(before, weight.itemId()), weight);
          named.add(weight.itemId());
        }
        case Assignments.Removal removal -> remove(find(before, removal.itemId()));
      }
    }
    List<AssignmentItem> after = of(assignmentId);
    requireFew(after.size());
    SampleLimits.requireAtMost(
        SampleLimits.EXERCISES,
        "Aufgaben",
        () -> taskRepository.countInClass(assignments.get(assignmentId).classId()));
    if (after.isEmpty()) {
      throw new Rejection("Wählen Sie mindestens eine Aufgabe.");
    }
    if (mode instanceof AssignmentMode.Test
        && AssignmentItem.kept(after).stream().anyMatch(AssignedExploration.class::isInstance)) {
      throw new Rejection(
          "Abschnitte, Figuren, Experimente und das Spiel gibt es nur in einer Übung. Entfernen Sie sie aus dem Test.");
    }
    renumber(after, named);
  }

  /**
   * With the teachers' criteria, without the dropped items, and without what the course no longer
   * has.
   */
  void copy(long fromId, long toId, AssignmentMode mode) {
    List<Assignments.Pick> picks = new ArrayList<>();
    Map<String, FrozenExercise> frozen = new HashMap<>();
    for (AssignmentItem item : AssignmentItem.kept(of(fromId))) {
      switch (item) {
        case AssignedExercise task -> {
          frozen.put(String.valueOf(task.id()), taskRepository.frozen(task.id()));
          picks.add(
              new Assignments.Pick(String.valueOf(task.id()), task.points(), task.obligation()));
        }
        case AssignedExploration exploration ->
            exploration
                .content()
                .ifPresent(
                    content ->
                        picks.add(
                            new Assignments.Pick(content.key(), 0, exploration.obligation())));
      }
    }
    if (picks.isEmpty()) {
      throw new Rejection(
          "Alle Aufgaben dieses Auftrags sind gestrichen. Es bleibt nichts zu kopieren.");
    }
    apply(toId, mode, picks, frozen);
    List<AssignedExercise> originals = AssignmentItem.kept(taskRepository.of(fromId));
    List<AssignedExercise> copies = taskRepository.of(toId);
    for (int k = 0; k < copies.size(); k++) {
      taskRepository.copyCriteria(originals.get(k).id(), copies.get(k).id());
    }
  }

  private long add(
      long assignmentId, int place, Assignments.Pick pick, Map<String, FrozenExercise> frozen) {
    FrozenExercise exercise = frozen.get(pick.key());
    return exercise == null
        ? explorations.add(
            assignmentId, place, course.find(pick.key()).orElseThrow(), pick.obligation())
        : taskRepository.add(
            assignmentId, place, exercise, checked(pick.points()), pick.obligation());
  }

  private void weigh(AssignmentItem item, Assignments.Weight weight) {
    switch (item) {
      case AssignedExercise task ->
          taskRepository.weigh(task.id(), checked(weight.points()), weight.obligation());
      case AssignedExploration exploration ->
          explorations.setObligation(exploration.id(), weight.obligation());
    }
  }

  private void remove(AssignmentItem item) {
    switch (item) {
      case AssignedExercise task when submissions.isWorkedOn(task) ->
          throw new Rejection(
              "Zu „"
                  + task.exercise().title()
                  + "“ gibt es schon Antworten. Laden Sie die Seite neu, und streichen Sie die Aufgabe, statt sie zu entfernen.");
      case AssignedExercise task -> taskRepository.delete(task.id());
      case AssignedExploration exploration -> explorations.delete(exploration.id());
    }
  }

  /**
   * The named items take each other's places in the order of their naming, and all others stay
   * where they are.
   */
  private void renumber(List<AssignmentItem> items, Set<Long> named) {
    List<Long> ids = items.stream().map(AssignmentItem::id).toList();
    Iterator<Long> next = named.stream().filter(ids::contains).iterator();
    for (int place = 1; place <= items.size(); place++) {
      AssignmentItem here = items.get(place - 1);
      switch (named.contains(here.id()) ? find(items, next.next()) : here) {
        case AssignedExercise task -> taskRepository.place(task.id(), place);
        case AssignedExploration exploration -> explorations.place(exploration.id(), place);
      }
    }
  }

  private static AssignmentItem find(List<AssignmentItem> items, long id) {
    return items.stream().filter(item -> item.id() == id).findAny().orElseThrow(NotAllowed::new);
  }

  private static void requireFew(long items) {
    if (items > Assignments.MAX_ITEMS) {
      throw new Rejection("Ein Auftrag hat höchstens " + Assignments.MAX_ITEMS + " Aufgaben.");
    }
  }

  private static double checked(double points) {
    if (!(points > 0 && points <= AssignedExercise.MAX_POINTS)) {
      throw new Rejection("Eine Aufgabe hat mehr als 0 und höchstens 1.000 Punkte.");
    }
    return points;
  }
}
