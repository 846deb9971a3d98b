package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.Entry;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Stores what a pupil's browser sends for an assignment, field by field. */
@Service
public class PupilEntries {
  private static final String LATE =
      "Eine Eingabe kam erst nach dem Ende an. Sie ist gespeichert; ob sie zählt, entscheidet deine Lehrkraft.";

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final WorkRepository workRepository;
  private final PupilRepository pupils;
  private final SubmissionReader reader;
  private final SubmissionTransactions transactions;
  private final Clock clock;

  PupilEntries(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      WorkRepository workRepository,
      PupilRepository pupils,
      SubmissionReader reader,
      SubmissionTransactions transactions,
      Clock clock) {
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.workRepository = workRepository;
    this.pupils = pupils;
    this.reader = reader;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** The ids that the calling pupil had before a merge. */
  public List<Long> formerIds() {
    return pupils.formerIds(access.pupil().id());
  }

  /**
   * @param key the field and its numbers, as {@link DraftFields#key} gives them
   */
  public Receipt enter(long taskId, String key, Entry entry) {
    Person.Pupil pupil = access.pupil();
    Assignment assignment = assignments.ofTask(taskId);
    AssignedExercise task = taskRepository.get(assignment.id(), taskId);
    String field = key.split("@", -1)[0];
    if (!assignment.isFor(pupil) || !DraftFields.of(task.exercise()).contains(field)) {
      throw new NotAllowed();
    }
    if (entry.text().length() > DraftFields.MAX_LENGTH) {
      throw new Rejection("In ein Feld passen 5.000 Zeichen. Kürze deinen Text.");
    }
    // Drawing numbers takes time, and in SQLite a transaction holds up all other writers.
    ExerciseWork seen = reader.work(assignment, task, pupil.id());
    Instant arrival = clock.instant();
    return transactions.callForPupil(
        assignment.id(),
        pupil.id(),
        locked -> {
          Optional<ExerciseWork> stored = workRepository.work(task, pupil.id());
          Sitting.Phase phase =
              workRepository.sitting(assignment.id(), pupil.id()).phase(locked.rules(), arrival);
          if (stored.isEmpty() && !phase.showsExercises()) {
            throw new Rejection("Dieser Auftrag lässt sich jetzt nicht bearbeiten.");
          }
          ExerciseWork work = stored.orElse(seen);
          if (!key.equals(field)
              && !key.equals(DraftFields.key(task.exercise(), field, work.progress()))) {
            throw new Rejection("Die Aufgabe hat inzwischen andere Zahlen. Lade die Seite neu.");
          }
          return store(pupil.id(), work, field, entry, phase == Sitting.Phase.OVER);
        });
  }

  private Receipt store(long pupilId, ExerciseWork work, String field, Entry entry, boolean ended) {
    StoredDrafts before = ended ? work.drafts() : work.drafts().reopened();
    StoredDrafts after =
        ended && DraftFields.isJudged(work.task().exercise(), field)
            ? before.withLate(field, entry)
            : before.with(field, entry);
    if (!after.equals(work.drafts())) {
      workRepository.save(pupilId, work.with(after));
    }
    LateEntry late = after.late().get(field);
    return late != null && late.decision() != LateEntry.Decision.ACCEPTED
        ? new Receipt(Receipt.Status.LATE, Entry.NONE, LATE)
        : Receipt.saved(before.entry(field));
  }
}
