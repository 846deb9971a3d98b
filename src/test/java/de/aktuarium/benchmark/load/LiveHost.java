package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.web.live.LiveAddresses;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Presses „Weiter“ at fixed intervals, until the lesson is through. */
final class LiveHost extends Visitor {
  private final School.Group group;
  private final Duration interval;
  private final long firstTurn;

  /** When each turn was due, by {@link System#nanoTime}. The one at index k made version k + 1. */
  private final List<Long> turns = new CopyOnWriteArrayList<>();

  /**
   * @param firstTurn by {@link System#nanoTime}
   */
  LiveHost(int port, Recorder recorder, School.Group group, Duration interval, long firstTurn) {
    super(port, recorder, Step.GRID);
    this.group = group;
    this.interval = interval;
    this.firstTurn = firstTurn;
  }

  long dueOfTurnAfter(int version) {
    return turns.get(version);
  }

  @Override
  void arrive() throws IOException {
    Teacher.signIn(tab, group);
    tab.follow(group.livePage() + LiveAddresses.HOST);
  }

  @Override
  Duration act() throws IOException {
    if (due() < firstTurn) {
      return Duration.ofNanos(firstTurn - due());
    }
    Node key = tab.page().find(node -> node.get("data-turn").equals("on")).getFirst();
    if (!key.isEnabled()) {
      throw new IOException("A live lesson is through before the run ends");
    }
    turns.add(due());
    step(Step.TURN, () -> tab.fire(key, "click"));
    return interval;
  }
}
