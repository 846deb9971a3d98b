package de.aktuarium.benchmark.load;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A person at a browser, whose steps are due at set times whether or not the server keeps up. */
abstract class Visitor {
  private static final long HEARTBEAT_NANOS = Duration.ofMinutes(5).toNanos();

  /** Something done in a tab. */
  interface Act {
    void run() throws IOException;
  }

  final Tab tab;
  final Recorder recorder;
  private final Connection connection;
  private final Step polling;
  private long due = System.nanoTime();
  private long lastHeartbeat = due;

  /**
   * A browser waits for a live session's signal on a connection of its own, so that wait delays no
   * other request.
   */
  private long connectionFree = due;

  /**
   * @param polling what it counts as when their page asks for news
   */
  Visitor(int port, Recorder recorder, Step polling) {
    connection = new Connection(port);
    tab = new Tab(connection);
    this.recorder = recorder;
    this.polling = polling;
    tab.persist(recorder::countRefusal);
  }

  abstract void arrive() throws IOException;

  /** One action. Returns how long after its start the next one is due. */
  abstract Duration act() throws IOException;

  /** Arrives at the given {@link System#nanoTime}, and acts until interrupted or a step fails. */
  final void live(long arrival) {
    try (connection) {
      due = arrival;
      if (awaitDue()) {
        arrive();
      }
      dueNow();
      while (awaitDue()) {
        long begun = due;
        due = begun + act().toNanos();
        if (due - lastHeartbeat > HEARTBEAT_NANOS) {
          lastHeartbeat = due;
          connection.header(Probe.STEP, "");
          tab.heartbeat();
        }
      }
    } catch (IOException | RuntimeException fault) {
      // The interruption at the end of a run closes the socket.
      if (!Thread.currentThread().isInterrupted()) {
        recorder.add(fault);
      }
    }
  }

  /** When the current step was due, by {@link System#nanoTime}. */
  final long due() {
    return due;
  }

  /** Makes the next step due so long after the one before. */
  final void pause(Duration pause) {
    due += pause.toNanos();
  }

  /** For a step that nobody could begin before the last has ended. */
  final void dueNow() {
    due = System.nanoTime();
  }

  final void step(Step step, Act act) throws IOException {
    awaitDue();
    measure(step, due, act);
  }

  /** Returns once the live session has changed. */
  final void awaitNews() throws IOException {
    connection.header(Probe.STEP, Step.ARRIVAL.name());
    tab.awaitNews();
    dueNow();
    connectionFree = due;
  }

  private void measure(Step step, long since, Act act) throws IOException {
    connection.header(Probe.STEP, step.name());
    recorder.measure(step, Math.max(since, connectionFree), act);
  }

  /** The page sends its entries and asks for news meanwhile. */
  final boolean awaitDue() throws IOException {
    while (true) {
      long entries = tab.outbox().due().orElse(Long.MAX_VALUE);
      long poll = tab.pollDue().orElse(Long.MAX_VALUE);
      long next = Math.min(due, Math.min(entries, poll));
      if (!await(next) || next == due) {
        return !Thread.currentThread().isInterrupted();
      } else if (next == entries) {
        measure(Step.DRAFT, next, tab::sendEntries);
      } else {
        measure(polling, next, tab::poll);
      }
    }
  }

  static boolean await(long nanoTime) {
    Thread self = Thread.currentThread();
    while (!self.isInterrupted() && System.nanoTime() < nanoTime) {
      LockSupport.parkNanos(nanoTime - System.nanoTime());
    }
    return !self.isInterrupted();
  }
}
