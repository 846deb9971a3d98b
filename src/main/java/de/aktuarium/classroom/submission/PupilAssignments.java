package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedVariants;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentRepository;
import de.aktuarium.classroom.assignment.ExplorationRepository;
import de.aktuarium.classroom.assignment.TaskRepository;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.PupilRepository;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.PlainFeedback;
import de.aktuarium.course.progress.Policy;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/**
 * What a signed-in pupil does with their assignments. Each change is committed before it returns.
 */
@Service
public class PupilAssignments {

  /** All that a change to one exercise depends on. */
  private record StoredState(
      Assignment assignment, Sitting sitting, Optional<ExerciseWork> stored) {}

  private final Access access;
  private final AssignmentRepository assignments;
  private final TaskRepository taskRepository;
  private final ExplorationRepository explorations;
  private final WorkRepository workRepository;
  private final RenewalRepository renewals;
  private final PupilRepository pupils;
  private final SubmissionReader reader;
  private final SubmissionRecorder recorder;
  private final SubmissionTransactions transactions;
  private final Restrictions restrictions;
  private final AssignedVariants variants;
  private final Clock clock;

  PupilAssignments(
      Access access,
      AssignmentRepository assignments,
      TaskRepository taskRepository,
      ExplorationRepository explorations,
      WorkRepository workRepository,
      RenewalRepository renewals,
      PupilRepository pupils,
      SubmissionReader reader,
      SubmissionRecorder recorder,
      SubmissionTransactions transactions,
      Restrictions restrictions,
      AssignedVariants variants,
      Clock clock) {
    this.variants = variants;
    this.access = access;
    this.assignments = assignments;
    this.taskRepository = taskRepository;
    this.explorations = explorations;
    this.workRepository = workRepository;
    this.renewals = renewals;
    this.pupils = pupils;
    this.reader = reader;
    this.recorder = recorder;
    this.transactions = transactions;
    this.restrictions = restrictions;
    this.clock = clock;
  }

  /**
   * Without their items, the most urgent first. One that is not announced is left out until it
   * starts.
   */
  public List<PupilAssignment> all() {
    Member pupil = member();
    return assignments.ofPupil(access.pupil()).stream()
        .map(assignment -> forPupil(reader.result(assignment, pupil), List.of(), List.of()))
        .filter(
            own -> own.assignment().rules().announced() || own.phase() != Sitting.Phase.UPCOMING)
        .sorted(PupilAssignment.MOST_URGENT_FIRST)
        .toList();
  }

  public PupilAssignment get(long assignmentId) {
    AssignmentResult result = reader.result(own(assignmentId), member());
    return forPupil(
        result,
        shownItems(result),
        shownTasks(result)
            .map(
                task ->
                    result
                        .work(task)
                        .orElseGet(
                            () -> reader.untouched(result.assignment(), task, result.pupil().id())))
            .map(
                work ->
                    work.progress().handedIn()
                        ? work.with(PlainFeedback.of(work.progress(), work::variant, work.pad()))
                        : work)
            .toList());
  }

  /**
   * Cheap enough to poll: it draws no numbers, so untouched exercises are left out, and it rewords
   * no feedback.
   */
  public PupilAssignment getWithStoredWork(long assignmentId) {
    AssignmentResult result = reader.result(own(assignmentId), member());
    return forPupil(
        result,
        shownItems(result),
        shownTasks(result).flatMap(task -> result.work(task).stream()).toList());
  }

  public PupilAssignment getWithoutExercises(long assignmentId) {
    return forPupil(reader.result(own(assignmentId), member()), List.of(), List.of());
  }

  /** Starts a test's clock. Starting again changes nothing. */
  public void begin(long assignmentId) {
    transactions.runForPupil(own(assignmentId).id(), access.pupil().id(), this::begin);
  }

  private void begin(Assignment assignment) {
    Sitting sitting = sitting(assignment);
    if (sitting.phase(assignment.rules(), clock.instant()) == Sitting.Phase.READY) {
      workRepository.save(
          assignment.id(),
          access.pupil().id(),
          new Sitting(sitting.arrangement(), Optional.of(clock.instant()), Optional.empty()));
    }
  }

  /**
   * Applies the action to the stored progress, so that a second tab gains no attempt.
   *
   * @param numbersId of the numbers that the page shows; a merge of two pupils may have changed
   *     them
   */
  public Action.Effect apply(long assignmentId, long taskId, Action action, String numbersId) {
    List<Assignment> tests = restrictions.runningTests();
    if (!tests.isEmpty() && tests.stream().noneMatch(test -> test.id() == assignmentId)) {
      // This is another assignment, left open on a second device. Its reload leads to the test.
      throw new NotAllowed();
    }
    Instant now = clock.instant();
    return change(
        assignmentId,
        taskId,
        now,
        (work, policy) -> {
          if (policy.mode() != Policy.Mode.SEALED
              && !work.progress().numbersId().equals(numbersId)) {
            throw new Rejection("Die Aufgabe hat inzwischen andere Zahlen. Lade die Seite neu.");
          }
          // The public pages would solve any numbers that a page can name.
          return judged(
              action instanceof Action.Restart
                  ? new Action.Restart(
                      variants.after(assignmentId, work.task(), work.variant(), work.helpedParts()))
                  : action,
              work,
              policy,
              now);
        });
  }

