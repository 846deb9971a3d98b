package de.aktuarium.web.guard;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets only a few requests compute at once, and bounds those that wait: in number, by address and
 * in the bytes that they hold. Nobody who sends one request after another is ever refused for it.
 */
final class Lane {
  /**
   * @param turns how many compute at once
   * @param places how many are in the lane at once
   * @param placesForOneAddress enough for two classes, since a school shares an address
   */
  record Size(int turns, int places, int placesForOneAddress, long bytes, Duration longestWait) {}

  private final Size size;
  private final Semaphore turns;
  private final Map<String, Integer> byAddress = new HashMap<>();
  private int places;
  private long bytes;

  Lane(Size size) {
    this.size = size;
    turns = new Semaphore(size.turns(), true);
  }

  /** Empty if the lane is full. */
  synchronized Optional<Place> enter(String address, int bodyBytes) {
    if (places >= size.places()
        || byAddress.getOrDefault(address, 0) >= size.placesForOneAddress()
        || bytes + bodyBytes > size.bytes()) {
      return Optional.empty();
    }
    places++;
    bytes += bodyBytes;
    byAddress.merge(address, 1, Integer::sum);
    return Optional.of(new Place(address, bodyBytes));
  }

  private synchronized void leave(String address, int bodyBytes) {
    places--;
    bytes -= bodyBytes;
    byAddress.computeIfPresent(address, (unused, count) -> count == 1 ? null : count - 1);
  }

  final class Place implements AutoCloseable {
    private final String address;
    private final int bodyBytes;

    private Place(String address, int bodyBytes) {
      this.address = address;
      this.bodyBytes = bodyBytes;
    }

    /** If true, {@link #endTurn} must follow. */
    boolean awaitTurn() {
      try {
        return turns.tryAcquire(size.longestWait().toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
        return false;
      }
    }

    void endTurn() {
      turns.release();
    }

    @Override
    public void close() {
      leave(address, bodyBytes);
    }
  }
}
