package de.aktuarium.actuarial.markov;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Koller's three chains for the yearly interest rate. A level's rate is the mean plus its offset
 * times an amplitude; a mean of 5 % and an amplitude of 1 % give his tables.
 */
public enum InterestChain {
  CONSTANT,
  /** Eight phases in a ring; a year moves on by none, one or two of them. */
  CYCLE,
  /** Seven levels; a year moves by at most one. */
  RANDOM_WALK;

  /** By level, from −1 to 1. */
  public List<Double> offsets() {
    return switch (this) {
      case CONSTANT -> List.of(0.0);
      case CYCLE -> List.of(0.0, 0.5, 1.0, 0.5, 0.0, -0.5, -1.0, -0.5);
      case RANDOM_WALK -> List.of(-1.0, -0.7, -0.3, 0.0, 0.3, 0.7, 1.0);
    };
  }

  public int levels() {
    return offsets().size();
  }

  /** The first level with this offset, which is −1, 0 or 1. A constant rate has only one. */
  public int levelAt(double offset) {
    return this == CONSTANT ? 0 : offsets().indexOf(offset);
  }

  /** The levels that can follow this one a year later. */
  public List<Integer> successors(int from) {
    return IntStream.range(0, levels()).filter(to -> probability(from, to) > 0).boxed().toList();
  }

  public double probability(int from, int to) {
    return switch (this) {
      case CONSTANT -> 1;
      case CYCLE ->
          switch (Math.floorMod(to - from, levels())) {
            case 0 -> 0.1;
            case 1 -> 0.7;
            case 2 -> 0.2;
            default -> 0;
          };
      case RANDOM_WALK -> {
        boolean atTheEdge = from == 0 || from == levels() - 1;
        yield Math.abs(to - from) > 1 ? 0 : atTheEdge ? 0.5 : to == from ? 0.2 : 0.4;
      }
    };
  }
}
