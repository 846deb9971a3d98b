package de.aktuarium.benchmark.load;

import java.io.IOException;
import java.time.Duration;

/** Begins the class's test, and types one answer after the other. */
final class TestWriter extends Pupil {
  TestWriter(Seat seat) {
    super(seat);
  }

  @Override
  void arrive() throws IOException {
    super.arrive();
    pause(anyTime(0, 1));
    step(Step.SHEET, () -> tab.follow(group.sheet()));
    pause(anyTime(0.5, 1.5));
    step(Step.SHEET, () -> tab.click("Test beginnen"));
  }

  @Override
  Duration act() throws IOException {
    recorder.countAction();
    type(any(openParts()), anyAmount());
    return anyTime(0.5, 1.5);
  }
}
