package de.aktuarium.benchmark.load;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;

/**
 * What the simulated people met. Times count while the window is open; faults and answers always.
 */
final class Recorder {
  /**
   * @param millis from when the step was due, so that a stalled server cannot hide behind the
   *     requests that it kept from being sent
   */
  private record Sample(Step step, double millis) {}

  /** An answer that got a verdict. */
  record Answer(String nickname, String text) {}

  private final Queue<Sample> samples = new ConcurrentLinkedQueue<>();
  private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
  private final Map<String, Integer> faults = new ConcurrentHashMap<>();
  private final LongAdder actions = new LongAdder();
  private final LongAdder earlyRefusals = new LongAdder();
  private final AtomicInteger underWay = new AtomicInteger();
  private volatile boolean open;

  void open() {
    open = true;
  }

  void close() {
    open = false;
  }

  /** Otherwise the slowest would be left out. */
  void awaitStepsUnderWay() throws InterruptedException {
    while (underWay.get() > 0) {
      Thread.sleep(10);
    }
  }

  /**
   * @param due by {@link System#nanoTime}
   */
  void measure(Step step, long due, Visitor.Act act) throws IOException {
    if (!open) {
      act.run();
      return;
    }
    underWay.incrementAndGet();
    try {
      act.run();
      add(step, due);
    } finally {
      underWay.decrementAndGet();
    }
  }

  /** For a wait that has just ended. */
  void note(Step step, long due) {
    if (open) {
      add(step, due);
    }
  }

  private void add(Step step, long due) {
    samples.add(new Sample(step, (System.nanoTime() - due) / 1e6));
  }

  void add(Answer answer) {
    answers.add(answer);
  }

  void add(Exception fault) {
    faults.merge(fault.toString(), 1, Integer::sum);
  }

  /** An error in the window. Before it, the server is still starting up. */
  void countRefusal() {
    if (open) {
      add(new IOException("HTTP status 429, and sent again"));
    } else {
      earlyRefusals.increment();
    }
  }

  int earlyRefusals() {
    return earlyRefusals.intValue();
  }

  void countAction() {
    if (open) {
      actions.increment();
    }
  }

  long actions() {
    return actions.sum();
  }

  List<Answer> answers() {
    return List.copyOf(answers);
  }

  Map<String, Integer> faults() {
    return faults;
  }

  double[] sortedMillis(Step step) {
    return samples.stream()
        .filter(sample -> sample.step() == step)
        .mapToDouble(Sample::millis)
        .sorted()
        .toArray();
  }
}
