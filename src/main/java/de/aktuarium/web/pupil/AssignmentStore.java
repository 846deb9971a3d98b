package de.aktuarium.web.pupil;

import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.storage.Outage;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.entry.EntryKeys;
import de.aktuarium.web.progress.ExerciseStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One exercise of an assignment. Points hang on it, so each action is judged and committed by
 * {@link PupilAssignments}.
 */
record AssignmentStore(
    PupilAssignments pupilAssignments,
    Entries entries,
    long assignmentId,
    ExerciseWork loaded,
    Policy policy)
    implements ExerciseStore {

  @Override
  public Saved expected() {
    return with(Map.of());
  }

  @Override
  public void load(Consumer<Saved> whenLoaded) {
    entries.read(
        List.of(draftPrefix()),
        unsent ->
            whenLoaded.accept(with(policy.acceptsInput(loaded.progress()) ? unsent : Map.of())));
  }

  private Saved with(Map<String, Entry> unsent) {
    Map<String, Entry> drafts = new HashMap<>();
    Exercise exercise = loaded.task().exercise();
    for (String field : DraftFields.of(exercise)) {
      Entry waiting =
          unsent.isEmpty()
              ? Entry.NONE
              : unsent.getOrDefault(
                  draftPrefix() + DraftFields.key(exercise, field, loaded.progress()), Entry.NONE);
      drafts.put(field, Entry.newer(loaded.drafts().entry(field), waiting));
    }
    drafts.values().removeIf(Entry.NONE::equals);
    return new Saved(loaded.variant(), loaded.progress(), drafts, Optional.empty());
  }

  @Override
  public Action.Effect apply(Action action, Variant variant, ExerciseProgress known) {
    return Outage.orElse(
        () -> pupilAssignments.apply(assignmentId, loaded.task().id(), action, known.numbersId()),
        () ->
            Action.Effect.refused(
                known,
                "Das wurde nicht geprüft und nicht gespeichert, weil der Server gerade nichts speichern kann. Deine Eingabe ist noch da. Versuche es gleich noch einmal."));
  }

  @Override
  public String draftPrefix() {
    return EntryKeys.work(loaded.task().id());
  }
}
