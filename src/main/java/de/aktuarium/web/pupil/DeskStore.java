package de.aktuarium.web.pupil;

import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.assignment.Desk;
import de.aktuarium.classroom.assignment.Effort;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.progress.ProgressStore;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One exercise of an assignment, kept in the database. */
record DeskStore(Desk desk, long assignmentId, Effort loaded, Policy policy)
    implements ProgressStore {
  @Override
  public Exercise exercise() {
    return loaded.task().exercise();
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    whenLoaded.accept(new Saved(Optional.of(loaded.progress()), loaded.drafts()));
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    return Outage.orElse(
        () -> desk.apply(assignmentId, loaded.task().id(), action),
        () ->
            new Action.Effect(
                known,
                Map.of(),
                "Das wurde nicht gespeichert, weil der Server gerade nichts speichern kann. Deine Eingabe ist noch da. Versuche es gleich noch einmal."));
  }

  @Override
  public void saveDraft(String field, String text) {
    desk.saveDraft(assignmentId, loaded.task().id(), field, text);
  }
}
