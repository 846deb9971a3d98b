package de.aktuarium.web.exercise;

import de.aktuarium.course.exercise.Grader;
import de.aktuarium.course.exercise.Judgement;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.Attempts;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.notation.Scope;
import de.aktuarium.notation.ScratchPad;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One learner's work on one variant: it applies the attempt rules to the fields, and stores the
 * outcome.
 */
final class Work {
  private final Variant variant;
  private final Policy policy;
  private final Consumer<ExerciseProgress> onChange;
  private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
  private ExerciseProgress progress;
  private Scope scope;

  Work(
      Variant variant,
      ExerciseProgress progress,
      Policy policy,
      Consumer<ExerciseProgress> onChange) {
    this.variant = variant;
    this.progress = progress;
    this.policy = policy;
    this.onChange = onChange;
    scope = variant.learnerScope();
  }

  Variant variant() {
    return variant;
  }

  ExerciseProgress progress() {
    return progress;
  }

  void answeredIn(Part part, Supplier<String> field) {
    fields.put(part.id(), field);
  }

  /** Computes the pad, whose names answers may use from now on. */
  ScratchPad computePad(String text) {
    ScratchPad pad = ScratchPad.compute(text, variant.learnerScope());
    scope = pad.scope();
    return pad;
  }

  /**
   * With the learner's own earlier answers as they read, which tells nothing about their being
   * right.
   */
  Scope scopeFor(Part part) {
    return Grader.withOwnAnswersBefore(part, variant.exercise(), answers(), scope);
  }

  boolean allowsChecking() {
    return policy.immediateFeedback() && !progress.handedIn();
  }

  Judgement check(Part part) {
    Attempts.Outcome outcome = Attempts.check(progress, policy, variant, part, answers(), scope);
    store(outcome.progress());
    return outcome.judgement();
  }

  void handIn() {
    store(Attempts.handIn(progress, variant, answers(), scope));
  }

  void update(Part part, PartProgress changed) {
    store(progress.with(part, changed));
  }

  private void store(ExerciseProgress changed) {
    progress = changed;
    onChange.accept(changed);
  }

  private Map<String, String> answers() {
    Map<String, String> answers = new HashMap<>();
    fields.forEach((part, field) -> answers.put(part, field.get()));
    return answers;
  }
}
