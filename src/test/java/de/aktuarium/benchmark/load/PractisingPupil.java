package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Goes round and round: lesson, calculator, assignment. */
final class PractisingPupil extends Pupil {
  private static final List<Step> ROUND =
      List.of(
          Step.READ,
          Step.READ,
          Step.SLIDE,
          Step.SLIDE,
          Step.SLIDE,
          Step.SLIDE,
          Step.DESK,
          Step.SHEET,
          Step.ANSWER,
          Step.ANSWER,
          Step.ANSWER,
          Step.ANSWER);
  private static final int ANSWERS_IN_AN_EXERCISE = 2;

  private final School school;
  private int position;
  private boolean begun;
  private Node exercise;
  private int answers;

  PractisingPupil(Seat seat, School school) {
    super(seat);
    this.school = school;
  }

  @Override
  Duration act() throws IOException {
    if (!begun) {
      // Classmates drift apart: each starts at another moment and another point of the round.
      begun = true;
      position = random.nextInt(ROUND.size());
      while (ROUND.get(position) == Step.SLIDE || ROUND.get(position) == Step.ANSWER) {
        position--;
      }
      return anyTime(0, 1);
    }
    recorder.countAction();
    Step step = ROUND.get(position);
    position = (position + 1) % ROUND.size();
    switch (step) {
      case READ ->
          read(
              any(
                  ROUND.get(position) == Step.SLIDE
                      ? school.sectionsWithSlider()
                      : school.sections()));
      case DESK -> step(step, () -> tab.follow(SiteFrame.PUPIL_ASSIGNMENTS));
      case SHEET -> step(step, () -> tab.follow(group.sheet()));
      case SLIDE -> dragSlider();
      default -> {
        // A guess may have solved the last open part.
        if (answers++ % ANSWERS_IN_AN_EXERCISE == 0 || openPartsIn(exercise).isEmpty()) {
          turnToAnyExercise();
        }
        answer(any(openPartsIn(exercise)), anyAmount());
      }
    }
    return anyTime(0.5, 1.5);
  }

  /** And on from there, until one asks for a number. */
  private void turnToAnyExercise() throws IOException {
    List<Node> exercises = tab.page().find(node -> node.hasClass("exercise"));
    do {
      exercise = any(exercises);
      for (Node opener : exercise.find(node -> node.hasClass("opener"))) {
        step(Step.EXERCISE, () -> tab.fire(opener, "click"));
        pause(anyTime(0.02, 0.06));
      }
    } while (openPartsIn(exercise).isEmpty());
  }

  private void read(String section) throws IOException {
    step(Step.READ, () -> tab.follow(section));
    pause(anyTime(0.2, 0.4));
    dragFigure();
  }
}
