package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Grader;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.ScratchPad;
import de.aktuarium.web.progress.ExerciseStore;
import de.aktuarium.web.ui.Buttons;

/**
 * One learner's work on one variant, as the page knows it. Where they differ, the store's state
 * counts.
 */
final class OpenExercise {
  private final Variant variant;
  private final ExerciseStore store;
  private final Drafts drafts;
  private final Runnable onChange;
  private ExerciseProgress progress;
  private Scope scope;

  OpenExercise(
      ExerciseStore.Saved saved, ExerciseStore store, Runnable onChange, Runnable onEntry) {
    this.store = store;
    this.onChange = onChange;
    variant = saved.variant();
    progress = saved.progress();
    drafts = new Drafts(saved, store, onEntry);
    scope = variant.learnerScope();
  }

  /**
   * Lets the browser press the button again after a reload, if its click got no answer.
   *
   * @param action names it so that pressing it twice does no more than pressing it once
   */
  NativeButton repeatable(NativeButton button, String action) {
    return Buttons.repeatable(
        button, variant.exercise().id() + "@" + progress.numbersId() + "." + action);
  }

  Variant variant() {
    return variant;
  }

  ExerciseProgress progress() {
    return progress;
  }

  Policy policy() {
    return store.policy();
  }

  Drafts drafts() {
    return drafts;
  }

  boolean acceptsInput() {
    return policy().acceptsInput(progress);
  }

  /** Computes the pad, whose names answers may use from now on. */
  ScratchPad computePad(String text) {
    ScratchPad pad = ScratchPad.compute(text, variant.learnerScope());
    scope = pad.scope();
    return pad;
  }

  /**
   * The names that a formula in this part may use. They include the learner's earlier answers
   * unjudged, so the preview does not reveal whether those are right.
   */
  Scope scopeFor(Part part) {
    return Grader.withOwnAnswersBefore(part, variant.exercise(), drafts.all(), scope);
  }

  /** Whether the part's last verdict belongs to what stands in its fields now. */
  boolean isAsSent(Part part) {
    return progress.part(part).answer().equals(DraftFields.answer(part, drafts.all()));
  }

  Action.Effect apply(Action action) {
    Action.Effect effect = store.apply(action, variant, progress);
    progress = effect.progress();
    onChange.run();
    return effect;
  }
}
