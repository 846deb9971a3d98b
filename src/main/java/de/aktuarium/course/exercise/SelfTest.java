package de.aktuarium.course.exercise;

import de.aktuarium.course.source.ContentException;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.NotationException;
import de.aktuarium.table.TableSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tries an exercise as its learners will meet it. */
public final class SelfTest {
  public static final int VARIANTS = 200;

  private final Variant variant;
  private final TableSource tables;

  private SelfTest(Variant variant, TableSource tables) {
    this.variant = variant;
    this.tables = tables;
  }

  /**
   * @throws ContentException for the first variant that fails
   */
  public static void run(Exercise exercise, TableSource tables) {
    run(exercise, tables, Duration.ofHours(1));
  }

  /** An exercise that is too slow to test would be too slow for a class as well. */
  public static void run(Exercise exercise, TableSource tables, Duration allowed) {
    long start = System.nanoTime();
    for (int number = 0;
        number < (exercise.numbers().parameters().isEmpty() ? 1 : VARIANTS);
        number++) {
      if (System.nanoTime() - start > allowed.toNanos()) {
        throw exercise
            .origin()
            .place()
            .fault("Der Selbsttest dauert zu lange. Kürze die Summen, oder teile die Aufgabe auf.");
      }
      Variant variant = Variant.draw(exercise, number);
      try {
        new SelfTest(variant, tables).run();
      } catch (ContentException | NotationException fault) {
        throw exercise
            .origin()
            .place()
            .fault("Variante " + number + " " + variant.parameters() + ": " + fault.getMessage());
      }
    }
  }

  private void run() {
    require(ExerciseTexts.of(variant).stream().noneMatch(String::isBlank), "Ein Text ist leer.");
    Map<String, String> solutions = new HashMap<>();
    for (Part part : variant.exercise().parts()) {
      if (part.task() instanceof ChoiceTask choice) {
        int right = choice.rightOptions(variant).size();
        require(
            choice.multiple() ? right > 0 : right == 1,
            "Teil " + part.id() + " hat " + right + " richtige Antworten.");
        require(
            choice.options().stream().map(option -> variant.fill(option.text())).distinct().count()
                == choice.options().size(),
            "Teil " + part.id() + " hat zwei gleich lautende Antworten.");
      }
      if (!(part.task() instanceof FreeTextTask)) {
        String shown = Solution.of(variant, part).answer();
        solutions.put(part.id(), shown);
        for (Map<String, String> answers : List.of(Map.of(part.id(), shown), solutions)) {
          require(
              judge(part, answers).verdict() == Verdict.CORRECT,
              "Teil "
                  + part.id()
                  + ": Die gezeigte Lösung „"
                  + shown
                  + "“ wird nicht als richtig erkannt.");
        }
      }
      if (part.task() instanceof NumberTask number) {
        checkNumber(part, number);
      }
      for (int k = 0; k < part.numbers().size(); k++) {
        checkMistakes(part, k);
      }
    }
  }

  private void checkNumber(Part part, NumberTask task) {
    String subject = "Teil " + part.id() + ": ";
    Targets targets = variant.targets(task);
    double answer = task.answer().evaluate(variant.scope());
    require(
        answer >= task.checks().least() && answer <= task.checks().most(),
        subject
            + "Das Ergebnis "
            + GermanNumbers.natural(answer)
            + " liegt außerhalb von „range“.");
    require(
        answer == 0
            || Math.abs(answer) >= 10 * Span.lastPlace(task)
            || targets.right().get(0).isCount(task),
        subject
            + "Vom Ergebnis "
            + GermanNumbers.natural(answer)
            + " bleiben keine zwei gültigen Ziffern. Erhöhe „places“.");
    task.checks()
        .agreesWith()
        .ifPresent(
            call -> {
              double calculated = call.evaluate(variant.scope(), tables);
              require(
                  targets
                      .right()
                      .get(0)
                      .widened(1e-6 * Math.abs(answer) + Span.lastPlace(task) / 10)
                      .contains(calculated),
                  subject
                      + "Die Formel ergibt "
                      + GermanNumbers.natural(answer)
                      + ", der Rechner "
                      + GermanNumbers.natural(calculated)
                      + ".");
            });
  }

  /** In a table, the other cells hold their right values. */
  private void checkMistakes(Part part, int cell) {
    String subject = "Teil " + part.id() + ": ";
    NumberTask task = part.numbers().get(cell);
    List<String> cells = new ArrayList<>(GridTask.split(Solution.of(variant, part).answer()));
    for (Targets.Wrong wrong : variant.targets(task).wrong()) {
      for (double value : new double[] {wrong.span().low(), wrong.span().high()}) {
        String typed = task.unit().format(value, task.places());
        cells.set(cell, typed);
        require(
            judge(part, Map.of(part.id(), String.join(GridTask.SEPARATOR, cells)))
                .mistake()
                .equals(Optional.of(wrong.mistake().id())),
            subject
                + "„"
                + typed
                + "“ wird nicht als Fehler „"
                + wrong.mistake().id()
                + "“ erkannt.");
      }
    }
  }

  private Judgement judge(Part part, Map<String, String> answers) {
    return Objects.requireNonNull(
        Grader.check(variant, answers, variant.learnerScope()).get(part.id()));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ContentException(otherwise);
    }
  }
}