  /** Judges what the pupil's page shows. The drafts arrive by {@link PupilEntries}. */
  private static SubmissionRecorder.Change judged(
      Action action, ExerciseWork work, Policy policy, Instant now) {
    if (action instanceof Action.HandIn || policy.mode() == Policy.Mode.SEALED) {
      throw new Rejection("Dieser Auftrag lässt sich jetzt nicht bearbeiten.");
    }
    if (work.progress().handedIn()) {
      // The page shows the progress that comes back, when a solution is opened after the release.
      SubmissionRecorder.Change change = SubmissionRecorder.judge(action, work, policy, now);
      Action.Effect effect = change.effect();
      return new SubmissionRecorder.Change(
          change.work(),
          change.attempts(),
          new Action.Effect(
              PlainFeedback.of(effect.progress(), work::variant, work.pad()),
              effect.judged(),
              effect.refusal()));
    }
    if (action instanceof Action.Send send) {
      Map<String, String> shown = new HashMap<>();
      send.drafts().forEach((field, text) -> shown.put(field, DraftFields.storable(text)));
      return SubmissionRecorder.judge(new Action.Send(send.part(), shown), work, policy, now);
    }
    return SubmissionRecorder.judge(action, work, policy, now);
  }

  /**
   * Judges before the transaction begins, since in SQLite that holds up all other writers. If the
   * stored state has changed meanwhile, it judges again under the lock.
   */
  private Action.Effect change(
      long assignmentId,
      long taskId,
      Instant now,
      BiFunction<ExerciseWork, Policy, SubmissionRecorder.Change> rule) {
    long pupilId = access.pupil().id();
    Assignment assignment = own(assignmentId);
    AssignedExercise task = taskRepository.get(assignmentId, taskId);
    Function<StoredState, SubmissionRecorder.Change> workOut =
        state ->
            rule.apply(
                state.stored().orElseGet(() -> reader.untouched(state.assignment(), task, pupilId)),
                state.sitting().policy(state.assignment(), now));
    StoredState seen =
        new StoredState(assignment, sitting(assignment), workRepository.work(task, pupilId));
    SubmissionRecorder.Change planned = workOut.apply(seen);
    if (seen.stored().equals(Optional.of(planned.work()))) {
      return planned.effect();
    }
    return transactions.callForPupil(
        assignmentId,
        pupilId,
        locked -> {
          StoredState current =
              new StoredState(locked, sitting(locked), workRepository.work(task, pupilId));
          SubmissionRecorder.Change change =
              current.equals(seen) ? planned : workOut.apply(current);
          recorder.save(pupilId, change);
          current
              .stored()
              .map(ExerciseWork::progress)
              .filter(before -> !before.numbersId().equals(change.work().progress().numbersId()))
              .ifPresent(before -> renewals.add(pupilId, new Renewal(taskId, now, before)));
          return change.effect();
        });
  }

  /** Does nothing unless the test is running. */
  public void handIn(long assignmentId) {
    transactions.runForPupil(own(assignmentId).id(), access.pupil().id(), this::handIn);
  }

  private void handIn(Assignment assignment) {
    Instant now = clock.instant();
    Sitting sitting = sitting(assignment);
    Policy policy = sitting.policy(assignment, now);
    if (policy.mode() != Policy.Mode.DEFERRED) {
      return;
    }
    for (ExerciseWork work : get(assignment.id()).works()) {
      if (work.task().required()
          && work.task().exercise().parts().stream()
              .anyMatch(
                  part ->
                      Actions.lacksWorking(
                          policy, work.task().exercise(), part, work.drafts().texts()))) {
        throw new Rejection(
            "Bei „" + work.task().title() + "“ fehlt noch dein Rechenweg im Rechenblock.");
      }
    }
    recorder.handIn(assignment, access.pupil().id(), sitting, now);
  }

  private static Stream<AssignedExercise> shownTasks(AssignmentResult result) {
    return result.phase().showsExercises() ? result.keptTasks().stream() : Stream.empty();
  }

  private List<AssignmentItem> shownItems(AssignmentResult result) {
    return result.phase().showsExercises()
        ? AssignmentItem.kept(
            AssignmentItem.inOrder(result.tasks(), explorations.of(result.assignment().id())))
        : List.of();
  }

  private PupilAssignment forPupil(
      AssignmentResult result, List<AssignmentItem> items, List<ExerciseWork> wanted) {
    Assignment assignment = result.assignment();
    Policy policy = result.sitting().policy(assignment, clock.instant());

    boolean disclosed = policy.disclosesVerdicts();
    List<ExerciseWork> works =
        wanted.stream()
            .map(
                work ->
                    policy.acceptsInput(work.progress())
                        ? work.with(work.drafts().reopened())
                        : work)
            .map(
                work ->
                    disclosed
                        ? work
                        : new ExerciseWork(
                            work.task(), work.progress().unjudged(), work.drafts(), Map.of()))
            .toList();
    return new PupilAssignment(
        assignment,
        result.sitting(),
        result.phase(),
        policy,
        items,
        works,
        disclosed && result.tookPart()
            ? OptionalDouble.of(result.points())
            : OptionalDouble.empty(),
        result.possible(),
        disclosed && result.awaitsMark(),
        result.works().values().stream()
            .filter(work -> result.phase() == Sitting.Phase.OVER)
            .flatMap(work -> work.drafts().late().values().stream())
            .map(LateEntry::decision)
            .sorted()
            .toList());
  }

  private Member member() {
    return pupils.unnumberedMember(access.pupil().id());
  }

  private Assignment own(long assignmentId) {
    Person.Pupil pupil = access.pupil();
    return Optional.of(assignments.get(assignmentId))
        .filter(assignment -> assignment.isFor(pupil))
        .orElseThrow(NotAllowed::new);
  }

  private Sitting sitting(Assignment assignment) {
    return workRepository.sitting(assignment.id(), access.pupil().id());
  }
}
